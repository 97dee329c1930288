//! What the user says that columns, headings and words mean.

use std::io::Read;

use anchors_dialect::{DELIMITERS, Unit, push_decoded, read_up_to, trim, without_utf_16};
use anchors_report::{form::Input, format::quoted};
use anyhow::{Context, bail, ensure};

use super::{
    basis::Basis,
    meaning::{Meaning, Role, Sense, is_axis},
    spelling::Spelling,
    vocabulary::{name_key, word_key},
};

/// The most bytes in a map file.
const MAX_FILE: usize = 1 << 20;

/// Pairs of a name and its meaning, for both files. A name that is no header maps a cell's word.
///
/// ```
/// use anchors_schedule::Map;
///
/// let mut map = Map::default();
/// map.read(Box::new("name;meaning\nRandabstand;edge_right\nZustand II;cracked\n".as_bytes()))?;
/// map.add("Last=tension [kips]")?;
/// assert!(map.add("Last=shear").is_err());
/// # Ok::<(), anyhow::Error>(())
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
    pub fn add(&mut self, pair: &str) -> anyhow::Result<()> {
        let Some((name, meaning)) = pair.rsplit_once('=') else {
            bail!("{} is not a name and its meaning, such as NEd=tension", quoted(pair))
        };
        self.insert(Pair::new(name, meaning, false)?)
    }

    /// Adds the pairs of a CSV file, each in a row of two cells. The first row may be a header.
    pub fn read(&mut self, input: Box<dyn Read + Send + '_>) -> anyhow::Result<()> {
        let bytes = read_up_to(&mut without_utf_16(input)?, MAX_FILE + 1)?;
        ensure!(bytes.len() <= MAX_FILE, "the map is over the limit of 1 MB");
        let mut text = String::new();
        push_decoded(&mut text, &bytes);
        let readings = DELIMITERS.map(|delimiter| rows(&text, delimiter));
        let count = |rows: &[Row], is_odd: fn(&Row) -> bool| rows.iter().filter(|row| is_odd(row)).count();
        let misfit = |rows: &Vec<Row>| (count(rows, |row| row.cells.len() < 2), count(rows, |row| row.cells.len() > 2));
        let rows = readings.into_iter().min_by_key(misfit);
        let rows = rows.unwrap_or_default();
        ensure!(!rows.is_empty(), "the map is empty");
        let has_header = rows[0].is_header();
        for row in rows.iter().skip(usize::from(has_header)) {
            let pair = row.pair().and_then(|pair| self.insert(pair));
            pair.with_context(|| format!("line {}", row.line))?;
        }
        Ok(())
    }

    fn insert(&mut self, pair: Pair) -> anyhow::Result<()> {
        let Some(earlier) = self.pairs.iter_mut().find(|earlier| earlier.competes_with(&pair)) else {
            self.pairs.push(pair);
            return Ok(());
        };
        ensure!(
            earlier.is_saved != pair.is_saved || earlier.means_the_same_as(&pair),
            "{} is mapped to both {} and {}",
            quoted(&pair.name),
            quoted(&earlier.meaning),
            quoted(&pair.meaning)
        );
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
    fn new(name: &str, meaning: &str, is_saved: bool) -> anyhow::Result<Self> {
        let name = trim(name);
        let meaning = trim(meaning);
        ensure!(!name.is_empty(), "the meaning {} has no name before it", quoted(meaning));
        let header = Spelling::likeliest(name);
        Ok(Self {
            name: name.to_owned(),
            meaning: meaning.to_owned(),
            target: Target::parse(meaning, header.unit.and_then(Unit::parse))?,
            is_saved,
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
    fn parse(text: &str, named_unit: Option<Unit>) -> anyhow::Result<Self> {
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
        ensure!(
            has_opposite || !is_reversed,
            "{} has a minus sign, which only a force or a moment can have",
            quoted(name)
        );
        let sense = Sense { is_axis: is_axis(name), is_reversed, ..Sense::of(meaning) };
        let dimension = meaning.input().and_then(|input| input.kind().dimension());
        let Some(unit) = spelling.unit else { return Ok(Self::Column { sense, unit: named_unit }) };
        let dimension = dimension.with_context(|| format!("{} has no unit", quoted(spelling.name)))?;
        let known = Unit::parse(unit).filter(|known| known.dimension() == dimension);
        ensure!(known.is_some(), "{} is no known unit of {}", quoted(unit), dimension.described());
        Ok(Self::Column { sense, unit: known })
    }
}

/// A row of a map file, without the empty cells after its second.
struct Row {
    line: usize,
    cells: Vec<String>,
}

impl Row {
    fn is_header(&self) -> bool {
        let [name, meaning] = &self.cells[..] else { return false };
        let is_one_of = |cell: &str, names: &[&str]| names.contains(&name_key(cell).as_str());
        is_one_of(name, &["name", "header", "column", "from", "word", "source", "key"])
            && is_one_of(meaning, &["meaning", "input", "to", "target", "value", "means"])
    }

    fn pair(&self) -> anyhow::Result<Pair> {
        match &self.cells[..] {
            [name, meaning] => Pair::new(name, meaning, true),
            [only] if let Some((name, meaning)) = only.rsplit_once('=') => Pair::new(name, meaning, true),
            cells => bail!("the row has {} cells, and must have 2: a name and its meaning", cells.len()),
        }
    }
}

/// The rows of `text` that are not empty.
fn rows(text: &str, delimiter: u8) -> Vec<Row> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let mut rows = Vec::new();
    // Text that is in memory, with rows of any width, gives no errors.
    for record in builder.from_reader(text.as_bytes()).into_records().flatten() {
        let mut cells: Vec<_> = record.iter().map(|cell| trim(cell).to_owned()).collect();
        while cells.len() > 2 && cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        if cells.iter().all(String::is_empty) || cells[0].starts_with("sep=") {
            continue;
        }
        // A record's position is before the empty lines above it.
        let line = record.position().map_or(0, |position| {
            let empty_lines = text.bytes().skip(position.byte() as usize).take_while(|&byte| byte == b'\n').count();
            position.line() as usize + empty_lines
        });
        rows.push(Row { line, cells });
    }
    rows
}
