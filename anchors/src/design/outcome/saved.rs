//! A design is stored as its inputs, and worked out again as it opens. It thus gains any later correction.

use core::fmt;

use serde::{
    Deserialize, Deserializer, Serialize, Serializer,
    de::{self, DeserializeSeed, MapAccess, SeqAccess},
};

use super::design::Design;
use crate::{Anchor, Fastening};

const NAME: &str = "Design";
const FIELDS: &[&str] = &["anchor", "fastening"];

#[derive(Serialize)]
#[serde(rename = "Design")]
struct Inputs {
    anchor: Anchor,
    fastening: Fastening,
}

#[derive(Deserialize)]
#[serde(field_identifier, rename_all = "lowercase")]
enum Field {
    Anchor,
    Fastening,
}

impl Inputs {
    fn design<E: de::Error>(self) -> Result<Design, E> {
        self.fastening.design(self.anchor).map_err(E::custom)
    }
}

/// Its anchor's name, and its fastening.
impl Serialize for Design {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Inputs { anchor: self.anchor(), fastening: *self.fastening() }.serialize(serializer)
    }
}

/// For the catalogue's anchors. [`Design::among`] knows a user's own too.
impl<'de> Deserialize<'de> for Design {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Self::among(&[]).deserialize(deserializer)
    }
}

impl Design {
    /// Reads a saved design whose anchor is one of `own`, or else of the catalogue.
    ///
    /// Only the anchor's name is saved. `SavedDesign` of `concrete-anchors-approval` holds its approval file too.
    pub fn among<'de>(own: &[Anchor]) -> impl DeserializeSeed<'de, Value = Self> {
        Reader { own }
    }
}

struct Reader<'a> {
    own: &'a [Anchor],
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Design;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Design, D::Error> {
        deserializer.deserialize_struct(NAME, FIELDS, self)
    }
}

impl<'de> de::Visitor<'de> for Reader<'_> {
    type Value = Design;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("an anchor and a fastening")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut fields: A) -> Result<Design, A::Error> {
        let anchor = fields.next_element_seed(Anchor::among(self.own))?;
        let anchor = anchor.ok_or_else(|| de::Error::invalid_length(0, &self))?;
        let fastening = fields.next_element()?.ok_or_else(|| de::Error::invalid_length(1, &self))?;
        Inputs { anchor, fastening }.design()
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<Design, A::Error> {
        let mut anchor = None;
        let mut fastening = None;
        while let Some(field) = fields.next_key()? {
            match field {
                Field::Anchor if anchor.is_some() => return Err(de::Error::duplicate_field("anchor")),
                Field::Anchor => anchor = Some(fields.next_value_seed(Anchor::among(self.own))?),
                Field::Fastening if fastening.is_some() => return Err(de::Error::duplicate_field("fastening")),
                Field::Fastening => fastening = Some(fields.next_value()?),
            }
        }
        let anchor = anchor.ok_or_else(|| de::Error::missing_field("anchor"))?;
        let fastening = fastening.ok_or_else(|| de::Error::missing_field("fastening"))?;
        Inputs { anchor, fastening }.design()
    }
}
