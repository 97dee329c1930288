//! Indexing that is `const` and cannot panic.

/// The item at an index that the generator wrote. Such an index is always valid; the fallback only
/// shows the compiler that nothing can panic.
#[inline]
pub const fn entry<T, const COUNT: usize>(items: &'static [T; COUNT], index: usize) -> &'static T {
    &items[if index < COUNT { index } else { 0 }]
}

/// `items.get(index)`, which is not yet `const`.
#[inline]
pub const fn get<T>(items: &[T], index: usize) -> Option<&T> {
    if index < items.len() { Some(&items[index]) } else { None }
}

/// `one == other`, which is not yet `const`.
pub const fn is_same(one: &str, other: &str) -> bool {
    let mut one = one.as_bytes();
    let mut other = other.as_bytes();
    while let [byte, rest_of_one @ ..] = one
        && let [other_byte, rest_of_other @ ..] = other
        && *byte == *other_byte
    {
        one = rest_of_one;
        other = rest_of_other;
    }
    one.is_empty() && other.is_empty()
}

/// The first `length` bytes of `text`, or nothing if it has no such start.
pub const fn before(text: &str, length: usize) -> &str {
    match text.split_at_checked(length) {
        Some((start, _)) => start,
        None => "",
    }
}

/// `text` without its first `length` bytes, or nothing if it has no such start.
pub const fn after(text: &str, length: usize) -> &str {
    match text.split_at_checked(length) {
        Some((_, end)) => end,
        None => "",
    }
}
