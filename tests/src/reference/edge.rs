//! Failure of an edge in shear, by the full methods.

use anchors::{Side, Standard};

use super::{
    case::Case,
    geometry::{Vector, gaps, greatest, least},
    row::{self, AtEdge, Row},
    sheet,
};

/// `None` if there is no edge on `side`.
pub fn ratio(case: &Case, standard: Standard, side: Side) -> Option<f64> {
    let nearest = f64::from(case.fastening.edge_distance(side)?.0);
    let edge = Edge { case, standard, side };
    let mut ratios = Vec::new();
    for row in row::rows(case, side) {
        ratios.extend(row.groups().into_iter().map(|group| edge.ratio_in_row(&row, group)));
        ratios.extend(row.front.iter().map(|&anchor| edge.ratio_in_row(&row, &[anchor])));
    }
    for anchor in row::seen_from(case, side).into_iter().filter(|anchor| anchor.distance > nearest) {
        let alone = Row { c_1: anchor.distance, front: vec![anchor], behind: Vec::new(), extra_along: 0.0 };
        ratios.push(edge.ratio_in_row(&alone, &alone.front));
    }
    let opposed_pair_factor = if case.anchors.len() == 2 && case.shears_oppose() { 0.8 } else { 1.0 };
    Some(greatest(ratios) / opposed_pair_factor)
}

struct Edge<'a> {
    case: &'a Case,
    standard: Standard,
    side: Side,
}

/// What some anchors of a row carry together.
struct Load {
    toward: f64,
    along: f64,
    /// Of the parts toward the edge, about the anchors' centroid.
    moment: f64,
}

/// Some anchors of a row, as the formula sees them.
struct Line {
    /// How many bear together.
    count: usize,
    /// The closest spacing, or zero for one anchor.
    spacing: f64,
    /// Between the outer anchors.
    length: f64,
    /// From the outer anchors to the two side edges.
    side_distances: [f64; 2],
}

impl Load {
    fn on(anchors: &[AtEdge], row: &Row) -> Self {
        let count = anchors.len() as f64;
        let centre = anchors.iter().map(|anchor| anchor.station).sum::<f64>() / count;
        let own_along: f64 = anchors.iter().map(|anchor| anchor.along).sum();
        let with_extra = own_along + count * row.extra_along;
        let moment_of = |anchor: &AtEdge| anchor.toward * (anchor.station - centre) + anchor.overhang_moment;
        Self {
            toward: anchors.iter().map(|anchor| anchor.toward).sum(),
            // The extra is left out where it would cancel some of the torsion.
            along: own_along.abs().max(with_extra.abs()),
            moment: anchors.iter().map(moment_of).sum(),
        }
    }

    fn size(&self) -> f64 {
        self.toward.hypot(self.along)
    }
}

impl Edge<'_> {
    fn ratio_in_row(&self, row: &Row, anchors: &[AtEdge]) -> f64 {
        let load = Load::on(anchors, row);
        if load.size() == 0.0 {
            return 0.0;
        }
        let mut line = self.line(anchors);
        let mut size = load.size();
        if row.front.len() > 2 && row::clearance_counts(self.case, row.c_1) {
            line.count = line.count.min(2);
            let increase = (row.front.len() * line.count) as f64 / (2 * anchors.len()) as f64;
            let whole_row = Load::on(&row.front, row).size();
            size = (size * increase).min(whole_row).max(size);
        }
        let eccentricity = load.moment.abs() / load.size();
        let readings = [line.spacing, line.length].map(|s_max| self.resistance(row.c_1, &line, s_max, eccentricity));
        size / (least(readings) * self.direction_factor(&load))
    }

    fn line(&self, anchors: &[AtEdge]) -> Line {
        let places: Vec<Vector> = anchors.iter().map(|anchor| anchor.at).collect();
        let gaps = gaps(anchors.iter().map(|anchor| anchor.station));
        let side_edges = match self.side {
            Side::Right | Side::Left => [Side::Top, Side::Bottom],
            Side::Top | Side::Bottom => [Side::Right, Side::Left],
        };
        Line {
            count: anchors.len(),
            spacing: gaps.iter().copied().reduce(f64::min).unwrap_or(0.0),
            length: gaps.iter().sum(),
            side_distances: side_edges.map(|side| self.case.member.distance(&places, side)),
        }
    }

    /// To a shear that points straight at the edge, for one reading of s_max.
    fn resistance(&self, c_1: f64, line: &Line, s_max: f64, eccentricity: f64) -> f64 {
        let h = self.case.h;
        // c'_1, which is below c_1 only in a narrow, thin member.
        let c = c_1.min(greatest([greatest(line.side_distances) / 1.5, h / 1.5, s_max / 3.0]));
        let reaches = line.side_distances.map(|c_2| c_2.min(1.5 * c));
        let width = reaches[0] + (line.count - 1) as f64 * line.spacing.min(3.0 * c) + reaches[1];
        let area_ratio = width * h.min(1.5 * c) / (4.5 * c * c);
        let psi_s = 0.7 + 0.3 * least(reaches) / (1.5 * c);
        let psi_h = (1.5 * c / h).sqrt().max(1.0);
        let psi_ec = 1.0 / (1.0 + 2.0 * eccentricity / (3.0 * c));
        let mut centric = self.basic(c) * area_ratio * psi_s * psi_h;
        if sheet::is_cap(self.case, self.standard) {
            centric = centric.min(sheet::edge_resistance(self.case, c_1, line.count, line.spacing));
        }
        centric * psi_ec
    }

    /// V0_Rd,c at the edge distance `c`, with ψ_re,V.
    fn basic(&self, c: f64) -> f64 {
        let case = self.case;
        let d = case.figures.d;
        let is_etag = self.standard == Standard::Etag;
        let longest = if d <= 24.0 { 12.0 * d } else { f64::max(8.0 * d, 300.0) };
        let l_f = if is_etag { case.figures.shear_length } else { case.figures.shear_length.min(longest) };
        let strength = if is_etag { case.f_ck_cube } else { case.f_ck };
        let k_1 = if case.is_cracked() { 1.7 } else { 2.4 };
        let a = 0.1 * (l_f / c).sqrt();
        let b = 0.1 * (d / c).powf(0.2);
        let characteristic = k_1 * d.powf(a) * l_f.powf(b) * strength.sqrt() * c.powf(1.5) / 1000.0;
        let is_reinforced = !is_etag && case.is_cracked() && case.fastening.edge_reinforcement;
        let psi_re = if is_reinforced { 1.4 } else { 1.0 };
        characteristic * psi_re / case.gamma_c(self.standard)
    }

    /// f_β under ETAG, and ψ_α,V under EN 1992-4.
    fn direction_factor(&self, load: &Load) -> f64 {
        let along_the_edge = if self.standard == Standard::Etag { 2.5 } else { 2.0 };
        let beta = load.along.atan2(load.toward);
        1.0 / beta.cos().hypot(beta.sin() / along_the_edge)
    }
}
