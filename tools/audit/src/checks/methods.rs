//! Printed resistances against the design methods.

use anchors::{
    Concrete, ConcreteClass, CrackState, Fastening, Method, Mm, Mode, Setting, Side, TemperatureRange,
    tables::{self, Role},
};

use crate::{
    Outcome,
    facts::{View, is_close, role, settings},
};

/// A single anchor in a member too thick to matter.
fn alone(setting: Setting, class: ConcreteClass, state: CrackState) -> Fastening {
    Fastening::new(Concrete::new(class, state), Mm(5000.0)).h_ef(setting.h_ef()).temperature_range(TemperatureRange::I)
}

pub fn basic_design(outcome: &mut Outcome, view: View) {
    for (cell, printed) in view.figures(&["N_Rd", "V_Rd"]).filter(|&(cell, _)| role(cell) == Role::Basic) {
        for (setting, state) in settings(cell).filter_map(|setting| Some((setting, cell.state()?))) {
            let class =
                setting.loads(anchors::LoadLevel::Design, state).map_or(ConcreteClass::C20_25, |loads| loads.concrete);
            let design = alone(setting, class, state).design(setting.anchor());
            let calculated =
                design.map(|design| if cell.row().symbol() == "N_Rd" { design.n_rd() } else { design.v_rd() });
            outcome.expect(calculated.is_ok_and(|kn| is_close(kn.0, printed)), &[cell], || match calculated {
                Ok(kn) => format!("the method gives {kn:.1} for {}", setting.anchor()),
                Err(error) => error.to_string(),
            });
        }
    }
}

/// Cases outside the sheets' limits are refused here; `same-quantity` reports their inputs.
pub fn precalculated(outcome: &mut Outcome, _: View) {
    for case in tables::precalculated() {
        for (anchor, &method) in
            case.cell.anchors().flat_map(|anchor| Method::ALL.iter().map(move |method| (anchor, method)))
        {
            let Ok(design) = case.fastening.method(method).design(anchor) else { continue };
            let kn = case.calculated(&design);
            let holds = kn < case.printed || is_close(kn.0, case.printed.0);
            outcome.expect(holds, &[case.cell], || format!("the {method} method gives {kn:.1} for {anchor}"));
        }
    }
}

pub fn edge_formula(outcome: &mut Outcome, view: View) {
    for (cell, printed) in view.figures(&["V0_Rd,c"]) {
        let (Some(setting), Some(state), Some(reading)) = (settings(cell).next(), cell.state(), cell.number()) else {
            continue;
        };
        let Some(values) = setting.design_values(state) else { continue };
        let fastening = alone(setting, ConcreteClass::C20_25, state).edge(Side::Right, values.c_min.value());
        let by = |method| fastening.method(method).design(setting.anchor()).ok()?.resistance(Mode::Edge(Side::Right));
        let ratio = by(Method::Simplified)
            .zip(by(Method::Full))
            .map_or(f32::INFINITY, |(simplified, full)| simplified.0 / full.0 * printed / reading);
        outcome.expect(ratio <= 1.1, &[cell], || format!("it gives {ratio:.2} times the full method at c_min"));
    }
}
