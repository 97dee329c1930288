//! A design's inputs, and the forces on its anchors.

use anchors::{CrackState, Design, Fastening, Method, Mm, Side, Standard};

use super::{
    figures::Figures,
    geometry::{Rectangle, Vector, centroid, least},
};

#[derive(Clone)]
pub struct Case {
    /// For the options that need no conversion.
    pub fastening: Fastening,
    pub figures: Figures,
    pub standard: Standard,
    pub h: f64,
    pub f_ck: f64,
    pub f_ck_cube: f64,
    pub member: Rectangle,
    pub anchors: Vec<Loaded>,
    pub lever_arm: Option<f64>,
    /// `None` without a plate.
    pub compression: Option<Compression>,
}

/// One anchor, with its forces.
#[derive(Clone, Copy)]
pub struct Loaded {
    /// Its place in the fastening's list.
    pub index: usize,
    pub at: Vector,
    /// Negative if it pushes.
    pub tension: f64,
    /// A shear that was given no direction lies along x.
    pub shear: Vector,
}

pub fn places(anchors: &[Loaded]) -> Vec<Vector> {
    anchors.iter().map(|anchor| anchor.at).collect()
}

/// How a plate presses on the concrete.
#[derive(Clone)]
pub struct Compression {
    pub force: f64,
    pub at: Vector,
    pub stress: f64,
    /// The corners of the compressed zone.
    pub zone: Vec<Vector>,
}

impl Case {
    pub fn of(design: &Design) -> Self {
        let fastening = *design.fastening();
        assert!(fastening.seismic.is_none(), "the reference is for static designs");
        let figures = Figures::of(design.anchor(), &fastening);
        let places = anchor_places(&fastening);
        let tensions = tensions(design, places.len());
        let shears = shears(&fastening, &places);
        let loaded = |index| Loaded { index, at: places[index], tension: tensions[index], shear: shears[index] };
        let edge_distance = |side| length(fastening.edge_distance(side)).unwrap_or(f64::INFINITY);
        Self {
            fastening,
            figures,
            standard: fastening.standard.unwrap_or(figures.approved_for),
            h: fastening.thickness.0.into(),
            f_ck: fastening.concrete.class.cylinder_strength().0.into(),
            f_ck_cube: fastening.concrete.class.cube_strength().0.into(),
            member: Rectangle::around(&places).grown(edge_distance),
            anchors: (0..places.len()).map(loaded).collect(),
            lever_arm: lever_arm(&fastening, figures.d),
            compression: design.bearing().map(|bearing| Compression {
                force: bearing.compression.0.into(),
                at: Vector::of(bearing.at),
                stress: bearing.stress.0.into(),
                zone: design.compressed_zone().map(Vector::of).collect(),
            }),
        }
    }

    /// The same member with only `anchor` in it, under that anchor's forces.
    pub fn alone(&self, anchor: Loaded) -> Self {
        Self { anchors: vec![anchor], compression: None, ..self.clone() }
    }

    /// The standards of which each mode takes the lower: the design's, and the anchor's if that is the other.
    pub fn standards(&self) -> Vec<Standard> {
        let mut standards = vec![self.standard, self.figures.approved_for];
        standards.dedup();
        standards
    }

    pub fn is_simplified(&self) -> bool {
        self.fastening.method == Method::Simplified
    }

    pub fn is_cracked(&self) -> bool {
        self.fastening.concrete.state == CrackState::Cracked
    }

    /// γ_c. One that is given counts only in the formulas of EN 1992-4.
    pub fn gamma_c(&self, standard: Standard) -> f64 {
        match self.fastening.gamma_c {
            Some(given) if standard == Standard::En1992_4 => given.into(),
            _ => 1.5,
        }
    }

    /// ψ_re,N, which the sheets call f_re,N.
    pub fn reinforcement_factor(&self) -> f64 {
        if self.fastening.dense_reinforcement { f64::min(0.5 + self.figures.h_ef / 200.0, 1.0) } else { 1.0 }
    }

    /// The least distance from one of `anchors` to an edge.
    pub fn nearest_edge(&self, anchors: &[Loaded]) -> f64 {
        least(self.member.distances(&places(anchors)))
    }

    pub fn can_split(&self, standard: Standard) -> bool {
        if self.is_cracked() && self.fastening.splitting_reinforcement {
            return false;
        }
        let margin = if self.anchors.len() > 1 { 1.2 } else { 1.0 };
        let is_far = self.nearest_edge(&self.anchors) >= margin * self.figures.splitting_distances.c_cr;
        standard == Standard::Etag || !is_far
    }

    /// The shear of `anchor` in the check of the edge on `side`.
    pub fn shear_at_edge(&self, anchor: &Loaded, side: Side) -> Vector {
        let given = &self.fastening;
        let has_no_direction = given.shear.is_some() && given.angle.is_none();
        if has_no_direction { Vector::toward(side) * anchor.shear.length() } else { anchor.shear }
    }

    /// Whether any two anchors are sheared more than 90° apart.
    pub fn shears_oppose(&self) -> bool {
        self.anchors.iter().any(|one| self.anchors.iter().any(|other| one.shear.dot(other.shear) < 0.0))
    }
}

fn length(given: Option<Mm>) -> Option<f64> {
    given.map(|length| length.0.into())
}

/// The positions, or else the grid row by row from its bottom left.
fn anchor_places(fastening: &Fastening) -> Vec<Vector> {
    if !fastening.positions.is_empty() {
        return fastening.positions.as_slice().iter().copied().map(Vector::of).collect();
    }
    let line = |count: u8, spacing: Option<Mm>| {
        let middle = f64::from(count - 1) / 2.0;
        (0..count).map(move |nth| (f64::from(nth) - middle) * length(spacing).unwrap_or(0.0))
    };
    let row = |y| line(fastening.columns, fastening.spacing_x).map(move |x| Vector { x, y });
    line(fastening.rows, fastening.spacing_y).flat_map(row).collect()
}

fn tensions(design: &Design, count: usize) -> Vec<f64> {
    let fastening = design.fastening();
    if fastening.plate.is_some() {
        return design.anchor_forces().map(|force| force.tension.0.into()).collect();
    }
    let tension = fastening.tension.map_or(0.0, |kn| f64::from(kn.0));
    vec![tension / count as f64; count]
}

/// Each anchor takes V / n + T (-y, x) / Σ r², about the anchors' centroid.
fn shears(fastening: &Fastening, places: &[Vector]) -> Vec<Vector> {
    let shear = whole_shear(fastening);
    if places.len() == 1 {
        return vec![shear];
    }
    let centre = centroid(places);
    let mz = fastening.mz.map_or(0.0, |knm| 1000.0 * f64::from(knm.0));
    // The shear acts at the origin.
    let torsion = mz - centre.cross(shear);
    let polar_moment: f64 = places.iter().map(|&at| (at - centre).dot(at - centre)).sum();
    let even_share = shear * (1.0 / places.len() as f64);
    places.iter().map(|&at| even_share + (at - centre).turned() * (torsion / polar_moment)).collect()
}

fn whole_shear(fastening: &Fastening) -> Vector {
    if let Some(shear) = fastening.shear {
        let angle = fastening.angle.map_or(0.0, |degrees| f64::from(degrees.0).to_radians());
        return Vector { x: angle.cos(), y: angle.sin() } * shear.0.into();
    }
    Vector { x: fastening.shear_x.map_or(0.0, |kn| kn.0.into()), y: fastening.shear_y.map_or(0.0, |kn| kn.0.into()) }
}

/// As given, or else l = gap + t / 2 + d / 2 over any gap, and over grout thicker than d / 2.
fn lever_arm(fastening: &Fastening, d: f64) -> Option<f64> {
    if fastening.lever_arm.is_some() {
        return length(fastening.lever_arm);
    }
    let stand_off = length(fastening.stand_off).filter(|&gap| gap > 0.0);
    let thick_grout = length(fastening.grout).filter(|&grout| grout > d / 2.0);
    let gap = stand_off.or(thick_grout)?;
    Some(gap + length(fastening.plate_thickness)? / 2.0 + d / 2.0)
}
