//! Typed lookups for a constant anchor. They fold to constants, so this is all but an empty program.

#![no_std]
#![no_main]

use anchors::{CrackState, LoadLevel, catalogue::HST_M12};
use anchors_firmware::board::{exit, print};

#[cortex_m_rt::entry]
fn main() -> ! {
    let loads = HST_M12.setting(0).and_then(|setting| setting.loads(LoadLevel::Design, CrackState::Cracked));
    let sum = HST_M12.steel_tension().value().0 + loads.map_or(0.0, |loads| loads.tension.value().0);
    print(&["kN"], sum as u32);
    exit(true)
}
