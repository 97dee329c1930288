//! The calculator's one job: a pair of anchors along an edge, under tension and shear.

use anchors::{Anchor, Concrete, Degrees, Error, Fastening, Kn, Mm, Side, TemperatureRange};

/// What the user keys in.
#[derive(Clone, Copy)]
pub struct Keys {
    pub concrete: Concrete,
    pub thickness: Mm,
    pub h_ef: Mm,
    pub edge: Mm,
    pub spacing: Mm,
    pub tension: Kn,
    pub shear: Kn,
    pub angle: Degrees,
}

/// Stands in for a keypad. The compiler cannot see these values.
pub fn read_keys() -> Keys {
    core::hint::black_box(Keys {
        concrete: Concrete::cracked(anchors::ConcreteClass::C30_37),
        thickness: Mm(200.0),
        h_ef: Mm(70.0),
        edge: Mm(100.0),
        spacing: Mm(150.0),
        tension: Kn(8.0),
        shear: Kn(6.0),
        angle: Degrees(30.0),
    })
}

/// The utilisation. The options that this never sets cost no flash.
#[inline(never)] // So that `measure` counts the very code that the calculators have.
pub fn check(anchor: Anchor, keys: &Keys) -> Result<f32, Error> {
    let design = Fastening::new(keys.concrete, keys.thickness)
        .h_ef(keys.h_ef)
        .temperature_range(TemperatureRange::I)
        .edge(Side::Right, keys.edge)
        .rows(2, keys.spacing)
        .tension(keys.tension)
        .shear(keys.shear)
        .angle(keys.angle)
        .design(anchor)?;
    design.utilisation().ok_or(Error::NoLoads)
}

/// Shows the outcome, and ends the program with success if the fastening passes.
pub fn show(outcome: Result<f32, Error>) -> ! {
    if let Ok(utilisation) = outcome {
        crate::board::print(&["utilisation per mille"], (1000.0 * utilisation) as u32);
    }
    crate::board::exit(outcome.is_ok_and(|utilisation| utilisation <= 1.0))
}
