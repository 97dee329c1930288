//! Counts the instructions and the stack that each operation takes under QEMU's `-icount`.

#![no_std]
#![no_main]

use core::hint::black_box;

use anchors::{
    Anchor, Concrete, Fastening, Kn, KnM, Method, Mm, Side, Standard, TemperatureRange,
    catalogue::{HIT_V_8_8_M12, HST_M12},
    factors::F_4_PAIR,
};
use anchors_firmware::{
    board::{exit, print},
    check::{Keys, check, read_keys},
};
use cortex_m::peripheral::{SYST, syst::SystClkSource};

/// Instructions in two ticks of SysTick: the M4F board runs at 25 MHz and the M0 board at 16 MHz.
const PER_TWO_TICKS: u32 = if cfg!(target_abi = "eabihf") { 80 } else { 125 };
const PAINT: u32 = 0xA5C3_5A3C;
const PAINTED_WORDS: usize = 2048;

/// `operation` must succeed, or a quick refusal would be measured.
#[inline(never)] // So that the operation's stack lies below this function's.
fn measure(name: &str, rounds: u32, operation: &dyn Fn() -> bool) {
    let top = cortex_m::register::msp::read() as *mut u32;
    let word = |depth: usize| top.wrapping_sub(depth);
    for depth in 1..=PAINTED_WORDS {
        // SAFETY: this is unused stack, and no interrupt runs.
        unsafe { word(depth).write_volatile(PAINT) };
    }
    let start = SYST::get_current();
    for _ in 0..rounds {
        if !black_box(operation)() {
            exit(false);
        }
    }
    let ticks = start.wrapping_sub(SYST::get_current()) & 0x00FF_FFFF;
    let mut depth = PAINTED_WORDS;
    // SAFETY: as above.
    while depth > 0 && unsafe { word(depth).read_volatile() } == PAINT {
        depth -= 1;
    }
    print(&["instructions", name], (ticks * PER_TWO_TICKS / 2).checked_div(rounds).unwrap_or(0));
    print(&["stack", name], 4 * depth as u32);
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: nothing else takes the peripherals.
    let mut timer = unsafe { cortex_m::Peripherals::steal() }.SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(0x00FF_FFFF);
    timer.clear_current();
    timer.enable_counter();

    let keys = read_keys();
    // Every power of the method is needed here: a thin non-cracked member and an untypical depth.
    let bonded =
        Keys { concrete: Concrete::uncracked(keys.concrete.class), thickness: Mm(130.0), h_ef: Mm(95.0), ..keys };
    let pair = Fastening::new(keys.concrete, keys.thickness).edge(Side::Right, keys.edge).rows(2, keys.spacing);
    let pair = pair.temperature_range(TemperatureRange::I).tension(Kn(8.0)).shear(Kn(6.0));
    let corner = pair.columns(2, Mm(120.0)).edge(Side::Top, Mm(110.0)).h_ef(Mm(95.0)).method(Method::Full);
    let plate = corner.plate(Mm(180.0), Mm(210.0)).mx(KnM(2.0)).my(KnM(1.0));
    let raised = plate.h_ef(keys.h_ef).stand_off(Mm(10.0)).plate_thickness(Mm(12.0));
    let nine = plate.plate(Mm(300.0), Mm(360.0)).columns(3, Mm(120.0)).rows(3, Mm(150.0));
    let nine = nine.mz(KnM(0.5)).angle(keys.angle).standard(Standard::En1992_4);

    measure("typed-lookup", 200, &|| black_box(HST_M12).steel_tension().value() > Kn(0.0));
    measure("name", 200, &|| Anchor::from_name(black_box("hit-v 8,8 m 12")).is_some());
    measure("interpolation", 200, &|| F_4_PAIR.interpolate(black_box(2.1), black_box(4.0)).is_ok());
    measure("simplified-stud", 200, &|| check(black_box(HST_M12), black_box(&keys)).is_ok());
    measure("simplified-bonded", 200, &|| check(black_box(HIT_V_8_8_M12), black_box(&bonded)).is_ok());
    let plates = [("plate-two-moments", &plate), ("plate-stand-off", &raised), ("plate-nine-en", &nine)];
    for (name, fastening) in [("full-corner", &corner)].iter().chain(&plates) {
        let anchor = if fastening.stand_off.is_some() { HST_M12 } else { HIT_V_8_8_M12 };
        measure(name, 20, &|| {
            let design = black_box(*fastening).design(black_box(anchor));
            design.is_ok_and(|design| black_box(design.utilisation()).is_some())
        });
    }
    measure("plate-design-kept", 20, &|| black_box(&black_box(&plate).design(black_box(HIT_V_8_8_M12))).is_ok());
    if let Ok(design) = plate.design(HIT_V_8_8_M12) {
        measure("warnings", 1, &|| black_box(&design).warnings().count() > 0);
    }
    measure("selection", 1, &|| black_box(&pair).select(|_| true).is_ok_and(|selection| selection.count() > 0));
    measure("selection-designs", 1, &|| {
        black_box(&pair).select(|_| true).is_ok_and(|all| all.filter(|design| black_box(design).passes()).count() > 0)
    });
    exit(true)
}
