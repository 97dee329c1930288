//! What a row must read as.

use std::sync::LazyLock;

use anchors::tables::{Cell, Merge, Row};
use regex::Regex;

use super::glyphs::{self, Glyph, Link};

/// The label, or one of the printed cells counted from 1.
pub type Field = usize;
pub const LABEL: Field = 0;

/// The text of a row.
#[derive(PartialEq, Eq, Hash)]
pub struct Wording {
    fields: Vec<&'static str>,
    /// The fields that may stand beside the rows below too, and so be printed lower than the rest.
    spanning: Vec<Field>,
}

/// A row's glyphs.
pub struct Pattern<'a> {
    pub steps: Vec<Step>,
    spanning: &'a [Field],
}

pub struct Step {
    pub glyph: char,
    link: Link,
    pub closes_a_bracket: bool,
    pub field: Field,
}

/// The cells that have text of their own, which merged and blank cells lack.
pub fn printed_cells(row: Row) -> impl Iterator<Item = (usize, Cell)> + Clone {
    row.cells().enumerate().filter(|(_, cell)| cell.merge().is_none() && !cell.printed().is_empty())
}

/// The text of each field.
pub fn fields(row: Row) -> Vec<&'static str> {
    [row.label()].into_iter().chain(printed_cells(row).map(|(_, cell)| cell.printed())).collect()
}

/// The glyphs of each word of a field.
pub fn spell(field: &str) -> impl Iterator<Item = Vec<Glyph>> + use<> {
    glyphs::spell(field.split_whitespace().collect::<Vec<_>>().into_iter()).into_iter().map(|word| word.glyphs)
}

impl Wording {
    pub fn of(row: Row, below: Option<Row>) -> Self {
        let below: Vec<_> = below.iter().flat_map(|row| row.cells()).map(Cell::merge).collect();
        let cells =
            (1..).zip(printed_cells(row)).filter(|(_, (column, _))| below.get(*column) == Some(&Some(Merge::Above)));
        Self { fields: fields(row), spanning: [LABEL].into_iter().chain(cells.map(|(field, _)| field)).collect() }
    }

    /// Two, where the label has a symbol such as `N^0_Rd`, either of whose scripts may come first.
    pub fn patterns(&self) -> impl Iterator<Item = Pattern<'_>> {
        static SCRIPTS: LazyLock<Regex> =
            LazyLock::new(|| Regex::new(r"_([\w,]+)\^0|\^0_([\w,]+)").expect("a valid pattern"));
        let label = self.fields[LABEL];
        let other = label.contains("^0").then(|| {
            SCRIPTS.replace_all(label, |found: &regex::Captures| {
                found.get(1).map_or_else(|| format!("_{}^0", &found[2]), |script| format!("^0_{}", script.as_str()))
            })
        });
        [label.into()].into_iter().chain(other.filter(|other| other != label)).map(|label| {
            let fields = [&*label].into_iter().chain(self.fields[LABEL + 1..].iter().copied()).enumerate();
            let steps = fields.flat_map(|(field, text)| {
                spell(text).flatten().map(move |glyph| Step {
                    glyph: glyph.char,
                    link: glyph.link,
                    closes_a_bracket: glyph.is_optional,
                    field,
                })
            });
            Pattern { steps: steps.collect(), spanning: &self.spanning }
        })
    }
}

impl Pattern<'_> {
    pub fn is_spanning(&self, field: Field) -> bool {
        self.spanning.contains(&field)
    }

    /// Whether a cell starts at this step, or the row ends.
    pub fn is_boundary(&self, at: usize) -> bool {
        self.steps.get(at).is_none_or(|step| at == 0 || step.field != self.steps[at - 1].field)
    }

    pub fn is_inside_a_number(&self, at: usize) -> bool {
        self.steps[at].link != Link::APART
    }

    /// Each step that `glyphs` can lead to from step `at`. The first of them follows by `link`.
    pub fn read(&self, at: usize, glyphs: &[Glyph], link: Link, ends: &mut Vec<usize>) {
        let Some((glyph, rest)) = glyphs.split_first() else { return ends.push(at) };
        let next = rest.first().map_or(link, |next| next.link);
        if self.steps.get(at).is_some_and(|step| step.glyph == glyph.char && link.allows(step.link)) {
            self.read(at + 1, rest, next, ends);
        }
        // No word has many marks, and the limit bounds the work on one that only looks so.
        if glyph.is_optional && rest.iter().filter(|glyph| glyph.is_optional).count() < 16 {
            self.read(at, rest, next, ends);
        }
    }
}
