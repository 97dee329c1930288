//! Pieces of messages.

use std::{borrow::Cow, fmt::Display};

/// The most bytes of a user's text that a message repeats.
const MAX_QUOTED: usize = 60;

/// The items in a row, with `separator` between them.
pub fn join(items: impl IntoIterator<Item: Display>, separator: &str) -> String {
    let texts: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    texts.join(separator)
}

/// A user's text on one line, with nothing in it that a terminal would act on.
pub fn printable(text: &str) -> Cow<'_, str> {
    if text.contains(char::is_control) { text.replace(char::is_control, " ").into() } else { text.into() }
}

/// A user's text for a message: in backticks, and cut if it is long.
pub fn quoted(text: &str) -> String {
    let end = text.floor_char_boundary(MAX_QUOTED);
    let ellipsis = if end < text.len() { "…" } else { "" };
    format!("`{}{ellipsis}`", printable(&text[..end]))
}

/// `yes` or `no`.
pub fn yes_no(value: bool) -> &'static str {
    if value { "yes" } else { "no" }
}
