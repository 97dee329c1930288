//! Turns a page so that its text is upright, and divides one that is set in two columns.

use super::poppler::Boxed;

/// The parts of a page that are read one after another, each from the top down.
pub fn frames(words: Vec<Boxed>) -> impl Iterator<Item = Vec<Boxed>> {
    let turns = std::iter::successors(Some(words), |words| Some(words.iter().map(turned).collect()));
    // The first of equals is the page as it is.
    let mut words = turns.take(4).min_by_key(|words| std::cmp::Reverse(steps_to_the_right(words))).unwrap_or_default();
    let right = gutter(&words).map(|(at, end)| words.extract_if(at.., |word| word.left > end).collect());
    [words].into_iter().chain(right)
}

/// By a quarter.
fn turned(word: &Boxed) -> Boxed {
    Boxed { text: word.text.clone(), left: word.top, right: word.bottom, top: -word.right, bottom: -word.left }
}

/// How many words are one space to the right of the word drawn before them, less those that are to its left.
fn steps_to_the_right(words: &[Boxed]) -> isize {
    let follows = |a: &Boxed, b: &Boxed| {
        let (height, gap) = (a.bottom - a.top, b.left - a.right);
        (a.top - b.top).abs() + (a.bottom - b.bottom).abs() < 0.01
            && gap > 0.0
            && gap < height
            && a.text.len() != b.text.len()
    };
    words.array_windows().map(|[a, b]| isize::from(follows(a, b)) - isize::from(follows(b, a))).sum()
}

/// The word at which the drawing climbs to a second column and stays there, and where the first column ends.
fn gutter(words: &[Boxed]) -> Option<(usize, f32)> {
    let climbs =
        (1..words.len()).filter(|&at| words[at - 1].top - words[at].top > 20.0 * (words[at].bottom - words[at].top));
    let divides = |at: usize| {
        let (before, after) = words.split_at(at);
        // A few words, such as a running header's, may stand anywhere.
        let outermost = |words: &[Boxed], outwards: fn(&Boxed) -> f32| {
            let mut edges: Vec<_> = words.iter().map(outwards).collect();
            *edges.select_nth_unstable_by(words.len().min(200) / 10, |a, b| b.total_cmp(a)).1
        };
        let (end, start) = (outermost(before, |word| word.right), -outermost(after, |word| -word.left));
        // A table that is drawn column by column has its labels on one side, and its figures on the other.
        let has_text = |words: &[Boxed]| {
            let figures = words.iter().filter(|word| word.text.starts_with(|char: char| char.is_ascii_digit())).count();
            words.len() - figures >= 15.max(figures / 10)
        };
        (end < start && has_text(before) && has_text(after)).then_some((at, end))
    };
    let climbs: Vec<_> = climbs.take(5).collect();
    if climbs.len() < 5 { climbs.into_iter().find_map(divides) } else { None }
}
