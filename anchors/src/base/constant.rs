//! What a `const fn` still lacks.

/// `?` on a `Result`, which is not yet `const`.
macro_rules! attempt {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

/// An array with `$item` for each `$at` from 0 up to `$count`. `array::from_fn` is not yet `const`.
macro_rules! array_of {
    ($count:expr, |$at:ident| $item:expr) => {{
        let mut $at = 0;
        let mut items = [$item; $count];
        while $at < $count {
            items[$at] = $item;
            $at += 1;
        }
        items
    }};
}
