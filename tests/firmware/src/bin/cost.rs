//! One kind of lookup, which `COST` names at compile time, for an anchor that is known only at run time.

#![no_std]
#![no_main]

use core::hint::black_box;

use anchors::{catalogue::HST_M12, *};
use anchors_firmware::board::exit;

/// Keeps the code of `$use` if it is the kind to measure.
macro_rules! kinds {
    ($($kind:literal => $use:expr,)*) => {$(
        if const { matches!(option_env!("COST"), Some(kind) if record::same_name(kind, $kind)) } {
            black_box(&$use);
        }
    )*};
}

fn write(text: impl WriteText) {
    black_box(text).write_text(&mut |piece| _ = black_box(piece));
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let anchor = black_box(HST_M12);
    let Some(setting) = anchor.setting(black_box(0)) else { exit(false) };
    let (state, number, name) = black_box((CrackState::Cracked, 1.0, ""));
    kinds! {
        "all" => Anchor::all().map(black_box).count(),
        "name" => Anchor::from_name(name),
        "own-name" => own_anchors::from_name(name),
        "variant" => (anchor.variant(), anchor.family(), anchor.corrosion()),
        "sheet" => anchor.sheet(),
        "steel" => (anchor.steel_tension().value(), anchor.steel_shear().value()),
        "area" => anchor.stress_area(),
        "loads" => setting.loads(black_box(LoadLevel::Design), state),
        "design-values" => setting.design_values(state),
        "installation" => setting.installation(),
        "letters" => setting.length_letter(Mm(number)),
        "curing" => anchor.curing(Celsius(number)),
        "errata" => anchor.errata().map(black_box).count(),
        "sources" => anchor.sources().map(black_box).count(),
        "conditions" => anchor.conditions().map(|each| black_box(each.text()).len()).sum::<usize>(),
        "fixture" => setting.fixture_limits(),
        "bar" => rebar::Bar::new(Mm(number)).map(|bar| (bar.max_length(), bar.bond_strength(black_box(ConcreteClass::C20_25)))),
        "pair-factor" => factors::F_4_PAIR.interpolate(number, black_box(1.0)),
        "menu" => Menu::new(Anchor::all()).variants(name).map(black_box).count(),
        "choices" => {
            let choices = black_box(anchor.choices());
            (choices.depths().map(black_box).count(), choices.least_edge(), choices.least_spacing(), choices.least_thickness())
        },
        "factor" => factors::F_B.interpolate(number),
        "table" => tables::HST_2013_STEEL_TENSION.cell(name, name).map(|cell| cell.number()),
        "name-map" => catalogue::BY_NAME.get(name),
        "errata-map" => Erratum::by_id(name),
        "tables" => tables::by_id(name),
        "number-text" => write(Kn(number)),
        "error-text" => write(Error::NoLoads),
    }
    exit(true)
}
