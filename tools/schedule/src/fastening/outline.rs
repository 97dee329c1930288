//! Which inputs of a fastening a row has, and whether they are those of another row.

use anchors_input::{Input, Inputs, is_blank};

use crate::{reader::Reader, repeats::hash};

#[derive(Clone)]
pub struct Outline {
    /// The inputs with a value.
    pub filled: Inputs,
    /// Those with a value or a dash.
    pub stated: Inputs,
    /// A hash of the values that tell one fastening from another.
    pub fingerprint: u64,
    /// A hash of all that its form is read from.
    pub cells: u64,
    /// A hash of each input's value, or zero.
    values: [u64; Input::ALL.len()],
}

impl Default for Outline {
    fn default() -> Self {
        Self {
            filled: Inputs::default(),
            stated: Inputs::default(),
            fingerprint: 0,
            cells: 0,
            values: [0; Input::ALL.len()],
        }
    }
}

impl Outline {
    pub fn of(reader: &Reader<'_>) -> Self {
        let Reader { header, record, section, .. } = reader;
        let mut outline = Self { cells: hash(section), ..Self::default() };
        for field in &header.fastening {
            let text = record.cell(field.at);
            if text.is_empty() {
                continue;
            }
            let value = hash((field.input as u8, text));
            outline.stated.insert(field.input);
            outline.cells ^= value.rotate_left(record.kind(field.at) as u32);
            // A lenient column in which nothing could be read holds something else.
            if is_blank(text) || (field.is_lenient && !field.is_in_use) {
                continue;
            }
            outline.filled.insert(field.input);
            outline.values[field.input as usize] = value;
            if !is_situation(field.input) {
                outline.fingerprint ^= value;
            }
        }
        for column in &header.unit_columns {
            outline.cells = hash((outline.cells, record.cell(column.label.at)));
        }
        outline
    }

    /// Whether each of its values is that of `other`, which may have more.
    pub fn is_part_of(&self, other: &Self) -> bool {
        let agrees = |input: Input| self.values[input as usize] == other.values[input as usize];
        self.filled.iter().filter(|&input| !is_situation(input)).all(agrees)
    }
}

/// These may differ between the combinations of one fastening.
fn is_situation(input: Input) -> bool {
    matches!(input, Input::Seismic | Input::Sustained | Input::MaxDisplacement)
}
