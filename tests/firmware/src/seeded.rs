//! Seeded inputs that the compiler cannot see, the same on every target.

use core::hint::black_box;

use anchors::{Concrete, ConcreteClass, CrackState, Degrees, Fastening, Kn, KnM, Mm, Side, TemperatureRange};

/// A linear congruential generator.
pub struct Random {
    state: u32,
}

impl Random {
    pub fn new(seed: u32) -> Self {
        Self { state: black_box(seed) }
    }

    pub fn between(&mut self, low: f32, high: f32) -> f32 {
        self.state = self.state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let top_24_bits = (self.state >> 8) as f32;
        black_box(low + (high - low) * top_24_bits / 16_777_216.0)
    }

    pub fn chance(&mut self, share: f32) -> bool {
        self.between(0.0, 1.0) < share
    }

    /// `otherwise` stands in where indexing could panic.
    pub fn pick<T: Copy>(&mut self, items: &[T], otherwise: T) -> T {
        items.get(self.between(0.0, items.len() as f32) as usize).copied().unwrap_or(otherwise)
    }

    /// Mostly within the limits of an anchor of this size.
    pub fn fastening(&mut self, size: f32) -> Fastening {
        let concrete = Concrete::new(
            self.pick(ConcreteClass::ALL, ConcreteClass::C20_25),
            self.pick(CrackState::ALL, CrackState::Cracked),
        );
        let mut fastening = Fastening::new(concrete, Mm(self.between(14.0, 30.0) * size))
            .columns(self.pick(&[1, 2], 1), Mm(self.between(8.0, 30.0) * size))
            .rows(self.pick(&[1, 2, 3], 1), Mm(self.between(8.0, 30.0) * size))
            .temperature_range(TemperatureRange::I)
            .dense_reinforcement(self.chance(0.3))
            .tension(Kn(self.between(0.0, 1.5) * size))
            .shear(Kn(self.between(0.0, 1.0) * size))
            .angle(Degrees(self.between(-360.0, 360.0)));
        for &side in Side::ALL {
            if self.chance(0.4) {
                fastening = fastening.edge(side, Mm(self.between(7.0, 25.0) * size));
            }
        }
        fastening
    }

    /// A grid or a scatter under a plate, with all six loads.
    pub fn plate(&mut self, size: f32) -> Fastening {
        let mut fastening = self.fastening(size).plate(Mm(self.between(35.0, 60.0) * size), Mm(65.0 * size));
        if self.chance(0.5) {
            self.scatter(&mut fastening, size);
        }
        fastening.shear = None;
        fastening.angle = None;
        let mut load = |most: f32| self.between(-most, most) * size;
        fastening
            .tension(Kn(load(2.0)))
            .shear_x(Kn(load(1.0)))
            .shear_y(Kn(load(1.0)))
            .mx(KnM(load(0.3)))
            .my(KnM(load(0.3)))
            .mz(KnM(load(0.1)))
            .filled_clearance(self.chance(0.3))
    }

    /// Replaces the grid by anchors near about half of nine places, three by three.
    fn scatter(&mut self, fastening: &mut Fastening, size: f32) {
        fastening.columns = 1;
        fastening.rows = 1;
        fastening.spacing_x = None;
        fastening.spacing_y = None;
        for row in 0..3_u8 {
            for column in 0..3_u8 {
                let x = (13.0 * f32::from(column) + self.between(-15.0, -11.0)) * size;
                let y = (13.0 * f32::from(row) + self.between(-15.0, -11.0)) * size;
                if self.chance(0.5) {
                    *fastening = fastening.at(Mm(x), Mm(y));
                }
            }
        }
    }
}
