//! A plate's size and the anchors' places, each in one text.

use anchors::Point;

use crate::format::{join, quoted};

type Number<'a> = &'a mut dyn FnMut(&str) -> Result<f32, String>;

/// `240x190`. A unit after the second length alone is that of both.
pub fn size(text: &str, number: Number<'_>) -> Result<[f32; 2], String> {
    let sides: Vec<_> = text.split(['x', 'X', '×', '*']).map(str::trim).collect();
    match sides[..] {
        [x, y] if [x, y].iter().all(|side| side.starts_with(|c: char| c.is_ascii_digit())) => {
            let unit = y.trim_start_matches(|c: char| c.is_ascii_digit() || ".,".contains(c));
            let is_bare = x.ends_with(|c: char| c.is_ascii_digit());
            Ok([number(&format!("{x}{}", if is_bare { unit } else { "" }))?, number(y)?])
        }
        _ => Err(format!("{} is not a size such as 240x190 (x by y; the thickness is plate_thickness)", quoted(text))),
    }
}

/// The form that no decimal mark can confuse: `-95/-65;95/-65`.
pub fn points_text(points: &[Point]) -> String {
    join(points.iter().map(|point| format!("{}/{}", point.x.0, point.y.0)), ";")
}

/// Points in brackets, or between semicolons, bars, line ends or spaces.
pub fn points(text: &str, number: Number<'_>) -> Result<Vec<[f32; 2]>, String> {
    let malformed = || format!("{} is not a list of points such as -95/-65; 95/-65", quoted(text));
    let is_gap = |c: char| c.is_whitespace() || ",;|".contains(c);
    let parts: Vec<_> = if text.contains(['(', '[']) {
        text.split(['(', ')', '[', ']']).filter(|part| !part.chars().all(is_gap)).collect()
    } else if text.contains([';', '|', '\n']) {
        text.split([';', '|', '\n']).filter(|part| !part.trim().is_empty()).collect()
    } else {
        let words: Vec<_> = text.split_whitespace().collect();
        let is_list = words.len() > 1 && words.iter().all(|word| point(word).is_some());
        // `95,5 65,5` is two points, or one with decimal commas.
        if is_list && point(text).is_some() {
            return Err(format!("{} is ambiguous: write x/y, with a semicolon between points", quoted(text)));
        }
        if is_list { words } else { vec![text] }
    };
    if parts.is_empty() {
        return Err(malformed());
    }
    let read = |part| point(part).ok_or_else(malformed).and_then(|[x, y]| Ok([number(x)?, number(y)?]));
    parts.into_iter().map(read).collect()
}

/// The two coordinates, split at the first kind of separator that leaves two numbers.
fn point(text: &str) -> Option<[&str; 2]> {
    let is_coordinate = |part: &str| {
        let rest = part.strip_prefix(['-', '+', '−']).unwrap_or(part);
        rest.starts_with(|c: char| c.is_ascii_digit() || c == '.')
            && !rest.contains(['-', '+', '−', '/', ';'])
            && !rest.ends_with(',')
            && rest.matches([',', '.']).count() <= 1
            && !rest.split_whitespace().skip(1).any(|word| word.starts_with(|c: char| c.is_ascii_digit()))
    };
    ["/", ";", ", ", " ", ","].into_iter().find_map(|separator| {
        let (x, y) = text.trim().split_once(separator)?;
        let pair = [x.trim(), y.trim()];
        (pair.into_iter().all(is_coordinate) && !(separator == "," && y.contains(','))).then_some(pair)
    })
}

#[cfg(test)]
mod tests {
    use super::{super::plain_number, *};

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
            assert_eq!(points(text, &mut plain_number), Ok(vec![[-95.0, -65.0], [95.0, 65.0]]), "{text}");
        }
        assert_eq!(points("-95,5/6,25", &mut plain_number), Ok(vec![[-95.5, 6.25]]));
    }

    #[test]
    fn points_that_could_mean_two_things_are_refused() {
        for text in ["95,5 65,5", "95,5,65", "95", "1,2,3,4", "1 2 3", "1 2 3 4", "95;65", "()", "grid A"] {
            assert!(points(text, &mut plain_number).is_err(), "{text}");
        }
    }

    #[test]
    fn a_size_has_two_sides() {
        assert_eq!(size("240 × 190,5", &mut plain_number), Ok([240.0, 190.5]));
        for text in ["240", "240x190x20", "BP1", "x190"] {
            assert!(size(text, &mut plain_number).is_err(), "{text}");
        }
    }
}
