//! The usual names and words, from `vocabulary.csv`. `docs/names.md` describes that table.

use std::sync::LazyLock;

use anchors_input::names::squash;
use foldhash::{HashMap, HashSet};
use serde::{Deserialize, de::IntoDeserializer};
use unicode_normalization::{UnicodeNormalization, char::is_combining_mark};

use super::meaning::{Meaning, Role, Sense, is_axis};

const TABLE: &str = include_str!("../../vocabulary.csv");
/// The most words in a phrase of a list.
const MAX_PHRASE: usize = 3;

pub static VOCABULARY: LazyLock<Vocabulary> =
    LazyLock::new(|| Vocabulary::parse(TABLE).expect("a test reads the vocabulary"));

#[derive(Debug, thiserror::Error)]
enum VocabularyError {
    #[error(transparent)]
    Row(#[from] csv::Error),
    #[error(transparent)]
    Keyword(#[from] serde::de::value::Error),
    #[error("`{0}` is no meaning")]
    NoMeaning(String),
}

#[derive(Deserialize)]
struct Row {
    place: Place,
    meaning: String,
    language: Language,
    /// With `|` between them.
    names: String,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Place {
    /// A column's name, in either file or in one of them.
    Both,
    Schedule,
    Loads,
    /// A part of a column's name.
    Part,
    /// The start of a word that makes a name look like an input's.
    Stem,
    /// A word in an input's cell.
    Cell,
    /// A word of a [`List`].
    Word,
}

#[derive(Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Language {
    En,
    De,
    Fr,
    Symbol,
    Other,
}

/// What a word in an input's cell stands for.
#[derive(Debug, Clone, Copy, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum CellWord {
    Cracked,
    Uncracked,
    Simplified,
    Full,
    Yes,
    Nothing,
    /// `s.o.` is "sans objet" in French, and "siehe oben" in German.
    NothingOrAbove,
    /// An edge or a neighbour is too far to count.
    Far,
}

/// The words of one kind.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum List {
    /// They add nothing to a column's name: `Design tension`.
    Fillers,
    /// They may stand under an input's name and leave it that input: `Concrete` over `class`.
    Subheadings,
    /// What a row of units has for a column without one.
    NoUnit,
    /// Ordinary words that look like an input's name.
    Innocent,
    /// Names of columns that count rows as often as they name supports.
    RunningNumbers,
    /// They name a load by what it does to the fastening, so that a positive one is tension.
    Tension,
    Compression,
    Positive,
    Negative,
    /// They head the concrete's dimensions, and not those of a plate or a column.
    Members,
    Vertical,

    Units,
    /// Whole names of columns of units.
    UnitColumns,
    /// What a column called `Unit` has where it counts things.
    Pieces,
    /// What a text may say has a unit of force or moment.
    Loads,
    /// Further words that head loads.
    LoadHeadings,
    /// What a text may say has a unit of length.
    Lengths,
    /// Further words that head lengths.
    LengthHeadings,
    /// Their units are no input's: `levels in m`.
    Asides,
    /// They stand between a subject and its unit.
    Links,
    Imperial,
    Tons,
    UnclearUnits,

    Totals,
    /// The other words of a label of totals.
    TotalFillers,

    Per,
    OneAnchor,
    /// They are one anchor to some, and a whole fastening to others.
    PerhapsOneAnchor,
    PerhapsPerAnchor,
    /// After `anchor`, they make it the whole fastening.
    Groups,
    Negations,
    Metres,
    Unfactored,
    /// They mean that loads are unfactored only right beside the loads.
    PerhapsUnfactored,
    /// Over a column, they make it that of one load case.
    LoadKinds,
    Factored,

    /// What a column of types calls combinations, load cases, and so on.
    CombinationTypes,
    CaseTypes,
    NonlinearTypes,
    ModeTypes,
    SpectrumTypes,
    /// The words that load cases are named with.
    CaseNames,
    /// The other words of such names.
    CaseFillers,
    /// The words that mark a combination for serviceability.
    ServiceNames,
    /// What stands before a number: `LC1` and `CO1`.
    CaseMarks,
    CombinationMarks,
    /// Whole names of columns that hold nothing but combinations.
    CombinationColumns,
    Maximum,
    Minimum,
    Envelope,
    /// With an envelope's name, they mark its greatest sizes.
    Absolute,
}

impl List {
    /// Whether `word` is in the list, in any letter case.
    pub fn has(self, word: &str) -> bool {
        VOCABULARY.lists.get(&self).is_some_and(|list| list.contains(&lower_case(word)))
    }

    /// Whether `words` have a word or a phrase of the list.
    pub fn is_among(self, words: &[&str]) -> bool {
        (1..=MAX_PHRASE).any(|length| words.windows(length).any(|phrase| self.has(&phrase.join(" "))))
    }
}

pub struct Stem {
    pub start: String,
    pub sense: Sense,
}

#[derive(Default)]
pub struct Vocabulary {
    schedule: HashMap<String, Sense>,
    loads: HashMap<String, Sense>,
    parts: HashMap<String, Sense>,
    pub stems: Vec<Stem>,
    cells: HashMap<String, CellWord>,
    lists: HashMap<List, HashSet<String>>,
}

impl Vocabulary {
    fn parse(table: &str) -> Result<Self, VocabularyError> {
        let mut vocabulary = Self::default();
        let mut order = 0;
        for row in csv::Reader::from_reader(table.as_bytes()).deserialize() {
            let row: Row = row?;
            for name in row.names.split('|') {
                order += 1;
                for spelling in spellings(name) {
                    vocabulary.add(&row, &spelling, order)?;
                }
            }
        }
        Ok(vocabulary)
    }

    fn add(&mut self, row: &Row, name: &str, order: usize) -> Result<(), VocabularyError> {
        match row.place {
            Place::Both => {
                add_sense(&mut self.schedule, name, row.sense(order)?);
                add_sense(&mut self.loads, name, row.sense(order)?);
            }
            Place::Schedule => add_sense(&mut self.schedule, name, row.sense(order)?),
            Place::Loads => add_sense(&mut self.loads, name, row.sense(order)?),
            Place::Part => add_sense(&mut self.parts, name, row.sense(order)?),
            Place::Stem => self.stems.push(Stem { start: name.to_owned(), sense: row.sense(order)? }),
            Place::Cell => {
                self.cells.insert(word_key(name), row.keyword()?);
            }
            Place::Word => {
                self.lists.entry(row.keyword()?).or_default().insert(name.to_owned());
            }
        }
        Ok(())
    }

    /// `key` is a [`name_key`].
    pub fn name(&self, role: Role, key: &str) -> Option<&Sense> {
        match role {
            Role::Schedule => self.schedule.get(key),
            Role::Loads => self.loads.get(key),
        }
    }

    /// `key` is a [`name_key`].
    pub fn part(&self, key: &str) -> Option<&Sense> {
        self.parts.get(key)
    }

    pub fn cell(&self, text: &str) -> Option<CellWord> {
        self.cells.get(&word_key(text)).copied()
    }
}

impl Row {
    fn sense(&self, order: usize) -> Result<Sense, VocabularyError> {
        let mut sense = Sense { order, is_french: self.language == Language::Fr, ..Sense::default() };
        for name in self.meaning.split(' ') {
            match Meaning::parse(name) {
                Some(meaning) => sense.meanings.push(meaning),
                None if name == "?" => sense.is_doubtful = true,
                None => return Err(VocabularyError::NoMeaning(name.to_owned())),
            }
            sense.is_axis |= is_axis(name);
            sense.is_reversed |= name.starts_with('-');
        }
        Ok(sense)
    }

    fn keyword<'a, T: Deserialize<'a>>(&'a self) -> Result<T, serde::de::value::Error> {
        T::deserialize(self.meaning.as_str().into_deserializer())
    }
}

/// A name that stands in several rows has the meanings of them all.
fn add_sense(names: &mut HashMap<String, Sense>, name: &str, sense: Sense) {
    let known = names.entry(name_key(name)).or_insert_with(|| sense.clone());
    known.widen(&sense);
    known.is_doubtful |= sense.is_doubtful;
    known.is_french &= sense.is_french;
}

/// `name` in lower case, and as it is typed without its accents: `dübel`, `dubel` and `duebel`.
fn spellings(name: &str) -> Vec<String> {
    let lower = lower_case(name);
    if lower.is_ascii() {
        return vec![lower];
    }
    let without_ligatures = lower.replace('ß', "ss").replace('œ', "oe");
    let transcribed = without_ligatures.replace('ä', "ae").replace('ö', "oe").replace('ü', "ue");
    vec![lower, without_accents(&without_ligatures), without_ligatures, transcribed]
}

fn without_accents(text: &str) -> String {
    text.nfd().filter(|&c| !is_combining_mark(c)).collect()
}

/// Subscripts and separate accents become ordinary letters too.
fn lower_case(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { text.nfkc().flat_map(char::to_lowercase).collect() }
}

/// A column's name without letter case, accents, spaces or punctuation. `N°` is `no`, and not `n`.
pub fn name_key(name: &str) -> String {
    if name.is_ascii() { squash(name) } else { squash(&without_accents(&lower_case(name).replace('°', "o"))) }
}

/// A cell's word without letter case or spaces, and without points unless it has figures.
pub fn word_key(word: &str) -> String {
    let has_figures = word.contains(|c: char| c.is_ascii_digit());
    let mut key = lower_case(word);
    key.retain(|c| !c.is_whitespace() && (has_figures || c != '.'));
    key
}

/// The runs of letters and figures in `text`.
pub fn plain_words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_alphanumeric() && !is_combining_mark(c)).filter(|word| !word.is_empty()).collect()
}

#[cfg(test)]
mod tests {
    use anchors_input::Input;

    use super::*;

    #[test]
    fn no_name_has_a_second_meaning_by_accident() {
        let vocabulary = Vocabulary::parse(TABLE).unwrap();
        for row in csv::Reader::from_reader(TABLE.as_bytes()).deserialize::<Row>().map(Result::unwrap) {
            let roles = match row.place {
                Place::Both => vec![Role::Schedule, Role::Loads],
                Place::Schedule => vec![Role::Schedule],
                Place::Loads => vec![Role::Loads],
                _ => continue,
            };
            for name in row.names.split('|') {
                assert_eq!(Input::from_name(name), None, "{name} is an input's own name");
                for &role in &roles {
                    let sense = vocabulary.name(role, &name_key(name)).unwrap();
                    assert_eq!(sense.meanings, row.sense(0).unwrap().meanings, "{name}");
                    assert!(sense.meanings.iter().all(|&meaning| role.admits(meaning)), "{name}");
                }
            }
        }
    }

    #[test]
    fn accents_may_be_left_out_or_stand_apart() {
        for name in ["Dübeltyp", "DUEBELTYP", "Dubeltyp", "Du\u{308}beltyp"] {
            let sense = VOCABULARY.name(Role::Schedule, &name_key(name)).unwrap();
            assert_eq!(sense.certain(), Some(Meaning::Input(Input::Anchor)), "{name}");
        }
    }
}
