//! The attributes and texts of XML elements.

use std::{borrow::Cow, str::FromStr};

use quick_xml::{
    escape::unescape,
    events::{BytesStart, Event, attributes::Attribute},
};

pub fn attributes<'a>(element: &'a BytesStart<'_>) -> impl Iterator<Item = Attribute<'a>> {
    let mut attributes = element.attributes();
    attributes.with_checks(false);
    attributes.map_while(Result::ok)
}

/// The value of an attribute, as it is written. As in `calamine`, a prefix is part of the `name`.
pub fn raw_attribute<'a>(element: &'a BytesStart<'_>, name: &str) -> Option<Cow<'a, str>> {
    let found = attributes(element).find(|attribute| attribute.key.as_ref() == name)?;
    Some(found.value)
}

pub fn attribute<T: FromStr>(element: &BytesStart<'_>, name: &str) -> Option<T> {
    let raw = raw_attribute(element, name)?;
    unescape(&raw).ok()?.parse().ok()
}

pub fn is_set(element: &BytesStart<'_>, name: &str) -> bool {
    raw_attribute(element, name).is_some_and(|value| matches!(value.trim(), "1" | "true"))
}

/// The characters that an event stands for, if it is text.
pub fn text_of<'a>(event: &'a Event<'_>) -> Option<Cow<'a, str>> {
    match event {
        Event::Text(text) => Some(Cow::Borrowed(text)),
        Event::CData(text) => Some(Cow::Borrowed(text)),
        Event::GeneralRef(name) => {
            let reference = format!("&{};", &**name);
            Some(Cow::Owned(unescape(&reference).ok()?.into_owned()))
        }
        _ => None,
    }
}
