//! A design record before it is written. Each of its numbers knows whether it is printed or derived.

use anchors_core::{
    parts::{ByLoad, ByState, CriticalDistances, Limits, Span, SplittingRule, Thickness},
    rules::Rules,
};

#[derive(Clone)]
pub struct Number {
    pub value: f64,
    /// How it was worked out, unless its source prints it.
    pub derivation: Option<String>,
}

impl Number {
    /// For what a record does not use.
    pub const ZERO: Self = Self { value: 0.0, derivation: None };

    pub fn printed(value: impl Into<f64>) -> Self {
        Self { value: value.into(), derivation: None }
    }

    pub fn derived(value: impl Into<f64>, how: impl Into<String>) -> Self {
        Self { value: value.into(), derivation: Some(how.into()) }
    }
}

/// Lengths are in mm, and resistances in kN.
pub struct Record {
    pub name: String,
    pub size: u8,
    pub rules: Rules,
    pub steel: ByLoad<Number>,
    /// Shallowest first.
    pub embedments: Vec<Embedment>,
}

pub struct Embedment {
    /// The depth that the resistances are printed for.
    pub h_ef: Number,
    pub range: Span<Number>,
    pub thickness: Thickness<Number>,
    /// c_cr,N and s_cr,N at `h_ef`.
    pub cone: CriticalDistances<Number, Number>,
    pub splitting: Splitting,
    pub diameter: Number,
    /// The factor of pry-out.
    pub k: Number,
    /// f_hef at `h_ef`.
    pub f_hef: Number,
    /// s_cr,Np before its cap of 3 h_ef.
    pub bond_spacing: Number,
    pub states: ByState<Option<InState>>,
}

impl Embedment {
    pub fn is_variable(&self) -> bool {
        self.range.least.value < self.range.most.value
    }
}

/// c_cr,sp and s_cr,sp.
pub enum Splitting {
    Fixed(CriticalDistances<Number, Number>),
    ByThickness(SplittingRule),
}

pub struct InState {
    /// Empty if not decisive; otherwise one value for each temperature range.
    pub pull_out: Vec<Number>,
    pub cone: Number,
    pub edge: Number,
    pub limits: Limits<Number>,
    /// The characteristic bond stress, in N/mm², for each kN of `pull_out`.
    pub bond_stress: Number,
}
