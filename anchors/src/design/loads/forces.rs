//! A fastening's anchors, each with its forces.

use super::{NEGLIGIBLE, axial::Axial, contact, scaled::ScaledLoads, shear::Shear, stand_off};
use crate::{
    Error, Fastening, Mm2, Rectangle,
    base::math::max,
    design::input::{
        actions::Actions,
        layout::{Layout, SAME_PLACE},
        placement::{Placement, fill_grid},
        plate::centroid,
        vector::Vector,
    },
};

pub struct Forces {
    pub placement: Placement,
    pub axial: Axial,
    /// The whole tension in kN, if all anchors carry the same part of it.
    pub even_tension: Option<f32>,
    pub shear: Shear,
    /// The anchors stand in a grid, and all carry the same.
    pub is_centric: bool,
}

impl Forces {
    /// Every anchor carries the same, as those of a grid do without a plate.
    pub fn even(placement: Placement, actions: Actions) -> Self {
        let count = placement.count();
        let mut axial = Axial::NONE;
        axial.forces.iter_mut().take(count).for_each(|force| *force = actions.tension / count as f32);
        Self {
            placement,
            axial,
            even_tension: Some(actions.tension),
            shear: Shear::even(actions, count),
            is_centric: true,
        }
    }

    /// The `nth` anchor with its own forces, as the only one of `layout`.
    pub fn of_anchor(&self, nth: usize, layout: &Layout) -> Self {
        let mut actions = Actions::with_shear(self.tension_on(nth), self.shear_on(nth));
        if self.shear.is_even() {
            // It keeps the shear's direction, or its lack of one.
            actions.angle = None;
            actions.direction = self.shear.direction;
        }
        let mut forces = Self::even(Placement::of_grid(layout), actions);
        forces.even_tension = forces.even_tension.filter(|&tension| tension >= 0.0);
        forces
    }

    /// The forces of a fastening whose axial ones are known.
    pub fn with_axial(fastening: &Fastening, axial: Option<&Axial>) -> Result<Self, Error> {
        let mut forces = Self::even(Placement::of(fastening), fastening.actions());
        forces.add_eccentricities(fastening)?;
        if let Some(axial) = axial {
            forces.axial = *axial;
        }
        Ok(forces)
    }

    /// From [even](Self::even) forces to those under the fastening's plate. They are worked out in
    /// place, which spares a small stack the copies.
    pub fn share_by_plate(&mut self, fastening: &Fastening, Mm2(stress_area): Mm2) -> Result<(), Error> {
        self.add_eccentricities(fastening)?;
        let loads = ScaledLoads::new(fastening.actions().tension, fastening.moments());
        let Some(loads) = loads.filter(|_| self.even_tension.is_none()) else { return Ok(()) };
        self.axial = Axial::NONE;
        match self.contact(fastening) {
            Some(contact) => contact::solve(self.placement.points(), &contact, stress_area, &loads, &mut self.axial)?,
            None => stand_off::solve(self.placement.points(), &loads, &mut self.axial.forces)?,
        }
        let greatest = self.axial.forces.iter().fold(0.0, |greatest, force| max(greatest, force.abs()));
        for force in &mut self.axial.forces {
            *force = if force.abs() > NEGLIGIBLE * greatest { *force * loads.unit } else { 0.0 };
        }
        Ok(())
    }

    /// Shares the torsion, and finds which loads are still even.
    fn add_eccentricities(&mut self, fastening: &Fastening) -> Result<(), Error> {
        if fastening.plate.is_none() {
            return Ok(());
        }
        self.shear.add_torsion(self.placement.points(), fastening.moments().z)?;
        if !self.is_pulled_evenly(fastening) {
            self.even_tension = None;
        }
        let places = self.placement.points().iter().map(|point| point.vector());
        self.is_centric = self.even_tension.is_some() && self.shear.is_even() && fill_grid(places);
        Ok(())
    }

    /// Whether the only load normal to the plate, if any, is a tension at the anchors' centroid.
    fn is_pulled_evenly(&self, fastening: &Fastening) -> bool {
        let tension = fastening.actions().tension;
        let moments = fastening.moments();
        let is_centred = centroid(self.placement.points()).longer_part() < SAME_PLACE;
        moments.x == 0.0 && moments.y == 0.0 && (tension == 0.0 || (tension > 0.0 && is_centred))
    }

    /// The part of the plate that has concrete or grout under it.
    pub fn contact(&self, fastening: &Fastening) -> Option<Rectangle> {
        let plate = fastening.plate.filter(|_| !fastening.stands_off())?;
        Some(plate.outline().within(self.placement.member()))
    }

    /// The `nth` anchor's tension in kN, negative if it pushes.
    #[inline]
    pub fn tension_on(&self, nth: usize) -> f32 {
        self.axial.forces.get(nth).copied().unwrap_or(0.0)
    }

    /// The `nth` anchor's shear in kN.
    pub fn shear_on(&self, nth: usize) -> Vector {
        self.shear.at(self.placement.place(nth))
    }
}
