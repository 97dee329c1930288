//! From a fastening and an anchor to a design.

use super::design::Design;
use crate::{
    Anchor, Error, Fastening, Method, Mm,
    design::{
        checks::{carried::FullMethod, plan::Plan, verdict::Verdict, work_out},
        input::{data::Data, placement::Placement},
        loads::forces::Forces,
        standards::{case::Case, lever_arm::Lever},
    },
};

impl Fastening {
    /// Works out every failure mode of this fastening with `anchor`, and checks the loads.
    ///
    /// ```
    /// use anchors::{catalogue::*, *};
    ///
    /// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
    /// assert!(fastening.tension(Kn(8.0)).design(HST_M12)?.passes());
    /// assert_eq!(fastening.h_ef(Mm(65.0)).design(HSA_M12).unwrap_err(), Error::Cracked(HSA_M12));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If an input makes no sense, is missing, or is outside the limits of the anchor's sheet.
    /// Loads that are too high are no error: see [`Design::passes`].
    //
    // Inlining this and what chooses between the methods lets the compiler see which options a
    // program never sets, and leave their code out.
    #[inline(always)] // For the budget `stack full-corner`.
    pub fn design(&self, anchor: Anchor) -> Result<Design, Error> {
        self.validate()?;
        let method = self.method_for(anchor);
        self.check(anchor, self.h_ef, |data, verdict| Design {
            fastening: Self { method, ..*self },
            data: *data,
            verdict: *verdict,
        })
    }

    /// Checks a fastening that has passed [`Self::validate`] at the depth `h_ef`, and gives what
    /// `keep` takes of the outcome.
    //
    // Only a plate's branch passes the fastening to a function that is not inlined. If the other did,
    // the compiler would lose sight of its fields, and a firmware would have to store them all.
    #[inline(always)] // For the budget `stack full-corner`.
    pub(in crate::design) fn check<T>(
        &self,
        anchor: Anchor,
        h_ef: Option<Mm>,
        keep: impl FnOnce(&Data, &Verdict) -> T,
    ) -> Result<T, Error> {
        let mut verdict = Verdict::new(self);
        let data = if self.plate.is_some() {
            self.check_plate(anchor, h_ef, &mut verdict)?
        } else {
            let case = Case::new(self, Data::pick(self, anchor, h_ef)?);
            case.data.check_limits(self, &case.layout, &[])?;
            self.check_method(anchor)?;
            if !self.leaves_method_to_anchor() {
                work_out::grid(&case, &Plan::of(self, &case)?, &mut verdict);
            } else if let Some(full_method) = FullMethod::carried_by(anchor) {
                full_method.work_out(&case, Lever::of(self, &case)?, &mut verdict);
            } else {
                work_out::grid(&case, &Plan::by(Method::Simplified, self, &case)?, &mut verdict);
            }
            case.data
        };
        Ok(keep(&data, &verdict))
    }

    fn check_plate(&self, anchor: Anchor, h_ef: Option<Mm>, verdict: &mut Verdict) -> Result<Data, Error> {
        self.validate_plate()?;
        self.check_method_for_any_anchor()?;
        let case = Case::new(self, Data::pick(self, anchor, h_ef)?);
        case.data.check_limits(self, &case.layout, self.positions.as_slice())?;
        self.check_method(anchor)?;
        let plan = Plan::of(self, &case)?;
        if plan.is_simplified {
            work_out::grid(&case, &plan, verdict);
        } else {
            let mut forces = Forces::even(Placement::of(self), case.actions);
            forces.share_by_plate(self, anchor.stress_area())?;
            work_out::plate(self, &case, &plan, &forces, verdict);
        }
        Ok(case.data)
    }
}
