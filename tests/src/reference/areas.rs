//! Projected areas in plan.

use super::geometry::{Rectangle, Vector};

/// The square of side `s_cr` round `place`, cut by the member's edges.
fn square(place: Vector, s_cr: f64, member: Rectangle) -> Rectangle {
    Rectangle::around(&[place]).grown(|_| s_cr / 2.0).within(member)
}

/// The union of the squares round `places`. The plane is cut along all their sides, and the covered cells are summed.
pub fn union(places: &[Vector], s_cr: f64, member: Rectangle) -> f64 {
    let squares: Vec<_> = places.iter().map(|&place| square(place, s_cr, member)).collect();
    let xs = cuts(squares.iter().flat_map(|square| [square.left, square.right]));
    let ys = cuts(squares.iter().flat_map(|square| [square.bottom, square.top]));
    let mut area = 0.0;
    for x in xs.windows(2) {
        for y in ys.windows(2) {
            let middle = Vector { x: x[0].midpoint(x[1]), y: y[0].midpoint(y[1]) };
            if squares.iter().any(|square| square.contains(middle)) {
                area += (x[1] - x[0]) * (y[1] - y[0]);
            }
        }
    }
    area
}

fn cuts(sides: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut cuts: Vec<f64> = sides.collect();
    cuts.sort_by(f64::total_cmp);
    cuts.dedup();
    cuts
}

/// The part of the square round `place` that is nearer to it than to any of `others`.
pub fn nearest_part(place: Vector, others: &[Vector], s_cr: f64, member: Rectangle) -> f64 {
    let Rectangle { right, top, left, bottom } = square(place, s_cr, member);
    let mut polygon = vec![
        Vector { x: left, y: bottom },
        Vector { x: right, y: bottom },
        Vector { x: right, y: top },
        Vector { x: left, y: top },
    ];
    for &other in others {
        let halfway = (place + other) * 0.5;
        polygon = clipped(&polygon, |corner| (corner - halfway).dot(other - place));
    }
    sides(&polygon).map(|(from, to)| from.cross(to) / 2.0).sum()
}

/// The part of a convex polygon where the linear function `excess` is not above zero.
fn clipped(polygon: &[Vector], excess: impl Fn(Vector) -> f64) -> Vec<Vector> {
    let mut kept = Vec::new();
    for (from, to) in sides(polygon) {
        if excess(from) <= 0.0 {
            kept.push(from);
        }
        if excess(from) * excess(to) < 0.0 {
            kept.push(from + (to - from) * (excess(from) / (excess(from) - excess(to))));
        }
    }
    kept
}

/// Each corner with the next.
fn sides(polygon: &[Vector]) -> impl Iterator<Item = (Vector, Vector)> {
    polygon.iter().copied().zip(polygon.iter().copied().cycle().skip(1))
}
