//! The full methods as the records of users' own anchors carry them.
//!
//! An own anchor needs the full method, and a firmware may learn its anchor only at run time. Were that method
//! called directly, every such firmware would link it, at twice its size. Through the record, only a program that
//! has an own anchor does.

use core::any::Any;

use super::{plan::Plan, verdict::Verdict, work_out};
use crate::{
    Anchor, Standard,
    design::standards::{case::Case, lever_arm::Lever},
    record::Carried,
};

/// Works out a grid by the full method of one standard.
pub struct FullMethod(fn(&Case, Option<Lever>, &mut Verdict));

static BY_ETAG: FullMethod = FullMethod(|case, lever, verdict| by(Standard::Etag, case, lever, verdict));
static BY_EN: FullMethod = FullMethod(|case, lever, verdict| by(Standard::En1992_4, case, lever, verdict));

/// What a record that is approved for `standard` carries.
pub const fn full_method(standard: Standard) -> Carried {
    match standard {
        Standard::Etag => &BY_ETAG,
        Standard::En1992_4 => &BY_EN,
    }
}

/// An own anchor has no sheet to cap it, and no seismic data.
#[inline]
fn by(standard: Standard, case: &Case, lever: Option<Lever>, verdict: &mut Verdict) {
    let plan = Plan { standard, is_simplified: false, is_capped: false, is_foreign: false, earthquake: None, lever };
    work_out::grid(case, &plan, verdict);
}

impl FullMethod {
    /// `None` for the catalogue's anchors.
    #[inline]
    pub fn carried_by(anchor: Anchor) -> Option<&'static Self> {
        let carried: &dyn Any = anchor.record().own()?.product.full_method;
        carried.downcast_ref()
    }

    #[inline]
    pub fn work_out(&self, case: &Case, lever: Option<Lever>, verdict: &mut Verdict) {
        (self.0)(case, lever, verdict);
    }
}
