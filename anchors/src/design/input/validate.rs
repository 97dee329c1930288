//! The checks that hold whatever the anchor.

use super::{fastening::Fastening, plate::MAX_ANCHORS};
use crate::{ConcreteClass, Error, KnM, Mm, Quantity, Standard};

impl Fastening {
    // Without loops, the checks of options that a program never sets fold away.
    #[inline]
    pub(crate) fn validate(&self) -> Result<(), Error> {
        if self.concrete.class < ConcreteClass::C20_25 {
            return Err(Error::Concrete(self.concrete.class));
        }
        Quantity::Thickness.check(self.thickness.0)?;
        Quantity::Embedment.check_length(self.h_ef)?;
        Quantity::EdgeDistance.check_length(self.edge_right)?;
        Quantity::EdgeDistance.check_length(self.edge_top)?;
        Quantity::EdgeDistance.check_length(self.edge_left)?;
        Quantity::EdgeDistance.check_length(self.edge_bottom)?;
        if self.plate.is_none() && !self.positions.is_empty() {
            return Err(Error::NeedsPlate(Quantity::Position));
        }
        if self.plate.is_none() && !matches!(self.anchor_count(), 1..=4 | 6) {
            return Err(Error::Group { columns: self.columns, rows: self.rows });
        }
        check_spacing(Quantity::SpacingX, self.columns, self.spacing_x)?;
        check_spacing(Quantity::SpacingY, self.rows, self.spacing_y)?;
        self.validate_loads()?;
        self.validate_fixture()?;
        Quantity::Displacement.check_length(self.max_displacement)?;
        Quantity::GammaC.check_optional(self.gamma_c)?;
        Quantity::Sustained.check_optional(self.sustained)?;
        if self.seismic.is_some() && self.standard == Some(Standard::En1992_4) {
            return Err(Error::SeismicStandard);
        }
        Ok(())
    }

    #[inline(always)] // For the budget `stack simplified-stud`.
    fn validate_loads(&self) -> Result<(), Error> {
        let axial = if self.plate.is_some() { Quantity::AxialForce } else { Quantity::Tension };
        axial.check_optional(self.tension.map(|load| load.0))?;
        Quantity::Shear.check_optional(self.shear.map(|load| load.0))?;
        Quantity::Angle.check_optional(self.angle.map(|angle| angle.0))?;
        Quantity::ShearX.check_optional(self.shear_x.map(|load| load.0))?;
        Quantity::ShearY.check_optional(self.shear_y.map(|load| load.0))?;
        if self.shear_x.is_some() || self.shear_y.is_some() {
            let component = if self.shear_x.is_some() { Quantity::ShearX } else { Quantity::ShearY };
            refuse_both(component, Quantity::Shear, self.shear.is_some())?;
            refuse_both(component, Quantity::Angle, self.angle.is_some())?;
        }
        self.check_moment(Quantity::Mx, self.mx)?;
        self.check_moment(Quantity::My, self.my)?;
        self.check_moment(Quantity::Mz, self.mz)
    }

    #[inline]
    fn check_moment(&self, quantity: Quantity, moment: Option<KnM>) -> Result<(), Error> {
        match quantity.check_optional(moment.map(|moment| moment.0))? {
            Some(moment) if moment != 0.0 && self.plate.is_none() => Err(Error::NeedsPlate(quantity)),
            _ => Ok(()),
        }
    }

    #[inline(always)] // For the budget `stack simplified-stud`.
    fn validate_fixture(&self) -> Result<(), Error> {
        Quantity::LeverArm.check_length(self.lever_arm)?;
        Quantity::PlateThickness.check_length(self.plate_thickness)?;
        let gap = Quantity::StandOff.check_length(self.gap())?;
        let grout = Quantity::Grout.check_length(self.grout_bed())?;
        if gap.is_some() {
            refuse_both(Quantity::StandOff, Quantity::LeverArm, self.lever_arm.is_some())?;
            refuse_both(Quantity::StandOff, Quantity::Grout, grout.is_some())?;
        }
        if grout.is_some() {
            refuse_both(Quantity::Grout, Quantity::LeverArm, self.lever_arm.is_some())?;
        }
        if self.seismic.is_some() && self.stands_off() {
            return Err(Error::SeismicLeverArm);
        }
        if gap.is_some() && self.plate_thickness.is_none() {
            return Err(Error::Missing(Quantity::PlateThickness));
        }
        Ok(())
    }

    /// The checks that [`Self::validate`] leaves out.
    pub(crate) fn validate_plate(&self) -> Result<(), Error> {
        let Some(plate) = self.plate else { return Ok(()) };
        let reach_x = 0.5 * Quantity::Plate.check(plate.x.0)?;
        let reach_y = 0.5 * Quantity::Plate.check(plate.y.0)?;
        let has_grid = (self.columns, self.rows) != (1, 1) || self.spacing_x.is_some() || self.spacing_y.is_some();
        let count = usize::from(self.anchor_count());
        refuse_both(Quantity::Position, Quantity::Grid, has_grid && !self.positions.is_empty())?;
        if !(1..=MAX_ANCHORS).contains(&count) {
            return Err(Error::AnchorCount(count));
        }
        for point in self.anchors().as_slice() {
            let x = Quantity::Position.check(point.x.0)?;
            let y = Quantity::Position.check(point.y.0)?;
            if x.abs() > reach_x || y.abs() > reach_y {
                return Err(Error::OutsidePlate { x: point.x, y: point.y, reach_x: Mm(reach_x), reach_y: Mm(reach_y) });
            }
        }
        Ok(())
    }

    /// The stand-off, unless it is zero.
    #[inline]
    pub(crate) fn gap(&self) -> Option<Mm> {
        self.stand_off.filter(|gap| gap.0 != 0.0)
    }

    /// The grout, unless it has no thickness.
    #[inline]
    pub(crate) fn grout_bed(&self) -> Option<Mm> {
        self.grout.filter(|grout| grout.0 != 0.0)
    }

    /// Whether nothing lies between the fixture and the concrete. A bare lever arm counts so.
    #[inline]
    pub(crate) fn stands_off(&self) -> bool {
        self.lever_arm.is_some() || self.gap().is_some()
    }
}

#[inline]
fn refuse_both(given: Quantity, other: Quantity, is_given_too: bool) -> Result<(), Error> {
    if is_given_too { Err(Error::Conflict(given, other)) } else { Ok(()) }
}

#[inline(always)] // For the budget `flash calculator-z`.
fn check_spacing(quantity: Quantity, count: u8, spacing: Option<Mm>) -> Result<(), Error> {
    match quantity.check_length(spacing)? {
        None if count > 1 => Err(Error::Missing(quantity)),
        _ => Ok(()),
    }
}
