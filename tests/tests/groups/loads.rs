//! Seeded loads. Only their proportions are drawn here, and [`scaled`] gives them their size.

use anchors::{Degrees, Fastening, Kn, KnM};
use anchors_tests::random::Random;

/// Tension and shear at the centre. A quarter of the shears have no direction.
pub fn centric(random: &mut Random, fastening: Fastening) -> Fastening {
    let loaded = fastening.tension(Kn(force(random).abs())).shear(Kn(force(random).abs()));
    match random.0.u8(..4) {
        0 => loaded,
        1 => loaded.angle(Degrees(random.pick(&[0.0, 90.0, 180.0, 270.0]))),
        _ => loaded.angle(Degrees(random.between(-360.0, 360.0))),
    }
}

/// Any of the six loads. Now and then compression is far the greatest, as under a column.
pub fn on_plate(random: &mut Random, fastening: Fastening) -> Fastening {
    let plate = fastening.plate.expect("a plate");
    let axial = force(random).abs() * random.pick(&[1.0, 1.0, 1.0, 1.0, -1.0, -60.0]);
    let loaded = fastening.tension(Kn(axial)).shear_x(Kn(force(random))).shear_y(Kn(force(random)));
    if random.0.u8(..4) == 0 {
        return loaded;
    }
    let mut moment = |arm: f32| KnM(force(random) * arm / 1000.0);
    loaded.mx(moment(0.4 * plate.y.0)).my(moment(0.4 * plate.x.0)).mz(moment(0.3 * plate.x.0.max(plate.y.0)))
}

/// Tension and shear of about the same size, and half of the time a little torsion.
pub fn nearly_centric(random: &mut Random, fastening: Fastening) -> Fastening {
    let torsion = random.pick(&[0.0, 1.0]) * random.between(-0.3, 0.3);
    let angle = Degrees(random.between(-180.0, 180.0));
    fastening.tension(Kn(random.between(4.0, 16.0))).shear(Kn(5.0)).angle(angle).mz(KnM(torsion))
}

/// Of either sign, and a third of the time zero.
fn force(random: &mut Random) -> f32 {
    random.pick(&[-1.0, 0.0, 1.0]) * random.between(1.0, 10.0)
}

/// With every load multiplied by `factor`.
pub fn scaled(mut fastening: Fastening, factor: f32) -> Fastening {
    let forces = [&mut fastening.tension, &mut fastening.shear, &mut fastening.shear_x, &mut fastening.shear_y];
    for force in forces.into_iter().flatten() {
        force.0 *= factor;
    }
    for moment in [&mut fastening.mx, &mut fastening.my, &mut fastening.mz].into_iter().flatten() {
        moment.0 *= factor;
    }
    fastening
}
