//! A program that can panic. It must fail to link, or the proof of the others is worth nothing.

#![no_std]
#![no_main]

use anchors_firmware::board::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    exit([true, false][core::hint::black_box(0)])
}
