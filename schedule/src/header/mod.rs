//! What a table's columns are.

mod lookalike;
mod names;
mod preview;
mod stack;
mod units;

use std::sync::Arc;

use anchors_dialect::Unit;
use anchors_report::{form::Input, format::quoted, names::squash};
use anyhow::{bail, ensure};

pub use self::{
    lookalike::{Likeness, resembled},
    names::{Meaning, Role, is_among, names_an_anchor},
    stack::Stack,
};
use self::{
    names::was_carried,
    stack::{Layer, Named, Reach, named},
    units::Headed,
};
use crate::{
    loads::LOADS,
    units::{Spoken, bare},
    unread::Unread,
};

/// A column that is read as an input.
#[derive(Clone)]
pub struct Field {
    pub at: usize,
    pub input: Input,
    pub name: Arc<str>,
    /// The unit in the header.
    pub unit: Option<Unit>,
    /// Why a number that has no unit cannot be taken to be in the usual one.
    pub doubt: Option<String>,
    /// It is a load, and some cell of a load shows a larger unit than the usual one.
    pub is_among_larger: bool,
    /// A cell that cannot be read is treated as unread, for older schedules may use the name for something else.
    pub is_lenient: bool,
    /// Some cell that was looked at could be read.
    pub is_in_use: bool,
}

/// A column whose cells give the units of their row.
#[derive(Clone)]
pub struct UnitColumn {
    pub at: usize,
    pub name: Arc<str>,
    /// The one column that it is for, if it is not for all.
    pub only: Option<usize>,
}

#[derive(Clone, Default)]
pub struct Header {
    pub width: usize,
    /// The columns that may name the fastening, the likeliest first.
    pub ids: Vec<(usize, Arc<str>)>,
    pub combination: Vec<usize>,
    /// The inputs that describe the fastening.
    pub fastening: Vec<Field>,
    pub loads: Vec<Field>,
    pub unit_columns: Vec<UnitColumn>,
    pub unread: Vec<Unread>,
    /// The columns that `--carry` names.
    pub declared: Vec<usize>,
    /// The columns that go through to the results.
    pub carried: Vec<(usize, Arc<str>)>,
    /// Columns with no name, which must stay empty.
    pub unnamed: Vec<usize>,
    /// What the titles and notes say of units, and the headings that head no input.
    spoken: Spoken,
}

/// Whether `--carry` with `wanted` means the column called `name`. Its unit may be left out.
pub fn is_called(name: &str, wanted: &str) -> bool {
    let without_unit = name.split(['(', '[']).next().filter(|name| Input::from_name(name).is_none_or(was_carried));
    let wanted_letters = squash(wanted);
    let is_it = |name: &str| !wanted_letters.is_empty() && squash(name) == wanted_letters;
    name == wanted.trim() || is_it(name) || without_unit.is_some_and(is_it)
}

/// A column's name in results and messages: its own texts, without a row of units.
pub fn display_name(layers: &[Layer<'_>]) -> Arc<str> {
    let is_name = |&(nth, layer): &(usize, &Layer<'_>)| {
        let is_unit = Unit::parse(bare(layer.text)).is_some() || is_among(&squash(layer.text), " text unitless");
        !(layer.is_group || (is_unit && layers[..nth].iter().any(|above| !above.is_group)))
    };
    let own: Vec<_> = layers.iter().enumerate().filter(is_name).map(|(_, layer)| layer.text).collect();
    own.join(" ").into()
}

impl Header {
    /// `carry` names the columns that are no input, whatever they look like.
    pub fn read(role: Role, stack: &Stack<'_>, titles: Spoken, carry: &[String]) -> anyhow::Result<Self> {
        ensure!(stack.main().fault.is_none(), "the header has an open quote, or is over 64 KB");
        stack.check_cells()?;
        let mut header = Self { width: stack.width(), ..Self::default() };
        let (mut ids, mut headings) = (Vec::new(), Vec::new());
        for at in 0..header.width {
            let layers = stack.column(at);
            let name = match display_name(&layers) {
                name if !name.is_empty() => name,
                _ if role == Role::Loads => format!("column_{}", at + 1).into(),
                _ => {
                    header.unnamed.push(at);
                    continue;
                }
            };
            let found = named(role, &layers);
            if carry.iter().any(|wanted| is_called(&name, wanted)) {
                let is_input = |found: &Named| match found.meaning {
                    Meaning::Input(input) => role == Role::Schedule && !was_carried(input) && found.unit.is_none(),
                    _ => false,
                };
                ensure!(
                    !found.as_ref().is_some_and(is_input),
                    "--carry cannot take {}, which is an input",
                    quoted(&name)
                );
                header.declared.push(at);
                header.carried.push((at, name));
                continue;
            }
            let is_carried = match found.as_ref().map(|found| (found.meaning, found)) {
                Some((Meaning::Id(rank), _)) => {
                    ensure!(role == Role::Loads || ids.is_empty(), "two columns are named id");
                    ids.push((rank, at, name.clone()));
                    false
                }
                Some((Meaning::Combination, _)) => {
                    header.combination.push(at);
                    true
                }
                Some((Meaning::Detail, _)) => true,
                other => {
                    let field = match other {
                        Some((Meaning::Input(input), found)) => {
                            header.field(role, at, input, found, &layers, &mut headings)?
                        }
                        _ => None,
                    };
                    if field.is_none() {
                        let texts: Vec<_> = layers.iter().map(|layer| layer.text).collect();
                        header.unread.push(Unread::new(at, name.clone(), &texts));
                    }
                    field.is_none_or(was_carried)
                }
            };
            header.carried.extend(is_carried.then_some((at, name)));
        }
        ids.sort();
        header.ids = ids.into_iter().map(|(_, at, name)| (at, name)).collect();
        let is_missing =
            |input: &&Input| input.is_required() && role == Role::Schedule && header.find(**input).is_none();
        if let Some(input) = Input::ALL.iter().find(is_missing) {
            bail!("the required column `{}` is missing", input.name());
        }
        header.check_newtons(stack, &titles)?;
        header.spoken = stack.headings().filter(|text| !headings.contains(text)).fold(titles, Spoken::and);
        Ok(header)
    }

    /// Adds the column at `at` as `input`, unless an older schedule could have meant something else by it.
    /// The headings that give its unit join `headings`.
    fn field<'a>(
        &mut self,
        role: Role,
        at: usize,
        input: Input,
        found: &Named,
        layers: &[Layer<'a>],
        headings: &mut Vec<&'a str>,
    ) -> anyhow::Result<Option<Input>> {
        let is_vertical = role == Role::Loads
            && layers.iter().any(|layer| layer.reach == Reach::Over && squash(layer.text) == "vertical");
        ensure!(
            !(is_vertical && matches!(input, Input::ShearX | Input::ShearY)),
            "{} is headed as vertical, and z must be the anchors' axis: export the loads with z up",
            quoted(&display_name(layers))
        );
        let is_lenient = role == Role::Schedule && was_carried(input);
        let read = match self.find(input) {
            Some(_) => Err(anyhow::anyhow!("two columns are named {}", input.name())),
            None => Headed::of(input, found, layers, headings),
        };
        let Ok(Headed { unit, doubt }) = read else { return if is_lenient { Ok(None) } else { read.map(|_| None) } };
        let field = Field {
            at,
            input,
            name: display_name(layers),
            unit,
            doubt,
            is_among_larger: false,
            is_lenient,
            is_in_use: false,
        };
        if LOADS.contains(&input) { &mut self.loads } else { &mut self.fastening }.push(field);
        Ok(Some(input))
    }

    /// The place of the column called `name`, which holds the ids and so is read.
    pub fn take_id(&mut self, name: &str) -> Option<usize> {
        let unread = self.unread.extract_if(.., |column| *column.name == *name).next().map(|column| column.at);
        unread.or(self.ids.iter().find(|(_, other)| **other == *name).map(|&(at, _)| at))
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.fastening.iter().chain(&self.loads)
    }

    pub fn find(&self, input: Input) -> Option<&Field> {
        self.fields().find(|field| field.input == input)
    }
}
