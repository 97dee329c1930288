//! From a cell to a value in the usual unit.

use std::sync::Arc;

use anchors_dialect::{Dimension, Mark, NumberError, Numbers, Unit, split_unit};
use anchors_input::{Form, Input, is_blank};

use super::error::{InputError, NumberFault, RefusedNumber, RowError};
use crate::{
    caution::Caution,
    findings::{Findings, UnknownWord},
    header::{Field, UnitColumn},
    inputs::is_unsafe_to_omit,
    names::{Names, Role, Source},
    question::Question,
    record::{Kind, Record},
    remedy::{Remedy, Wording},
    units::{Implied, Quantity, Stated},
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
    wording: Wording,
    numbers: Numbers,
    row_units: Vec<RowUnits>,
    /// A number was refused because nothing gave its unit.
    pub lacks_unit: bool,
}

impl Values {
    pub fn new(names: &Names, numbers: Numbers) -> Self {
        Self { role: names.role, wording: names.wording, numbers, row_units: Vec::new(), lacks_unit: false }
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
    pub fn start_row(&mut self, record: &Record, is_further: bool) -> Result<(), RowError> {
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
                return Err(RowError::UnknownUnits { column: units.column.label.name.clone(), text: text.to_owned() });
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
    ) -> Result<(), Box<InputError>> {
        let kind = record.kind(field.at);
        let number = |text: &str| self.number(field, text, kind, findings);
        form.set_with(field.input, record.cell(field.at), number)
            .map_err(|refusal| InputError::new(refusal, self.wording))
    }

    /// A number in `field`, in the usual unit.
    pub fn number(
        &mut self,
        field: &Field,
        text: &str,
        kind: Kind,
        findings: &mut Findings,
    ) -> Result<f32, Box<RefusedNumber>> {
        let (digits, suffix) = split_unit(text);
        if suffix == "%" && field.input == Input::Sustained {
            return self.number(field, digits, kind, findings).map(|percent| percent / 100.0);
        }
        let unit = self.unit(field, suffix);
        let refusal = |fault| Box::new(RefusedNumber { text: text.to_owned(), fault });
        let value = if kind.is_number() {
            digits.parse().map_err(|_| refusal(NumberFault::Unreadable(NumberError::NotANumber)))?
        } else {
            let bound = unlikely_value(field, digits, unit.as_ref().ok().copied().flatten());
            self.numbers
                .parse_likely(digits, bound)
                .map_err(|error| refusal(NumberFault::of_digits(error, self.wording)))?
        };
        match unit {
            Ok(Some(unit)) if unit.is_usual() => Ok(value),
            Ok(Some(unit)) => {
                if field.input == Input::Thickness && f64::from(value) * unit.size() >= UNLIKELY_LENGTH {
                    return Err(refusal(NumberFault::TooThick { unit }));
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
            Err(fault) => {
                self.lacks_unit |= suffix.is_empty() && field.unit.is_none();
                Err(refusal(fault))
            }
        }
    }

    /// The unit on which the header, the row and the cell's `suffix` agree. It is `None` if none of them has one.
    fn unit(&self, field: &Field, suffix: &str) -> Result<Option<Unit>, NumberFault> {
        let Some(dimension) = field.input.kind().dimension() else {
            return if suffix.is_empty() { Ok(None) } else { Err(NumberFault::Unreadable(NumberError::NotANumber)) };
        };
        if suffix.is_empty() && self.row_units.is_empty() && (field.unit.is_some() || field.doubt.is_none()) {
            return Ok(field.unit);
        }
        let mut own = None;
        if !suffix.is_empty() {
            let unit = Unit::parse(suffix).filter(|unit| unit.dimension() == dimension);
            own = Some(unit.ok_or(NumberFault::UnknownUnit { dimension })?);
        }
        let of_row = self.units_for(field).filter_map(|units| units.stated.unit(dimension));
        let mut stated = own.into_iter().chain(field.unit).chain(of_row);
        let Some(unit) = stated.next() else { return self.unstated_unit(field, dimension) };
        match stated.find(|&other| other != unit) {
            Some(other) => Err(NumberFault::TwoUnits { first: unit, second: other }),
            None => Ok(Some(unit)),
        }
    }

    fn units_for(&self, field: &Field) -> impl Iterator<Item = &RowUnits> {
        self.row_units.iter().filter(|units| units.column.only.is_none_or(|at| at == field.at))
    }

    /// The unit that follows from the row's other units, or why the usual one cannot be assumed.
    fn unstated_unit(&self, field: &Field, dimension: Dimension) -> Result<Option<Unit>, NumberFault> {
        if dimension != Dimension::Angle
            && let Some(unit) = self.implied_by_row(field, dimension)?
        {
            return Ok(Some(unit));
        }
        let Some(doubt) = field.doubt.clone() else { return Ok(None) };
        Err(match self.role {
            Role::Schedule => {
                let pair = self.wording.map_with_unit(&field.key, field.meaning, "UNIT");
                NumberFault::NoUnitInSchedule { doubt, pair }
            }
            Role::Loads => {
                let example = self.wording.hint(Remedy::LoadsUnits("kN,kNm".to_owned()));
                NumberFault::NoUnitInLoads { doubt, example }
            }
        })
    }

    fn implied_by_row(&self, field: &Field, dimension: Dimension) -> Result<Option<Unit>, NumberFault> {
        for units in self.units_for(field) {
            let is_of_other_dimension = units.column.only.is_some() && !units.text.is_empty();
            match units.stated.implied(dimension) {
                Implied::Unit(unit) => return Ok(Some(unit)),
                Implied::Nothing if !units.is_lost && !is_of_other_dimension => {}
                _ => return Err(NumberFault::NotInColumnOfUnits { column: units.column.label.name.clone() }),
            }
        }
        Ok(None)
    }
}

/// The value, in `unit`, that a length with these `digits` is unlikely to reach.
fn unlikely_value(field: &Field, digits: &str, unit: Option<Unit>) -> Option<f32> {
    // A shorter number has no thousands.
    if digits.len() < 5 || field.input.kind().dimension() != Some(Dimension::Length) {
        return None;
    }
    Some((UNLIKELY_LENGTH / unit.map_or(1.0, Unit::size)) as f32)
}

/// Refuses the row for a cell that could not be read, unless its field is lenient. Then the cell is unread.
pub fn excuse(field: &Field, record: &Record, cause: Box<InputError>, findings: &mut Findings) -> Result<(), RowError> {
    let text = record.cell(field.at);
    let quantity = Quantity::of(text);
    let is_figure = quantity.is_some() || text.starts_with(|c: char| c.is_ascii_digit() || "#(-+−".contains(c));
    let lacks_unit = field.unit.is_none() && field.doubt.is_some() && quantity == Some(Quantity::Number);
    let is_refused = !field.is_lenient || lacks_unit;
    if !is_figure && (is_refused || field.is_in_use) {
        findings.unknown_word = Some(UnknownWord { text: text.to_owned(), input: field.input });
    }
    if is_refused {
        let address = record.is_from_sheet().then(|| record.address(field.at));
        return Err(RowError::Input { address, cause });
    }
    // `Plate size` may have 200x200x15, which passed unread before that name was known.
    let is_suspect =
        field.source == Source::Own || is_unsafe_to_omit(field.input) || quantity == Some(Quantity::Measure);
    let is_measure = field.unit.is_some() && text.contains(|c: char| c.is_ascii_digit());
    if field.is_in_use || is_measure || (is_figure && is_suspect) {
        let question = Question::of_input(&field.name, field.input);
        findings.withhold(&Arc::new(question), format!("is named like the input {cause}"));
    } else {
        findings.name(&field.name);
    }
    Ok(())
}
