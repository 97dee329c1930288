//! Printed resistances against each other.

use anchors::{CrackState, figures::LOAD_FACTOR, tables};

use crate::{
    Outcome,
    facts::{View, is_close, same_anchor, settings},
};

pub fn recommended(outcome: &mut Outcome, view: View) {
    for (cells, recommended, design) in [view.pairs("N_rec", "N_Rd"), view.pairs("V_rec", "V_Rd")].concat() {
        // Both are rounded to 0.1 kN.
        outcome.expect((recommended - design / LOAD_FACTOR).abs() <= 0.1, &cells, || {
            format!("expected {:.1}", design / LOAD_FACTOR)
        });
    }
}

pub fn levels(outcome: &mut Outcome, view: View) {
    for (cells, design, characteristic) in [view.pairs("N_Rd", "N_Rk"), view.pairs("V_Rd", "V_Rk")].concat() {
        let gamma = characteristic / design;
        outcome
            .expect((1.2..=2.45).contains(&gamma), &cells, || format!("their ratio {gamma:.2} is no partial factor"));
    }
    for (cells, characteristic, mean) in [view.pairs("N_Rk", "N_Ru,m"), view.pairs("V_Rk", "V_Ru,m")].concat() {
        outcome.expect(characteristic <= mean, &cells, || "the fractile is above the mean".to_owned());
    }
}

pub fn crack_state(outcome: &mut Outcome, view: View) {
    for symbol in
        ["N_Ru,m", "V_Ru,m", "N_Rk", "V_Rk", "N_Rd", "V_Rd", "N_rec", "V_rec", "N0_Rd,p", "N0_Rd,c", "V0_Rd,c"]
    {
        let of = |state| view.figures(&[symbol]).filter(|(cell, _)| cell.state() == Some(state)).collect::<Vec<_>>();
        let uncracked = of(CrackState::Uncracked);
        // The sheets' own results at an edge or in a pair have other distances in each state.
        let is_comparable =
            |cell: tables::Cell| !cell.row().table().rows().any(|row| matches!(row.symbol(), "c" | "s"));
        for (a, cracked) in of(CrackState::Cracked).into_iter().filter(|&(cell, _)| is_comparable(cell)) {
            let is_twin = |b: tables::Cell| {
                a.row().table().id() == b.row().table().id() && a.row().case() == b.row().case() && same_anchor(a, b)
            };
            for &(b, uncracked) in uncracked.iter().filter(|&&(b, _)| is_twin(b)) {
                outcome.expect(cracked <= uncracked, &[a, b], || "cracked is the higher".to_owned());
            }
        }
    }
}

pub fn temperature_order(outcome: &mut Outcome, view: View) {
    for (cells @ [a, b], cooler, warmer) in
        [view.pairs("N0_Rd,p", "N0_Rd,p"), view.pairs("f_bd,po", "f_bd,po")].concat()
    {
        // I, II and III sort by their length.
        if a.row().case().len() < b.row().case().len() {
            outcome.expect(warmer <= cooler, &cells, || "the warmer range is the higher".to_owned());
        }
    }
}

pub fn cone_depth(outcome: &mut Outcome, view: View) {
    for (cell, printed) in view.figures(&["N0_Rd,c"]) {
        let Some(setting) = settings(cell).next() else { continue };
        let k_1 = if cell.state() == Some(CrackState::Cracked) { 7.2 } else { 10.1 };
        let characteristic = k_1 * 5.0 * setting.h_ef().0.powf(1.5) / 1000.0;
        let holds = [1.5, 1.8, 2.1].iter().any(|gamma| is_close(characteristic / gamma, printed));
        outcome.expect(holds, &[cell], || format!("γ would be {:.2}", characteristic / printed));
    }
}

pub fn hst_issues(outcome: &mut Outcome, _: View) {
    for old in tables::all().filter(|table| table.sheet().id == "hst-2011") {
        let Some(new) = tables::by_id(&old.id().replace("2011", "2013")) else { continue };
        outcome.require(old.columns() == new.columns(), || format!("{}: the 2013 issue has other columns", old.id()));
        let sized = old
            .rows()
            .filter(|row| !row.is_heading())
            .flat_map(|row| row.cells())
            .filter(|cell| cell.column().size.is_some());
        for a in sized {
            // One issue may print a row for each steel where the other prints one for two.
            let rows = new.rows().filter(|row| {
                (row.symbol(), row.state(), row.case()) == (a.row().symbol(), a.row().state(), a.row().case())
            });
            let twins: Vec<_> =
                rows.filter_map(|row| row.cell(a.column().name)).filter(|&b| same_anchor(a, b)).collect();
            outcome
                .require(!twins.is_empty(), || format!("{} ({}): the 2013 issue lacks this row", old.id(), a.source()));
            for b in twins {
                outcome.expect(a.printed() == b.printed(), &[a, b], || "the issues differ".to_owned());
            }
        }
    }
}
