//! The unit that a header gives a column. A heading converts only what it surely heads. Where it merely
//! might, a number without a unit is refused.

use anchors_dialect::{Dimension, Unit};
use anchors_report::{form::Input, format::quoted, names::squash};
use anyhow::bail;

use super::{
    Field, Header, Role, is_among,
    names::was_carried,
    resembled,
    stack::{Layer, Named, Reach, SUBHEADINGS},
};
use crate::units::{LENGTH_WORDS, LOAD_WORDS, Others, Stated, UNITS, bare, is_named_so, is_unmistakable, words};

/// The lengths that make a lever arm, and so are the safer the longer they are taken to be.
const LEVERS: [Input; 4] = [Input::LeverArm, Input::StandOff, Input::Grout, Input::PlateThickness];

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
            let is_sure = || (found.is_joined && nth + 1 == found.layer) || is_about(layer, dimension);
            match stated.unit(dimension).map_or(stated.implied(dimension), |unit| Ok(Some(unit))) {
                Ok(Some(unit)) if unit.is_usual() || is_sure() => {
                    units.extend(stated.unit(dimension));
                    implied = implied.or(Some(unit));
                    used.push(layer.text);
                }
                Ok(None) if !Others::of(layer.text).has(dimension) || stated != Stated::default() => {}
                _ => doubt = Some(format!("the heading {} speaks of other units", quoted(layer.text))),
            }
        }
        if let Some(other) = units.iter().find(|&&unit| unit != units[0]) {
            bail!("{} is headed with both {} and {other}, which contradict each other", input.name(), units[0]);
        }
        Ok(Self { unit: units.first().copied().or(implied), doubt })
    }
}

/// Whether a heading's unit is that of the column under it. `Loads [N]` heads all the loads that it reaches.
/// `Uplift [N]` heads only its own, and `Equipment [kg]`, `Block (N)` and the initials `KG` may head none.
fn is_about(layer: &Layer<'_>, dimension: Dimension) -> bool {
    let is_length = dimension == Dimension::Length;
    let lists = match dimension {
        Dimension::Length => [UNITS, LENGTH_WORDS, "geometry edge edges distances spacing spacings layout"],
        _ => [UNITS, LOAD_WORDS, "uls sls design factored"],
    };
    let (words, is_over) = (words(layer.text), layer.reach == Reach::Over);
    let is_plain = words.clone().any(is_unmistakable);
    if Stated::parse(layer.text).is_some() {
        return is_plain || layer.is_among_units || layer.text.starts_with(['(', '[']);
    }
    let is_alike = |input: Input| input.kind().dimension().is_some_and(|own| (own == Dimension::Length) == is_length);
    words.into_iter().any(|word| lists.iter().any(|list| is_named_so(word, list)))
        || (is_over && (is_plain || resembled(layer.text).is_some_and(|like| is_alike(like.input))))
}

impl Header {
    /// In `Tension N`, the letter may be the symbol of the load. Newtons would make it a thousand times too small.
    pub(super) fn check_newtons(&self) -> anyhow::Result<()> {
        let forces = || self.loads.iter().filter(|field| field.unit.is_some() && field.unit == Unit::parse("N"));
        let is_bare = |field: &&Field| field.name.ends_with(" N") && !field.name.ends_with(" in N");
        if let Some(field) =
            forces().find(is_bare).filter(|field| field.input == Input::Tension && forces().count() == 1)
        {
            bail!("in {}, N could be a symbol or newtons: write (N) or (kN)", quoted(&field.name));
        }
        Ok(())
    }

    /// A column may share the unit of a title, or of its like. The usual one stands only if it is the safer of the two.
    pub(super) fn doubt_units(&mut self, role: Role, titles: Others) {
        let larger = |field: &Field| {
            let unit = field.unit.filter(|unit| unit.dimension() != Dimension::Angle)?;
            (unit.force().unwrap_or(unit).size() > 1.0).then(|| format!("{} is in {unit}", quoted(&field.name)))
        };
        let (load, length) = (self.loads.iter().find_map(larger), self.find(Input::Thickness).and_then(larger));
        for field in self.fastening.iter_mut().chain(&mut self.loads).filter(|field| field.doubt.is_none()) {
            field.doubt = match field.input.kind().dimension() {
                Some(Dimension::Force | Dimension::Moment) if role == Role::Loads => {
                    Some("a table of loads must state its units".to_owned())
                }
                Some(dimension) if titles.has(dimension) => {
                    Some(format!("a heading above speaks of other units than {}", dimension.usual()))
                }
                Some(Dimension::Force | Dimension::Moment) => load.clone(),
                _ => length.clone().filter(|_| LEVERS.contains(&field.input)),
            };
        }
    }
}
