//! An approval that is read gives anchors whose resistances are positive numbers.

#![no_main]

use anchors::{Concrete, ConcreteClass, Fastening, Kn, Method, Mm};
use anchors_approval::Approval;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let Ok(approval) = Approval::read(bytes) else { return };
    for setting in approval.anchors().iter().flat_map(|anchor| anchor.settings()) {
        let fastening = Fastening::new(Concrete::uncracked(ConcreteClass::C30_37), Mm(2000.0)).method(Method::Full);
        if let Ok(design) = fastening.h_ef(setting.h_ef()).tension(Kn(1.0)).design(setting.anchor()) {
            assert!(
                [design.n_rd(), design.v_rd()].iter().all(|resistance| resistance.0.is_normal() && resistance.0 > 0.0)
            );
        }
    }
});
