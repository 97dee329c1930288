//! Finds what stands in place of a row, and says how it differs. Nothing here confirms a row.

use std::{
    hash::{BuildHasher, BuildHasherDefault, DefaultHasher, Hash},
    ops::Range,
};

use anchors::tables::Row;
use anchors_report::review::Difference;

use super::{
    document::Document,
    glyphs::{Glyph, figures},
    pattern::{self, LABEL},
};

/// The lines that a wrapped row may take.
const MAX_LINES: usize = 8;

/// A figure, after the field or the word that holds it.
type Figure = (usize, String);

/// The pairs of letters in a text, and its figures, each hashed and sorted.
struct Bags([Vec<u64>; 2]);

impl Bags {
    fn new<'a>(words: impl Iterator<Item = &'a [Glyph]> + Clone) -> Self {
        fn bag(items: impl Iterator<Item: Hash>) -> Vec<u64> {
            let mut bag: Vec<_> = items.map(|item| BuildHasherDefault::<DefaultHasher>::new().hash_one(item)).collect();
            bag.sort_unstable();
            bag
        }
        let letters: Vec<_> =
            words.clone().flatten().map(|glyph| glyph.char).filter(|char| char.is_alphabetic()).collect();
        Self([bag([' '].iter().chain(&letters).zip(&letters)), bag(words.flat_map(figures))])
    }
}

/// How many items two sorted lists share.
fn shared(mut a: &[u64], mut b: &[u64]) -> usize {
    let mut count = 0;
    while let ([x, after_x @ ..], [y, after_y @ ..]) = (a, b) {
        count += usize::from(x == y);
        (a, b) = (if x <= y { after_x } else { a }, if y <= x { after_y } else { b });
    }
    count
}

pub struct Likeness(Vec<Bags>);

impl Likeness {
    pub fn new(document: &Document) -> Self {
        let bags = |line| Bags::new(document.words_on(line).map(|word| &document.words[word].glyphs[..]));
        Self((0..document.lines.len()).map(bags).collect())
    }

    /// The runs of lines within `free` that are like a row with these fields, and how like, up to 1.
    pub fn near(&self, fields: &[&str], free: Range<usize>) -> impl Iterator<Item = (Range<usize>, f32)> + use<> {
        let words: Vec<_> = fields.iter().flat_map(|field| pattern::spell(field)).collect();
        let row = Bags::new(words.iter().map(Vec::as_slice)).0;
        let counts = |line: &Bags| [0, 1].map(|kind| (shared(&row[kind], &line.0[kind]), line.0[kind].len()));
        let counts: Vec<_> = self.0[free.clone()].iter().map(counts).collect();
        let wanted = row.map(|bag| bag.len());
        (0..counts.len()).filter_map(move |first| {
            let mut sums = [(0, 0); 2];
            let runs = counts[first..].iter().take(MAX_LINES).zip(1..).map(|(line, length)| {
                sums = [0, 1].map(|kind| (sums[kind].0 + line[kind].0, sums[kind].1 + line[kind].1));
                (free.start + first..free.start + first + length, likeness(wanted, sums) - 0.001 * length as f32)
            });
            runs.max_by(|a, b| a.1.total_cmp(&b.1)).filter(|&(_, like)| like > 0.4)
        })
    }
}

/// From how many letter pairs and figures the row has, and how many some lines share with it and have.
fn likeness([letters, figures]: [usize; 2], found: [(usize, usize); 2]) -> f32 {
    let dice = |wanted: usize, (shared, found): (usize, usize)| {
        (wanted + found > 0).then(|| 2.0 * shared.min(wanted) as f32 / (wanted + found) as f32)
    };
    let as_many = if figures == found[1].1 { 0.4 } else { 0.0 };
    match (dice(letters, found[0]), dice(figures, found[1]).map(|dice| 0.6 * dice + as_many)) {
        _ if 2 * found[1].1 < figures => 0.0,
        (Some(letters), Some(figures)) => f32::midpoint(letters, figures),
        (letters, figures) => letters.or(figures).unwrap_or(0.0),
    }
}

/// Cell by cell where `words` hold as many figures as the row, and otherwise as a whole.
pub fn differences(document: &Document, row: Row, mut words: Vec<usize>) -> Vec<Difference> {
    // The order of drawing keeps wrapped cells together.
    if words.iter().any(|&word| document.words[word].line != document.words[words[0]].line) {
        words.sort_by_key(|&word| document.words[word].drawn);
    }
    let fields = pattern::fields(row);
    let of_field =
        |(field, text): (usize, &&str)| pattern::spell(text).flat_map(|word| figures(&word)).map(move |f| (field, f));
    let wanted: Vec<_> = fields.iter().enumerate().flat_map(of_field).collect();
    let of_word = |&word: &usize| figures(&document.words[word].glyphs).into_iter().map(move |figure| (word, figure));
    let found: Vec<_> = words.iter().flat_map(of_word).collect();
    let pairs: Vec<_> = wanted.iter().zip(&found).filter(|_| wanted.len() == found.len()).collect();
    let cell = |pairs: &[(&Figure, &Figure)]| {
        let (field, first, last) = (pairs[0].0.0, pairs[0].1.0, pairs[pairs.len() - 1].1.0);
        let span = words.iter().position(|&word| word == first)?..=words.iter().position(|&word| word == last)?;
        let column = pattern::printed_cells(row).nth(field.checked_sub(LABEL + 1)?)?.1.column().name;
        Some(Difference {
            column: Some(column),
            table: fields[field].to_owned(),
            pdf: document.text(words[span].to_vec()),
        })
    };
    let changed = pairs.chunk_by(|a, b| a.0.0 == b.0.0).filter(|pairs| pairs.iter().any(|(a, b)| a.1 != b.1));
    let cells = changed.map(cell).collect::<Option<Vec<_>>>().filter(|cells| !cells.is_empty());
    let whole =
        || Difference { column: None, table: fields.join(" ").trim().to_owned(), pdf: document.text(words.clone()) };
    cells.unwrap_or_else(|| vec![whole()])
}
