//! A calculator for four of one anchor under a base plate, with all six loads.

#![no_std]
#![no_main]

use core::hint::black_box;

use anchors::{Error, Fastening, Kn, KnM, Mm, catalogue::HST_M12};
use anchors_firmware::check::{read_keys, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    let keys = read_keys();
    // The compiler must not see these values.
    let [plate_x, plate_y, spacing_x, spacing_y] = black_box([Mm(240.0), Mm(190.0), Mm(190.0), Mm(130.0)]);
    let [tension, shear_x, shear_y] = black_box([Kn(0.0); 3]);
    let [mx, my, mz] = black_box([KnM(2.0), KnM(0.0), KnM(0.0)]);
    let design = Fastening::new(keys.concrete, keys.thickness)
        .plate(plate_x, plate_y)
        .columns(2, spacing_x)
        .rows(2, spacing_y)
        .tension(tension)
        .shear_x(shear_x)
        .shear_y(shear_y)
        .mx(mx)
        .my(my)
        .mz(mz)
        .design(HST_M12);
    show(design.and_then(|design| design.utilisation().ok_or(Error::NoLoads)))
}
