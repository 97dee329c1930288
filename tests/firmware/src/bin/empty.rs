//! What `lookup` prints, with no library: N_Rd,s plus the cracked N_Rd of HST M12.

#![no_std]
#![no_main]

use anchors_firmware::board::{exit, print};

#[cortex_m_rt::entry]
fn main() -> ! {
    print(&["kN"], 30 + 8);
    exit(true)
}
