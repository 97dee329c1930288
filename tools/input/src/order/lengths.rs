//! How an order's lengths are compared.

use anchors::{Mm, Setting};

/// Whether `setting` has one depth, and not a range.
pub fn is_fixed(setting: Setting) -> bool {
    let (least, most) = setting.depth_range();
    least == most
}

/// To 0.01 mm, as [`Fastening::grip`](anchors::Fastening::grip) is, so that parts which add up to a limit meet it.
pub fn rounded(mm: f32) -> Mm {
    Mm((100.0 * mm).round() / 100.0)
}
