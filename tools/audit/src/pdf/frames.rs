//! Turns a page so that its text is upright, and divides one that is set in two columns.
//!
//! A frame is a part of a page that is read from the top down: the whole page, or one of its two columns.

use super::word_boxes::WordBox;

/// The drawing climbs to a new column if it goes up by this many heights of a word.
const CLIMB: f32 = 20.0;
/// A page on which it climbs more often is drawn in no useful order.
const MAX_CLIMBS: usize = 4;

/// The frames of a page, in reading order. Words keep the order in which they are drawn.
pub fn of_page(words: Vec<WordBox>) -> Vec<Vec<WordBox>> {
    let mut words = upright(words);
    let Some(gutter) = gutter(&words) else { return vec![words] };
    let right_column = words.extract_if(gutter.first_word_beyond.., |word| word.left > gutter.left).collect();
    vec![words, right_column]
}

/// The page in that one of its four turns in which most words follow one another to the right. If no turn is better,
/// it stays as it is.
fn upright(words: Vec<WordBox>) -> Vec<WordBox> {
    let mut turned = words.clone();
    let mut best = words;
    for _ in 0..3 {
        turned = turned.iter().map(turned_by_a_quarter).collect();
        if net_steps_to_the_right(&turned) > net_steps_to_the_right(&best) {
            best.clone_from(&turned);
        }
    }
    best
}

fn turned_by_a_quarter(word: &WordBox) -> WordBox {
    WordBox { text: word.text.clone(), left: word.top, right: word.bottom, top: -word.right, bottom: -word.left }
}

/// How many words are one space to the right of the word drawn before them, less those that are one space to its left.
fn net_steps_to_the_right(words: &[WordBox]) -> isize {
    let mut steps = 0;
    for [earlier, later] in words.array_windows() {
        if are_one_space_apart(earlier, later) {
            steps += 1;
        }
        if are_one_space_apart(later, earlier) {
            steps -= 1;
        }
    }
    steps
}

fn are_one_space_apart(left: &WordBox, right: &WordBox) -> bool {
    let are_level = (left.top - right.top).abs() + (left.bottom - right.bottom).abs() < 0.01;
    let gap = right.left - left.right;
    // Words of one length could as well stand one over the other, on a page that is turned.
    let differ_in_length = left.text.len() != right.text.len();
    are_level && gap > 0.0 && gap < left.height() && differ_in_length
}

/// The space between two columns of text.
struct Gutter {
    /// The index of the word with which the drawing climbs to the second column.
    first_word_beyond: usize,
    /// Where the first column ends.
    left: f32,
}

fn gutter(words: &[WordBox]) -> Option<Gutter> {
    let is_climb = |&index: &usize| words[index - 1].top - words[index].top > CLIMB * words[index].height();
    let climbs: Vec<_> = (1..words.len()).filter(is_climb).collect();
    if climbs.len() > MAX_CLIMBS {
        return None;
    }
    climbs.into_iter().find_map(|climb| gutter_at(words, climb))
}

/// The gutter, if the words from `climb` on are text to the right of the text before.
fn gutter_at(words: &[WordBox], climb: usize) -> Option<Gutter> {
    let (before, after) = words.split_at(climb);
    let left = right_edge(before);
    let is_gutter = left < left_edge(after) && has_prose(before) && has_prose(after);
    is_gutter.then_some(Gutter { first_word_beyond: climb, left })
}

fn left_edge(words: &[WordBox]) -> f32 {
    let mut edges: Vec<_> = words.iter().map(|word| word.left).collect();
    edges.sort_by(f32::total_cmp);
    edges[outliers(words)]
}

fn right_edge(words: &[WordBox]) -> f32 {
    let mut edges: Vec<_> = words.iter().map(|word| word.right).collect();
    edges.sort_by(f32::total_cmp);
    edges[edges.len() - 1 - outliers(words)]
}

/// How many words may stand outside their column, as a running header's do: a tenth, up to 20.
fn outliers(words: &[WordBox]) -> usize {
    (words.len() / 10).min(20)
}

/// A table that is drawn column by column is no two columns of text: one side has hardly anything but figures.
fn has_prose(words: &[WordBox]) -> bool {
    let figures = words.iter().filter(|word| word.text.starts_with(|first: char| first.is_ascii_digit())).count();
    let others = words.len() - figures;
    others >= 15 && others >= figures / 10
}
