//! A record as the generator's emitter takes it, with each figure marked that the file does not give as such.

use anchors::record::{self, AnchorRecord, ByLoad, CriticalDistances, Length, Span, Thickness};
use anchors_codegen::record::{Embedment, InState, Number, Record, Splitting};

pub fn record(record: &AnchorRecord) -> Record {
    Record {
        name: record.name.to_owned(),
        size: record.size,
        rules: record.rules(),
        steel: ByLoad {
            tension: Number::derived(record.steel_tension, "N_Rk,s / γ_Ms,N"),
            shear: Number::derived(record.steel_shear, "V_Rk,s / γ_Ms,V"),
        },
        embedments: record.embedments.iter().map(embedment).collect(),
    }
}

fn embedment(depth: &record::Embedment) -> Embedment {
    let record::Embedment { h_ef, range, thickness, cone, splitting, diameter, k, f_hef, bond_spacing, states } = depth;
    Embedment {
        h_ef: length(h_ef),
        range: Span { least: length(&range.least), most: length(&range.most) },
        thickness: Thickness { below: at_depth(&thickness.below), least: at_depth(&thickness.least) },
        cone: critical_distances(cone),
        splitting: match splitting {
            record::Splitting::Fixed(distances) => Splitting::Fixed(critical_distances(distances)),
            record::Splitting::ByThickness(rule) => Splitting::ByThickness(**rule),
        },
        diameter: Number::printed(*diameter),
        k: Number::printed(*k),
        f_hef: Number::printed(*f_hef),
        bond_spacing: unless_unused(*bond_spacing, "s_cr,Np by TR 029"),
        states: states.map(|values| values.map(in_state)),
    }
}

fn critical_distances(distances: &CriticalDistances) -> CriticalDistances<Number, Number> {
    CriticalDistances { edge: at_depth(&distances.edge), spacing: at_depth(&distances.spacing) }
}

fn in_state(record::InState { pull_out, cone, edge, limits, bond_stress }: &record::InState) -> InState {
    InState {
        pull_out: pull_out.iter().map(|&kn| Number::derived(kn, "N0_Rk,p / γ")).collect(),
        cone: Number::derived(*cone, "N0_Rk,c by ETAG 001 / γ"),
        edge: Number::printed(*edge),
        limits: limits.map(length),
        bond_stress: unless_unused(*bond_stress, "1000 γ / (π d h_ef)"),
    }
}

fn length(length: &Length) -> Number {
    Number::printed(length.mm())
}

/// A length that the file may give as a formula, or leave to the standard.
fn at_depth<const PER_MM: u16>(length: &Length<PER_MM>) -> Number {
    unless_unused(length.mm(), "its row or the standard's rule, at h_ef")
}

/// A derived figure, which is zero where the anchor has no use for it.
fn unless_unused(value: f32, how: &str) -> Number {
    if value == 0.0 { Number::ZERO } else { Number::derived(value, how) }
}
