//! From a cell to a value in the usual unit.

use std::sync::Arc;

use anchors_dialect::{Dimension, Mark, Numbers, Unit, split_unit};
use anchors_report::{
    form::{Form, Input, is_blank},
    format::quoted,
};

use crate::{
    caution::Caution,
    findings::{Findings, UnknownWord},
    header::{Field, UnitColumn, unit_remedy},
    names::{Role, Source, is_unsafe_to_omit},
    remedy::Flag,
    table::{Kind, Record},
    units::{Implied, Quantity, Stated},
    unread::Question,
};

/// No edge or spacing is this many millimetres, so `62,500` is not read as thousands on weak evidence.
const UNLIKELY_LENGTH: f64 = 10_000.0;

/// What a column of units says in the current row.
struct RowUnits {
    column: UnitColumn,
    text: String,
    stated: Stated,
    /// It is unknown, or empty after rows in other units.
    is_lost: bool,
}

pub struct Values {
    role: Role,
    numbers: Numbers,
    row_units: Vec<RowUnits>,
    /// A number was refused because nothing gave its unit.
    pub lacks_unit: bool,
}

impl Values {
    pub fn new(role: Role, numbers: Numbers) -> Self {
        Self { role, numbers, row_units: Vec::new(), lacks_unit: false }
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
        self.row_units = columns.iter().map(unset).collect();
        self.lacks_unit = false;
    }

    /// Reads the units of `record`. A further combination keeps those of the row above, unless it has its own.
    pub fn start_row(&mut self, record: &Record, is_further: bool) -> Result<(), String> {
        for units in &mut self.row_units {
            let text = record.cell(units.column.label.at);
            if is_blank(text) {
                if !is_further {
                    units.is_lost |= !units.stated.is_usual();
                    units.text.clear();
                    units.stated = Stated::default();
                }
                continue;
            }
            if text != units.text {
                let stated = Stated::parse(text);
                text.clone_into(&mut units.text);
                units.stated = stated.unwrap_or_default();
                units.is_lost = stated.is_none();
            }
            if units.is_lost {
                let name = quoted(&units.column.label.name);
                return Err(format!("{name}: {} is no known unit, or gives two for one quantity", quoted(text)));
            }
        }
        Ok(())
    }

    /// Puts the cell of `field` into `form`.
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
    pub fn number(&mut self, field: &Field, text: &str, kind: Kind, findings: &mut Findings) -> Result<f32, String> {
        let (digits, suffix) = split_unit(text);
        if suffix == "%" && field.input == Input::Sustained {
            return self.number(field, digits, kind, findings).map(|percent| percent / 100.0);
        }
        let unit = self.unit(field, suffix);
        let value = match (kind, field.input.kind().dimension()) {
            _ if kind.is_number() => digits.parse().map_err(|_| "is not a number"),
            // A shorter number has no thousands.
            (_, Some(Dimension::Length)) if digits.len() >= 5 => {
                let size = if let Ok(Some(unit)) = unit { unit.size() } else { 1.0 };
                self.numbers.read_likely(digits, Some((UNLIKELY_LENGTH / size) as f32))
            }
            _ => self.numbers.read(digits),
        };
        let value = value.map_err(|cause| format!("{} {cause}", quoted(text)))?;
        match unit {
            Ok(Some(unit)) if unit.is_usual() => Ok(value),
            Ok(Some(unit)) => {
                if field.input == Input::Thickness && f64::from(value) * unit.size() >= UNLIKELY_LENGTH {
                    return Err(format!("{} in {unit} is 10 m or more: check the unit of the lengths", quoted(text)));
                }
                findings.converted.insert(unit);
                Ok(unit.convert(value))
            }
            Ok(None) => {
                if field.is_among_larger && value != 0.0 {
                    findings.warn(Caution::AssumedUnit);
                }
                Ok(value)
            }
            // Zero needs no unit.
            Err(_) if value == 0.0 && suffix.is_empty() => Ok(0.0),
            Err(cause) => {
                self.lacks_unit |= suffix.is_empty() && field.unit.is_none();
                Err(format!("{} {cause}", quoted(text)))
            }
        }
    }

    /// The unit on which the header, the row and the cell's `suffix` agree. It is `None` if none of them has one.
    fn unit(&self, field: &Field, suffix: &str) -> Result<Option<Unit>, String> {
        let Some(dimension) = field.input.kind().dimension() else {
            return if suffix.is_empty() { Ok(None) } else { Err("is not a number".to_owned()) };
        };
        if suffix.is_empty() && self.row_units.is_empty() && (field.unit.is_some() || field.doubt.is_none()) {
            return Ok(field.unit);
        }
        let mut own = None;
        if !suffix.is_empty() {
            let unit = Unit::parse(suffix).filter(|unit| unit.dimension() == dimension);
            own = Some(unit.ok_or_else(|| format!("has no known unit of {}", dimension.described()))?);
        }
        let of_row = self.units_for(field).filter_map(|units| units.stated.unit(dimension));
        let mut stated = own.into_iter().chain(field.unit).chain(of_row);
        let Some(unit) = stated.next() else { return self.unstated_unit(field, dimension) };
        match stated.find(|&other| other != unit) {
            Some(other) => Err(format!("is given in both {unit} and {other}, which contradict each other")),
            None => Ok(Some(unit)),
        }
    }

    fn units_for(&self, field: &Field) -> impl Iterator<Item = &RowUnits> {
        self.row_units.iter().filter(|units| units.column.only.is_none_or(|at| at == field.at))
    }

    /// The unit that follows from the row's other units, or why the usual one cannot be assumed.
    fn unstated_unit(&self, field: &Field, dimension: Dimension) -> Result<Option<Unit>, String> {
        for units in self.units_for(field).filter(|_| dimension != Dimension::Angle) {
            let is_of_other_dimension = units.column.only.is_some() && !units.text.is_empty();
            match units.stated.implied(dimension) {
                Implied::Unit(unit) => return Ok(Some(unit)),
                Implied::Nothing if !units.is_lost && !is_of_other_dimension => {}
                _ => return Err(format!("has no unit, and {} does not give it", quoted(&units.column.label.name))),
            }
        }
        let Some(doubt) = &field.doubt else { return Ok(None) };
        let remedy = match self.role {
            Role::Schedule => unit_remedy(&field.key, field.meaning),
            Role::Loads => format!("{} kN,kNm or whichever they are", Flag::LoadsUnits),
        };
        Err(format!("has no unit, and {doubt}: put it in the header, or give {remedy}"))
    }
}

/// Refuses the row for a cell that could not be read, unless its field is lenient. Then the cell is unread.
pub fn excuse(field: &Field, record: &Record, cause: String, findings: &mut Findings) -> Result<(), String> {
    let text = record.cell(field.at);
    let quantity = Quantity::of(text);
    let is_figure = quantity.is_some() || text.starts_with(|c: char| c.is_ascii_digit() || "#(-+−".contains(c));
    let lacks_unit = field.unit.is_none() && field.doubt.is_some() && quantity == Some(Quantity::Number);
    let is_refused = !field.is_lenient || lacks_unit;
    if !is_figure && (is_refused || field.is_in_use) {
        findings.unknown_word = Some(UnknownWord { text: text.to_owned(), input: field.input });
    }
    if is_refused {
        let cell = if record.is_from_sheet() { format!("cell {}: ", record.address(field.at)) } else { String::new() };
        return Err(cell + &cause);
    }
    // `Plate size` may have 200x200x15, which passed unread before that name was known.
    let is_suspect =
        field.source == Source::Own || is_unsafe_to_omit(field.input) || quantity == Some(Quantity::Measure);
    let is_measure = field.unit.is_some() && text.contains(|c: char| c.is_ascii_digit());
    if field.is_in_use || is_measure || (is_figure && is_suspect) {
        findings.withhold(&Arc::new(Question::of_field(field)), format!("is named like the input {cause}"));
    } else {
        findings.name(&field.name);
    }
    Ok(())
}
