//! What a text says, apart from its markup: its numbers with every digit, its letters and its signs.

use std::sync::LazyLock;

use regex::Regex;

fn pattern(text: &str) -> Regex {
    Regex::new(text).expect("a valid pattern")
}

/// The extraction writes formulas in TeX, HTML or Unicode, and footnote marks in several ways.
static MARKUP: LazyLock<Regex> = LazyLock::new(|| {
    pattern(
        r"<sup>\s*[a-z0-9]\)\s*</sup>|\^\{[a-z0-9]\)\}|\^[a-z]\$?\)|[¹²³ᵃᵇ]⁾|(?:^|\s)[a-e]\)|</?(?:sub|sup|b|i|p|br)\s*/?>|\\(?:left|right|text|mathrm|frac)\b",
    )
});
static TOKEN: LazyLock<Regex> = LazyLock::new(|| pattern(r"[0-9]+(?:[.,][0-9]+)?|\\[a-zA-Z]+|[\p{L}≤≥<>=+±%°·√²³₀-]"));

const SPELLINGS: [(&str, &str); 19] = [
    (r"\cdot", "·"),
    (r"\leq", "≤"),
    (r"\geq", "≥"),
    (r"\pm", "±"),
    (r"\sqrt", "√"),
    (r"\alpha", "α"),
    (r"\beta", "β"),
    (r"\gamma", "γ"),
    (r"\delta", "δ"),
    (r"\epsilon", "ε"),
    (r"\mu", "μ"),
    (r"\tau", "τ"),
    (r"\emptyset", "Ø"),
    (r"\cos", "c o s"),
    (r"\sin", "s i n"),
    (r"\min", "m i n"),
    ("²", "2"),
    ("³", "3"),
    ("₀", "0"),
];

/// Each token and a space. Texts that say the same give the same string, and joining texts joins it.
pub fn tokens(text: &str) -> String {
    let mut tokens = String::new();
    for token in TOKEN.find_iter(&MARKUP.replace_all(text, " ")).map(|token| token.as_str()) {
        let token = SPELLINGS.iter().find(|(spelling, _)| *spelling == token).map_or(token, |(_, plain)| plain);
        tokens.extend([&token.replace(',', "."), " "]);
    }
    tokens
}

pub fn contains(text: &str, part: &str) -> bool {
    format!(" {}", tokens(text)).contains(&format!(" {}", tokens(part)))
}
