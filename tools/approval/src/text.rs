//! A user's text: for comparing, and for messages.

/// A message quotes so many bytes of a cell.
const MAX_QUOTED: usize = 60;

/// Lower case, Greek spelt out, and no spaces or marks of subscripts.
pub fn plain(text: &str) -> String {
    let mut plain = String::new();
    for letter in text.replace(">=", "≥").chars().flat_map(char::to_lowercase) {
        match letter {
            'γ' | 'ɣ' => plain.push_str("gamma"),
            'τ' => plain.push_str("tau"),
            'ψ' => plain.push_str("psi"),
            '⁰' | '°' | 'º' => plain.push('0'),
            '²' => plain.push('2'),
            '₀'..='₉' => plain.push(char::from(b'0' + (letter as u32 - '₀' as u32) as u8)),
            '–' | '—' | '−' | '‐' | '‑' => plain.push('-'),
            _ if letter.is_whitespace() || "_,.;:^()[]{}".contains(letter) => {}
            _ => plain.push(letter),
        }
    }
    plain
}

/// A cell's text for a message: in backticks, and cut if it is long.
pub fn quoted(text: &str) -> String {
    let end = text.floor_char_boundary(MAX_QUOTED);
    let ellipsis = if end < text.len() { "…" } else { "" };
    format!("`{}{ellipsis}`", &text[..end])
}

/// Whether a spreadsheet would run a cell that starts with `text`.
pub fn starts_a_formula(text: &str) -> bool {
    text.starts_with(['=', '+', '-', '@'])
}
