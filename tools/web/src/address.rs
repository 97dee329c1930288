//! The part of the page's address after `#`: keys and values, as a form would send them.
//!
//! Users file these as links, so every address that opens today must give the same design tomorrow.

use std::fmt;

use anchors::{Design, Fastening, Mm, Side};
use anchors_report::{
    form::{Input, points_text},
    format::join,
};

/// The one key that is no [`Input`]. Its value is the text of an approval file.
pub const APPROVAL: &str = "approval";

#[derive(Debug, Clone, PartialEq)]
pub struct Address(pub Vec<(String, String)>);

impl Address {
    pub fn parse(text: &str) -> Self {
        Self(form_urlencoded::parse(text.strip_prefix('#').unwrap_or(text).as_bytes()).into_owned().collect())
    }

    /// The values of `input`: one at most, unless it is `at` or the address is wrong.
    pub fn values(&self, input: Input) -> impl Iterator<Item = &str> {
        self.0.iter().filter(move |(key, _)| Input::from_name(key) == Some(input)).map(|(_, value)| value.as_str())
    }

    /// Puts `value` in place of those of `input`. An empty one leaves the key out.
    pub fn set(&mut self, input: Input, value: &str) {
        let is_it = |(key, _): &(String, String)| Input::from_name(key) == Some(input);
        let last = self.0.iter().position(|(key, _)| key == APPROVAL).unwrap_or(self.0.len());
        let place = self.0.iter().position(is_it).unwrap_or(last);
        self.0.retain(|pair| !is_it(pair));
        if !value.trim().is_empty() {
            self.0.insert(place, (input.name().to_owned(), value.trim().to_owned()));
        }
    }

    /// A link to this address without its `nth` key.
    pub fn link_without(&self, nth: usize) -> String {
        let mut rest = self.clone();
        rest.0.remove(nth);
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
        changed.set(Input::Hef, &length(design.fastening().h_ef));
        for (new, old) in changeable(design.fastening()).zip(changeable(old)) {
            if new != old {
                changed.set(new.0, &new.1);
            }
        }
        format!("#{changed}")
    }
}

fn length(length: Option<Mm>) -> String {
    join(length.map(|length| length.0), "")
}

/// What else a suggestion may change.
fn changeable(f: &Fastening) -> impl Iterator<Item = (Input, String)> {
    let edges = Side::ALL.iter().map(|&side| (Input::edge(side), length(f.edge_distance(side))));
    edges.chain([
        (Input::Concrete, f.concrete.class.to_string()),
        (Input::SpacingX, length(f.spacing_x)),
        (Input::SpacingY, length(f.spacing_y)),
        (Input::Plate, join(f.plate.map(|plate| format!("{}x{}", plate.x.0, plate.y.0)), "")),
        (Input::At, points_text(f.positions.as_slice())),
    ])
}

/// Slashes, commas and semicolons are safe after `#`, and stay readable.
impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let encoded = form_urlencoded::Serializer::new(String::new()).extend_pairs(&self.0).finish();
        f.write_str(&encoded.replace("%2F", "/").replace("%2C", ",").replace("%3B", ";"))
    }
}
