//! Saved forms that can gain inputs.
//!
//! A format without field names, such as postcard, cannot tell where a struct ends. So the fields
//! of version 1 never change there. One of them, an enum, is the carrier: on the wire it has one
//! more variant, which holds its value and a tagged list of the later inputs that are set. A format
//! with field names simply gains fields. Either way, a value that sets no later input is saved as
//! version 1 saved it, and an older program refuses what it cannot read.
//!
//! Inside an enum with `#[serde(tag)]` or `#[serde(untagged)]`, serde calls every format human-readable, at
//! least while it reads. So what reads the form with names takes the carrier too.

use serde::{Deserialize, Deserializer, de};

pub fn is_unset<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

/// Whether `S` is serde's wrapper for the content of a tagged enum. It hides whether the format drops the
/// names of a struct's fields, as MessagePack does, and no trait reveals it. A map keeps its keys in any format.
pub fn hides_its_format<S>() -> bool {
    core::any::type_name::<S>().contains("TaggedSerializer")
}

/// Stands before the later inputs. Only a struct that has lost its fields' names has anything in that place,
/// and there is then no telling which input is which.
#[derive(Default)]
pub struct NamesAreLost;

impl<'de> Deserialize<'de> for NamesAreLost {
    fn deserialize<D: Deserializer<'de>>(_: D) -> Result<Self, D::Error> {
        Err(de::Error::custom("the inputs were saved without their names, and could be taken for one another"))
    }
}

/// Implements `Serialize` and `Deserialize`. The list `added` may only grow at its end, and each
/// of its types has a default that means "not given". What is `unsaved` opens with its default.
macro_rules! saved {
    (
        $type:ident as $name:literal {
            $($before:ident: $before_type:ty,)*
            #[carrier] $carrier:ident: $carrier_type:ident { $($variant:ident = $word:literal),* },
            $($after:ident: $after_type:ty,)*
        }
        added { $($added:ident: $added_type:ty,)* }
        $(unsaved { $unsaved:ident })?
    ) => {
        const _: () = {
            use serde::{
                Deserialize, Deserializer, Serialize, Serializer, de,
                ser::{SerializeMap, SerializeSeq},
            };

            use crate::base::saved::{NamesAreLost, hides_its_format, is_unset};

            /// The form for formats with field names. It is written with the plain enum, and read with the carrier.
            #[derive(Serialize, Deserialize)]
            #[serde(rename = $name, deny_unknown_fields)]
            struct Named<Enum> {
                $($before: $before_type,)*
                $carrier: Enum,
                $($after: $after_type,)*
                #[serde(default, skip_serializing, rename = "")]
                _guard: NamesAreLost,
                $(#[serde(default, skip_serializing_if = "is_unset")] $added: $added_type,)*
            }

            /// The form for the others.
            #[derive(Serialize, Deserialize)]
            #[serde(rename = $name, deny_unknown_fields)]
            struct Compact {
                $($before: $before_type,)*
                $carrier: Carrier,
                $($after: $after_type,)*
            }

            #[derive(Serialize, Deserialize)]
            enum Carrier {
                $(#[serde(rename = $word)] $variant,)*
                #[serde(rename = "more")]
                More($carrier_type, Added),
            }

            impl Carrier {
                fn new(value: $carrier_type, added: Added) -> Self {
                    match value {
                        $($carrier_type::$variant if is_unset(&added) => Self::$variant,)*
                        _ => Self::More(value, added),
                    }
                }

                fn into_parts(self) -> ($carrier_type, Added) {
                    match self {
                        $(Self::$variant => ($carrier_type::$variant, Added::default()),)*
                        Self::More(value, added) => (value, added),
                    }
                }
            }

            /// The later inputs. They are saved as a list of those that are set.
            #[derive(Default, PartialEq)]
            struct Added {
                $($added: $added_type,)*
            }

            #[derive(Serialize, Deserialize)]
            #[allow(non_camel_case_types, reason = "each is named after its field")]
            enum Tagged {
                $($added($added_type),)*
            }

            impl Added {
                fn count(&self) -> usize {
                    [$(is_unset(&self.$added)),*].into_iter().filter(|&is_unset| !is_unset).count()
                }

                /// Sets an input, unless it is set already.
                fn set<E: de::Error>(&mut self, input: Tagged) -> Result<(), E> {
                    match input {
                        $(Tagged::$added(value) if is_unset(&self.$added) => self.$added = value,
                        Tagged::$added(_) => return Err(E::duplicate_field(stringify!($added))),)*
                    }
                    Ok(())
                }
            }

            impl Serialize for Added {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    let mut list = serializer.serialize_seq(Some(self.count()))?;
                    $(if !is_unset(&self.$added) {
                        list.serialize_element(&Tagged::$added(self.$added))?;
                    })*
                    list.end()
                }
            }

            impl<'de> Deserialize<'de> for Added {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    deserializer.deserialize_seq(Self::default())
                }
            }

            impl<'de> de::Visitor<'de> for Added {
                type Value = Self;

                fn expecting(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                    f.write_str("a list of inputs")
                }

                fn visit_seq<A: de::SeqAccess<'de>>(mut self, mut list: A) -> Result<Self, A::Error> {
                    while let Some(input) = list.next_element()? {
                        self.set(input)?;
                    }
                    Ok(self)
                }
            }

            impl Serialize for $type {
                fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    let Self { $($before,)* $carrier, $($after,)* $($added,)* $($unsaved: _,)? } = *self;
                    let added = Added { $($added,)* };
                    if !serializer.is_human_readable() {
                        let $carrier = Carrier::new($carrier, added);
                        return Compact { $($before,)* $carrier, $($after,)* }.serialize(serializer);
                    }
                    if is_unset(&added) || !hides_its_format::<S>() {
                        let named = Named { $($before,)* $carrier, $($after,)* _guard: NamesAreLost, $($added,)* };
                        return named.serialize(serializer);
                    }
                    let first_fields = [$(stringify!($before),)* stringify!($carrier), $(stringify!($after),)*];
                    let mut map = serializer.serialize_map(Some(first_fields.len() + added.count()))?;
                    $(map.serialize_entry(stringify!($before), &$before)?;)*
                    map.serialize_entry(stringify!($carrier), &$carrier)?;
                    $(map.serialize_entry(stringify!($after), &$after)?;)*
                    $(if !is_unset(&$added) {
                        map.serialize_entry(stringify!($added), &$added)?;
                    })*
                    map.end()
                }
            }

            impl<'de> Deserialize<'de> for $type {
                fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let named = if deserializer.is_human_readable() {
                        Named::<Carrier>::deserialize(deserializer)?
                    } else {
                        let Compact { $($before,)* $carrier, $($after,)* } = Compact::deserialize(deserializer)?;
                        Named { $($before,)* $carrier, $($after,)* _guard: NamesAreLost, $($added: Default::default(),)* }
                    };
                    let Named { $($before,)* $carrier, $($after,)* _guard, $($added,)* } = named;
                    let ($carrier, mut added) = $carrier.into_parts();
                    $(if !is_unset(&$added) {
                        added.set(Tagged::$added($added))?;
                    })*
                    let Added { $($added,)* } = added;
                    Ok(Self { $($before,)* $carrier, $($after,)* $($added,)* $($unsaved: Default::default(),)? })
                }
            }
        };
    };
}
