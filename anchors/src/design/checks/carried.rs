//! The full methods as the records of users' own anchors carry them.
//!
//! An own anchor needs the full method, and a firmware may learn its anchor only at run time. Were that method
//! called directly, every such firmware would link it, at twice its size. Through the record, only a program that
//! has an own anchor does.

use core::any::Any;

use super::{plan::Plan, verdict::Verdict, work_out};
use crate::{Anchor, Standard, design::standards::case::Case, record::Carried};

/// Works out a grid by the full method of one standard.
pub struct FullMethod(fn(&Case, &Plan, &mut Verdict));

static BY_ETAG: FullMethod = FullMethod(|case, plan, verdict| by(Standard::Etag, case, plan, verdict));
static BY_EN: FullMethod = FullMethod(|case, plan, verdict| by(Standard::En1992_4, case, plan, verdict));

/// What a record that is approved for `standard` carries.
pub const fn full_method(standard: Standard) -> Carried {
    match standard {
        Standard::Etag => &BY_ETAG,
        Standard::En1992_4 => &BY_EN,
    }
}

/// `plan` says the same. As constants, these let the compiler leave out the other formulas.
#[inline(always)]
fn by(standard: Standard, case: &Case, plan: &Plan, verdict: &mut Verdict) {
    let plan = Plan { standard, is_simplified: false, is_capped: false, is_foreign: false, ..*plan };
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
    pub fn work_out(&self, case: &Case, plan: &Plan, verdict: &mut Verdict) {
        (self.0)(case, plan, verdict);
    }
}
