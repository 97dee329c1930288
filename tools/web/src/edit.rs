//! What a change in one field, or a further approval file, does to the address.

use anchors::{Anchor, Mm};
use anchors_approval::{Error, decode};
use anchors_input::{Input, names};

use crate::{
    address::{Address, Pair},
    approvals::{Approvals, Product},
    draft::has_depth_range,
    fields::VARIANT,
    reading::Reading,
};

/// The address after the field `key` has changed to `value`.
pub fn apply(reading: &Reading, key: &str, value: &str) -> Address {
    let mut address = reading.address.clone();
    if key == VARIANT {
        choose(&mut address, nearest_size(reading, value));
    } else if key == Input::Anchor.name() {
        choose(&mut address, names::anchor(value, &reading.files.anchors).ok());
    } else if let Some(input) = Input::from_name(key) {
        address.set(input, value);
    }
    address
}

/// `address` with a further file, and with that file's first anchor unless it names one of them.
/// A file takes the place of one for the same product.
pub fn add_approval(approvals: &mut Approvals, mut address: Address, bytes: &[u8]) -> Result<Address, Error> {
    let text = decode(bytes)?;
    let anchors = approvals.read(&text, &[])?.to_vec();
    let is_same_product = |product: &Product| anchors.iter().any(|anchor| anchor.variant() == product.name);
    if let Some(replaced) = approvals.of(&address).products.into_iter().find(is_same_product) {
        address.pairs.remove(replaced.nth);
    }
    // Its names must differ from those of the files that stay.
    let others = approvals.of(&address).anchors;
    approvals.read(&text, &others)?;

    let is_of_file = |name: &str| anchors.iter().any(|anchor| anchor.is_called(name));
    if !address.values(Input::Anchor).any(is_of_file) {
        choose(&mut address, anchors.first().copied());
    }
    address.pairs.push(Pair::of_approval(text));
    Ok(address)
}

/// The anchor of `variant` whose size is nearest to that of the address's anchor, or else the smallest.
fn nearest_size(reading: &Reading, variant: &str) -> Option<Anchor> {
    let size = reading.fill().form.anchor().map_or(0, Anchor::size);
    let sizes = reading.anchors().filter(|anchor| anchor.variant() == variant);
    sizes.min_by_key(|anchor| anchor.size().abs_diff(size))
}

/// The depth belongs to the anchor: one that the new anchor lacks gives way to its first. No other
/// input is changed for the user, so a choice that no longer fits shows as an error at its field.
fn choose(address: &mut Address, anchor: Option<Anchor>) {
    let Some(anchor) = anchor else {
        address.set(Input::Anchor, "");
        address.set(Input::Hef, "");
        return;
    };
    address.set(Input::Anchor, anchor.name());
    let has_one_depth = anchor.settings().len() == 1 && !has_depth_range(anchor);
    let depth = address.values(Input::Hef).next().and_then(|text| text.parse().ok());
    let has_that_depth = depth.is_some_and(|depth| anchor.at(Mm(depth)).is_ok());
    if has_one_depth {
        address.set(Input::Hef, "");
    } else if !has_that_depth {
        let first_depth = anchor.setting(0).map(|setting| setting.h_ef().0.to_string());
        address.set(Input::Hef, &first_depth.unwrap_or_default());
    }
}
