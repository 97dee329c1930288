//! The part of the page's address after `#`: keys and values, as a form would send them.
//!
//! Users file these as links, so every address that opens today must give the same design tomorrow.

use std::fmt;

use anchors::{Design, Fastening};
use anchors_input::Input;

/// The one key that is no [`Input`]. Its value is the text of an approval file.
const APPROVAL: &str = "approval";

#[derive(Debug, Clone, PartialEq)]
pub struct Address {
    pub pairs: Vec<Pair>,
}

#[derive(Debug, Clone, PartialEq)]
pub struct Pair {
    pub key: String,
    pub value: String,
}

impl Pair {
    pub fn of_approval(text: String) -> Self {
        Self { key: APPROVAL.to_owned(), value: text }
    }

    pub fn is_approval(&self) -> bool {
        self.key == APPROVAL
    }

    pub fn input(&self) -> Option<Input> {
        Input::from_name(&self.key)
    }
}

impl Address {
    pub fn parse(text: &str) -> Self {
        let encoded = text.strip_prefix('#').unwrap_or(text);
        let pairs = form_urlencoded::parse(encoded.as_bytes()).into_owned();
        Self { pairs: pairs.map(|(key, value)| Pair { key, value }).collect() }
    }

    /// The values of `input`: one at most, unless it is `at` or the address is wrong.
    pub fn values(&self, input: Input) -> impl Iterator<Item = &str> {
        self.pairs.iter().filter(move |pair| pair.input() == Some(input)).map(|pair| pair.value.as_str())
    }

    /// Puts `value` in place of those of `input`. An empty one leaves the key out.
    pub fn set(&mut self, input: Input, value: &str) {
        let own_place = self.pairs.iter().position(|pair| pair.input() == Some(input));
        // Approval files are long, so they stay at the end.
        let first_file = self.pairs.iter().position(Pair::is_approval);
        let place = own_place.or(first_file).unwrap_or(self.pairs.len());
        self.pairs.retain(|pair| pair.input() != Some(input));
        let value = value.trim();
        if !value.is_empty() {
            self.pairs.insert(place, Pair { key: input.name().to_owned(), value: value.to_owned() });
        }
    }

    /// A link to this address without its `nth` key.
    pub fn link_without(&self, nth: usize) -> String {
        let mut rest = self.clone();
        rest.pairs.remove(nth);
        format!("#{rest}")
    }

    /// A link to `design`, which a selection or a suggestion made from this address's fastening, `old`.
    pub fn link_to(&self, design: &Design, old: &Fastening) -> String {
        self.link_as(design.anchor().name(), design, old)
    }

    /// As [`Self::link_to`], with the anchor called `name`.
    pub fn link_as(&self, name: &str, design: &Design, old: &Fastening) -> String {
        let mut changed = self.clone();
        changed.set(Input::Anchor, name);
        for &input in Input::ALL {
            let text = input.text(design.fastening());
            // The depth belongs to the anchor, so the address's own never stays.
            if input == Input::Hef || text != input.text(old) {
                changed.set(input, &text.unwrap_or_default());
            }
        }
        format!("#{changed}")
    }
}

/// Slashes, commas and semicolons are safe after `#`, and stay readable.
impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = self.pairs.iter().map(|pair| (&pair.key, &pair.value));
        let encoded = form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
        f.write_str(&encoded.replace("%2F", "/").replace("%2C", ",").replace("%3B", ";"))
    }
}
