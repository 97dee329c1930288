//! The result of a design in a few fields.

use anchors::Design;
use serde::Serialize;

/// The fields that every command gives of a check.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Summary {
    /// The design resistance in tension, in kN.
    pub n_rd: f32,
    /// The design resistance in shear, in kN.
    pub v_rd: f32,
    /// The name of the mode that governs in tension.
    pub n_mode: &'static str,
    /// The name of the mode that governs in shear.
    pub v_mode: &'static str,
    /// `None` without loads.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub utilisation: Option<f32>,
    /// Whether it passes. `None` without loads.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ok: Option<bool>,
}

impl Summary {
    /// It allocates nothing.
    pub fn of(design: &Design) -> Self {
        Self {
            n_rd: design.n_rd().0,
            v_rd: design.v_rd().0,
            n_mode: design.n_mode().name(),
            v_mode: design.v_mode().name(),
            utilisation: design.utilisation(),
            ok: design.utilisation().map(|_| design.passes()),
        }
    }
}
