//! Runs every part of the library over seeded inputs, and reports a hash of the results' bits.
//! The board and the host must report the same.

#[path = "fnv.rs"]
mod fnv;
#[path = "seeded.rs"]
mod seeded;

use core::hint::black_box;

use anchors::{
    Anchor, Celsius, ConcreteClass, CrackState, Design, Fastening, Kn, LoadLevel, Method, Mm, Seismic, Standard,
    factors,
    rebar::{Bar, Bond, Connection, FireClass, Joint},
};

use self::seeded::Random;

/// A hash of numbers, and a count of them.
struct Digest {
    hash: u32,
    count: u32,
}

impl Digest {
    const EMPTY: Self = Self { hash: fnv::START, count: 0 };

    fn add(&mut self, numbers: impl IntoIterator<Item = f32>) {
        for number in numbers {
            self.hash = fnv::extended(self.hash, &number.to_bits().to_le_bytes());
            self.count += 1;
        }
    }

    fn add_design(&mut self, design: &Design) {
        self.add(design.modes().map(|(_, kn)| kn.0).chain(design.utilisation()));
    }
}

/// Calls `report` with a few words and a number for each part.
pub fn run(mut report: impl FnMut(&[&str], u32)) {
    let mut random = Random::new(2013);
    let mut total = 0;
    let mut finish = |part: &str, subject: &str, digest: Digest| {
        report(&["bits", part, subject], digest.hash);
        total += digest.count;
    };
    for anchor in Anchor::all().filter_map(|anchor| Anchor::from_name(black_box(anchor.name()))) {
        for &method in Method::ALL {
            finish(method.name(), anchor.name(), designs(anchor, method, &mut random));
        }
        finish("plates", anchor.name(), plates(anchor, &mut random));
        finish("lookups", anchor.name(), lookups(anchor, &mut random));
    }
    finish("factors", "all", interpolation(&mut random));
    finish("selection", "all", selection(&mut random));
    finish("remedies", "all", remedies(&mut random));
    finish("rebar", "all", rebar(&mut random));
    report(&["bits", "numbers"], total);
}

fn designs(anchor: Anchor, method: Method, random: &mut Random) -> Digest {
    let mut digest = Digest::EMPTY;
    for setting in anchor.settings() {
        for _ in 0..16 {
            let (Mm(least), Mm(most)) = setting.depth_range();
            let mut fastening =
                random.fastening(f32::from(anchor.size())).h_ef(Mm(random.between(least, most))).method(method);
            if anchor.allows_seismic() && random.chance(0.3) {
                fastening.seismic = Some(random.pick(Seismic::ALL, Seismic::C1));
            }
            if random.chance(0.15) {
                fastening.lever_arm = Some(Mm(random.between(5.0, 60.0)));
            }
            if let Ok(design) = design(black_box(&fastening), anchor) {
                digest.add_design(&design);
            }
        }
    }
    digest
}

fn plates(anchor: Anchor, random: &mut Random) -> Digest {
    let mut digest = Digest::EMPTY;
    for setting in anchor.settings() {
        for _ in 0..8 {
            let mut fastening = random.plate(f32::from(anchor.size())).h_ef(setting.h_ef());
            if random.chance(0.3) {
                fastening = fastening
                    .standard(Standard::En1992_4)
                    .sustained(random.between(0.0, 1.0))
                    .gamma_c(random.between(1.4, 1.6));
            } else if anchor.allows_seismic() && random.chance(0.5) {
                fastening = fastening.seismic(random.pick(Seismic::ALL, Seismic::C1));
            } else if random.chance(0.3) {
                fastening = fastening.stand_off(Mm(random.between(5.0, 30.0))).plate_thickness(Mm(10.0));
            }
            let Ok(design) = design(black_box(&fastening), anchor) else { continue };
            digest.add_design(&design);
            digest.add(design.anchor_forces().flat_map(|force| [force.tension.0, force.shear.0]));
            if let Some(bearing) = design.bearing() {
                digest.add([bearing.compression.0, bearing.stress.0]);
            }
            digest.add(design.compressed_zone().flat_map(|corner| [corner.x.0, corner.y.0]));
        }
    }
    digest
}

fn remedies(random: &mut Random) -> Digest {
    let mut digest = Digest::EMPTY;
    for _ in 0..8 {
        let Ok(design) = design(&random.plate(12.0), black_box(anchors::catalogue::HST_M12)) else { continue };
        for remedy in design.remedies() {
            digest.add_design(remedy.design());
        }
    }
    digest
}

/// `Fastening::design` is inlined, and one copy is enough.
fn design(fastening: &Fastening, anchor: Anchor) -> Result<Design, anchors::Error> {
    fastening.design(anchor)
}

fn lookups(anchor: Anchor, random: &mut Random) -> Digest {
    let mut digest = Digest::EMPTY;
    digest.add([anchor.steel_tension().value().0, anchor.steel_shear().value().0]);
    digest.add(anchor.curing(Celsius(random.between(5.0, 40.0))).ok().map(|band| band.curing_time.value().0));
    for setting in anchor.settings() {
        let state = random.pick(CrackState::ALL, CrackState::Cracked);
        let level = random.pick(LoadLevel::ALL, LoadLevel::Design);
        digest.add(setting.loads(level, state).map(|loads| loads.shear.value().0));
        digest.add(setting.design_values(state).map(|values| values.cone.value().0));
        digest.add(setting.installation().hole_depth.map(|depth| depth.value().0));
        if let Ok(found) = setting.length_letter(Mm(random.between(1.0, 90.0))) {
            digest.add(setting.fixture_thickness(found.letter).map(|fixture| fixture.value().0));
        }
    }
    digest
}

fn interpolation(random: &mut Random) -> Digest {
    use factors::*;
    let mut digest = Digest::EMPTY;
    for factor in &[F_B, F_B_P, F_1, F_2, F_3, F_H_SP, F_H_SP_MIN, F_RE, F_BETA, F_H, F_H_TZ, F_HEF, F_C, F_4_SINGLE] {
        for scale in [1.0, 4.0, 20.0, 100.0] {
            let x = random.between(0.3, 1.0) * scale;
            digest.add(factor.interpolate(x));
            digest.add(factor.formula(x));
        }
        let edge = random.between(0.5, 5.5);
        let spacing = random.between(0.75, 11.25);
        digest.add(F_4_PAIR.interpolate(edge, spacing));
        digest.add(F_4_PAIR.formula(edge, spacing));
    }
    digest
}

fn selection(random: &mut Random) -> Digest {
    let mut digest = Digest::EMPTY;
    for _ in 0..4 {
        let Ok(selection) = random.fastening(12.0).select(|anchor| black_box(anchor.size()) < 24) else { continue };
        selection.nearest().into_iter().chain(selection).for_each(|design| digest.add_design(&design));
    }
    digest
}

fn rebar(random: &mut Random) -> Digest {
    let mut digest = Digest::EMPTY;
    for bar in Bar::all() {
        for &joint in Joint::ALL {
            let connection = Connection::new(joint, random.pick(ConcreteClass::ALL, ConcreteClass::C20_25), Bond::Good)
                .force(Kn(random.between(5.0, 20.0)))
                .cover(Mm(random.between(40.0, 120.0)))
                .fire(random.pick(FireClass::ALL, FireClass::R30))
                .fire_force(Kn(random.between(1.0, 10.0)));
            if let Ok(lengths) = black_box(connection).design(bar) {
                digest.add([lengths.cold.0, lengths.required.0]);
            }
        }
    }
    digest
}
