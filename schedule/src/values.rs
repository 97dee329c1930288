//! From a cell to a value in the usual unit.

use anchors_dialect::{Dimension, Mark, Numbers, Unit, split_unit};
use anchors_report::{
    form::{Form, Input, is_blank},
    format::quoted,
};

use crate::{
    findings::Findings,
    header::{Field, UnitColumn},
    table::{Kind, Record},
    units::Stated,
    unread::quantity,
};

/// No edge or spacing is this many millimetres, so `62,500` is not read as thousands on weak evidence.
const UNLIKELY_LENGTH: f64 = 10_000.0;

/// What a column of units says in the current row.
struct RowUnits {
    column: UnitColumn,
    text: String,
    stated: Stated,
    /// It is empty, after rows in other units.
    is_lost: bool,
}

pub struct Values {
    numbers: Numbers,
    row_units: Vec<RowUnits>,
    /// The units met in cells, as they were spelt.
    spellings: Vec<(Box<str>, Unit)>,
    /// A number was refused because nothing gave its unit.
    pub lacks_unit: bool,
}

impl Values {
    pub fn new(numbers: Numbers) -> Self {
        Self { numbers, row_units: Vec::new(), spellings: Vec::new(), lacks_unit: false }
    }

    pub fn mark(&self) -> Option<Mark> {
        self.numbers.mark()
    }

    /// Starts under a header with these columns of units.
    pub fn start(&mut self, columns: &[UnitColumn]) {
        let unset = |column: &UnitColumn| RowUnits {
            column: column.clone(),
            text: String::new(),
            stated: Stated::default(),
            is_lost: false,
        };
        (self.row_units, self.lacks_unit) = (columns.iter().map(unset).collect(), false);
    }

    /// Reads the units of `record`. A further combination keeps those of the row above, unless it has its own.
    #[inline]
    pub fn start_row(&mut self, record: &Record, is_further: bool) -> Result<(), String> {
        for units in &mut self.row_units {
            let text = record.cell(units.column.at);
            if is_blank(text) && !is_further {
                units.is_lost |= !units.stated.is_usual();
                (units.text, units.stated) = Default::default();
            } else if !is_blank(text) && text != units.text {
                let stated = Stated::parse(text);
                text.clone_into(&mut units.text);
                (units.stated, units.is_lost) = (stated.unwrap_or_default(), stated.is_none());
            }
            if units.is_lost && !is_blank(text) {
                let cause = "is no known unit, or gives two for one quantity";
                return Err(format!("{}: {} {cause}", quoted(&units.column.name), quoted(text)));
            }
        }
        Ok(())
    }

    /// Puts the cell of `field` into `form`.
    #[inline]
    pub fn set(
        &mut self,
        form: &mut Form<'_>,
        field: &Field,
        record: &Record,
        findings: &mut Findings,
    ) -> Result<(), String> {
        let kind = record.kind(field.at);
        let number = |text: &str| self.number(field, text, kind, findings);
        form.set_with(field.input, record.cell(field.at), number).map_err(|refusal| refusal.message)
    }

    /// A number in `field`, in the usual unit.
    #[inline]
    pub fn number(&mut self, field: &Field, text: &str, kind: Kind, findings: &mut Findings) -> Result<f32, String> {
        let (digits, suffix) = split_unit(text);
        let dimension = field.input.kind().dimension();
        let is_simple =
            suffix.is_empty() && self.row_units.is_empty() && (field.unit.is_some() || field.doubt.is_none());
        let unit = if is_simple { Ok(field.unit) } else { self.unit(field, suffix) };
        let size = || unit.as_ref().ok().copied().flatten().map_or(1.0, Unit::size);
        let value = match kind {
            Kind::Number => digits.parse().map_err(|_| "is not a number"),
            _ if digits.len() < 5 || dimension != Some(Dimension::Length) => self.numbers.read(digits),
            _ => self.numbers.read_likely(digits, Some((UNLIKELY_LENGTH / size()) as f32)),
        };
        match (value, unit) {
            (Ok(value), Ok(Some(unit))) if !unit.is_usual() => {
                if field.input == Input::Thickness && f64::from(value) * unit.size() >= UNLIKELY_LENGTH {
                    return Err(format!("{} in {unit} is 10 m or more: check the unit of the lengths", quoted(text)));
                }
                findings.converted.insert(unit);
                Ok(unit.convert(value))
            }
            (Ok(value), Ok(unit)) => {
                findings.assumes_unit |= field.is_among_larger && unit.is_none() && value != 0.0;
                Ok(value)
            }
            (Ok(0.0), Err(_)) if suffix.is_empty() => Ok(0.0),
            (Ok(_), Err(cause)) => {
                self.lacks_unit |= suffix.is_empty() && field.unit.is_none();
                Err(format!("{} {cause}", quoted(text)))
            }
            (Err(cause), _) => Err(format!("{} {cause}", quoted(text))),
        }
    }

    /// The unit on which the header, the row and the cell's `suffix` agree.
    fn unit(&mut self, field: &Field, suffix: &str) -> Result<Option<Unit>, String> {
        let Some(dimension) = field.input.kind().dimension() else {
            return if suffix.is_empty() { Ok(None) } else { Err("is not a number".to_owned()) };
        };
        let own =
            if suffix.is_empty() { None } else { self.spelt(suffix).filter(|unit| unit.dimension() == dimension) };
        if own.is_none() && !suffix.is_empty() {
            return Err(format!("has no known unit of {}", dimension.described()));
        }
        let row = || self.row_units.iter().filter(|units| units.column.only.is_none_or(|at| at == field.at));
        let mut stated =
            own.into_iter().chain(field.unit).chain(row().filter_map(|units| units.stated.unit(dimension)));
        if let Some(unit) = stated.next() {
            let other = stated.find(|&other| other != unit);
            return other.map_or(Ok(Some(unit)), |other| {
                Err(format!("is given in both {unit} and {other}, which contradict each other"))
            });
        }
        for units in row().filter(|_| dimension != Dimension::Angle) {
            let is_beside_the_point = units.column.only.is_some() && !units.text.is_empty();
            match units.stated.implied(dimension) {
                Ok(None) if !units.is_lost && !is_beside_the_point => {}
                Ok(Some(unit)) => return Ok(Some(unit)),
                _ => return Err(format!("has no unit, and {} does not give it", quoted(&units.column.name))),
            }
        }
        field.doubt.as_ref().map_or(Ok(None), |doubt| Err(format!("has no unit, and {doubt}: put it in the header")))
    }

    #[inline]
    fn spelt(&mut self, suffix: &str) -> Option<Unit> {
        let known = self.spellings.iter().find(|(text, _)| **text == *suffix).map(|&(_, unit)| unit);
        known.or_else(|| {
            self.spellings.truncate(15);
            Unit::parse(suffix).inspect(|&unit| self.spellings.push((suffix.into(), unit)))
        })
    }
}

/// Refuses the row for a cell that could not be read, unless its field is lenient. Then the cell is unread.
#[cold]
pub fn excuse(field: &Field, record: &Record, cause: String, findings: &mut Findings) -> Result<(), String> {
    let text = record.cell(field.at);
    let lacks_unit = field.unit.is_none() && field.doubt.is_some() && quantity(text) == Some(false);
    if !field.is_lenient || lacks_unit {
        let cell = if record.is_from_sheet() { format!("cell {}: ", record.address(field.at)) } else { String::new() };
        return Err(cell + &cause);
    }
    let is_figure = text.starts_with(|c: char| c.is_ascii_digit() || "#(-+−".contains(c)) || quantity(text).is_some();
    if is_figure || field.is_in_use || (field.unit.is_some() && text.contains(|c: char| c.is_ascii_digit())) {
        findings.withhold(&field.name, &format!("is named like the input {cause}"));
    } else {
        findings.name(&field.name);
    }
    Ok(())
}
