//! A checked fastening with its anchor, and the figures that all formulas share.

pub use anchors_core::guideline::GAMMA_C;
use anchors_core::guideline::implied_gamma_inst;

use crate::{
    Anchor, Approved, ConcreteClass, CrackState, Fastening, Kn, Mm,
    base::math::{max, min, three_halves},
    design::{
        input::{actions::Actions, data::Data, layout::Layout},
        loads::shear::Opposition,
    },
    record::{CriticalDistances, Embedment, Rules, Splitting},
};

/// Lengths are in mm and forces in kN. It does not point at the fastening, so that a firmware
/// need not store the inputs that it never sets.
pub struct Case {
    pub data: Data,
    pub layout: Layout,
    pub actions: Actions,
    /// The member's thickness, h.
    pub thickness: f32,
    /// The number of anchors.
    pub count: f32,
    /// h_ef / h_ef,typ.
    pub depth_ratio: f32,
    pub class: ConcreteClass,
    /// The reinforcement is dense.
    pub is_dense: bool,
    /// No reinforcement takes the splitting forces of cracked concrete.
    pub can_split: bool,
    pub has_clearance: bool,
    /// γ_c under EN 1992-4.
    pub gamma_c: f32,
    /// α_sus.
    pub sustained: f32,
    pub has_edge_reinforcement: bool,
    /// How far the shears must oppose before each anchor's pry-out is checked with a cut area.
    pub cells_from: Opposition,
}

/// The distances beyond which edges and neighbours no longer weaken a mode.
#[derive(Clone, Copy, PartialEq)]
pub struct Critical {
    /// c_cr.
    pub edge: Mm,
    /// s_cr.
    pub spacing: Mm,
}

impl Critical {
    /// With c_cr half of s_cr.
    #[inline]
    pub fn of_spacing(s_cr: f32) -> Self {
        Self { edge: Mm(0.5 * s_cr), spacing: Mm(s_cr) }
    }

    #[inline]
    pub fn scaled(self, factor: f32) -> Self {
        Self { edge: Mm(self.edge.0 * factor), spacing: Mm(self.spacing.0 * factor) }
    }
}

impl Case {
    #[inline]
    pub fn new(fastening: &Fastening, data: Data) -> Self {
        let depth = data.setting.depth;
        Self {
            data,
            layout: Layout::of(fastening),
            actions: fastening.actions(),
            thickness: fastening.thickness.0,
            count: f32::from(fastening.anchor_count()),
            depth_ratio: if depth.is_variable() { data.setting.h_ef / depth.h_ef.mm() } else { 1.0 },
            class: fastening.concrete.class,
            is_dense: fastening.dense_reinforcement,
            can_split: data.state == CrackState::Uncracked || !fastening.splitting_reinforcement,
            has_clearance: !fastening.filled_clearance,
            gamma_c: fastening.gamma_c.unwrap_or(GAMMA_C),
            sustained: fastening.sustained.unwrap_or(1.0),
            has_edge_reinforcement: fastening.edge_reinforcement,
            cells_from: Opposition::Directions,
        }
    }

    #[inline]
    pub fn anchor(&self) -> Anchor {
        self.data.setting.anchor
    }

    /// Where the anchor's sheet differs from the others.
    #[inline]
    pub fn rules(&self) -> Rules {
        self.anchor().record().rules()
    }

    /// The factors of a user's approval. The catalogue's anchors have none.
    #[inline]
    pub fn approved(&self) -> Option<&'static Approved> {
        self.data.setting.approved()
    }

    #[inline]
    pub fn depth(&self) -> &'static Embedment {
        self.data.setting.depth
    }

    #[inline]
    pub fn h_ef(&self) -> f32 {
        self.data.setting.h_ef
    }

    #[inline]
    pub fn h_min(&self) -> f32 {
        self.depth().min_thickness(self.h_ef())
    }

    #[inline]
    pub fn diameter(&self) -> f32 {
        self.depth().diameter
    }

    #[inline]
    pub fn is_cracked(&self) -> bool {
        self.data.state == CrackState::Cracked
    }

    /// Whether the fastening has more than one anchor.
    #[inline]
    pub fn is_group(&self) -> bool {
        self.count > 1.0
    }

    /// The partial factor of installation, in tension. The sheets do not print it, so for the catalogue
    /// it is the one that the printed cone implies under ETAG 001, to a tenth.
    pub fn gamma_inst(&self) -> f32 {
        if let Some(approved) = self.approved() {
            return approved.gamma_inst;
        }
        implied_gamma_inst(self.data.state, three_halves(self.depth().h_ef.mm()), Kn(self.data.values.cone))
    }

    #[inline]
    pub fn cone_zone(&self) -> Critical {
        let CriticalDistances { edge, spacing } = self.depth().cone;
        Critical { edge: Mm(edge.mm()), spacing: Mm(spacing.mm()) }.scaled(self.depth_ratio)
    }

    #[inline]
    pub fn splitting_zone(&self) -> Critical {
        match self.depth().splitting {
            Splitting::Fixed(CriticalDistances { edge, spacing }) => {
                Critical { edge: Mm(edge.mm()), spacing: Mm(spacing.mm()) }
            }
            Splitting::ByThickness(rule) => {
                let h_ef = self.h_ef();
                let between = rule.a * h_ef - rule.b * self.thickness;
                Critical::of_spacing(2.0 * min(max(between, rule.thick * h_ef), rule.thin * h_ef))
            }
        }
    }

    /// An edge that is nearer than this is near: ETAG 001 Annex C, 1.1.
    #[inline]
    pub fn near_distance(&self) -> f32 {
        max(10.0 * self.h_ef(), 60.0 * self.diameter())
    }

    /// Hole clearance matters at an edge that is nearer than this.
    #[inline]
    pub fn clearance_reach(&self) -> Mm {
        Mm(if self.has_clearance { self.near_distance() } else { 0.0 })
    }
}
