//! The approval files that an address holds.

use std::collections::{BTreeMap, btree_map::Entry};

use anchors::Anchor;
use anchors_approval::{Approval, Error};

use crate::{address::Address, fault::Fault};

/// The files read so far, by their texts. Each is read once, for the memory of its anchors is never freed.
#[derive(Default)]
pub struct Approvals {
    by_text: BTreeMap<String, Approval>,
}

/// What an address's files give.
#[derive(Default)]
pub struct Files {
    pub anchors: Vec<Anchor>,
    pub products: Vec<Product>,
    /// One for each file that is refused.
    pub faults: Vec<Fault>,
}

/// What one file describes.
pub struct Product {
    pub name: &'static str,
    /// The number of the file's key in the address.
    pub nth: usize,
}

impl Approvals {
    pub fn of(&mut self, address: &Address) -> Files {
        let mut files = Files::default();
        for (nth, pair) in address.pairs.iter().enumerate() {
            if !pair.is_approval() {
                continue;
            }
            match self.read(&pair.value, &files.anchors) {
                Ok(anchors) => {
                    if let Some(first) = anchors.first() {
                        files.products.push(Product { name: first.variant(), nth });
                    }
                    files.anchors.extend(anchors);
                }
                Err(error) => files.faults.push(Fault::Approval { nth, error }),
            }
        }
        files
    }

    /// The anchors of the file `text`, whose names must not be those of the `others`.
    pub fn read(&mut self, text: &str, others: &[Anchor]) -> Result<&[Anchor], Error> {
        let approval = match self.by_text.entry(text.to_owned()) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => new.insert(Approval::read(text.as_bytes())?),
        };
        approval.check_names(others)?;
        Ok(approval.anchors())
    }
}
