//! A plate's size and the anchors' places, each in one text.

use anchors::{Mm, Plate, Point};
use anchors_dialect::{is_number, split_unit};

use super::error::ValueError;
use crate::text::join;

/// Reads one length, in mm.
type ReadNumber<'a, N> = &'a mut dyn FnMut(&str) -> Result<f32, N>;

const TIMES: [char; 4] = ['x', 'X', '×', '*'];
const SIGNS: [char; 3] = ['-', '+', '−'];
/// What may stand between x and y, with the clearest first.
const COORDINATE_SEPARATORS: [&str; 5] = ["/", ";", ", ", " ", ","];
const POINT_SEPARATORS: [char; 3] = [';', '|', '\n'];

/// `240x190`. A unit after the second length alone is that of both.
pub fn size<N>(text: &str, number: ReadNumber<'_, N>) -> Result<Plate, ValueError<N>> {
    let (x, y) = sides(text).ok_or_else(|| ValueError::NotASize(text.to_owned()))?;
    let (y_digits, _) = split_unit(y);
    let y_unit = &y[y_digits.len()..];
    let borrows_unit = !y_unit.is_empty() && is_number(y_digits) && x.ends_with(|c: char| c.is_ascii_digit());
    let x = if borrows_unit { number(&format!("{x}{y_unit}")) } else { number(x) };
    let x = x.map_err(ValueError::Number)?;
    let y = number(y).map_err(ValueError::Number)?;
    Ok(Plate { x: Mm(x), y: Mm(y) })
}

fn sides(text: &str) -> Option<(&str, &str)> {
    let (x, y) = text.split_once(TIMES)?;
    let x = x.trim();
    let y = y.trim();
    let is_size = starts_with_digit(x) && starts_with_digit(y) && !y.contains(TIMES);
    is_size.then_some((x, y))
}

/// `240x190`, where both numbers are as a programming language writes them.
pub fn literal_size(text: &str) -> Option<Plate> {
    let (x, y) = text.split_once(TIMES)?;
    Some(Plate { x: literal_length(x)?, y: literal_length(y)? })
}

/// `-75,50`, where both numbers are as a programming language writes them.
pub fn literal_point(text: &str) -> Option<Point> {
    let (x, y) = text.split_once(',')?;
    Some(Point { x: literal_length(x)?, y: literal_length(y)? })
}

fn literal_length(text: &str) -> Option<Mm> {
    text.trim().parse().ok().map(Mm)
}

/// The form that no decimal mark can confuse: `-95/-65;95/-65`.
pub fn points_text(points: &[Point]) -> String {
    join(points.iter().map(|Point { x: Mm(x), y: Mm(y) }| format!("{x}/{y}")), ";")
}

/// Points in brackets, or between semicolons, bars, line ends or spaces.
pub fn points<N>(text: &str, number: ReadNumber<'_, N>) -> Result<Vec<Point>, ValueError<N>> {
    let malformed = || ValueError::NotPoints(text.to_owned());
    let mut points = Vec::new();
    for part in split_points(text)? {
        let (x, y) = coordinates(part).ok_or_else(malformed)?;
        let x = number(x).map_err(ValueError::Number)?;
        let y = number(y).map_err(ValueError::Number)?;
        points.push(Point { x: Mm(x), y: Mm(y) });
    }
    if points.is_empty() { Err(malformed()) } else { Ok(points) }
}

/// The text of each point.
fn split_points<N>(text: &str) -> Result<Vec<&str>, ValueError<N>> {
    if text.contains(['(', '[']) {
        let is_gap = |c: char| c.is_whitespace() || ",;|".contains(c);
        return Ok(text.split(['(', ')', '[', ']']).filter(|part| !part.chars().all(is_gap)).collect());
    }
    if text.contains(POINT_SEPARATORS) {
        return Ok(text.split(POINT_SEPARATORS).filter(|part| !part.trim().is_empty()).collect());
    }
    let words: Vec<_> = text.split_whitespace().collect();
    let is_list = words.len() > 1 && words.iter().all(|word| coordinates(word).is_some());
    if !is_list {
        return Ok(vec![text]);
    }
    // `95,5 65,5` is two points, or one with decimal commas.
    if coordinates(text).is_some() {
        return Err(ValueError::AmbiguousPoints(text.to_owned()));
    }
    Ok(words)
}

/// The texts of x and y, split at the first kind of separator that leaves two numbers.
fn coordinates(text: &str) -> Option<(&str, &str)> {
    for separator in COORDINATE_SEPARATORS {
        let Some((x, y)) = text.trim().split_once(separator) else { continue };
        let x = x.trim();
        let y = y.trim();
        // Either comma of `95,5,65` could be the decimal one.
        let is_unclear = separator == "," && y.contains(',');
        if is_coordinate(x) && is_coordinate(y) && !is_unclear {
            return Some((x, y));
        }
    }
    None
}

/// Whether `text` could be one number, with or without a unit.
fn is_coordinate(text: &str) -> bool {
    let unsigned = text.strip_prefix(SIGNS).unwrap_or(text);
    let starts_as_number = starts_with_digit(unsigned) || unsigned.starts_with('.');
    let has_separator = unsigned.contains(SIGNS) || unsigned.contains(['/', ';']) || unsigned.ends_with(',');
    let has_two_marks = unsigned.matches([',', '.']).count() > 1;
    let has_second_number = unsigned.split_whitespace().skip(1).any(starts_with_digit);
    starts_as_number && !has_separator && !has_two_marks && !has_second_number
}

fn starts_with_digit(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_digit())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::read::number::plain_number;

    fn point(x: f32, y: f32) -> Point {
        Point { x: Mm(x), y: Mm(y) }
    }

    #[test]
    fn points_are_read_in_each_usual_form() {
        for text in [
            "-95/-65;95/65",
            "-95,-65; 95,65",
            "-95, -65; 95, 65;",
            "-95 -65 | 95 65",
            "-95,-65 95,65",
            "(-95, -65), (95, 65)",
            "(-95;-65) (95;65)",
            "[[-95,-65],[95,65]]",
            "-95,0 -65,0\n95,0 65,0",
        ] {
            assert_eq!(points(text, &mut plain_number), Ok(vec![point(-95.0, -65.0), point(95.0, 65.0)]), "{text}");
        }
        assert_eq!(points("-95,5/6,25", &mut plain_number), Ok(vec![point(-95.5, 6.25)]));
    }

    #[test]
    fn points_that_could_mean_two_things_are_refused() {
        for text in ["95,5 65,5", "95,5,65", "95", "1,2,3,4", "1 2 3", "1 2 3 4", "95;65", "()", "grid A"] {
            assert!(points(text, &mut plain_number).is_err(), "{text}");
        }
    }

    #[test]
    fn a_size_has_two_sides() {
        assert_eq!(size("240 × 190,5", &mut plain_number), Ok(Plate { x: Mm(240.0), y: Mm(190.5) }));
        for text in ["240", "240x190x20", "BP1", "x190"] {
            assert!(size(text, &mut plain_number).is_err(), "{text}");
        }
    }

    #[test]
    fn an_exponent_or_thousands_of_the_second_side_are_no_unit_of_the_first() {
        for text in ["240x1.2e3", "240x1 200"] {
            assert_eq!(size(text, &mut plain_number), Ok(Plate { x: Mm(240.0), y: Mm(1200.0) }), "{text}");
        }
    }
}
