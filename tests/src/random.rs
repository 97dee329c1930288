//! Seeded fastenings within the sheets' limits.

use anchors::{
    Anchor, Concrete, ConcreteClass, CrackState, Degrees, Design, Fastening, Kn, Method, Mm, Seismic, Side,
    TemperatureRange,
};
use fastrand::Rng;

/// The columns and rows of each group that the sheets cover.
const GRIDS: [(u8, u8); 12] =
    [(1, 1), (2, 1), (1, 2), (3, 1), (1, 3), (2, 2), (4, 1), (1, 4), (3, 2), (2, 3), (6, 1), (1, 6)];

pub struct Random(pub Rng);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(Rng::with_seed(seed))
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.0.usize(..items.len())]
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        low + (high - low) * self.0.f32()
    }

    /// True once in `count` times.
    pub fn one_in(&mut self, count: u8) -> bool {
        self.0.u8(..count) == 0
    }

    pub fn anchor(&mut self) -> Anchor {
        *self.0.choice(crate::known_anchors()).expect("a catalogue")
    }

    /// Mostly near `least`, where the factors bite, and now and then far beyond.
    pub fn from(&mut self, least: Mm) -> Mm {
        Mm(least.0 * (1.0 + 6.0 * self.0.f32().powi(2)))
    }

    /// A static design with these numbers of columns, rows and edges. Its loads are near its resistances.
    pub fn shaped(&mut self, (columns, rows): (u8, u8), sides: &[Side]) -> Design {
        loop {
            let Some(unloaded) = self.unloaded(columns, rows, sides) else { continue };
            let tension = Kn(self.between(0.0, 1.1) * unloaded.n_rd().0);
            let shear = Kn(self.between(0.0, 1.1) * unloaded.v_rd().0);
            let loaded = unloaded.fastening().tension(tension).shear(shear);
            return loaded.design(unloaded.anchor()).expect("loads refuse nothing");
        }
    }

    /// `None` if the sheet does not allow what was drawn.
    fn unloaded(&mut self, columns: u8, rows: u8, sides: &[Side]) -> Option<Design> {
        let anchor = self.anchor();
        let setting = self.0.choice(anchor.settings()).expect("a setting");
        let (Mm(least), Mm(most)) = setting.depth_range();
        let h_ef = Mm(self.between(least, most).round().clamp(least, most));
        let state = self.pick(CrackState::ALL);
        let values = setting.design_values(state)?;
        let h_min = anchor.at(h_ef).expect("a depth in range").installation().min_thickness.value();
        let thickness = Mm(h_min.0 * (1.0 + 1.5 * self.0.f32().powi(2)));
        let class_from_c20 = self.pick(&ConcreteClass::ALL[2..]);
        let mut fastening = Fastening::new(Concrete::new(class_from_c20, state), thickness)
            .h_ef(h_ef)
            .columns(columns, self.from(values.s_min.value()))
            .rows(rows, self.from(values.s_min.value()))
            .dense_reinforcement(self.one_in(4))
            .splitting_reinforcement(self.one_in(3))
            .filled_clearance(self.one_in(3))
            .temperature_range(self.pick(TemperatureRange::ALL))
            .angle(Degrees(self.between(-360.0, 360.0).round()));
        for &side in sides {
            fastening = fastening.edge(side, self.from(values.c_min.value()));
        }
        fastening.design(anchor).ok()
    }

    /// Any static design by `method`. Two sides in five have an edge.
    pub fn plain(&mut self, method: Method) -> Design {
        let grid = self.pick(&GRIDS);
        let mut sides = Side::ALL.to_vec();
        sides.retain(|_| self.0.u8(..5) < 2);
        let design = self.shaped(grid, &sides);
        design.fastening().method(method).design(design.anchor()).expect("both methods have the same limits")
    }

    /// Any design, with a lever arm or an earthquake where the anchor takes one.
    pub fn design(&mut self) -> Design {
        let method = self.pick(Method::ALL);
        let plain = self.plain(method);
        let fastening = match self.0.u8(..4) {
            0 => plain.fastening().lever_arm(Mm(self.between(1.0, 80.0))),
            1 | 2 => plain.fastening().seismic(self.pick(Seismic::ALL)),
            _ => *plain.fastening(),
        };
        fastening.design(plain.anchor()).unwrap_or(plain)
    }
}
