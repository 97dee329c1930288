//! Seeded places for anchors, edges and plates.
//!
//! The plates are ones that people build: no anchor is nearer than 40 mm or 1.5 d to the rim, and none is
//! nearer than 50 mm to an edge or to another. With less, a millimetre is in itself several per cent of a lever
//! arm or of an edge distance.

use anchors::{Fastening, Mm, Point, Side};
use anchors_tests::random::Random;

const LEAST_DISTANCE: f32 = 50.0;

/// The columns and rows that need no plate.
const BARE_GRIDS: [[u8; 2]; 12] =
    [[1, 1], [2, 1], [1, 2], [3, 1], [1, 3], [2, 2], [4, 1], [1, 4], [3, 2], [2, 3], [6, 1], [1, 6]];
const PLATE_GRIDS: [[u8; 2]; 10] = [[2, 1], [1, 2], [2, 2], [2, 2], [3, 2], [2, 3], [3, 3], [4, 2], [2, 4], [1, 3]];

/// Draws lengths that suit one anchor at one depth.
pub struct Layouts<'a> {
    pub random: &'a mut Random,
    pub h_ef: f32,
    pub d: f32,
}

/// To a quarter of a millimetre, so that sums and halves are exact in `f32`. A length is then either at a limit or
/// clear of it by more than the 0.01 mm within which the library counts two places as one.
fn exact(length: f32) -> f32 {
    (4.0 * length).round() / 4.0
}

fn point(x: f32, y: f32) -> Point {
    Point { x: Mm(exact(x)), y: Mm(exact(y)) }
}

impl Layouts<'_> {
    /// From `low` to `high` times h_ef.
    fn depths(&mut self, low: f32, high: f32) -> f32 {
        let shortest = LEAST_DISTANCE.max(low * self.h_ef);
        exact(self.random.between(shortest, (high * self.h_ef).max(1.5 * shortest)))
    }

    /// Close, about s_cr, far beyond it, or right at a limit.
    fn spacing(&mut self) -> f32 {
        match self.random.0.u8(..12) {
            0..6 => self.depths(0.4, 2.0),
            6..8 => self.depths(2.0, 3.5),
            8..10 => self.depths(3.5, 8.0),
            10 => 3.0 * self.h_ef,
            _ => self.random.pick(&[100.0, 300.0]),
        }
    }

    /// Within c_cr, beyond it, so far that hole clearance may not count, or right at a limit.
    fn edge_distance(&mut self) -> f32 {
        match self.random.0.u8(..12) {
            0..6 => self.depths(0.4, 1.5),
            6..9 => self.depths(1.5, 3.5),
            9 => self.depths(3.5, 14.0),
            _ => self.random.pick(&[100.0, 150.0, 1.5 * self.h_ef, f32::max(10.0 * self.h_ef, 60.0 * self.d)]),
        }
    }

    /// Zero to four edges. Half of the members with three or four are narrow.
    pub fn edges(&mut self, mut fastening: Fastening) -> Fastening {
        let mut sides = Side::ALL.to_vec();
        self.random.0.shuffle(&mut sides);
        sides.truncate(self.random.pick(&[0, 1, 1, 2, 2, 3, 4]));
        let is_narrow = sides.len() >= 3 && self.random.0.bool();
        for side in sides {
            let distance = if is_narrow { self.depths(0.4, 1.6) } else { self.edge_distance() };
            fastening = fastening.edge(side, Mm(distance));
        }
        fastening
    }

    /// A grid that needs no plate.
    pub fn bare_grid(&mut self, fastening: Fastening) -> Fastening {
        self.grid(fastening, &BARE_GRIDS)
    }

    fn grid(&mut self, fastening: Fastening, shapes: &[[u8; 2]]) -> Fastening {
        let [columns, rows] = self.random.pick(shapes);
        fastening.columns(columns, Mm(self.spacing())).rows(rows, Mm(self.spacing()))
    }

    /// A plate over a grid, a near-grid, a part of a grid, a row or a scatter.
    pub fn any_plate(&mut self, fastening: Fastening) -> Fastening {
        let grid = self.grid(fastening, &PLATE_GRIDS);
        let places = match self.random.0.u8(..8) {
            0..3 => return self.covered(grid),
            3 => self.nudged(grid.anchors().as_slice()),
            4 => self.part_of_grid(),
            5 => self.row(),
            _ => self.scatter(),
        };
        let mut placed = fastening;
        placed.positions = centred(&places).into_iter().collect();
        self.covered(placed)
    }

    /// A small plate with room round it, which under a moment often has a ψ_M.
    pub fn compact_plate(&mut self, fastening: Fastening) -> Fastening {
        let side = self.random.pick(Side::ALL);
        let member = fastening.edge(side, Mm(self.depths(1.3, 3.0)));
        let grid = member.columns(2, Mm(self.depths(0.4, 1.0))).rows(2, Mm(self.depths(0.4, 1.0)));
        self.covered(grid)
    }

    /// A plate over a wide grid, at one edge that is about as strong as the steel of a slender anchor.
    pub fn wide_plate(&mut self, fastening: Fastening) -> Fastening {
        let side = self.random.pick(Side::ALL);
        let member = fastening.edge(side, Mm(self.depths(0.5, 1.2)));
        let [columns, rows] = self.random.pick(&[[2, 1], [1, 2], [2, 2]]);
        let grid = member.columns(columns, Mm(self.depths(2.0, 5.0))).rows(rows, Mm(self.depths(2.0, 5.0)));
        self.covered(grid)
    }

    /// A plate over anchors that are symmetrical about both axes.
    pub fn symmetrical_plate(&mut self, fastening: Fastening) -> Fastening {
        let x = self.spacing();
        let y = self.spacing();
        let diamond = [point(x, 0.0), point(-x, 0.0), point(0.0, y), point(0.0, -y)];
        let corners = [point(x, y), point(-x, y), point(x, -y), point(-x, -y)];
        let mut placed = fastening;
        match self.random.0.u8(..7) {
            0 => placed.positions = diamond.into_iter().collect(),
            1 => placed.positions = corners.into_iter().chain([Point::CENTRE]).collect(),
            2 => placed.positions = corners.into_iter().chain(diamond).collect(),
            // Two columns that are separate groups, each of which the torsion twists.
            3 => placed = fastening.columns(2, Mm(self.depths(3.1, 7.0))).rows(4, Mm(self.depths(2.0, 3.0))),
            _ => placed = self.grid(fastening, &PLATE_GRIDS),
        }
        self.covered(placed)
    }

    /// With a plate that reaches beyond all the anchors.
    pub fn covered(&mut self, fastening: Fastening) -> Fastening {
        let anchors = fastening.anchors();
        let mut side = |coordinate: fn(&Point) -> f32| {
            let reach = anchors.as_slice().iter().map(|at| coordinate(at).abs()).fold(0.0, f32::max);
            let rim = f32::max(40.0, 1.5 * self.d) + self.random.between(0.0, 80.0);
            Mm((2.0 * (reach + rim)).ceil())
        };
        fastening.plate(side(|at| at.x.0), side(|at| at.y.0))
    }

    /// Each out of place by a drilling tolerance, or by about the tolerance of a row.
    fn nudged(&mut self, grid: &[Point]) -> Vec<Point> {
        let most = self.random.pick(&[1.0, 6.0, 15.0]);
        let mut nudge = |coordinate: Mm| coordinate.0 + self.random.between(-most, most);
        grid.iter().map(|at| point(nudge(at.x), nudge(at.y))).collect()
    }

    /// Some places of a grid of 4 × 4, which gives staggered anchors and uneven rows.
    fn part_of_grid(&mut self) -> Vec<Point> {
        let pitch_x = self.spacing();
        let pitch_y = self.spacing();
        let place = |nth: u8| point(f32::from(nth % 4) * pitch_x, f32::from(nth / 4) * pitch_y);
        let mut places: Vec<Point> = (0..16).map(place).collect();
        self.random.0.shuffle(&mut places);
        places.truncate(self.random.0.usize(2..=9));
        places
    }

    /// Unevenly spaced, along x, along y or along a diagonal.
    fn row(&mut self) -> Vec<Point> {
        let [step_x, step_y] = self.random.pick(&[[1.0, 0.0], [0.0, 1.0], [1.0, 0.0], [0.0, 1.0], [1.0, 1.0]]);
        let mut station = 0.0;
        let mut places = Vec::new();
        for _ in 0..self.random.0.u8(2..=6) {
            places.push(point(station * step_x, station * step_y));
            station += self.spacing();
        }
        places
    }

    fn scatter(&mut self) -> Vec<Point> {
        let width = 3.0 * self.spacing();
        let height = 3.0 * self.spacing();
        let mut places: Vec<Point> = Vec::new();
        for _ in 0..self.random.0.u8(2..=9) {
            let new = point(self.random.between(0.0, width), self.random.between(0.0, height));
            if places.iter().all(|old| (old.x.0 - new.x.0).hypot(old.y.0 - new.y.0) >= LEAST_DISTANCE) {
                places.push(new);
            }
        }
        places
    }
}

/// Moved so that the rectangle round them is centred on the plate.
fn centred(places: &[Point]) -> Vec<Point> {
    let middle = |coordinate: fn(&Point) -> f32| {
        let low = places.iter().map(coordinate).fold(f32::INFINITY, f32::min);
        let high = places.iter().map(coordinate).fold(f32::NEG_INFINITY, f32::max);
        exact(low.midpoint(high))
    };
    let centre = point(middle(|at| at.x.0), middle(|at| at.y.0));
    places.iter().map(|at| point(at.x.0 - centre.x.0, at.y.0 - centre.y.0)).collect()
}
