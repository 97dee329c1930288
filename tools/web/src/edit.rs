//! What a change in one field does to the address.

use anchors::{Anchor, Mm};
use anchors_report::{form::Input, format::join, names};

use crate::{address::Address, fields::VARIANT, menus::has_range, reading::Reading};

pub fn apply(reading: &Reading, key: &str, value: &str) -> Address {
    let mut address = reading.address.clone();
    if key == VARIANT {
        let size = reading.form().0.anchor().map_or(0, Anchor::size);
        let sizes = reading.anchors().filter(|anchor| anchor.variant() == value);
        choose(&mut address, sizes.min_by_key(|anchor| anchor.size().abs_diff(size)));
    } else if key == Input::Anchor.name() {
        choose(&mut address, names::anchor(value, &reading.files.anchors).ok());
    } else if let Some(input) = Input::from_name(key) {
        address.set(input, value);
    }
    address
}

/// The depth belongs to the anchor: one that the new anchor lacks gives way to its first. No other
/// input is changed for the user, so a choice that no longer fits shows as an error at its field.
pub fn choose(address: &mut Address, anchor: Option<Anchor>) {
    let Some(anchor) = anchor else {
        return [Input::Anchor, Input::Hef].into_iter().for_each(|input| address.set(input, ""));
    };
    address.set(Input::Anchor, anchor.name());
    let depth = address.values(Input::Hef).next().and_then(|text| text.parse().ok());
    if anchor.settings().len() == 1 && !has_range(anchor) {
        address.set(Input::Hef, "");
    } else if depth.is_none_or(|depth| anchor.at(Mm(depth)).is_err()) {
        address.set(Input::Hef, &join(anchor.setting(0).map(|setting| setting.h_ef().0), ""));
    }
}
