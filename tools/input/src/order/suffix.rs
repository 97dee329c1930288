//! The figures that follow the size in an order's name, as in `HST M12x115/20` and `HSA M10x83 20/10/-`.

use std::fmt;

use anchors::Mm;

use crate::text::join;

const DASHES: [char; 2] = ['-', '–'];
/// The most thicknesses that are read from one name. The manual prints three.
const MAX_THICKNESSES: usize = 6;

/// The figures after an anchor's size.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Suffix {
    /// The figure after the `x`.
    pub length: Option<Mm>,
    pub thicknesses: Thicknesses,
}

impl Suffix {
    /// `name` without its suffix, and that suffix. `None` if it has none.
    pub fn split(name: &str) -> Option<(&str, Self)> {
        split_at_length(name).or_else(|| split_marking(name))
    }
}

/// Splits `HST M12x115/20`.
fn split_at_length(name: &str) -> Option<(&str, Suffix)> {
    let (before, after) = name.rsplit_once(['x', 'X', '×'])?;
    let bare = before.trim_end();
    let figures = after.trim_start().trim_end_matches("mm");
    if !bare.ends_with(|c: char| c.is_ascii_digit()) || !figures.chars().all(is_in_suffix) {
        return None;
    }
    let list = figures.trim_start_matches(|c: char| c.is_ascii_digit());
    let length: u16 = figures.strip_suffix(list)?.parse().ok()?;
    Some((bare, Suffix { length: Some(Mm(length.into())), thicknesses: Thicknesses::read(list) }))
}

/// Splits `HSA M12 65/50/15`, the marking on the anchor itself, which has no length.
fn split_marking(name: &str) -> Option<(&str, Suffix)> {
    let letters = name.trim_end_matches(is_in_suffix);
    let from_size = name.strip_prefix(letters)?.trim_start();
    let list = from_size.trim_start_matches(|c: char| c.is_ascii_digit());
    if !list.starts_with(' ') || !list.contains('/') {
        return None;
    }
    Some((name.strip_suffix(list)?, Suffix { length: None, thicknesses: Thicknesses::read(list) }))
}

fn is_in_suffix(c: char) -> bool {
    c.is_ascii_digit() || c == ' ' || c == '/' || DASHES.contains(&c)
}

impl fmt::Display for Suffix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Mm(length)) = self.length {
            write!(f, "x{length}")?;
        }
        match self.thicknesses.as_slice() {
            None => write!(f, "/…"),
            Some([]) => Ok(()),
            Some([only]) if self.length.is_some() => write!(f, "/{only}"),
            Some(several) => write!(f, " {}", join(several, "/")),
        }
    }
}

/// One entry of `20/10/-`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Thickness {
    /// The thickest fixture at a depth, in mm.
    UpTo(u16),
    /// The anchor does not reach that depth.
    Dash,
}

impl Thickness {
    fn read(text: &str) -> Option<Self> {
        if text.chars().all(|c| DASHES.contains(&c)) && !text.is_empty() {
            return Some(Self::Dash);
        }
        text.parse().ok().map(Self::UpTo)
    }

    /// `None` for a dash.
    pub fn mm(self) -> Option<Mm> {
        match self {
            Self::UpTo(mm) => Some(Mm(mm.into())),
            Self::Dash => None,
        }
    }
}

impl fmt::Display for Thickness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UpTo(mm) => write!(f, "{mm}"),
            Self::Dash => write!(f, "-"),
        }
    }
}

/// The thicknesses of a name, as it lists them. They are held in place, since a form is `Copy`.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub enum Thicknesses {
    #[default]
    NotGiven,
    Listed {
        entries: [Thickness; MAX_THICKNESSES],
        count: u8,
    },
    /// Figures that are no such list, as in `20-10`.
    Unreadable,
}

impl Thicknesses {
    fn read(list: &str) -> Self {
        if !list.contains(|c: char| c.is_ascii_digit()) {
            return Self::NotGiven;
        }
        // A slash, a space or a hyphen parts the list from the length.
        let list = list.trim_start();
        let list = list.strip_prefix('/').or_else(|| list.strip_prefix(DASHES)).unwrap_or(list);
        let mut entries = [Thickness::Dash; MAX_THICKNESSES];
        let mut count = 0;
        for text in list.trim_end().split_terminator('/') {
            let Some(thickness) = Thickness::read(text.trim()) else { return Self::Unreadable };
            let Some(entry) = entries.get_mut(usize::from(count)) else { return Self::Unreadable };
            *entry = thickness;
            count += 1;
        }
        Self::Listed { entries, count }
    }

    /// `None` if they are unreadable.
    pub fn as_slice(&self) -> Option<&[Thickness]> {
        match self {
            Self::NotGiven => Some(&[]),
            Self::Listed { entries, count } => Some(&entries[..usize::from(*count)]),
            Self::Unreadable => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_spelling_gives_its_figures() {
        for (name, expected) in [
            ("HST M12x115", "x115"),
            ("HST M12 × 115 mm", "x115"),
            ("HST M12x115/", "x115"),
            ("HST M12x115 -", "x115"),
            ("HST M12x115/20", "x115/20"),
            ("HST M12x115-20", "x115/20"),
            ("HST M12 X 115 / 20 mm", "x115/20"),
            ("HSA M12x100/20/5/–", "x100 20/5/-"),
            ("HSA M12x85 5/ -/-", "x85 5/-/-"),
            ("HSA M12 65/50/15", " 65/50/15"),
            ("HSA M12x100 20-5", "x100/…"),
            ("HSA M12x100 20//5", "x100/…"),
            ("HSA M12x100 -/5/20", "x100/…"),
            ("HST M12x115/99999", "x115/…"),
            ("HSA M12x100 7/6/5/4/3/2/1", "x100/…"),
        ] {
            let (bare, suffix) = Suffix::split(name).unwrap();
            assert_eq!(bare, &name[..7]);
            assert_eq!(suffix.to_string(), expected, "{name}");
        }
        for name in ["HST M12", "HST M12 20", "HST M12/20", "HST M12x", "HST M12x115/20.5", "Helix 12"] {
            assert_eq!(Suffix::split(name), None, "{name}");
        }
    }
}
