//! Applies a set of formulas to the anchors and groups of each mode.

use super::{check::Check, steel};
use crate::{
    Mode,
    design::{
        groups::{
            group::{Group, Shape},
            pry_out, row, tension,
        },
        loads::forces::Forces,
        standards::{case::Case, chain::Chain, formulas::Formulas},
    },
};

/// The check of `mode` that is used most. `None` if the mode cannot occur.
pub fn governing<P: Chain>(formulas: &dyn Formulas<P>, case: &Case, forces: &Forces, mode: Mode) -> Option<Check<P>> {
    let mut worst: Option<Check<P>> = None;
    each_check(formulas, case, forces, mode, &mut |check| {
        if worst.as_ref().is_none_or(|worst| check.is_worse_than(worst)) {
            worst = Some(*check);
        }
    });
    worst
}

/// Visits every check of `mode`. Buckling and bearing belong to no set of formulas, and have none here.
fn each_check<P: Chain>(
    formulas: &dyn Formulas<P>,
    case: &Case,
    forces: &Forces,
    mode: Mode,
    visit: &mut dyn FnMut(&Check<P>),
) {
    let printed = case.data.pull_out();
    let printed_bond = printed.filter(|_| case.anchor().is_bonded());
    let mut visit_group = |group: &Group<'_>, resistance: P| {
        let mut check = Check::of_group(resistance, group.load, group.members, group.count(), forces.is_centric);
        check.share.is_cell = group.shape == Shape::Cell;
        visit(&check);
    };
    match mode {
        Mode::SteelTension => visit(&Check::of_worst(formulas.steel_tension(case), steel::axial_share(forces))),
        Mode::SteelShear => visit(&Check::of_worst(formulas.steel_shear(case), steel::shear_share(forces))),
        Mode::PullOut => {
            let Some(printed) = printed.filter(|_| !case.anchor().is_bonded()) else { return };
            visit(&Check::of_worst(formulas.pull_out(case, printed), steel::axial_share(forces)));
        }
        Mode::Bond => {
            let Some(printed) = printed_bond else { return };
            let mut bond = |group: &Group<'_>| visit_group(group, formulas.bond(case, group, printed));
            tension::pulled(forces, formulas.bond_zone(case).spacing, &mut bond);
            tension::pushed(forces, &mut bond);
        }
        Mode::Cone => {
            let mut cone = |group: &Group<'_>| visit_group(group, formulas.cone(case, group));
            tension::pulled(forces, case.cone_zone().spacing, &mut cone);
            // A pull-out that is not decisive is only known to reach the cone.
            if printed.is_none() {
                tension::pushed(forces, &mut cone);
            }
        }
        Mode::Splitting if formulas.needs_splitting(case) => {
            let mut splitting = |group: &Group<'_>| visit_group(group, formulas.splitting(case, group));
            tension::pulled(forces, case.splitting_zone().spacing, &mut splitting);
        }
        Mode::PryOut => {
            let mut from_cone = |group: &Group<'_>| visit_group(group, formulas.pry_out(case, group));
            pry_out::sheared(forces, case.cone_zone().spacing, case.cells_from, &mut from_cone);
            let Some(printed) = printed_bond else { return };
            let mut from_bond =
                |group: &Group<'_>| visit_group(group, formulas.pry_out_from_bond(case, group, printed));
            pry_out::sheared(forces, formulas.bond_zone_in_pry_out(case).spacing, case.cells_from, &mut from_bond);
        }
        Mode::Edge(side) if case.layout.edges.on(side).is_finite() => {
            row::at_edge(forces, side, case.clearance_reach(), &mut |row| {
                let count = f32::from(row.line.count);
                visit(&Check::of_group(formulas.edge(case, row), row.load, row.members, count, forces.is_centric));
            });
        }
        Mode::Splitting | Mode::Edge(_) | Mode::Buckling | Mode::Bearing => {}
    }
}
