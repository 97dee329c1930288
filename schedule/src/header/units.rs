//! The unit that a header gives a column. A heading converts only what it surely heads. Where it merely
//! might, a number without a unit is refused.

use anchors_dialect::{Dimension, Unit, split_unit};
use anchors_report::{
    form::{Input, is_blank},
    format::{join, quoted},
    names::squash,
};
use anyhow::bail;

use super::{
    Field, Header, Role, is_among,
    names::was_carried,
    resembled,
    stack::{Layer, Named, Reach, SUBHEADINGS, Stack},
};
use crate::{
    table::Record,
    units::{LENGTH_WORDS, LOAD_WORDS, Spoken, Stated, UNITS, bare, is_named_so, is_unmistakable, words},
};

/// The lengths that make a lever arm, and so are the safer the longer they are taken to be.
const LEVERS: [Input; 4] = [Input::LeverArm, Input::StandOff, Input::Grout, Input::PlateThickness];

/// Whether a number of `input` is the worse for being in `unit`, and not in the usual one.
fn is_worse(input: Input, unit: Unit) -> bool {
    match unit.dimension() {
        Dimension::Length => !unit.is_usual() && LEVERS.contains(&input),
        Dimension::Angle => !unit.is_usual(),
        _ => unit.force().unwrap_or(unit).size() > 1.0,
    }
}

#[derive(Default)]
pub struct Headed {
    pub unit: Option<Unit>,
    /// Why a number that has no unit cannot be taken to be in the usual one.
    pub doubt: Option<String>,
}

impl Headed {
    /// Under an input without a unit, the layers hold hints such as `(yes/no)`. The headings that count join `used`.
    pub fn of<'a>(input: Input, found: &Named, layers: &[Layer<'a>], used: &mut Vec<&'a str>) -> anyhow::Result<Self> {
        let below = layers[found.layer + 1..].iter().map(|layer| layer.text).filter_map(|text| {
            let (symbol, unit) = text.split_once(['(', '[']).unwrap_or((text, ""));
            Some(bare(if is_among(&squash(symbol), SUBHEADINGS) { unit } else { text })).filter(|text| !text.is_empty())
        });
        let mut own = found.unit.as_deref().into_iter().chain(below);
        let Some(dimension) = input.kind().dimension() else {
            // `Sustained (kN)` is no share.
            let unit = own.find(|text| was_carried(input) && (*text == "%" || Unit::parse(text).is_some()));
            return unit.map_or(Ok(Self::default()), |unit| {
                bail!("{} is headed with {}, and has no unit", input.name(), quoted(unit))
            });
        };
        let mut units = Vec::new();
        for text in own {
            let Some(unit) = Unit::parse(text).filter(|unit| unit.dimension() == dimension) else {
                bail!(
                    "{} is headed with {}, which is no known unit of {}",
                    input.name(),
                    quoted(text),
                    dimension.described()
                )
            };
            units.push(unit);
        }
        let (mut implied, mut doubt) = (None, None);
        for (nth, layer) in layers[..found.layer].iter().enumerate().filter(|(_, layer)| layer.reach != Reach::Title) {
            let stated = Stated::of_group(layer.text).unwrap_or_default();
            let is_sure = || (found.is_joined && nth + 1 == found.layer) || is_about(layer, input);
            match stated.unit(dimension).map_or(stated.implied(dimension), |unit| Ok(Some(unit))) {
                Ok(Some(unit)) if unit.is_usual() || is_sure() => {
                    units.extend(stated.unit(dimension));
                    implied = implied.or(Some(unit));
                    used.push(layer.text);
                }
                Ok(Some(unit)) if layer.reach == Reach::Spread && !is_worse(input, unit) => {}
                Ok(None) if stated != Stated::default() => {}
                Ok(None) => doubt = doubt.or(Spoken::of(layer.text).doubt(dimension)),
                _ => doubt = Some(format!("{} speaks of other units than {}", quoted(layer.text), dimension.usual())),
            }
        }
        if let Some(other) = units.iter().find(|&&unit| unit != units[0]) {
            bail!("{} is headed with both {} and {other}, which contradict each other", input.name(), units[0]);
        }
        Ok(Self { unit: units.first().copied().or(implied), doubt })
    }
}

/// Whether a heading's unit is that of the column under it. `Loads [N]` heads all the loads that it reaches, and
/// `Shear [N]` only the shears. `Equipment [kg]`, `Block (N)` and the initials `KG` may head none.
fn is_about(layer: &Layer<'_>, input: Input) -> bool {
    let is_length = |input: Input| input.kind().dimension() == Some(Dimension::Length);
    let lists = match is_length(input) {
        true => [UNITS, LENGTH_WORDS, "geometry geometrie distances layout"],
        false => [UNITS, LOAD_WORDS, "uls sls lrfd design factored applied demand"],
    };
    let is_plain = words(layer.text).any(is_unmistakable);
    if Stated::parse(layer.text).is_some() {
        return is_plain || layer.is_among_units || layer.text.starts_with(['(', '[']);
    }
    let named = resembled(layer.text).map(|like| like.input).filter(|like| like.kind().dimension().is_some());
    let stem = |input: Input| input.name().split('_').next();
    words(layer.text).any(|word| lists.iter().any(|list| is_named_so(word, list)))
        || named.is_some_and(|like| stem(like) == stem(input))
        || (layer.reach == Reach::Over && (is_plain || named.is_some_and(|like| is_length(like) == is_length(input))))
}

impl Field {
    /// Whether a heading among the rows speaks of another unit than its own.
    pub fn is_at_odds_with(&self, spoken: &Spoken) -> bool {
        let is_doubted = || self.input.kind().dimension().and_then(|dimension| spoken.doubt(dimension)).is_some();
        self.unit.map_or_else(is_doubted, |unit| spoken.contradicts(unit))
    }

    /// The unit that most of its cells show, if there are several.
    fn usual_in(&self, records: &[&Record]) -> Option<Unit> {
        let cells = records.iter().map(|record| record.cell(self.at)).filter(|text| !is_blank(text)).take(200);
        let units: Vec<_> = cells.map(|text| Unit::parse(split_unit(text).1)).collect();
        let count = |unit: Unit| units.iter().filter(|&&other| other == Some(unit)).count();
        units.iter().flatten().copied().find(|&unit| count(unit) > 1 && 2 * count(unit) > units.len())
    }
}

impl Header {
    /// In `Tension N`, the letter may be the symbol of the load. Newtons would make it a thousand times too small.
    pub(super) fn check_newtons(&self, stack: &Stack<'_>, titles: &Spoken) -> anyhow::Result<()> {
        let in_newtons = |field: &&Field| field.unit.is_some() && field.unit == Unit::parse("N");
        let Some(field) = self.find(Input::Tension).filter(in_newtons) else { return Ok(()) };
        let is_bare = field.name.ends_with(" N") && !field.name.ends_with(" in N");
        let is_alone = self.loads.iter().filter(in_newtons).count() == 1;
        let has_symbols = (0..self.width).flat_map(|at| stack.column(at)).any(|layer| layer.text.ends_with("(V)"));
        let is_spelt_out = stack.column(field.at).iter().any(|layer| squash(layer.text).contains("newton"));
        if !is_spelt_out && (has_symbols || (is_alone && (is_bare || field.is_at_odds_with(titles)))) {
            bail!("in {}, N could be a symbol or newtons: write (newtons) or (kN)", quoted(&field.name));
        }
        Ok(())
    }

    /// A column may share the unit of a title, of a note beside the header, or of its like in `records`.
    /// Beside its like, the usual unit stands if it is the safer of the two.
    pub(super) fn doubt_units(&mut self, role: Role, records: &[&Record]) {
        let notes = self.unread.iter().filter(|column| !column.has_numbers);
        let spoken = self.spoken.clone().and(&join(notes.map(|column| column.name.replace(['(', '['], " ")), ", "));
        let with_unit = |field: &Field| Some((quoted(&field.name), field.unit.or_else(|| field.usual_in(records))?));
        let likes: Vec<_> = self.loads.iter().chain(self.find(Input::Thickness)).filter_map(with_unit).collect();
        let is_load = |dimension| matches!(dimension, Dimension::Force | Dimension::Moment);
        let has_larger = self.loads.iter().any(|field| {
            let suffixes = records.iter().map(|record| split_unit(record.cell(field.at)).1);
            let mut units = suffixes.filter(|suffix| !suffix.is_empty()).filter_map(Unit::parse);
            units.any(|unit| is_load(unit.dimension()) && is_worse(field.input, unit))
        });
        for field in self.fastening.iter_mut().chain(&mut self.loads).filter(|field| field.doubt.is_none()) {
            let Some(dimension) = field.input.kind().dimension() else { continue };
            field.is_among_larger = has_larger && is_load(dimension);
            let is_like =
                |unit: Unit| unit.dimension() == dimension || (is_load(dimension) && is_load(unit.dimension()));
            let worse = likes.iter().find(|&&(_, unit)| is_like(unit) && is_worse(field.input, unit));
            field.doubt = match role {
                Role::Loads if is_load(dimension) => Some("a table of loads must state its units".to_owned()),
                _ => spoken.doubt(dimension).or(worse.map(|(name, unit)| format!("{name} is in {unit}"))),
            };
        }
    }

    /// A header that is repeated on each page may leave out its units, where they are the safer reading.
    pub fn keep_units(&mut self, earlier: &Self) {
        let names = |header: &Self| header.fields().map(|field| (field.at, squash(&field.name))).collect::<Vec<_>>();
        let has_units = self.fields().any(|field| field.unit.is_some()) || !self.unit_columns.is_empty();
        let is_repeated = names(earlier) == names(self) && !has_units;
        for field in self.fastening.iter_mut().chain(&mut self.loads).filter(|field| field.unit.is_none()) {
            let Some(unit) = earlier.find(field.input).and_then(|earlier| earlier.unit) else { continue };
            if is_repeated && (unit.is_usual() || is_worse(field.input, unit)) && !self.spoken.contradicts(unit) {
                field.unit = Some(unit);
            } else if !unit.is_usual() {
                field.doubt = Some(format!("the header before had {unit}"));
            }
        }
    }
}
