//! What a row must read as.

use std::sync::LazyLock;

use anchors::tables::{Cell, Merge, Row};
use regex::{Captures, Regex};

use super::{
    document::Start,
    fields::{Field, LABEL, field_texts, printed_cells},
    glyphs::{Glyph, Link},
    spelling::spell_text,
};

/// No word has this many optional glyphs. The limit bounds the work on one that only looks so.
const MAX_OPTIONAL_GLYPHS: usize = 16;

/// All of a row that matters to a search for it. Many rows have the same.
#[derive(PartialEq, Eq, Hash)]
pub struct Wording {
    fields: Vec<&'static str>,
    /// The fields that may stand beside the rows below too, and so be printed lower than the rest.
    spanning: Vec<Field>,
}

/// A row's glyphs, which a search takes one step at a time.
pub struct Pattern<'a> {
    pub steps: Vec<Step>,
    spanning: &'a [Field],
}

/// An index into [`Pattern::steps`]. Their count stands for the row's end.
pub type StepId = usize;

pub struct Step {
    pub glyph: Glyph,
    pub field: Field,
}

impl Wording {
    pub fn of(row: Row, below: Option<Row>) -> Self {
        let merges_below: Vec<_> = below.into_iter().flat_map(Row::cells).map(Cell::merge).collect();
        let mut spanning = vec![LABEL];
        for printed in printed_cells(row) {
            if let Some(Some(Merge::Above)) = merges_below.get(printed.column) {
                spanning.push(printed.field);
            }
        }
        Self { fields: field_texts(row), spanning }
    }

    /// One pattern, or two where the label has a symbol such as `N^0_Rd`, either of whose scripts may come first.
    pub fn patterns(&self) -> Vec<Pattern<'_>> {
        let label = self.fields[LABEL];
        let mut patterns = vec![self.pattern_with(label)];
        let swapped = with_scripts_swapped(label);
        if swapped != label {
            patterns.push(self.pattern_with(&swapped));
        }
        patterns
    }

    fn pattern_with(&self, label: &str) -> Pattern<'_> {
        let mut steps = Vec::new();
        for (field, &text) in self.fields.iter().enumerate() {
            let text = if field == LABEL { label } else { text };
            steps.extend(spell_text(text).into_iter().flatten().map(|glyph| Step { glyph, field }));
        }
        Pattern { steps, spanning: &self.spanning }
    }
}

/// `N_Rd^0` for `N^0_Rd`, and the reverse.
fn with_scripts_swapped(label: &str) -> String {
    static SCRIPTS: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r"_(?<before>[\w,]+)\^0|\^0_(?<after>[\w,]+)").expect("a valid pattern"));
    let swap = |scripts: &Captures| match scripts.name("before") {
        Some(subscript) => format!("^0_{}", subscript.as_str()),
        None => format!("_{}^0", &scripts["after"]),
    };
    SCRIPTS.replace_all(label, swap).into_owned()
}

impl Pattern<'_> {
    pub fn is_spanning(&self, field: Field) -> bool {
        self.spanning.contains(&field)
    }

    pub fn is_end(&self, step: StepId) -> bool {
        step == self.steps.len()
    }

    /// Whether a field starts at this step, or the row ends.
    pub fn is_boundary(&self, step: StepId) -> bool {
        step == 0 || self.is_end(step) || self.steps[step].field != self.steps[step - 1].field
    }

    pub fn is_inside_a_number(&self, step: StepId) -> bool {
        self.steps[step].glyph.link != Link::APART
    }

    /// How the rest of the row starts, unless it has ended.
    pub fn start_at(&self, step: StepId) -> Option<Start> {
        let char_at = |step: StepId| self.steps.get(step).map(|step| step.glyph.char);
        Some(Start { first: char_at(step)?, second: char_at(step + 1) })
    }

    /// Each step that `glyphs` can lead to from `step`. The first of them follows what was read before by `link`.
    ///
    /// There may be several, because an optional glyph may be read or passed over.
    pub fn read(&self, step: StepId, glyphs: &[Glyph], link: Link) -> Vec<StepId> {
        let Some((glyph, rest)) = glyphs.split_first() else { return vec![step] };
        let next_link = rest.first().map_or(link, |next| next.link);

        let mut ends = Vec::new();
        if let Some(Step { glyph: wanted, .. }) = self.steps.get(step)
            && wanted.char == glyph.char
            && link.allows(wanted.link)
        {
            ends = self.read(step + 1, rest, next_link);
        }
        if glyph.is_optional && rest.iter().filter(|glyph| glyph.is_optional).count() < MAX_OPTIONAL_GLYPHS {
            ends.extend(self.read(step, rest, next_link));
        }
        ends
    }
}
