//! Names of several words, each of which narrows the meaning: `Support Force (Pz)`, `Randabstand rechts`.

use anchors_input::Input;

use super::{
    meaning::{Meaning, Role, Sense},
    vocabulary::{List, VOCABULARY, name_key, plain_words},
};

const MAX_WORDS: usize = 6;

/// The inputs that fit all words of `name`. A word that is not known could change its meaning, and so leaves none.
pub fn sense(role: Role, name: &str) -> Option<Sense> {
    let mut words = plain_words(name);
    words.retain(|word| !List::Fillers.has(word));
    let mut sense = match words.len() {
        0 => return None,
        1 => as_name(role, words[0])?,
        2..=MAX_WORDS => of_words(role, &words)?,
        _ => return None,
    };
    sense.meanings.retain(|&meaning| meaning.input().is_some() && role.admits(meaning));
    // `Shear force` is the shear, though `Shear force x` is not.
    let mut plain_meanings = words.iter().filter_map(|word| as_name(role, word)?.certain());
    if let Some(plain) = plain_meanings.find(|plain| sense.meanings.contains(plain)) {
        sense.meanings = vec![plain];
    }
    // `Tension/compression` does not say which is positive.
    sense.is_doubtful |= sense.is_reversed && sense.inputs().any(|input| input.is_load());
    (!sense.meanings.is_empty()).then_some(sense)
}

fn as_name(role: Role, name: &str) -> Option<Sense> {
    match Input::from_name(name) {
        Some(input) => Some(Sense::of(Meaning::Input(input))),
        None => VOCABULARY.name(role, &name_key(name)).cloned(),
    }
}

/// All that `words` may mean as one part of a name.
fn as_part(role: Role, words: &[&str]) -> Option<Sense> {
    let text = words.concat();
    let name = as_name(role, &text);
    let Some(mut part) = VOCABULARY.part(&name_key(&text)).cloned() else { return name };
    if let Some(name) = name {
        part.widen(&name);
    }
    Some(part)
}

fn of_words(role: Role, words: &[&str]) -> Option<Sense> {
    as_part(role, words).or_else(|| {
        (1..words.len()).rev().find_map(|split| {
            let mut sense = as_part(role, &words[..split])?;
            let rest = of_words(role, &words[split..])?;
            sense.meanings.retain(|meaning| rest.meanings.contains(meaning));
            sense.is_doubtful &= rest.is_doubtful;
            sense.is_axis |= rest.is_axis;
            sense.is_reversed |= rest.is_reversed;
            sense.is_french |= rest.is_french;
            (!sense.meanings.is_empty()).then_some(sense)
        })
    })
}
