//! An anchor points to static data, so its records are never freed.

/// Makes a part of a record static.
pub fn leak<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}
