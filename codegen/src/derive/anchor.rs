//! One anchor for each variant and size that has a steel resistance.

use std::collections::BTreeSet;

use anchors_core::{
    parts::{Bending, ByLoad, ByState},
    tables::{Role, Unit},
};

use super::{
    area::stress_area,
    embedment::{self, Depth},
    fact::{Fact, Figure},
    fixture::{self, FixtureLimits},
    installation::{self, Installation},
    letters::{self, Letter},
    loads::{self, Loads},
    query::{CellPlace, Query, Sources},
    seismic::{self, Categories},
    values::DesignValues,
};
use crate::{
    error::Result,
    model::{Manual, Sheet, Size, Variant},
    record::{Number, Record},
};

pub struct Anchor {
    pub record: Record,
    /// Its index among the manual's variants.
    pub variant: usize,
    pub sheet: usize,
    pub size: Size,
    /// N_Rd,s and V_Rd,s.
    pub steel: ByLoad<Figure>,
    pub stress_area: Number,
    pub bending: Option<Bending<Number>>,
    pub seismic: Option<Categories>,
    /// One for each of the record's embedments.
    pub lookups: Vec<Lookups>,
    pub letters: Vec<Letter>,
    /// Every cell that its designs rest on.
    pub sources: BTreeSet<CellPlace>,
}

/// What the typed lookups hold of an anchor at one depth.
pub struct Lookups {
    pub h_ef: f64,
    /// One for each level.
    pub loads: ByState<Vec<Option<Loads>>>,
    pub values: ByState<Option<DesignValues>>,
    pub installation: Installation,
    pub fixture: FixtureLimits,
}

pub fn all(manual: &Manual) -> Result<Vec<Anchor>> {
    let mut anchors = Vec::new();
    for (index, variant) in manual.variants.iter().enumerate() {
        let facts = facts_of(manual, variant);
        let sizes = sizes(&facts);
        if sizes.is_empty() {
            return Err(variant.place.missing_input(format!("no table gives N_Rd,s of {}", variant.name)));
        }
        for size in sizes {
            let mut of_size = facts.clone();
            of_size.retain(|fact| fact.column().size.is_none_or(|other| other == size));
            anchors.push(anchor(manual, Query::new(&of_size, variant, size), index)?);
        }
    }
    Ok(anchors)
}

fn facts_of<'a>(manual: &'a Manual, variant: &Variant) -> Vec<Fact<'a>> {
    let tables = manual.tables_of(variant.sheet).filter(|table| !table.is_shared());
    tables.flat_map(Fact::all).filter(|fact| fact.row.covers(&variant.name)).collect()
}

/// A size in either steel table needs both, so that a misspelt row cannot drop anchors.
fn sizes(facts: &[Fact<'_>]) -> BTreeSet<Size> {
    let is_steel =
        |fact: &&Fact<'_>| fact.table.role == Role::Design && matches!(&*fact.row.symbol, "N_Rd,s" | "V_Rd,s");
    facts.iter().filter(is_steel).filter(|fact| fact.is_offered()).filter_map(|fact| fact.column().size).collect()
}

fn anchor(manual: &Manual, query: Query<'_>, variant: usize) -> Result<Anchor> {
    let sheet = &manual.sheets[query.variant.sheet];
    let Some(rules) = sheet.rules else {
        return Err(sheet.place.missing_input("a sheet with variants needs pull_out, splitting_base and edge"));
    };
    let sources = Sources::default();
    let design = query.noting_in(&sources);
    let steel = ByLoad { tension: design.figure("N_Rd,s", Unit::Kn)?, shear: design.figure("V_Rd,s", Unit::Kn)? };
    let depths = embedment::all(manual, design, rules.pull_out)?;
    let letters = letters::all(query, depths.len())?;
    let stress_area = stress_area(manual, query.variant, query.size)?;
    let bending = bending(design.role(Role::Other))?;
    let seismic = seismic::categories(design, &steel)?;

    let mut lookups = Vec::new();
    for (position, depth) in depths.iter().enumerate() {
        lookups.push(lookups_at(query, depth, sheet, letters::thickest_fixture(&letters, position))?);
    }
    let record = Record {
        name: query.to_string(),
        size: query.size.mm,
        rules,
        steel: ByLoad { tension: steel.tension.number.clone(), shear: steel.shear.number.clone() },
        embedments: depths.into_iter().map(|depth| depth.embedment).collect(),
    };
    Ok(Anchor {
        record,
        variant,
        sheet: query.variant.sheet,
        size: query.size,
        steel,
        stress_area,
        bending,
        seismic,
        lookups,
        letters,
        sources: sources.take(),
    })
}

/// `by_letter` is the fixture that the anchor with the last length letter holds.
fn lookups_at(query: Query<'_>, depth: &Depth, sheet: &Sheet, by_letter: Option<Figure>) -> Result<Lookups> {
    let h_ef = depth.embedment.h_ef.value;
    let query = query.depth(h_ef);
    Ok(Lookups {
        h_ef,
        loads: loads::at(query, &depth.embedment, sheet)?,
        values: depth.values.clone(),
        installation: installation::at(query, &depth.embedment)?,
        fixture: fixture::limits(query, by_letter)?,
    })
}

fn bending(query: Query<'_>) -> Result<Option<Bending<Number>>> {
    let Some(moment) = query.offered("M0_Rk,s")? else { return Ok(None) };
    let f_uk = query.figure("f_uk", Unit::Mpa)?.value();
    let f_yk = query.figure("f_yk", Unit::Mpa)?.value();
    Ok(Some(Bending { moment: moment.figure(Unit::Nm)?.number, gamma: gamma_in_shear(f_uk, f_yk) }))
}

/// γ_Ms in shear, from the strengths in N/mm². ETAG 001 Annex C, 3.2.3.2.
fn gamma_in_shear(f_uk: f64, f_yk: f64) -> Number {
    if f_yk / f_uk <= 0.8 && f_uk <= 800.0 {
        Number::derived((f_uk / f_yk).max(1.25), "f_uk / f_yk ≥ 1.25")
    } else {
        Number::derived(1.5, "f_yk / f_uk > 0.8 or f_uk > 800")
    }
}
