//! What the user is asked about a column that withholds passes, and the options that answer it.

use std::sync::Arc;

use anchors_dialect::Dimension;
use anchors_report::{
    form::Input,
    format::{join, quoted},
};

use super::Description;
use crate::{
    header::Field,
    names::{List, Meaning, Role, is_unsafe_to_omit, plain_words},
    remedy::{self, Flag},
};

/// With more meanings than these, one option is offered with a list of them.
const MAX_OFFERS: usize = 4;

#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Question {
    pub column: Arc<str>,
    /// The options that would have it read.
    offer: Option<String>,
    /// It looks like no input that is missed, so the user is told how to leave it unchecked.
    may_carry: bool,
}

impl Question {
    /// `like` are the inputs that its name suggests, and `dimension` is that of any unit in its header.
    pub(super) fn of_unread(column: &Description<'_>, like: &[Input], dimension: Option<Dimension>) -> Self {
        let name = column.label.name.clone();
        let is_admitted = |input: &Input| column.role.admits(Meaning::Input(*input));
        let like: Vec<_> = like.iter().copied().filter(is_admitted).collect();
        let is_harmless = like.iter().all(|&input| !is_unsafe_to_omit(input) && column.taken.contains(input));
        if let (Some(rival), [input]) = (&column.rival, &like[..]) {
            let meaning = column.role.name_of(*input);
            let choice = format!("{} or {}", remedy::map(column.key, meaning), remedy::map(&rival.key, meaning));
            let offer = (!rival.is_chosen).then_some(choice);
            return Self { column: name, offer, may_carry: rival.is_chosen || is_harmless };
        }

        let has_dimension = |input: &Input| dimension.is_none_or(|wanted| input.kind().dimension() == Some(wanted));
        let mut inputs: Vec<_> = like.iter().copied().filter(has_dimension).collect();
        if inputs.is_empty() && dimension.is_some() {
            let numbers = Input::ALL.iter().copied().filter(|input| input.kind().is_number());
            inputs = numbers.filter(is_admitted).filter(has_dimension).collect();
        }
        if inputs.iter().any(|&input| !column.taken.contains(input)) {
            inputs.retain(|&input| !column.taken.contains(input));
        }
        let mut meanings: Vec<_> = inputs.iter().map(|&input| column.role.name_of(input)).collect();
        if column.role == Role::Schedule && inputs == [Input::Tension] {
            let says_compression = List::Compression.is_among(&plain_words(&name));
            if says_compression {
                meanings.insert(0, "-tension");
            } else if !List::Tension.is_among(&plain_words(&name)) {
                meanings.push("-tension");
            }
        }
        Self { column: name, offer: Some(offer(column.key, &meanings)), may_carry: is_harmless }
    }

    /// For a column that is named like an input, and has a cell that is none.
    pub fn of_field(field: &Field) -> Self {
        Self { column: field.name.clone(), offer: None, may_carry: !is_unsafe_to_omit(field.input) }
    }

    /// For a column that was taken for something else than a load, and has a cell that is one.
    pub fn of_detail(name: &Arc<str>) -> Self {
        Self { column: name.clone(), offer: Some(offer(name, &[])), may_carry: false }
    }
}

fn offer(key: &str, meanings: &[&str]) -> String {
    match meanings.len() {
        0 => remedy::map(key, "INPUT"),
        1..=MAX_OFFERS => join(meanings.iter().map(|meaning| remedy::map(key, meaning)), " or "),
        _ => format!("{}, with one of {}", remedy::map(key, "INPUT"), meanings.join(", ")),
    }
}

/// The lines that tell the user how to settle the `questions`.
pub fn advice(questions: &[&Question]) -> Vec<String> {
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
    let options = join(harmless.map(|question| remedy::carry(&question.column)), " ");
    if !options.is_empty() {
        lines.push(format!(
            "{} leaves a column's values unchecked. Only if it is no input, add: {options}",
            Flag::Carry
        ));
    }
    lines
}
