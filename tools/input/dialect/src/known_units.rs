//! The units of force and of length.

pub struct KnownUnit {
    pub symbol: &'static str,
    /// In kN or mm.
    pub size: f64,
    pub is_imperial: bool,
    /// In lower case.
    spellings: &'static [&'static str],
}

/// A place in [`FORCES`].
pub const KILONEWTON: u8 = 0;
/// Places in [`LENGTHS`].
pub const MILLIMETRE: u8 = 0;
pub const METRE: u8 = 2;

/// Standard gravity and the international pound make these sizes exact.
pub const FORCES: [KnownUnit; 8] = [
    KnownUnit { symbol: "kN", size: 1.0, is_imperial: false, spellings: &["kn", "kilonewton", "kilonewtons", "кн"] },
    KnownUnit { symbol: "N", size: 1e-3, is_imperial: false, spellings: &["n", "newton", "newtons", "н"] },
    KnownUnit { symbol: "daN", size: 1e-2, is_imperial: false, spellings: &["dan"] },
    KnownUnit { symbol: "MN", size: 1e3, is_imperial: false, spellings: &["mn", "meganewton", "meganewtons"] },
    KnownUnit { symbol: "kgf", size: 9.80665e-3, is_imperial: false, spellings: &["kgf", "kg", "kp", "кгс"] },
    KnownUnit {
        symbol: "tf",
        size: 9.80665,
        is_imperial: false,
        spellings: &["tf", "t", "tonf", "tonne", "tonnes", "tonnef", "mton", "тс"],
    },
    KnownUnit {
        symbol: "lbf",
        size: 4.448_221_615_260_5e-3,
        is_imperial: true,
        spellings: &["lbf", "lb", "lbs", "pound", "pounds"],
    },
    KnownUnit { symbol: "kip", size: 4.448_221_615_260_5, is_imperial: true, spellings: &["kip", "kips", "kipf"] },
];

pub const LENGTHS: [KnownUnit; 5] = [
    KnownUnit {
        symbol: "mm",
        size: 1.0,
        is_imperial: false,
        spellings: &["mm", "millimetre", "millimetres", "millimeter", "millimeters", "мм"],
    },
    KnownUnit {
        symbol: "cm",
        size: 10.0,
        is_imperial: false,
        spellings: &["cm", "centimetre", "centimetres", "centimeter", "centimeters", "см"],
    },
    KnownUnit {
        symbol: "m",
        size: 1e3,
        is_imperial: false,
        spellings: &["m", "metre", "metres", "meter", "meters", "м"],
    },
    KnownUnit { symbol: "in", size: 25.4, is_imperial: true, spellings: &["in", "inch", "inches", "\"", "″", "”"] },
    KnownUnit { symbol: "ft", size: 304.8, is_imperial: true, spellings: &["ft", "foot", "feet", "'", "′", "’"] },
];

/// The place in `units` of the one that is spelt `word`.
pub fn find(units: &[KnownUnit], word: &str) -> Option<u8> {
    let place = units.iter().position(|unit| unit.spellings.contains(&word))?;
    u8::try_from(place).ok()
}

pub fn force(place: u8) -> &'static KnownUnit {
    &FORCES[usize::from(place)]
}

pub fn length(place: u8) -> &'static KnownUnit {
    &LENGTHS[usize::from(place)]
}
