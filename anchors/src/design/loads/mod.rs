//! How the loads on a rigid fixture reach its anchors and the concrete.
//!
//! Strain is a plane. `contact` finds it for a plate that bears on the concrete, and `stand_off`
//! for one that its anchors hold alone. `shear` shares the loads in the fixture's own plane.

pub mod axial;
mod contact;
pub mod forces;
mod plane;
mod scaled;
mod section;
pub mod shear;
mod stand_off;
mod zone;

/// A force below this share of the greatest is rounding. It must not make its anchor one of a
/// tensioned group, or seem to oppose another's.
const NEGLIGIBLE: f32 = 1e-5;
