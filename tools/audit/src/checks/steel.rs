//! Steel resistances against the mechanical properties.

use anchors::tables::Cell;

use crate::{
    Outcome,
    facts::{View, is_close},
};

/// Each figure of `symbol` with its f_uk and its section property, all of one part of the anchor.
fn with_section(view: View, symbol: &str, section: &str) -> Vec<([Cell; 3], f32, f32)> {
    let sections = view.pairs(symbol, section);
    let same = |a: Cell, b: Cell| a.source() == b.source() && a.column() == b.column();
    let mut found = Vec::new();
    for ([cell, strength], printed, f_uk) in view.pairs(symbol, "f_uk") {
        let own = sections
            .iter()
            .filter(|([other, property], ..)| same(cell, *other) && property.row().case() == strength.row().case());
        found.extend(own.map(|&([_, property], _, size)| ([cell, strength, property], printed, size * f_uk / 1000.0)));
    }
    found
}

pub fn bending(outcome: &mut Outcome, view: View) {
    for (cells, moment, elastic) in with_section(view, "M0_Rk,s", "W") {
        // HST's moments are rounded to whole newton metres.
        outcome.expect(moment <= 1.2 * elastic + 0.5, &cells, || format!("1.2 W f_uk is {:.1}", 1.2 * elastic));
    }
}

pub fn strength(outcome: &mut Outcome, view: View) {
    for (cells @ [a, b], f_yk, f_uk) in view.pairs("f_yk", "f_uk") {
        if a.row().case() == b.row().case() {
            outcome.expect(f_yk < f_uk, &cells, || "the steel would break before it yields".to_owned());
        }
    }
    for (cells, resistance, breaking) in with_section(view, "N_Rd,s", "A_s") {
        // The least partial factor of steel in tension: ETAG 001 Annex C, 3.2.3.2.
        let most = breaking / 1.4;
        outcome
            .expect(resistance < most || is_close(most, resistance), &cells, || format!("A_s f_uk / 1.4 is {most:.1}"));
    }
}

pub fn seismic(outcome: &mut Outcome, view: View) {
    for (characteristic, gamma, static_symbol) in [
        ("N_Rk,s,seis", "gamma_Ms,N,seis", "N_Rd,s"),
        ("V_Rk,s,seis", "gamma_Ms,V,seis", "V_Rd,s"),
        ("N_Rk,p,seis", "gamma_Mp,seis", "N0_Rd,p"),
    ] {
        for (cells @ [cell, _], seismic, static_value) in view.pairs(characteristic, static_symbol) {
            let factor =
                cell.row().table().rows().find(|row| row.symbol() == gamma && row.variants().eq(cell.row().variants()));
            let design =
                factor.and_then(|row| row.cell(cell.column().name)?.number()).map_or(f32::NAN, |gamma| seismic / gamma);
            outcome.expect(design < static_value || is_close(design, static_value), &cells, || {
                format!("the seismic design value is {design:.1}")
            });
        }
    }
}
