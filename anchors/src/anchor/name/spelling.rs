//! What may stand before the number of a size.

use anchors_core::name_key::key;

use crate::{anchor::generated::VariantId, source::generated::SheetId};

/// A name of a variant, with the sign of its sizes, such as `HAS-E 5.8 M`.
pub struct Spelling {
    pub text: &'static str,
    pub variant: VariantId,
}

/// A [`Spelling`] that is short and plain enough to have a key. Its text is not linked.
pub struct KeyedSpelling {
    pub key: u64,
    pub variant: VariantId,
}

impl Spelling {
    pub const fn keyed(self) -> KeyedSpelling {
        let key = key(self.text.as_bytes()).expect("the generator has found its key");
        KeyedSpelling { key, variant: self.variant }
    }
}

/// The mortar of a sheet's anchors.
pub struct Mortar {
    pub name: &'static str,
    pub sheet: SheetId,
}
