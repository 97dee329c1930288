//! Seeded static designs, with loads near what they can carry.

use anchors::{
    Anchor, Concrete, ConcreteClass, CrackState, Design, Fastening, KnM, Method, Mm, Standard, catalogue::HIT_V_5_8_M8,
};
use anchors_tests::{known_anchors, own, random::Random};

use crate::{layouts::Layouts, loads};

pub struct Fastenings {
    pub random: Random,
}

impl Fastenings {
    pub fn new(seed: u64) -> Self {
        Self { random: Random::new(seed) }
    }

    /// By the full method or EN 1992-4.
    pub fn full(&mut self) -> Design {
        if self.random.0.u8(..8) == 0 { self.near_the_power_of_two() } else { self.general() }
    }

    /// Under ETAG, with steel and concrete about as strong as each other. Few of the general designs come near this.
    fn near_the_power_of_two(&mut self) -> Design {
        self.first_accepted(Self::slender_anchor, |layouts, bare| {
            let plate = layouts.wide_plate(bare.standard(Standard::Etag));
            loads::nearly_centric(layouts.random, plate)
        })
    }

    /// Three quarters have a plate.
    fn general(&mut self) -> Design {
        self.first_accepted(Self::any_anchor, |layouts, bare| {
            let member = layouts.edges(bare);
            let fastening = match layouts.random.0.u8(..12) {
                0..3 => layouts.bare_grid(member),
                3..10 => layouts.any_plate(member),
                _ => layouts.compact_plate(bare),
            };
            let is_centric = fastening.plate.is_none() || layouts.random.0.u8(..8) == 0;
            if is_centric {
                loads::centric(layouts.random, fastening)
            } else {
                loads::on_plate(layouts.random, fastening)
            }
        })
    }

    pub fn simplified(&mut self) -> Design {
        self.first_accepted(Self::any_anchor, |layouts, bare| {
            let member = layouts.edges(bare.standard(Standard::Etag).method(Method::Simplified));
            let grid = layouts.bare_grid(member);
            loads::centric(layouts.random, grid)
        })
    }

    /// A plate far from any edge, over anchors that are symmetrical about both axes and share the tension evenly.
    ///
    /// Under a bending moment they would not, and torsion could then take shear off the anchor with the most tension.
    pub fn symmetrical(&mut self) -> Design {
        self.first_accepted(Self::any_anchor, |layouts, bare| {
            let plate = layouts.symmetrical_plate(bare);
            loads::on_plate(layouts.random, plate).mx(KnM(0.0)).my(KnM(0.0))
        })
    }

    /// Draws until the library accepts a fastening and a load is not zero. The tallies show that no kind goes missing.
    fn first_accepted(
        &mut self,
        pick_anchor: fn(&mut Self) -> Anchor,
        complete: impl Fn(&mut Layouts, Fastening) -> Fastening,
    ) -> Design {
        loop {
            let anchor = pick_anchor(self);
            let bare = self.bare(anchor);
            let h_ef = bare.h_ef.expect("a depth").0;
            let fastening = complete(&mut Layouts { random: &mut self.random, h_ef, d: anchor.size().into() }, bare);
            let Ok(trial) = fastening.design(anchor) else { continue };
            let used = trial.utilisation().expect("it has loads");
            if used > 0.0 {
                let factor = self.random.between(0.5, 1.3) / used;
                return loads::scaled(fastening, factor).design(anchor).expect("the loads' size refuses nothing");
            }
        }
    }

    /// An own anchor, or one of the catalogue with each sheet about as likely as any other.
    fn any_anchor(&mut self) -> Anchor {
        if self.random.0.u8(..5) < 2 {
            return self.random.pick(own::anchors());
        }
        let sheet = self.random.pick(&["hst-2013", "hsa", "hsa-f", "hsv-f", "hit-tz", "hit-v", "his-n", "rebar"]);
        let on_sheet: Vec<Anchor> =
            known_anchors().iter().copied().filter(|anchor| anchor.sheet().id == sheet).collect();
        self.random.pick(&on_sheet)
    }

    /// One whose steel is weak for its depth, with a k_7 and without.
    fn slender_anchor(&mut self) -> Anchor {
        let own = own::anchors().iter().find(|anchor| anchor.variant() == "Old deep stud").expect("an own anchor");
        self.random.pick(&[*own, *own, HIT_V_5_8_M8])
    }

    /// One anchor with its concrete, options and fixture, and no edges or loads.
    fn bare(&mut self, anchor: Anchor) -> Fastening {
        let random = &mut self.random;
        let setting = random.0.choice(anchor.settings()).expect("a setting");
        let (Mm(shallowest), Mm(deepest)) = setting.depth_range();
        let drawn_depth = shallowest + (deepest - shallowest) * random.0.f32().powi(2);
        let h_ef = Mm(drawn_depth.round().clamp(shallowest, deepest));
        let h_min = anchor.at(h_ef).expect("a depth in range").installation().min_thickness.value();
        let thickness = Mm((h_min.0 * (1.0 + 2.5 * random.0.f32().powi(2))).ceil());
        let state = if anchor.allows_cracked() { random.pick(CrackState::ALL) } else { CrackState::Uncracked };
        let concrete = Concrete::new(random.pick(&ConcreteClass::ALL[2..]), state);

        let mut fastening = Fastening::new(concrete, thickness)
            .h_ef(h_ef)
            .method(Method::Full)
            .dense_reinforcement(random.0.u8(..4) == 0)
            .splitting_reinforcement(random.0.u8(..3) == 0)
            .edge_reinforcement(random.0.u8(..4) == 0)
            .filled_clearance(random.0.bool());
        fastening.temperature_range = random.0.choice(anchor.temperature_ranges()).copied();
        fastening.standard =
            random.pick(&[None, Some(Standard::Etag), Some(Standard::En1992_4), Some(Standard::En1992_4)]);
        fastening.gamma_c = random.pick(&[None, None, None, Some(1.2), Some(1.8)]);
        fastening.sustained = random.pick(&[None, Some(0.0), Some(0.85)]);
        self.fixture(fastening)
    }

    /// Mostly on the concrete, and otherwise over a gap or on grout.
    fn fixture(&mut self, fastening: Fastening) -> Fastening {
        let random = &mut self.random;
        let plate_thickness = Mm(random.between(8.0, 25.0));
        match random.0.u8(..10) {
            0 => fastening.lever_arm(Mm(random.between(10.0, 120.0))),
            1 | 2 => fastening.stand_off(Mm(random.between(2.0, 60.0))).plate_thickness(plate_thickness),
            3 => fastening.grout(Mm(random.pick(&[3.0, 20.0]))).plate_thickness(plate_thickness),
            _ => fastening,
        }
    }
}
