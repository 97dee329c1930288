//! The approval files that an address holds.

use anchors::Anchor;
use anchors_approval::{Approval, Error, decode};
use anchors_report::form::Input;

use crate::{
    address::{APPROVAL, Address},
    edit,
};

/// Each text is read once, for the memory of its anchors is never freed.
#[derive(Default)]
pub struct Approvals(Vec<(String, Approval)>);

/// What an address's files give. A number is that of the file's key in the address.
#[derive(Default)]
pub struct Files {
    pub anchors: Vec<Anchor>,
    pub products: Vec<(usize, &'static str)>,
    pub refused: Vec<(usize, String)>,
}

impl Approvals {
    pub fn of(&mut self, address: &Address) -> Files {
        let mut files = Files::default();
        for (nth, (_, text)) in address.0.iter().enumerate().filter(|(_, (key, _))| key == APPROVAL) {
            match self.read(text, &files.anchors) {
                Ok(anchors) => {
                    files.products.extend(anchors.first().map(|anchor| (nth, anchor.variant())));
                    files.anchors.extend(anchors);
                }
                Err(error) => files.refused.push((nth, format!("the address's approval file is refused: {error}"))),
            }
        }
        files
    }

    /// `address` with a further file, and with that file's first anchor unless it names one of them.
    /// A file takes the place of one for the same product.
    pub fn add(&mut self, mut address: Address, bytes: &[u8]) -> Result<Address, Error> {
        let text = decode(bytes)?;
        let anchors = self.read(&text, &[])?.to_vec();
        let is_replaced = |(_, product): &(usize, &str)| anchors.iter().any(|anchor| anchor.variant() == *product);
        if let Some((nth, _)) = self.of(&address).products.into_iter().find(is_replaced) {
            address.0.remove(nth);
        }
        let others = self.of(&address).anchors;
        self.read(&text, &others)?;
        if !address.values(Input::Anchor).any(|name| anchors.iter().any(|anchor| anchor.is_called(name))) {
            edit::choose(&mut address, anchors.first().copied());
        }
        address.0.push((APPROVAL.to_owned(), text));
        Ok(address)
    }

    fn read(&mut self, text: &str, others: &[Anchor]) -> Result<&[Anchor], Error> {
        let nth = self.0.iter().position(|(known, _)| known == text).unwrap_or(self.0.len());
        if nth == self.0.len() {
            self.0.push((text.to_owned(), Approval::read(text.as_bytes())?));
        }
        let approval = &self.0[nth].1;
        approval.check_names(others).map(|()| approval.anchors())
    }
}
