//! Text without `core::fmt`. Each text is written once, by [`WriteText`], and `Display` passes it on.

use core::fmt::{self, Alignment, Write};

/// A text that can be written without `core::fmt`, which can panic and takes kilobytes of flash.
///
/// Whatever displays in the library has it, and so have `str`, `f32` and counts. The words are those of
/// `Display`. Nothing in it can panic, and the firmware's link proof covers it.
///
/// ```
/// # mod anchors { pub use anchors_core::{units::Kn, writing::WriteText}; }
/// use anchors::{Kn, WriteText};
///
/// let mut screen = String::new(); // or a serial port, or a buffer
/// Kn(9.733).rounded(1).write_text(&mut |piece| screen.push_str(piece));
/// assert_eq!(screen, "9.7 kN");
/// ```
pub trait WriteText {
    /// Hands the text to `out`, piece by piece.
    fn write_text(&self, out: &mut dyn FnMut(&str));
}

/// Where the pieces of a text go.
pub type Out<'a> = &'a mut dyn FnMut(&str);

impl WriteText for str {
    fn write_text(&self, out: Out<'_>) {
        out(self);
    }
}

impl<T: WriteText + ?Sized> WriteText for &T {
    fn write_text(&self, out: Out<'_>) {
        (**self).write_text(out);
    }
}

/// Like `write!`, for a [`WriteText`] in each `{}`.
#[macro_export]
macro_rules! say {
    ($out:expr, $template:literal $(, $value:expr)* $(,)?) => {{
        const {
            let values: &[&str] = &[$(stringify!($value)),*];
            assert!($crate::writing::count_blanks($template) == values.len());
        };
        $crate::writing::say($out, $template, &[$(&$value),*])
    }};
}

/// Implements `Display` by [`WriteText`]. Width, alignment and precision act as on a `str`.
#[macro_export]
macro_rules! display_as_written {
    ($($type:ty),*) => {$(
        impl core::fmt::Display for $type {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                $crate::writing::display(self, f)
            }
        }
    )*};
}

/// The number of values that `template` takes.
pub const fn count_blanks(template: &str) -> usize {
    let mut count = 0;
    let mut rest = template.as_bytes();
    while let [first, others @ ..] = rest {
        if *first == b'{' {
            count += 1;
        }
        rest = others;
    }
    count
}

/// Writes `template` with one of `values` in each pair of braces. A blank with no value shows its name.
pub fn say(out: Out<'_>, mut template: &str, values: &[&dyn WriteText]) {
    let mut values = values.iter();
    while let Some((before, rest)) = split(template, "{")
        && let Some((name, after)) = split(rest, "}")
    {
        out(before);
        match values.next() {
            Some(value) => value.write_text(out),
            None => out(name),
        }
        template = after;
    }
    out(template);
}

/// `text.split_once(mark)`, whose searcher can panic.
pub fn split<'a>(text: &'a str, mark: &str) -> Option<(&'a str, &'a str)> {
    (0..text.len()).find_map(|at| {
        let (before, rest) = text.split_at_checked(at)?;
        let after = rest.strip_prefix(mark)?;
        Some((before, after))
    })
}

/// Writes `a, b or c`.
pub fn list(out: Out<'_>, items: impl Iterator<Item: WriteText>) {
    let mut items = items.enumerate().peekable();
    while let Some((nth, item)) = items.next() {
        if nth > 0 {
            let is_last = items.peek().is_none();
            out(if is_last { " or " } else { ", " });
        }
        item.write_text(out);
    }
}

/// Writes `text` as `Display` writes a `str`: cut to the format's precision, and filled up to its width.
pub fn display(text: &dyn WriteText, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let most = f.precision().unwrap_or(usize::MAX);
    pad(f, Alignment::Left, &|writer| write_at_most(text, most, writer))
}

fn write_at_most(text: &dyn WriteText, characters: usize, writer: &mut dyn Write) -> fmt::Result {
    let mut left = characters;
    let mut result = Ok(());
    text.write_text(&mut |piece| {
        let end = piece.char_indices().nth(left).map_or(piece.len(), |(at, _)| at);
        left = left.saturating_sub(piece.chars().count());
        if result.is_ok() {
            result = writer.write_str(piece.get(..end).unwrap_or(piece));
        }
    });
    result
}

/// Counts the characters that are written to it.
struct Counter(usize);

impl Write for Counter {
    fn write_str(&mut self, piece: &str) -> fmt::Result {
        self.0 = self.0.saturating_add(piece.chars().count());
        Ok(())
    }
}

/// Fills up what `write` writes to the format's width.
pub(crate) fn pad(
    f: &mut fmt::Formatter<'_>,
    usual: Alignment,
    write: &dyn Fn(&mut dyn Write) -> fmt::Result,
) -> fmt::Result {
    let Some(width) = f.width() else { return write(f) };
    let mut written = Counter(0);
    write(&mut written)?;
    let spare = width.saturating_sub(written.0);
    let before = match f.align().unwrap_or(usual) {
        Alignment::Left => 0,
        Alignment::Center => spare / 2,
        Alignment::Right => spare,
    };
    let fill = f.fill();
    (0..before).try_for_each(|_| f.write_char(fill))?;
    write(f)?;
    (before..spare).try_for_each(|_| f.write_char(fill))
}
