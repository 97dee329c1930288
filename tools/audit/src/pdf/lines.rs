//! Puts the words of one frame in lines, by their positions alone.

use std::ops::Range;

use super::{glyphs::Glyph, spelling, word::Word, word_boxes::WordBox};

/// Words are on one line if their levels differ by less than this share of their height.
const LEVEL_TOLERANCE: f32 = 0.3;

// A script is a subscript, a power or a footnote mark. These three are shares of its symbol's height.
const MAX_SCRIPT_HEIGHT: f32 = 0.92;
const MAX_SCRIPT_SHIFT: f32 = 0.62;
const SCRIPT_GAPS: Range<f32> = -0.15..0.8;
/// A script's symbol is sought within this many of the script's heights, up and down.
const SYMBOL_REACH: f32 = 1.2;
/// And among this many words each way, which bounds the work on a crowded page.
const MAX_NEIGHBOURS: usize = 200;

/// The lines from the top down, each from the left. The order of drawing is counted on from `drawn_before`.
pub fn of_frame(boxes: Vec<WordBox>, drawn_before: usize) -> Vec<Vec<Word>> {
    let mut words = words(boxes, drawn_before);
    attach_scripts(&mut words);
    sort_by_level(&mut words);

    let mut lines: Vec<Vec<Word>> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if is_level_with(&line[0], &word) => line.push(word),
            _ => lines.push(vec![word]),
        }
    }
    for line in &mut lines {
        line.sort_by(|one, other| one.left.total_cmp(&other.left));
        // Some producers make text bold by drawing it twice.
        line.dedup_by(|word, before| word.text == before.text && word.left - before.left < word.tolerance());
    }
    lines
}

fn sort_by_level(words: &mut [Word]) {
    words.sort_by(|one, other| one.level.total_cmp(&other.level));
}

fn is_level_with(higher: &Word, lower: &Word) -> bool {
    lower.level - higher.level < LEVEL_TOLERANCE * lower.height.max(higher.height)
}

/// The words that say something. A box of punctuation alone is counted to the word that it follows.
fn words(boxes: Vec<WordBox>, drawn_before: usize) -> Vec<Word> {
    let texts: Vec<_> = boxes.iter().map(|word_box| word_box.text.as_str()).collect();
    let spellings = spelling::spell(&texts);
    let mut words: Vec<Word> = Vec::new();
    for (word_box, spelling) in boxes.into_iter().zip(spellings) {
        if !spelling.glyphs.is_empty() {
            words.push(Word {
                glyphs: spelling.glyphs,
                ends_in_point: spelling.ends_in_point,
                left: word_box.left,
                right: word_box.right,
                right_with_punctuation: word_box.right,
                height: word_box.height(),
                level: f32::midpoint(word_box.top, word_box.bottom),
                text: word_box.text,
                drawn: drawn_before + words.len(),
                // The document sets these four once it has all lines.
                line: 0,
                drawn_next: None,
                is_joined_to_next: false,
                starts_phrase: true,
            });
        } else if let Some(last) = words.last_mut()
            && is_punctuation_of(last, &word_box)
        {
            last.right_with_punctuation = word_box.right;
            last.ends_in_point |= spelling.ends_in_point;
        }
    }
    words
}

/// A `|` is a rule between two cells, and belongs to neither.
fn is_punctuation_of(word: &Word, punctuation: &WordBox) -> bool {
    punctuation.text != "|" && (punctuation.left - word.right_with_punctuation).abs() < punctuation.height()
}

/// What [`attach_scripts`] keeps for each word.
struct Attachment {
    /// Its level before it was attached.
    own_level: f32,
    /// Its own height, or that of its symbol once it is attached.
    symbol_height: f32,
}

/// Puts each script on the level of the larger word beside it.
fn attach_scripts(words: &mut [Word]) {
    sort_by_level(words);
    let mut attachments: Vec<_> =
        words.iter().map(|word| Attachment { own_level: word.level, symbol_height: word.height }).collect();

    // Going from the left, each word of a long script hands its symbol on to the next.
    let mut from_the_left: Vec<_> = (0..words.len()).collect();
    from_the_left.sort_by(|&one, &other| words[one].left.total_cmp(&words[other].left));
    for script in from_the_left {
        let Some(symbol) = symbol_of(script, words, &attachments) else { continue };
        let is_raised = words[script].level < words[symbol].level;
        words[script].level = words[symbol].level;
        attachments[script].symbol_height = attachments[symbol].symbol_height;

        // A raised letter may be a footnote mark even without its bracket.
        if is_raised && let [letter @ Glyph { char: 'a'..='e', .. }] = &mut words[script].glyphs[..] {
            letter.is_optional = true;
        }
    }
}

/// The index of the nearest word to which the one at `index` could be a script.
fn symbol_of(index: usize, words: &[Word], attachments: &[Attachment]) -> Option<usize> {
    let script = &words[index];
    let first_at_level = |level: f32| attachments.partition_point(|each| each.own_level < level);
    let reach = SYMBOL_REACH * script.height;
    let start = first_at_level(script.level - reach).max(index.saturating_sub(MAX_NEIGHBOURS));
    let end = first_at_level(script.level + reach).min(index + MAX_NEIGHBOURS);

    let gap = |symbol: usize| script.left - words[symbol].right;
    let shift = |symbol: usize| {
        let from_attached_level = (words[symbol].level - script.level).abs();
        let from_own_level = (attachments[symbol].own_level - script.level).abs();
        from_attached_level.min(from_own_level)
    };
    let is_possible = |&symbol: &usize| {
        let height = attachments[symbol].symbol_height;
        script.height < MAX_SCRIPT_HEIGHT * height
            && shift(symbol) < MAX_SCRIPT_SHIFT * height
            && SCRIPT_GAPS.contains(&(gap(symbol) / height))
    };
    let distance = |symbol: usize| gap(symbol) + shift(symbol);
    (start..end).filter(is_possible).min_by(|&one, &other| distance(one).total_cmp(&distance(other)))
}
