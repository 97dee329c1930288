//! What each column is, once all have been seen: a name's meaning may depend on the others.

use std::sync::Arc;

use anchors_dialect::Dimension;
use anchors_input::{Input, names::squash};
use foldhash::HashMap;

use super::{
    error::HeaderError,
    instructions::Instructions,
    naming::{Layer, Named, named, own_layers},
    stack::Stack,
};
use crate::{
    inputs::was_carried,
    names::{Meaning, Name, Names, Role, Sense, Source, Spelling, header_key},
    offers::could_hold,
    record::{Label, Record},
    remedy::Setting,
};

pub struct Column<'a> {
    pub at: usize,
    /// As results and messages show it. It is `column_3` if the header has none.
    pub name: Arc<str>,
    pub has_name: bool,
    /// What a map calls it: its name without the unit, and with its number if another has that name.
    pub key: String,
    pub layers: Vec<Layer<'a>>,
    pub named: Option<Named>,
    pub standing: Standing,
}

/// Whether a column is read by its name.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Clear,
    /// The user has said that it is no input.
    Declared,
    /// Another column has as good a claim to its input, and neither is read.
    Tied,
    /// The column at `by` has a better claim to its input, by a name from `source`.
    Outranked {
        by: usize,
        source: Source,
    },
}

impl Column<'_> {
    pub fn label(&self) -> Label {
        Label { at: self.at, name: self.name.clone() }
    }

    /// What it is read as.
    pub fn meaning(&self) -> Option<Meaning> {
        if self.standing == Standing::Clear { self.sense()?.certain() } else { None }
    }

    pub fn sense(&self) -> Option<&Sense> {
        Some(&self.named.as_ref()?.name.sense)
    }

    pub fn source(&self) -> Option<Source> {
        Some(self.named.as_ref()?.name.source)
    }

    fn settle(&mut self, meaning: Meaning) {
        if let Some(named) = &mut self.named {
            named.name.sense = Sense::of(meaning);
        }
    }
}

pub fn read<'a>(
    instructions: &Instructions,
    stack: &Stack<'a>,
    first_row: Option<&Record>,
) -> Result<Vec<Column<'a>>, HeaderError> {
    let names = &instructions.names;
    let mut columns: Vec<_> = (0..stack.width()).map(|at| column(at, stack.column(at))).collect();
    number_twins(&mut columns);
    for column in &mut columns {
        column.named = mapped_whole(names, column).or_else(|| named(names, &column.layers));
    }
    declare(&mut columns, instructions)?;
    settle_details(&mut columns);
    if let Some(row) = first_row {
        settle_by_cells(&mut columns, row);
    }
    for &input in Input::ALL {
        rank(&mut columns, input, names)?;
    }
    Ok(columns)
}

fn column(at: usize, layers: Vec<Layer<'_>>) -> Column<'_> {
    let texts: Vec<_> = own_layers(&layers).map(|nth| layers[nth].text).collect();
    let has_name = !texts.is_empty();
    let name = if has_name { texts.join(" ") } else { format!("column_{}", at + 1) };
    let key = Spelling::likeliest(&name).name.to_owned();
    Column { at, name: name.into(), has_name, key, layers, named: None, standing: Standing::Clear }
}

fn number_twins(columns: &mut [Column<'_>]) {
    let mut counts = HashMap::<String, usize>::default();
    for column in columns.iter() {
        *counts.entry(header_key(&column.key)).or_default() += 1;
    }
    for column in columns.iter_mut().filter(|column| counts[&header_key(&column.key)] > 1) {
        column.key = format!("{}_{}", column.key, column.at + 1);
    }
}

/// The meaning that a map gives to the column's key, which may be made of several of its layers.
fn mapped_whole(names: &Names, column: &Column<'_>) -> Option<Named> {
    let mut name = names.mapped_key(&column.key)?;
    let Some(lowest) = own_layers(&column.layers).next_back() else {
        return Some(Named::new(name, column.layers.len()));
    };
    name = Name { unit: Spelling::likeliest(column.layers[lowest].text).unit.map(str::to_owned), ..name };
    let is_joined = own_layers(&column.layers).count() > 1;
    Some(Named { is_joined, ..Named::new(name, lowest) })
}

/// Whether the user means the column called `name` by `wanted`. Its unit may be left out.
pub fn is_called(name: &str, wanted: &str) -> bool {
    let wanted_letters = squash(wanted);
    let is_it = |name: &str| !wanted_letters.is_empty() && squash(name) == wanted_letters;
    // `Tension` is the input, and not `Tension (max)`.
    let without_unit = name.split(['(', '[']).next().unwrap_or(name);
    let is_kept_for_input = Input::from_name(without_unit).is_some_and(|input| !was_carried(input));
    name == wanted.trim() || is_it(name) || (is_it(without_unit) && !is_kept_for_input)
}

fn declare(columns: &mut [Column<'_>], instructions: &Instructions) -> Result<(), HeaderError> {
    let is_mapped = |column: &&Column<'_>| column.source() == Some(Source::Mapped);
    let mapped: Vec<_> = columns.iter().filter(is_mapped).filter_map(Column::meaning).collect();
    for column in columns {
        let is_named = instructions.carry.iter().any(|wanted| is_called(&column.name, wanted));
        if is_named && let (Some(named), Some(Meaning::Input(input))) = (&column.named, column.meaning()) {
            let carry = instructions.names.wording.setting(Setting::Carry);
            if named.name.source == Source::Mapped {
                return Err(HeaderError::MappedAndCarried { column: column.name.clone(), carry });
            }
            let is_surely_input = instructions.names.role == Role::Schedule
                && named.name.source == Source::Own
                && named.name.unit.is_none()
                && !was_carried(input)
                && !mapped.contains(&Meaning::Input(input));
            if is_surely_input {
                return Err(HeaderError::CarriedInput { column: column.name.clone(), carry });
            }
        }
        if is_named || column.meaning() == Some(Meaning::Carried) {
            column.standing = Standing::Declared;
        }
    }
    Ok(())
}

/// `X` and `Load` without a unit of force are a coordinate and a combination's name, unless the other columns
/// speak against that. Then they are left to be asked about.
fn settle_details(columns: &mut [Column<'_>]) {
    let is_by_heading = |column: &Column<'_>| column.named.as_ref().is_some_and(|named| named.is_by_heading);
    let meanings: Vec<_> = columns.iter().filter(|column| !is_by_heading(column)).filter_map(Column::meaning).collect();
    let is_force = |input: Input| input.kind().dimension() == Some(Dimension::Force);
    let has_forces = columns.iter().filter_map(|column| column.meaning()?.input()).any(is_force);
    let has_combination = meanings.contains(&Meaning::Combination) || meanings.contains(&Meaning::IdAndCombination);
    // A heading over `Fx, Fy, Fz` may spread over the coordinates beside them.
    let mut by_heading = columns.iter().filter(|column| is_by_heading(column)).filter_map(Column::meaning);
    let is_heading_anothers = by_heading.any(|meaning| meanings.contains(&meaning));
    if !has_forces {
        return;
    }
    for column in columns {
        let Some(sense) = column.sense() else { continue };
        let may_be = |meaning| sense.certain().is_none() && sense.meanings.contains(&meaning);
        if may_be(Meaning::Detail) || (is_by_heading(column) && is_heading_anothers) {
            column.settle(Meaning::Detail);
        } else if may_be(Meaning::Combination) && !has_combination {
            column.settle(Meaning::Combination);
        }
    }
}

/// `Product` is the anchor if it holds one and no other column is, and `Grade` the concrete likewise.
fn settle_by_cells(columns: &mut [Column<'_>], row: &Record) {
    for input in [Input::Anchor, Input::Concrete] {
        let meaning = Meaning::Input(input);
        if columns.iter().any(|column| column.meaning() == Some(meaning)) {
            continue;
        }
        for column in columns.iter_mut() {
            if column.sense().is_some_and(|sense| sense.meanings.contains(&meaning))
                && could_hold(input, row.cell(column.at))
            {
                column.settle(meaning);
            }
        }
    }
}

/// Leaves at most one column clear for `input`.
fn rank(columns: &mut [Column<'_>], input: Input, names: &Names) -> Result<(), HeaderError> {
    let mut rivals: Vec<_> =
        columns.iter_mut().filter(|column| column.meaning() == Some(Meaning::Input(input))).collect();
    rivals.sort_by_key(|column| std::cmp::Reverse(column.source()));
    let [first, second, ..] = &rivals[..] else { return Ok(()) };
    let Some(source) = first.source() else { return Ok(()) };
    let is_tie = first.source() == second.source();
    // In a schedule of an earlier release, such columns were carried.
    let may_be_carried = names.role == Role::Schedule && (source == Source::Usual || was_carried(input));
    if is_tie && (source == Source::Mapped || !may_be_carried) {
        let meaning = names.role.name_of(input);
        let choices = vec![names.wording.map(&first.key, meaning), names.wording.map(&second.key, meaning)];
        return Err(HeaderError::TwoColumns {
            meaning,
            first: first.name.clone(),
            second: second.name.clone(),
            choices,
        });
    }
    let by = first.at;
    for column in rivals {
        if is_tie && source == Source::Usual {
            column.standing = Standing::Tied;
        } else if column.at != by {
            column.standing = Standing::Outranked { by, source };
        }
    }
    Ok(())
}
