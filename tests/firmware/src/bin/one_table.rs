//! Reads one printed table. The other tables cost it nothing.

#![no_std]
#![no_main]

use anchors::tables::HST_2013_STEEL_TENSION;
use anchors_firmware::board::{exit, print};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (row, column) = core::hint::black_box(("N_Rd,s HST", "M12"));
    let kn = HST_2013_STEEL_TENSION.cell(row, column).and_then(|cell| cell.number());
    print(&["kN"], kn.unwrap_or(0.0) as u32);
    exit(kn.is_some())
}
