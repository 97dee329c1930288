//! A calculator for one anchor. It links that anchor's data and the simplified method.

#![no_std]
#![no_main]

use anchors::catalogue::HST_M12;
use anchors_firmware::check::{check, read_keys, show};

#[cortex_m_rt::entry]
fn main() -> ! {
    show(check(HST_M12, &read_keys()))
}
