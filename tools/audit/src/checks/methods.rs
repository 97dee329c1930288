//! Printed resistances against the design methods.

use anchors::{
    Concrete, ConcreteClass, CrackState, Fastening, Kn, LoadLevel, Method, Mm, Mode, Setting, Side, TemperatureRange,
    tables::{self, Role},
};

use super::{
    cells::{role, settings},
    tolerance::is_close,
    view::View,
};
use crate::outcome::Outcome;

/// A single anchor in a member too thick to matter.
fn single_anchor(setting: Setting, concrete: Concrete) -> Fastening {
    Fastening::new(concrete, Mm(5000.0)).h_ef(setting.h_ef()).temperature_range(TemperatureRange::I)
}

pub fn basic_design(outcome: &mut Outcome, view: View) {
    for printed in view.figures(&["N_Rd", "V_Rd"]) {
        let cell = printed.cell;
        if role(cell) != Role::Basic {
            continue;
        }
        let Some(state) = cell.state() else { continue };
        for setting in settings(cell) {
            match basic_resistance(setting, state, cell.row().symbol()) {
                Ok(calculated) => outcome.compare(&[cell], is_close(calculated.0, printed.value), || {
                    format!("the method gives {calculated:.1} for {}", setting.anchor())
                }),
                Err(refusal) => outcome.compare(&[cell], false, || refusal.to_string()),
            }
        }
    }
}

/// N_Rd or V_Rd, as `symbol` says, in the concrete that the sheet gives its basic loads for.
fn basic_resistance(setting: Setting, state: CrackState, symbol: &str) -> Result<Kn, anchors::Error> {
    let class = setting.loads(LoadLevel::Design, state).map_or(ConcreteClass::C20_25, |loads| loads.concrete);
    let design = single_anchor(setting, Concrete::new(class, state)).design(setting.anchor())?;
    Ok(if symbol == "N_Rd" { design.n_rd() } else { design.v_rd() })
}

pub fn precalculated(outcome: &mut Outcome, _: View) {
    for case in tables::precalculated() {
        for anchor in case.cell.anchors() {
            for &method in Method::ALL {
                // Design refuses a case outside the sheet's limits, and `same-quantity` reports its inputs.
                let Ok(design) = case.fastening.method(method).design(anchor) else { continue };
                let calculated = case.calculated(&design);
                let holds = calculated < case.printed || is_close(calculated.0, case.printed.0);
                outcome
                    .compare(&[case.cell], holds, || format!("the {method} method gives {calculated:.1} for {anchor}"));
            }
        }
    }
}

pub fn edge_formula(outcome: &mut Outcome, view: View) {
    for figure in view.figures(&["V0_Rd,c"]) {
        let cell = figure.cell;
        let Some(setting) = settings(cell).next() else { continue };
        let Some(state) = cell.state() else { continue };
        let Some(values) = setting.design_values(state) else { continue };
        let Some(reading) = cell.number() else { continue };

        let concrete = Concrete::new(ConcreteClass::C20_25, state);
        let fastening = single_anchor(setting, concrete).edge(Side::Right, values.c_min.value());
        let edge_resistance = |method: Method| {
            let design = fastening.method(method).design(setting.anchor()).ok()?;
            design.resistance(Mode::Edge(Side::Right))
        };
        let ratio = match (edge_resistance(Method::Simplified), edge_resistance(Method::Full)) {
            // The simplified method uses the cell's reading, so its result is scaled to the figure in this view.
            (Some(simplified), Some(full)) => simplified.0 / full.0 * figure.value / reading,
            _ => f32::INFINITY,
        };
        outcome.compare(&[cell], ratio <= 1.1, || format!("it gives {ratio:.2} times the full method at c_min"));
    }
}
