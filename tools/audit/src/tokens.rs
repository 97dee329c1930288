//! What a text says, apart from its markup: its numbers with every digit, its letters and its signs.

use std::sync::LazyLock;

use regex::Regex;

/// What says nothing. The extraction writes formulas in TeX, HTML or Unicode, and footnote marks in several ways.
static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    any_of(&[
        // Footnote marks: `<sup>a)</sup>`, `^{a)}`, `^a)`, `ᵃ⁾` and `a)`.
        r"<sup>\s*[a-z0-9]\)\s*</sup>",
        r"\^\{[a-z0-9]\)\}",
        r"\^[a-z]\$?\)",
        r"[¹²³ᵃᵇ]⁾",
        r"(?:^|\s)[a-e]\)",
        // HTML tags.
        r"</?(?:sub|sup|b|i|p|br)\s*/?>",
        // TeX commands that only lay out.
        r"\\(?:left|right|text|mathrm|frac)\b",
    ])
});

static TOKEN: LazyLock<Regex> = LazyLock::new(|| {
    let number = r"[0-9]+(?:[.,][0-9]+)?";
    let tex_command = r"\\[a-zA-Z]+";
    let letter_or_sign = r"[\p{L}≤≥<>=+±%°·√²³₀-]";
    any_of(&[number, tex_command, letter_or_sign])
});

fn any_of(patterns: &[&str]) -> Regex {
    Regex::new(&patterns.join("|")).expect("a valid pattern")
}

/// The one spelling of a token that has several. Each letter is a token, so a function's name has spaces.
fn plain(token: &str) -> &str {
    match token {
        r"\cdot" => "·",
        r"\leq" => "≤",
        r"\geq" => "≥",
        r"\pm" => "±",
        r"\sqrt" => "√",
        r"\alpha" => "α",
        r"\beta" => "β",
        r"\gamma" => "γ",
        r"\delta" => "δ",
        r"\epsilon" => "ε",
        r"\mu" => "μ",
        r"\tau" => "τ",
        r"\emptyset" => "Ø",
        r"\cos" => "c o s",
        r"\sin" => "s i n",
        r"\min" => "m i n",
        "²" => "2",
        "³" => "3",
        "₀" => "0",
        _ => token,
    }
}

/// Each token of the text, followed by a space. Texts that say the same give the same string.
pub fn tokens(text: &str) -> String {
    let without_markup = MARKUP.replace_all(text, " ");
    let mut tokens = String::new();
    for token in TOKEN.find_iter(&without_markup) {
        tokens.push_str(&plain(token.as_str()).replace(',', "."));
        tokens.push(' ');
    }
    tokens
}

/// Whether `text` has the tokens of `part` in a run. Only whole tokens match, so `250` does not say `50`.
pub fn says(text: &str, part: &str) -> bool {
    format!(" {}", tokens(text)).contains(&format!(" {}", tokens(part)))
}

/// The parts of a table's title, which may stand apart: a title may join a caption and a heading inside the table.
pub fn title_parts(title: &str) -> impl Iterator<Item = &str> {
    title.split(": ").flat_map(|part| part.split(", "))
}
