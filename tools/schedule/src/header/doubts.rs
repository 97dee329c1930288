//! Units that stand near a column and may be its own too. They convert nothing, and cast doubt on the usual unit.

use std::sync::Arc;

use anchors_dialect::{Dimension, Unit, split_unit};
use anchors_input::{Input, is_blank, names::squash, text::join};

use super::{columns::Column, error::HeaderError, field::Field, model::Header, units::is_worse};
use crate::{
    names::{Role, Source},
    record::Record,
    remedy::{Setting, Wording},
    units::{Mentions, UnitDoubt, is_load},
};

/// How many of a column's cells are looked at for their unit.
const SAMPLE: usize = 200;

/// A column whose unit others may share.
struct Neighbour {
    name: Arc<str>,
    unit: Unit,
}

impl Field {
    /// Whether a title or a heading speaks of another unit than its own.
    pub fn is_at_odds_with(&self, mentions: &Mentions) -> bool {
        match self.unit {
            Some(unit) => mentions.contradicts(unit),
            None => self.input.kind().dimension().is_some_and(|dimension| mentions.doubt(dimension).is_some()),
        }
    }

    fn cell_unit(&self, record: &Record) -> Option<Unit> {
        let (_, suffix) = split_unit(record.cell(self.at));
        if suffix.is_empty() { None } else { Unit::parse(suffix) }
    }

    /// The unit that most of its cells show, if there are several.
    fn commonest_unit(&self, records: &[&Record]) -> Option<Unit> {
        let filled = records.iter().filter(|record| !is_blank(record.cell(self.at)));
        let units: Vec<_> = filled.take(SAMPLE).map(|record| self.cell_unit(record)).collect();
        let count = |unit: Unit| units.iter().filter(|&&other| other == Some(unit)).count();
        units.iter().flatten().copied().find(|&unit| count(unit) > 1 && 2 * count(unit) > units.len())
    }
}

impl Header {
    /// In `Tension N`, the letter may be the symbol of the load. Newtons would make it a thousand times too small.
    pub(super) fn check_newtons(
        &self,
        columns: &[Column<'_>],
        titles: &Mentions,
        wording: Wording,
    ) -> Result<(), HeaderError> {
        let in_newtons = |field: &&Field| field.unit.is_some() && field.unit == Unit::parse("N");
        let Some(field) = self.find(Input::Tension).filter(in_newtons) else { return Ok(()) };
        let column = &columns[field.at];
        let has_text = |is_it: fn(&str) -> bool| column.layers.iter().any(|layer| is_it(layer.text));
        let is_given = column.named.as_ref().is_some_and(|named| named.name.mapped_unit.is_some());
        if is_given || has_text(|text| squash(text).contains("newton")) {
            return Ok(());
        }
        let is_bare = if field.source == Source::Own || field.is_axis {
            field.name.ends_with(" N") && !field.name.ends_with(" in N")
        } else {
            !has_text(|text| text.contains("[N]") || text.contains(" in N"))
        };
        let is_alone = self.loads.iter().filter(in_newtons).count() == 1;
        let mut layers = columns.iter().flat_map(|column| &column.layers);
        let has_shear_symbol = layers.any(|layer| layer.text.ends_with("(V)"));
        if has_shear_symbol || (is_alone && (is_bare || field.is_at_odds_with(titles))) {
            let choices = ["kN", "N"].map(|unit| wording.map_with_unit(&field.key, field.meaning, unit));
            return Err(HeaderError::SymbolOrNewtons { column: field.name.clone(), choices: choices.into() });
        }
        Ok(())
    }

    /// The units that the user gives for a whole table must not contradict its titles.
    pub(super) fn check_given_units(
        &self,
        columns: &[Column<'_>],
        titles: &Mentions,
        wording: Wording,
    ) -> Result<(), HeaderError> {
        for field in self.loads.iter().filter(|field| field.is_at_odds_with(titles)) {
            let is_mapped = columns[field.at].named.as_ref().is_some_and(|named| named.name.mapped_unit.is_some());
            if !is_mapped && field.unit.is_some() {
                return Err(HeaderError::TitleContradictsUnits {
                    setting: wording.setting(Setting::LoadsUnits),
                    example: wording.map_with_unit(&field.key, field.meaning, "UNIT"),
                });
            }
        }
        Ok(())
    }

    /// A column may share the unit of a title, of a note beside the header, or of its like in `records`.
    /// Beside its like, the usual unit stands if it is the safer of the two.
    pub(super) fn doubt_units(&mut self, role: Role, records: &[&Record]) {
        let notes = self.unread.iter().filter(|column| !column.has_numbers);
        let notes = join(notes.map(|column| column.name.replace(['(', '['], " ")), ", ");
        let mentions = self.mentions.clone().and(&notes);
        let neighbours = self.neighbours(records);
        let has_larger = self.loads.iter().any(|field| {
            let mut units = records.iter().filter_map(|record| field.cell_unit(record));
            units.any(|unit| is_load(unit.dimension()) && is_worse(field.input, unit))
        });
        let inches_and_feet = ["in", "ft"].map(Unit::parse);
        for field in self.fields_mut().filter(|field| field.doubt.is_none()) {
            let Some(dimension) = field.input.kind().dimension() else { continue };
            field.is_among_larger = has_larger && is_load(dimension);
            if role == Role::Loads && is_load(dimension) {
                field.doubt = Some(UnitDoubt::TableOfLoads);
                continue;
            }
            let is_like = |other: Dimension| other == dimension || (is_load(dimension) && is_load(other));
            let worse =
                neighbours.iter().find(|other| is_like(other.unit.dimension()) && is_worse(field.input, other.unit));
            // `Nua` beside inches is in kips or pounds. Under the inputs' own names, releases have taken kN.
            let may_be_imperial = is_load(dimension) && field.source != Source::Own;
            let imperial =
                neighbours.iter().find(|other| may_be_imperial && inches_and_feet.contains(&Some(other.unit)));
            let of_neighbour =
                worse.or(imperial).map(|other| UnitDoubt::Neighbour { column: other.name.clone(), unit: other.unit });
            field.doubt = mentions.doubt(dimension).or(of_neighbour);
        }
    }

    /// The loads and the thickness, where the header or most of the `records` give their unit.
    fn neighbours(&self, records: &[&Record]) -> Vec<Neighbour> {
        let mut neighbours = Vec::new();
        for field in self.loads.iter().chain(self.find(Input::Thickness)) {
            if let Some(unit) = field.unit.or_else(|| field.commonest_unit(records)) {
                neighbours.push(Neighbour { name: field.name.clone(), unit });
            }
        }
        neighbours
    }

    /// A header that is repeated on each page may leave out its units, where they are the safer reading.
    pub fn keep_units(&mut self, earlier: &Self) {
        let names = |header: &Self| header.fields().map(|field| (field.at, squash(&field.name))).collect::<Vec<_>>();
        let has_units = self.fields().any(|field| field.unit.is_some()) || !self.unit_columns.is_empty();
        let is_repeated = names(earlier) == names(self) && !has_units;
        let mentions = self.mentions.clone();
        for field in self.fields_mut().filter(|field| field.unit.is_none()) {
            let Some(unit) = earlier.find(field.input).and_then(|earlier| earlier.unit) else { continue };
            let is_safe = unit.is_usual() || is_worse(field.input, unit);
            if is_repeated && is_safe && !mentions.contradicts(unit) {
                field.unit = Some(unit);
            } else if !unit.is_usual() {
                field.doubt = Some(UnitDoubt::EarlierHeader { unit });
            }
        }
    }
}
