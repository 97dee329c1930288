//! Subscripts and powers.

use maud::{Markup, PreEscaped, Render, html};

const GREEK_LETTERS: [&str; 7] = ["alpha", "beta", "gamma", "delta", "epsilon", "tau", "psi"];

/// Sets the subscripts and powers of symbols such as `N0_Rd,c` and `h_ef^1.5`, and escapes the rest.
/// Longer names, such as `edge_right`, and a user's text in backticks stay as they are.
///
/// ```
/// let set = anchors_report::format::html::symbols("N0_Rd,c < h_ef^1.5, (h / 2)^(2/3).");
/// assert_eq!(set.0, "N<sup>0</sup><sub>Rd,c</sub> &lt; h<sub>ef</sub><sup>1.5</sup>, (h / 2)<sup>2/3</sup>.");
/// assert_eq!(anchors_report::format::html::symbols("s_cr,N²").0, "s<sub>cr,N</sub>²");
/// assert_eq!(anchors_report::format::html::symbols("edge_right: `a_b^2`").0, "edge_right: `a_b^2`");
/// ```
pub fn symbols(text: &str) -> Markup {
    html! {
        @for (index, part) in text.split_inclusive('`').enumerate() {
            @let is_in_backticks = index % 2 == 1;
            @if is_in_backticks { (part) } @else { (with_scripts(part)) }
        }
    }
}

fn with_scripts(text: &str) -> Markup {
    let mut markup = String::new();
    let mut rest = text;
    while let Some(at) = rest.find(['_', '^']) {
        let before = &rest[..at];
        let (mark, after) = rest[at..].split_at(1);
        let is_power = mark == "^";
        match basic_symbol(before) {
            Some(symbol) if !is_power => html! { (symbol) sup { "0" } }.render_to(&mut markup),
            _ => before.render_to(&mut markup),
        }
        let (script, tail) = if is_power {
            split_exponent(after)
        } else if ends_in_symbol(before) {
            split_subscript(after)
        } else {
            ("", after)
        };
        let set = html! {
            @if script.is_empty() { (mark) } @else if is_power { sup { (script) } } @else { sub { (script) } }
        };
        set.render_to(&mut markup);
        rest = tail;
    }
    rest.render_to(&mut markup);
    PreEscaped(markup)
}

/// `text` without its last character, if that is the 0 of a basic value such as `N0`.
fn basic_symbol(text: &str) -> Option<&str> {
    text.strip_suffix('0').filter(|symbol| symbol.ends_with(['N', 'V', 'M', 'ψ']))
}

/// Whether the word that ends `text` is a letter or two, or a Greek letter spelt out.
fn ends_in_symbol(text: &str) -> bool {
    let word = text.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or("");
    word.chars().count() <= 2 || GREEK_LETTERS.contains(&word)
}

/// The subscript that `text` starts with, such as `Rd,c`, and what follows.
fn split_subscript(text: &str) -> (&str, &str) {
    text.split_at(leading_length(text, |c| c.is_alphabetic() || c.is_ascii_digit(), ','))
}

/// The exponent that `text` starts with, and what follows. It is a fraction in brackets, a number or one letter.
fn split_exponent(text: &str) -> (&str, &str) {
    if let Some(opened) = text.strip_prefix('(')
        && let Some((fraction, tail)) = opened.split_once(')')
        && fraction.chars().all(|c| c.is_ascii_digit() || "/.-".contains(c))
    {
        return (fraction, tail);
    }
    let sign_length = usize::from(text.starts_with('-'));
    let number_length = leading_length(&text[sign_length..], |c| c.is_ascii_digit(), '.');
    if number_length > 0 {
        return text.split_at(sign_length + number_length);
    }
    let is_one_letter = leading_length(text, char::is_alphanumeric, ',') == 1;
    if is_one_letter { text.split_at(1) } else { ("", text) }
}

/// The length in bytes of the leading characters that are wanted, with each `link` that joins two of them.
fn leading_length(text: &str, is_wanted: fn(char) -> bool, link: char) -> usize {
    for (at, character) in text.char_indices() {
        let joins_two = character == link && at > 0 && text[at + 1..].starts_with(is_wanted);
        if !is_wanted(character) && !joins_two {
            return at;
        }
    }
    text.len()
}
