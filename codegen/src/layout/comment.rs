//! Prose on lines of a readable length.

const WIDTH: usize = 112;
/// A longer word goes on in the next line.
const LONGEST_WORD: usize = 240;

/// The words of `text`, in lines that leave room for an indent and the comment's mark.
pub fn wrapped(text: &str) -> Vec<String> {
    let words = text.split(|sign: char| sign.is_whitespace() || sign.is_control());
    let mut lines: Vec<String> = Vec::new();
    for word in words.flat_map(|word| chunks(word, LONGEST_WORD)) {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// `text` in parts of at most `bytes`, which must hold a character.
pub fn chunks(mut text: &str, bytes: usize) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (chunk, rest) = text.split_at(text.floor_char_boundary(bytes));
        text = rest;
        (!chunk.is_empty()).then_some(chunk)
    })
}
