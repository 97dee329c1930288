//! Seeded base plates within the sheets' limits, awkward ones among them.

use anchors::{Anchor, Fastening, Kn, KnM, Method, Mm, Point, Positions, Side};

use crate::random::Random;

/// A plate's sides in mm.
#[derive(Clone, Copy)]
struct Size {
    x: f32,
    y: f32,
}

#[derive(Clone, Copy, PartialEq)]
enum Pattern {
    Grid,
    RowAlongX,
    RowAlongY,
    Diagonal,
    Scatter,
}

impl Random {
    /// Spread evenly over the powers of ten between `low` and `high`.
    pub fn magnitude(&mut self, low: f32, high: f32) -> f32 {
        self.between(low.ln(), high.ln()).exp()
    }

    /// One to nine anchors under a plate that bears on the concrete, with all six loads.
    pub fn plate(&mut self) -> (Fastening, Anchor) {
        loop {
            let mut sides = Side::ALL.to_vec();
            sides.retain(|_| self.one_in(4));
            // A pair gives the anchor, the member, and a spacing and a force that suit them.
            let pair = self.shaped((2, 1), &sides);
            let Mm(spacing) = pair.fastening().spacing_x.expect("a pair has a spacing");
            let size = Size { x: self.plate_side(spacing), y: self.plate_side(spacing) };
            let mut fastening = without_grid_and_loads(*pair.fastening())
                .method(Method::Full)
                .plate(Mm(size.x), Mm(size.y))
                .filled_clearance(self.0.bool());
            fastening.positions = self.positions(size, spacing);
            if fastening.design(pair.anchor()).is_ok() {
                return (self.loaded(fastening, size, pair.n_rd().0), pair.anchor());
            }
        }
    }

    /// A few spacings long. Now and then it is far shorter or longer, which makes a thin plate.
    fn plate_side(&mut self, spacing: f32) -> f32 {
        let stretch = self.pick(&[1.0, 1.0, 1.0, 0.2, 8.0]);
        (spacing * stretch * self.between(1.0, 3.0)).ceil().max(40.0)
    }

    /// Anchors at least `spacing` apart. A third of the layouts reach the rim.
    fn positions(&mut self, size: Size, spacing: f32) -> Positions {
        let margin = self.pick(&[1.0, 15.0, 15.0]);
        let reach_x = 0.5 * size.x - margin;
        let reach_y = 0.5 * size.y - margin;
        let pattern = match self.0.u8(..6) {
            0 => Pattern::Grid,
            1 => Pattern::RowAlongX,
            2 => Pattern::RowAlongY,
            3 => Pattern::Diagonal,
            _ => Pattern::Scatter,
        };
        let row_offset = self.pick(&[-1.0, 0.0, 0.0, 0.4]);
        let mut points: Vec<Point> = Vec::new();
        for _ in 0..self.pick(&[1, 2, 4, 9, 20]) {
            let first = self.share_of_reach(pattern);
            let second = self.share_of_reach(pattern);
            let (share_x, share_y) = match pattern {
                Pattern::RowAlongX => (first, row_offset),
                Pattern::RowAlongY => (row_offset, first),
                Pattern::Diagonal => (first, first),
                Pattern::Grid | Pattern::Scatter => (first, second),
            };
            let new = Point { x: Mm(share_x * reach_x), y: Mm(share_y * reach_y) };
            if points.iter().all(|old| (old.x.0 - new.x.0).hypot(old.y.0 - new.y.0) >= spacing) {
                points.push(new);
            }
        }
        points.into_iter().take(9).collect()
    }

    /// From -1 to 1. In a grid, and otherwise half of the time, it is an end or the middle.
    fn share_of_reach(&mut self, pattern: Pattern) -> f32 {
        if pattern == Pattern::Grid || self.0.bool() { self.pick(&[-1.0, 0.0, 1.0]) } else { self.between(-1.0, 1.0) }
    }

    /// Adds loads of the order of `force`. A fifth of the sets are tiny or huge instead.
    fn loaded(&mut self, unloaded: Fastening, size: Size, force: f32) -> Fastening {
        let force = match self.0.u8(..10) {
            0 => self.magnitude(1e-9, 1e-3),
            1 => self.magnitude(1e3, 3e4),
            _ => force,
        };
        // The moments' lever arms are a quarter of a side, in metres.
        let bent = unloaded
            .tension(Kn(self.load(force)))
            .mx(KnM(self.load(force) * (size.y / 4000.0)))
            .my(KnM(self.load(force) * (size.x / 4000.0)));
        let is_single = bent.positions.len() == 1;
        if is_single && bent.positions.as_slice() != [Point::CENTRE] {
            // Shear at the centre would twist it.
            return bent;
        }
        let sheared = bent.shear_x(Kn(self.load(force) * 0.5)).shear_y(Kn(self.load(force) * 0.5));
        if is_single { sheared } else { sheared.mz(KnM(self.load(force) * (size.x.min(size.y) / 4000.0))) }
    }

    /// Absent, slight or of the order of `force`, with either sign.
    fn load(&mut self, force: f32) -> f32 {
        let shares = [0.0, self.magnitude(1e-5, 0.1), self.between(0.1, 1.0), self.between(0.1, 1.0)];
        self.pick(&[-1.0, 1.0]) * self.pick(&shares) * force
    }
}

fn without_grid_and_loads(mut fastening: Fastening) -> Fastening {
    fastening.columns = 1;
    fastening.spacing_x = None;
    fastening.spacing_y = None;
    fastening.tension = None;
    fastening.shear = None;
    fastening.angle = None;
    fastening
}
