//! What the user says that columns, headings and words mean.

use std::io::Read;

use anchors_dialect::{Unit, trim};
use anchors_input::Input;

use super::{
    basis::Basis,
    map_error::MapError,
    map_file,
    meaning::{Meaning, Role, Sense, is_axis},
    spelling::Spelling,
    vocabulary::{name_key, word_key},
};

/// Pairs of a name and its meaning, for both files. A name that is no header maps a cell's word.
///
/// ```
/// use anchors_schedule::Map;
///
/// let mut map = Map::default();
/// map.read(Box::new("name;meaning\nRandabstand;edge_right\nZustand II;cracked\n".as_bytes()))?;
/// map.add("Last=tension [kips]")?;
/// assert!(map.add("Last=shear").is_err());
/// # Ok::<(), anchors_schedule::error::MapError>(())
/// ```
#[derive(Debug, Clone, Default)]
pub struct Map {
    pairs: Vec<Pair>,
}

#[derive(Debug, Clone)]
pub struct Pair {
    /// Both as they were given.
    pub name: String,
    pub meaning: String,
    pub target: Target,
    /// A saved map may have pairs for other files than these.
    pub is_saved: bool,
    /// The name as a header's, without its unit, and as a word.
    header_key: String,
    word_key: String,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Target {
    Column {
        sense: Sense,
        unit: Option<Unit>,
    },
    /// What the loads under a heading are.
    Heading(Basis),
    /// The pair's meaning stands in place of a cell's word.
    Word,
}

/// A pair's place in its map.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct PairId(usize);

impl Map {
    /// Adds a pair such as `NEd=tension`. It replaces one of the same name from a file.
    pub fn add(&mut self, pair: &str) -> Result<(), MapError> {
        let Some((name, meaning)) = pair.rsplit_once('=') else {
            return Err(MapError::NoPair { text: pair.to_owned() });
        };
        self.insert(Pair::new(name, meaning)?)
    }

    /// Adds the pairs of a CSV file, each in a row of two cells. The first row may be a header.
    pub fn read(&mut self, input: Box<dyn Read + Send + '_>) -> Result<(), MapError> {
        for row in map_file::read(input)? {
            self.insert_saved(&row).map_err(|cause| MapError::InLine { line: row.line, cause: Box::new(cause) })?;
        }
        Ok(())
    }

    fn insert_saved(&mut self, row: &map_file::Row) -> Result<(), MapError> {
        let (name, meaning) = row.name_and_meaning()?;
        self.insert(Pair { is_saved: true, ..Pair::new(name, meaning)? })
    }

    fn insert(&mut self, pair: Pair) -> Result<(), MapError> {
        let Some(earlier) = self.pairs.iter_mut().find(|earlier| earlier.competes_with(&pair)) else {
            self.pairs.push(pair);
            return Ok(());
        };
        if earlier.is_saved == pair.is_saved && !earlier.means_the_same_as(&pair) {
            return Err(MapError::TwoMeanings {
                name: pair.name,
                first: earlier.meaning.clone(),
                second: pair.meaning,
            });
        }
        if earlier.is_saved {
            *earlier = pair;
        }
        Ok(())
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.pairs.is_empty()
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (PairId, &Pair)> {
        self.pairs.iter().enumerate().map(|(nth, pair)| (PairId(nth), pair))
    }

    /// The pairs for a header's text, which is given without its unit.
    pub(crate) fn for_header(&self, name: &str) -> impl Iterator<Item = (PairId, &Pair)> {
        let key = header_key(name);
        self.pairs().filter(move |(_, pair)| pair.header_key == key)
    }

    /// The pair for a cell's word.
    pub(crate) fn for_word(&self, text: &str) -> Option<(PairId, &Pair)> {
        if self.is_empty() {
            return None;
        }
        let key = word_key(text);
        self.pairs().find(|(_, pair)| pair.word_key == key && pair.may_map_word())
    }
}

/// Letter case tells single letters apart, such as `h` and `H`, and signs tell symbols apart, such as `c+x` and `c-x`.
pub fn header_key(name: &str) -> String {
    let key = name_key(name);
    match key.chars().count() {
        0 => name.trim().to_owned(),
        1 => name.chars().filter(|&c| c.is_alphanumeric() || c == '+' || c == '-').collect(),
        2 | 3 => key + &name.replace(|c| c != '+' && c != '-', ""),
        _ => key,
    }
}

impl Pair {
    fn new(name: &str, meaning: &str) -> Result<Self, MapError> {
        let name = trim(name);
        let meaning = trim(meaning);
        if name.is_empty() {
            return Err(MapError::NoName { meaning: meaning.to_owned() });
        }
        let header = Spelling::likeliest(name);
        Ok(Self {
            name: name.to_owned(),
            meaning: meaning.to_owned(),
            target: Target::parse(meaning, header.unit.and_then(Unit::parse))?,
            is_saved: false,
            header_key: header_key(header.name),
            word_key: word_key(name),
        })
    }

    /// `cracked`, `uncracked` and `combination` are names of columns, and words in cells too.
    pub fn may_map_word(&self) -> bool {
        self.target == Target::Word
            || matches!(name_key(&self.meaning).as_str(), "cracked" | "uncracked" | "combination")
    }

    /// The meaning that it gives a column in such a table, and the unit that it states.
    pub fn column(&self, role: Role) -> Option<(&Sense, Option<Unit>)> {
        let Target::Column { sense, unit } = &self.target else { return None };
        sense.meanings.iter().all(|&meaning| role.admits(meaning)).then_some((sense, *unit))
    }

    fn competes_with(&self, other: &Self) -> bool {
        match (&self.target, &other.target) {
            (Target::Column { .. }, Target::Column { .. }) | (Target::Heading(_), Target::Heading(_)) => {
                self.header_key == other.header_key
            }
            _ => self.may_map_word() && other.may_map_word() && self.word_key == other.word_key,
        }
    }

    fn means_the_same_as(&self, other: &Self) -> bool {
        self.target == other.target && (self.target != Target::Word || self.meaning == other.meaning)
    }
}

impl Target {
    /// `named_unit` is any that the pair's name has.
    fn parse(text: &str, named_unit: Option<Unit>) -> Result<Self, MapError> {
        match name_key(text).as_str() {
            "designloads" => return Ok(Self::Heading(Basis::Design)),
            "peranchor" => return Ok(Self::Heading(Basis::PerAnchor)),
            _ => {}
        }
        let spelling = Spelling::with_any_bracket(text).unwrap_or_else(|| Spelling::likeliest(text));
        let name = if name_key(spelling.name) == "uncracked" { "-cracked" } else { spelling.name };
        let Some(meaning) = Meaning::parse(name) else { return Ok(Self::Word) };
        let is_reversed = name.starts_with(['-', '−', '–']);
        let has_opposite = meaning.input().is_some_and(|input| input.is_load() || input == Input::Cracked);
        if is_reversed && !has_opposite {
            return Err(MapError::NoOpposite { meaning: name.to_owned() });
        }
        let sense = Sense { is_axis: is_axis(name), is_reversed, ..Sense::of(meaning) };
        let dimension = meaning.input().and_then(|input| input.kind().dimension());
        let Some(unit) = spelling.unit else { return Ok(Self::Column { sense, unit: named_unit }) };
        let dimension = dimension.ok_or_else(|| MapError::NeedlessUnit { meaning: spelling.name.to_owned() })?;
        let known = Unit::parse(unit).filter(|known| known.dimension() == dimension);
        if known.is_none() {
            return Err(MapError::UnknownUnit { unit: unit.to_owned(), dimension });
        }
        Ok(Self::Column { sense, unit: known })
    }
}
