//! Words in the cells of inputs, such as `gerissen` and `N/A`, and what is read in their place.

use anchors_dialect::is_number;
use anchors_input::{Form, Input, Inputs, is_blank, text::quoted, yes_or_no};
use foldhash::HashSet;
use indexmap::IndexSet;

use crate::{
    header::{Field, Header},
    inputs::is_edge,
    names::{CellWord, Names, PairId, VOCABULARY},
    record::{Kind, Record},
};

/// The most translations that the results list.
const MAX_LISTED: usize = 50;
/// What an input that is not given has in its cell.
const DASH: &str = "-";

#[derive(Default)]
pub struct Words {
    /// The pairs of the user's map that have translated a word.
    pub pairs: HashSet<PairId>,
    /// `` `gerissen` as cracked ``
    pub translations: IndexSet<String>,
    /// The inputs that some row has given a value, which `s.o.` could refer to.
    given_above: Inputs,
}

impl Words {
    /// `record` with its words translated, if it has any that are.
    pub fn translate(&mut self, names: &Names, header: &Header, record: &Record) -> Option<Record> {
        if names.map.is_empty() && self.is_plain(&header.fastening, record) && self.is_plain(&header.loads, record) {
            return None;
        }
        let mut translated: Option<Record> = None;
        let mut replace = |at: usize, text: &str| translated.get_or_insert_with(|| record.clone()).replace(at, text);
        for field in header.fields() {
            let text = record.cell(field.at);
            if is_blank(text) || !matches!(record.kind(field.at), Kind::Text | Kind::Number) {
                continue;
            }
            let meaning = self.mapped(names, field.input, text).or_else(|| self.usual(header, field.input, text));
            let meaning = opposite(field, meaning.unwrap_or(text)).or(meaning);
            if meaning != Some(DASH) {
                self.given_above.insert(field.input);
            }
            if let Some(meaning) = meaning {
                self.note(text, meaning);
                replace(field.at, meaning);
            }
        }
        for column in &header.unit_columns {
            let text = record.cell(column.label.at);
            if let Some((id, pair)) = names.map.for_word(text) {
                self.pairs.insert(id);
                self.note(text, &pair.meaning);
                replace(column.label.at, &pair.meaning);
            }
        }
        translated
    }

    /// Whether `record` plainly has no word of the vocabulary under these `fields`. Nearly all rows are such.
    fn is_plain(&mut self, fields: &[Field], record: &Record) -> bool {
        for field in fields {
            match record.untrimmed(field.at).as_bytes() {
                [] => continue,
                _ if field.is_reversed => return false,
                [.., b'0'..=b'9'] | b"yes" | b"no" | b"I" | b"II" | b"III" => {}
                _ if field.input == Input::Anchor => {}
                _ => return false,
            }
            self.given_above.insert(field.input);
        }
        true
    }

    fn note(&mut self, word: &str, meaning: &str) {
        if self.translations.len() < MAX_LISTED {
            let meaning = if is_blank(meaning) { "not given".to_owned() } else { quoted(meaning) };
            self.translations.insert(format!("{} as {meaning}", quoted(word)));
        }
    }

    /// A pair is for all columns, so it leaves alone those where its word is a value as it stands.
    fn mapped<'a>(&mut self, names: &'a Names, input: Input, text: &str) -> Option<&'a str> {
        let (id, pair) = names.map.for_word(text)?;
        let meaning = if is_blank(&pair.meaning) { DASH } else { &pair.meaning };
        let is_readable = |text: &str| Form::new(&[]).set_text(input, text).is_ok();
        let applies = if input.kind().is_number() && is_number(text) {
            // Some schedules write 999 or 0 for no edge.
            is_edge(input) && meaning == DASH
        } else {
            !is_readable(text) || (is_readable(meaning) && !(input.is_required() && meaning == DASH))
        };
        if !applies {
            return None;
        }
        self.pairs.insert(id);
        Some(meaning)
    }

    fn usual(&self, header: &Header, input: Input, text: &str) -> Option<&'static str> {
        if text.ends_with(|c: char| c.is_ascii_digit()) {
            return None;
        }
        let may_be_far = is_edge(input) || matches!(input, Input::SpacingX | Input::SpacingY);
        match VOCABULARY.cell(text)? {
            CellWord::Cracked if input == Input::Cracked => Some("cracked"),
            CellWord::Uncracked if input == Input::Cracked => Some("uncracked"),
            CellWord::Simplified if input == Input::Method => Some("simplified"),
            CellWord::Yes if input.kind() == anchors_input::Kind::Flag => Some("yes"),
            CellWord::Full if input == Input::Method => Some("full"),
            // `none` is a value of seismic already.
            CellWord::Nothing if input == Input::Seismic && text.eq_ignore_ascii_case("none") => None,
            CellWord::Nothing if !input.is_required() => Some(DASH),
            CellWord::NothingOrAbove if input.is_required() => None,
            CellWord::NothingOrAbove if header.has_french_name || !self.given_above.contains(input) => Some(DASH),
            CellWord::Far if may_be_far => Some(DASH),
            _ => None,
        }
    }
}

/// What a yes or a no means in a column such as `Uncracked`.
fn opposite(field: &Field, text: &str) -> Option<&'static str> {
    if !field.is_reversed || field.input != Input::Cracked {
        return None;
    }
    yes_or_no(text).map(|is_uncracked| if is_uncracked { "uncracked" } else { "cracked" })
}
