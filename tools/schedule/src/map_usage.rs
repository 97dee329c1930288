//! Which pairs of the user's map have applied to something. One that has not may be misspelt.

use anchors_input::{
    Input,
    names::nearest,
    text::{join, quoted},
};
use foldhash::HashSet;

use crate::{
    names::{Map, Meaning, Pair, PairId, Target, header_key},
    reader::Reader,
    remedy::{Setting, Wording},
    setting_error::SettingError,
};

/// The most names in a sentence.
const MAX_NAMED: usize = 20;

#[derive(Default)]
pub struct MapUsage {
    used: HashSet<PairId>,
    /// What a map calls the columns of both files.
    headers: Vec<String>,
}

impl MapUsage {
    pub fn add(&mut self, reader: &Reader<'_>) {
        self.used.extend(&reader.pairs);
        self.used.extend(&reader.words.pairs);
        self.headers.extend(reader.header.keys.iter().cloned());
    }

    /// Before the rows are read, refuses a pair that cannot apply to anything in them.
    pub fn check(&self, map: &Map, wording: Wording) -> Result<(), SettingError> {
        for header in &self.headers {
            if let Some((_, pair)) = map.for_header(header).find(|(_, pair)| pair.target == Target::Word) {
                let inputs = Input::ALL.iter().map(|input| input.name());
                return Err(SettingError::MappedToNoInput {
                    column: header.clone(),
                    meaning: pair.meaning.clone(),
                    nearest: nearest(&pair.meaning, inputs),
                });
            }
        }
        let is_header = |text: &str| self.headers.iter().any(|header| header_key(header) == header_key(text));
        let is_back_to_front = |pair: &&Pair| {
            pair.target == Target::Word && is_header(&pair.meaning) && Meaning::parse(&pair.name).is_some()
        };
        if let Some(pair) = self.unused(map).find(is_back_to_front) {
            return Err(SettingError::PairBackToFront { pair: wording.map(&pair.meaning, &pair.name) });
        }
        let is_for_column = |pair: &&Pair| matches!(pair.target, Target::Column { .. }) && !pair.may_map_word();
        if let Some(pair) = self.unused(map).filter(is_for_column).find(|pair| !pair.is_saved) {
            return Err(SettingError::NoColumnToMap {
                name: pair.name.clone(),
                meaning: pair.meaning.clone(),
                columns: self.headers.iter().take(MAX_NAMED).cloned().collect(),
                map: wording.setting(Setting::Map),
            });
        }
        Ok(())
    }

    /// After the rows are read, a sentence for the pairs that have applied to nothing.
    pub fn notices(&self, map: &Map) -> Option<String> {
        let names: Vec<_> = self.unused(map).map(|pair| quoted(&pair.name)).collect();
        let more = if names.len() > MAX_NAMED { " and others" } else { "" };
        let first = join(names.iter().take(MAX_NAMED), ", ");
        (!names.is_empty()).then(|| format!("The map has names that were not met: {first}{more}."))
    }

    fn unused<'a>(&self, map: &'a Map) -> impl Iterator<Item = &'a Pair> {
        map.pairs().filter(|(id, _)| !self.used.contains(id)).map(|(_, pair)| pair)
    }
}
