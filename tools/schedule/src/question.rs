//! What the user is asked about a column that withholds passes, and the remedies that answer it.

use std::sync::Arc;

use anchors_input::{
    Input,
    text::{join, quoted},
};

use crate::{
    inputs::is_unsafe_to_omit,
    remedy::{Remedy, Setting, Wording},
};

/// With more meanings than these, one pair is offered with a list of them.
const MAX_OFFERS: usize = 4;

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Question {
    pub column: Arc<str>,
    /// The pairs that would have it read.
    pub offer: Option<String>,
    /// It looks like no input that is missed, so the user is told how to leave it unchecked.
    pub may_carry: bool,
}

impl Question {
    /// For a column that is named like an input, and has a cell that is none.
    pub fn of_input(column: &Arc<str>, input: Input) -> Self {
        Self { column: column.clone(), offer: None, may_carry: !is_unsafe_to_omit(input) }
    }

    /// For a column that was taken for something else than a load, and has a cell that is one.
    pub fn of_detail(name: &Arc<str>, wording: Wording) -> Self {
        Self { column: name.clone(), offer: Some(offer(name, &[], wording)), may_carry: false }
    }
}

/// The pairs that give each of the `meanings` to the column that a map calls `key`.
pub fn offer(key: &str, meanings: &[&str], wording: Wording) -> String {
    match meanings.len() {
        0 => wording.map(key, "INPUT").to_string(),
        1..=MAX_OFFERS => join(meanings.iter().map(|meaning| wording.map(key, meaning)), " or "),
        _ => format!("{}, with one of {}", wording.map(key, "INPUT"), meanings.join(", ")),
    }
}

/// The lines that tell the user how to settle the `questions`.
pub fn advice(questions: &[&Question], wording: Wording) -> Vec<String> {
    if questions.is_empty() {
        return Vec::new();
    }
    let mut lines = vec![
        "No row passes while it has a value in a column that was not read and may be a load or a dimension.".to_owned(),
    ];
    for question in questions {
        if let Some(offer) = &question.offer {
            lines.push(format!("Say which input {} is: {offer}", quoted(&question.column)));
        }
    }
    let harmless = questions.iter().filter(|question| question.may_carry);
    let remedies: Vec<_> = harmless.map(|question| Remedy::Carry(question.column.to_string())).collect();
    if !remedies.is_empty() {
        lines.push(format!(
            "{} leaves a column's values unchecked. Only if it is no input, add: {}",
            wording.setting(Setting::Carry),
            wording.hint(Remedy::Together(remedies))
        ));
    }
    lines
}
