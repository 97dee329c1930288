//! The concrete's resistances in one column.

use anchors::{Approved, CrackState, record::ByState};

use super::{
    equations, factors,
    geometry::Geometry,
    product::Product,
    pull_out::{self, Characteristic},
};
use crate::{
    error::{Fault, Result},
    read::{
        cell::Cell,
        symbol::{Kind, Symbol},
    },
    text::plain,
};

pub struct Resistances<'a> {
    geometry: &'a Geometry<'a>,
    kind: Kind,
    k_1: ByState<f32>,
    /// N0_Rk,c in kN.
    cone: ByState<f32>,
    pull_out: Characteristic,
    pub approved: Approved,
}

/// N0_Rk,sp, and its cell.
#[derive(Clone, Copy)]
struct GivenSplitting<'a> {
    kn: f32,
    cell: Cell<'a>,
}

impl<'a> Resistances<'a> {
    pub fn read(geometry: &'a Geometry<'a>, product: Product) -> Result<Self> {
        let column = geometry.column;
        let kind = product.kind;
        let k_1 = factors::k_1(column, product.record.standard)?;
        let cone = k_1.map(|&k_1| equations::characteristic_cone(k_1, geometry.h_ef()));
        let pull_out = match kind {
            Kind::Bonded => pull_out::bond(column)?,
            Kind::Mechanical => pull_out::mechanical(geometry, cone)?,
        };
        let shear_length_cell = match kind {
            Kind::Bonded => column.optional(Symbol::ShearLength)?,
            Kind::Mechanical => Some(column.need(Symbol::ShearLength)?),
        };
        let approved = Approved {
            gamma_inst: column.need(Symbol::GammaInstallation)?.number(1.0..=2.0)?,
            k_7: column.need(Symbol::Ductility)?.number(0.5..=1.0)?,
            psi_c_exponent: factors::psi_c_exponent(column)?,
            psi0_sus: factors::psi0_sus(column, kind)?,
            k_1: [k_1.uncracked, k_1.cracked],
            l_f: match shear_length_cell {
                Some(cell) => factors::shear_length(geometry, cell)?,
                None => None,
            },
            // It is read last, since it is compared with the other resistances.
            splitting: [None; 2],
        };
        let mut resistances = Self { geometry, kind, k_1, cone, pull_out, approved };
        let splitting = resistances.read_splitting()?;
        resistances.approved.splitting = [splitting.uncracked, splitting.cracked];
        Ok(resistances)
    }

    /// N0_Rd,p in kN: one for each temperature range, and none if it is not decisive. `None` if the anchor is
    /// not for `state`.
    pub fn design_pull_out(&self, state: CrackState) -> Option<Vec<f32>> {
        let characteristic = self.pull_out.get(state).as_ref()?;
        let divisor = match self.kind {
            Kind::Bonded => self.bond_stress_per_kn(),
            Kind::Mechanical => self.gamma(),
        };
        Some(characteristic.iter().map(|value| value / divisor).collect())
    }

    /// N0_Rd,c in kN, by ETAG 001.
    pub fn design_cone(&self, state: CrackState) -> f32 {
        equations::design_cone_by_etag(state, *self.k_1.get(state), self.geometry.h_ef(), self.gamma())
    }

    /// τ_Rk for each kN of N0_Rd,p. It is zero for a mechanical anchor.
    pub fn bond_stress_per_kn(&self) -> f32 {
        match self.kind {
            Kind::Bonded => {
                equations::bond_stress_per_kn(self.geometry.diameters.d, self.geometry.h_ef(), self.gamma())
            }
            Kind::Mechanical => 0.0,
        }
    }

    /// s_cr,Np in mm, from the coolest range. It is zero for a mechanical anchor.
    pub fn bond_spacing(&self) -> f32 {
        match (self.kind, self.pull_out.uncracked.as_deref()) {
            (Kind::Bonded, Some(&[tau, ..])) => equations::bond_spacing(self.geometry.diameters.d, tau),
            _ => 0.0,
        }
    }

    fn gamma(&self) -> f32 {
        equations::partial_factor(self.approved.gamma_inst)
    }

    /// N0_Rk,sp in kN, where the file gives it.
    fn read_splitting(&self) -> Result<ByState<Option<f32>>> {
        let given = ByState::try_new(|state| self.given_splitting(state))?;
        if let (Some(uncracked), Some(cracked)) = (given.uncracked, given.cracked) {
            pull_out::check_states(cracked.cell, ByState { uncracked: uncracked.kn, cracked: cracked.kn })?;
        }
        Ok(ByState { uncracked: given.uncracked.map(|given| given.kn), cracked: given.cracked.map(|given| given.kn) })
    }

    fn given_splitting(&self, state: CrackState) -> Result<Option<GivenSplitting<'a>>> {
        let column = self.geometry.column;
        let key = column.key_in(Symbol::Splitting, state);
        let Some(cell) = column.optional(key)? else { return Ok(None) };
        // `min(N_Rk,p; N0_Rk,c)` only repeats what holds without the row.
        if plain(cell.text()).starts_with("minn") {
            return Ok(None);
        }
        if self.geometry.is_variable() {
            let rest = "cannot hold at every depth; leave the row out, or give a fixed h_ef";
            return Err(cell.refuse(Fault::Conflict, rest));
        }
        let kn = pull_out::force(self.geometry, cell, self.cone)?;
        // A value for no stated state is one for non-cracked concrete, and only lowers the cracked.
        let is_for_state = key.state.is_some() || state == CrackState::Uncracked;
        let holds = is_for_state || kn < self.usual_splitting(state);
        Ok(holds.then_some(GivenSplitting { kn, cell }))
    }

    /// N0_Rk,sp where the file gives none: the least of cone and pull-out.
    fn usual_splitting(&self, state: CrackState) -> f32 {
        let mut least = *self.cone.get(state);
        for design_pull_out in self.design_pull_out(state).unwrap_or_default() {
            least = least.min(design_pull_out * self.gamma());
        }
        least
    }
}
