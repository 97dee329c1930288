//! An anchor is stored as its name, which outlasts its place in the catalogue.

use core::fmt;

use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, DeserializeSeed},
};

use crate::Anchor;

impl Serialize for Anchor {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}

/// It finds the catalogue's anchors. [`Anchor::among`] finds a user's own too.
impl<'de> Deserialize<'de> for Anchor {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::among(&[]).deserialize(deserializer)
    }
}

impl Anchor {
    /// Reads a saved anchor that is one of `own`, or else of the catalogue.
    ///
    /// ```
    /// use anchors::{Anchor, catalogue::HST_M12};
    /// use serde::de::{DeserializeSeed, value::{Error, StrDeserializer}};
    ///
    /// # let own = [];
    /// let saved = StrDeserializer::<Error>::new("HST M12");
    /// assert_eq!(Anchor::among(&own).deserialize(saved), Ok(HST_M12));
    /// ```
    pub fn among<'de>(own: &[Self]) -> impl DeserializeSeed<'de, Value = Self> {
        ByName { own }
    }
}

struct ByName<'a> {
    own: &'a [Anchor],
}

impl<'de> DeserializeSeed<'de> for ByName<'_> {
    type Value = Anchor;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Anchor, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl de::Visitor<'_> for ByName<'_> {
    type Value = Anchor;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("the name of an anchor")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Anchor, E> {
        match self.own.iter().find(|anchor| anchor.is_called(name)) {
            Some(&anchor) => Ok(anchor),
            None => name.parse().map_err(E::custom),
        }
    }
}
