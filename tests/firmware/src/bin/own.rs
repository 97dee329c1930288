//! The calculator for a user's own anchor, from `docs/examples/own-anchors`, to EN 1992-4.

#![no_std]
#![no_main]

use anchors::{Error, Fastening, Method, Side};
use anchors_firmware::check::{read_keys, show};
use own_anchors::EXAMPLE_ROD_M12;

#[cortex_m_rt::entry]
fn main() -> ! {
    let keys = read_keys();
    let design = Fastening::new(keys.concrete, keys.thickness)
        .method(Method::Full)
        .h_ef(keys.h_ef)
        .edge(Side::Right, keys.edge)
        .rows(2, keys.spacing)
        .tension(keys.tension)
        .design(EXAMPLE_ROD_M12);
    show(design.and_then(|design| design.utilisation().ok_or(Error::NoLoads)))
}
