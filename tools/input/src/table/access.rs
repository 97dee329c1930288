//! How a value is put into a fastening, and read from one.

use anchors::{Concrete, ConcreteClass, Fastening, Mm};

/// The way to one value of a fastening.
pub struct Access<T> {
    /// `None` if the value is not set.
    pub get: fn(&Fastening) -> Option<T>,
    pub set: fn(&mut Fastening, T),
}

/// The [`Access`] to a field that is an `Option`.
macro_rules! optional {
    ($field:ident) => {
        Access { get: |fastening| fastening.$field, set: |fastening, value| fastening.$field = Some(value) }
    };
}

/// The [`Access`] to a field that always has a value.
macro_rules! always {
    ($($field:ident).+) => {
        Access { get: |fastening| Some(fastening.$($field).+), set: |fastening, value| fastening.$($field).+ = value }
    };
}

pub(super) use {always, optional};

/// A fastening with no input given. The required ones have placeholders, which no design accepts.
pub const fn blank_fastening() -> Fastening {
    Fastening::new(Concrete::cracked(ConcreteClass::C12_15), Mm(f32::NAN))
}
