//! The unit that a header gives a column. A heading converts only what it surely heads. Where it merely
//! might, a number without a unit is refused.

use anchors_dialect::{Dimension, Unit};
use anchors_input::{Input, names::squash};

use super::{
    columns::Column,
    error::HeaderError,
    instructions::Instructions,
    naming::{Layer, Named, Reach, own_layers},
};
use crate::{
    inputs::{is_lever, was_carried},
    names::{List, Names, Source, resembled},
    remedy::Setting,
    units::{Implied, Mentions, Stated, UnitDoubt, bare, is_load, is_unclear, is_unmistakable, measure_in, words},
};

#[derive(Default)]
pub struct HeaderUnit<'a> {
    pub unit: Option<Unit>,
    /// Why a number that has no unit cannot be taken to be in the usual one.
    pub doubt: Option<UnitDoubt>,
    /// The headings whose unit it is.
    pub headings: Vec<&'a str>,
}

/// Whether a number of `input` is the worse for being in `unit`, and not in the usual one.
pub fn is_worse(input: Input, unit: Unit) -> bool {
    match unit.dimension() {
        Dimension::Length => !unit.is_usual() && is_lever(input),
        Dimension::Angle => !unit.is_usual(),
        Dimension::Force | Dimension::Moment => unit.force().unwrap_or(unit).size() > 1.0,
    }
}

impl<'a> HeaderUnit<'a> {
    pub fn of(
        instructions: &Instructions,
        column: &Column<'a>,
        named: &Named,
        input: Input,
    ) -> Result<Self, HeaderError> {
        let names = &instructions.names;
        let texts = unit_texts(names, column, named);
        let Some(dimension) = input.kind().dimension() else {
            // The texts are hints such as `(yes/no)`. But `Sustained (kN)` is no share.
            let unit = texts.iter().find(|text| was_carried(input) && (*text == "%" || Unit::parse(text).is_some()));
            if let Some(unit) = unit {
                return Err(HeaderError::NeedlessUnit { input, unit: unit.clone() });
            }
            return Ok(Self::default());
        };
        let mut stated: Vec<_> = named.name.mapped_unit.into_iter().collect();
        for text in &texts {
            let unit = Unit::parse(text).filter(|unit| unit.dimension() == dimension);
            // The user's unit stands in for one that is unknown, or that may be a symbol.
            if named.name.mapped_unit.is_some() && (Unit::parse(text).is_none() || text == "N") {
                continue;
            }
            let Some(unit) = unit else {
                let pair = names.wording.map_with_unit(&column.key, names.role.name_of(input), "UNIT");
                return Err(HeaderError::UnknownUnit { input, unit: text.clone(), dimension, pair });
            };
            stated.push(unit);
        }
        let mut found = Self::default();
        found.read_headings(column, named, input, dimension, &mut stated);
        if let Some(other) = stated.iter().find(|&&unit| unit != stated[0]) {
            return Err(HeaderError::TwoUnits { input, first: stated[0], second: *other });
        }
        found.unit = stated.first().copied().or(found.unit);
        if found.unit.is_none() && has_doubtful_unit(column, named, dimension) {
            found.doubt = Some(UnitDoubt::InName { column: column.name.clone() });
        }
        if let Some(given) = instructions.load_units.and_then(|units| units.unit(dimension))
            && is_load(dimension)
        {
            let unit = *found.unit.get_or_insert(given);
            if unit != given {
                let setting = names.wording.setting(Setting::LoadsUnits);
                return Err(HeaderError::ColumnContradictsUnits { column: column.name.clone(), unit, given, setting });
            }
        }
        Ok(found)
    }

    /// Adds the units that headings state to `stated`, and takes one that they only imply as its own.
    fn read_headings(
        &mut self,
        column: &Column<'a>,
        named: &Named,
        input: Input,
        dimension: Dimension,
        stated: &mut Vec<Unit>,
    ) {
        let headings = named.headings(&column.layers).iter().enumerate();
        for (nth, layer) in headings.filter(|(_, layer)| layer.reach != Reach::Title) {
            let units = Stated::of_group(layer.text).unwrap_or_default();
            let is_part_of_name = named.is_joined && nth + 1 == named.layer;
            match units.implied(dimension) {
                Implied::Unit(unit) if unit.is_usual() || is_part_of_name || is_about(layer, input) => {
                    if let Some(spelt_out) = units.unit(dimension) {
                        stated.push(spelt_out);
                    }
                    self.unit.get_or_insert(unit);
                    self.headings.push(layer.text);
                }
                Implied::Unit(unit) if layer.reach == Reach::Spread && !is_worse(input, unit) => {}
                Implied::Nothing if units != Stated::default() => {}
                Implied::Nothing if self.doubt.is_some() => {}
                Implied::Nothing => self.doubt = Mentions::of(layer.text).doubt(dimension),
                Implied::Unit(_) | Implied::Open => {
                    self.doubt = Some(UnitDoubt::Mentioned { text: layer.text.into(), dimension });
                }
            }
        }
    }
}

/// What stands where the column's own unit would: in its name, and under it.
fn unit_texts(names: &Names, column: &Column<'_>, named: &Named) -> Vec<String> {
    let mut texts = Vec::new();
    if let Some(unit) = &named.name.unit
        && !named.name.is_unit_doubtful
    {
        texts.push(unit.clone());
    }
    for layer in named.below(&column.layers) {
        let (symbol, bracketed) = layer.text.split_once(['(', '[']).unwrap_or((layer.text, ""));
        let is_unit = Unit::parse(bare(layer.text)).is_some();
        let is_further_name = List::Subheadings.has(&squash(symbol))
            || (!is_unit && names.read(symbol).is_some_and(|name| name.unit.is_none()));
        let text = bare(if is_further_name { bracketed } else { layer.text });
        if !text.is_empty() {
            texts.push(text.to_owned());
        }
    }
    texts
}

/// Whether a name that gave no unit has something in it that may be another than the usual one: `Load t`, `kips Q`.
fn has_doubtful_unit(column: &Column<'_>, named: &Named, dimension: Dimension) -> bool {
    if named.name.is_unit_doubtful {
        return true;
    }
    let mut measures = own_layers(&column.layers).filter_map(|nth| measure_in(column.layers[nth].text));
    let is_unusual = measures.any(|measured| measured.unit != Some(dimension.usual()));
    let has_unclear = || words(&column.name).skip(1).any(is_unclear);
    named.name.source == Source::Mapped && (is_unusual || has_unclear())
}

/// Whether a heading's unit is that of the column under it. `Loads [N]` heads all the loads that it reaches, and
/// `Shear [N]` only the shears. `Equipment [kg]`, `Block (N)` and the initials `KG` may head none.
fn is_about(layer: &Layer<'_>, input: Input) -> bool {
    let has_plain_unit = words(layer.text).any(is_unmistakable);
    if Stated::parse(layer.text).is_some() {
        return has_plain_unit || layer.is_among_units || layer.text.starts_with(['(', '[']);
    }
    let is_length = |input: Input| input.kind().dimension() == Some(Dimension::Length);
    let subjects = if is_length(input) {
        [List::Units, List::Lengths, List::LengthHeadings]
    } else {
        [List::Units, List::Loads, List::LoadHeadings]
    };
    if words(layer.text).any(|word| subjects.iter().any(|list| list.has(word))) {
        return true;
    }
    let like = resembled(layer.text).and_then(|like| like.inputs.first().copied());
    let like = like.filter(|like| like.kind().dimension().is_some());
    let first_word = |input: Input| input.name().split('_').next();
    let names_its_kind = like.is_some_and(|like| first_word(like) == first_word(input));
    let names_its_dimension = like.is_some_and(|like| is_length(like) == is_length(input));
    names_its_kind || (layer.reach == Reach::Over && (has_plain_unit || names_its_dimension))
}
