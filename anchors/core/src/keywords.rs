//! Enums whose variants people type and read as words.

/// An enum of [`keywords!`](crate::keywords!), as a generator writes it.
pub trait Keyword: Copy {
    /// The name of the enum in Rust.
    const TYPE: &'static str;

    /// The name of this variant in Rust.
    fn variant(self) -> &'static str;
}

/// Declares an enum with `ALL`, `name`, `Display` and `FromStr`. Serde uses the same words.
///
/// The literal after its name completes the error "`x` is not ...".
#[macro_export]
macro_rules! keywords {
    (
        $(#[$meta:meta])*
        pub enum $name:ident, $what:literal {
            $(#[$first_meta:meta])* $first:ident = $first_word:literal,
            $($(#[$variant_meta:meta])* $variant:ident = $word:literal,)*
        }
    ) => {
        $(#[$meta])*
        #[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        pub enum $name {
            $(#[$first_meta])*
            #[cfg_attr(feature = "serde", serde(rename = $first_word))]
            $first,
            $($(#[$variant_meta])* #[cfg_attr(feature = "serde", serde(rename = $word))] $variant,)*
        }

        impl $name {
            /// Every value.
            pub const ALL: &'static [Self] = &[Self::$first, $(Self::$variant),*];

            /// The word that `Display` writes and `FromStr` reads.
            #[inline]
            pub const fn name(self) -> &'static str {
                match self {
                    Self::$first => $first_word,
                    $(Self::$variant => $word,)*
                }
            }
        }

        #[doc(hidden)]
        impl $crate::keywords::Keyword for $name {
            const TYPE: &'static str = stringify!($name);

            fn variant(self) -> &'static str {
                match self {
                    Self::$first => stringify!($first),
                    $(Self::$variant => stringify!($variant),)*
                }
            }
        }

        impl $crate::writing::WriteText for $name {
            fn write_text(&self, out: &mut dyn FnMut(&str)) {
                out(self.name());
            }
        }

        impl core::fmt::Display for $name {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.pad(self.name())
            }
        }

        impl core::str::FromStr for $name {
            type Err = $crate::parse::ParseError;

            /// Letter case and spaces do not matter.
            fn from_str(text: &str) -> Result<Self, Self::Err> {
                const EXPECTED: &str = concat!($what, ": ", $first_word $(, ", ", $word)*);
                let found = $crate::keywords::find(Self::ALL, Self::name, text);
                found.ok_or_else(|| $crate::parse::ParseError::new(text, EXPECTED))
            }
        }
    };
}

/// The one of `all` whose `name` is `text`, but for letter case and spaces.
pub fn find<T: Copy>(all: &[T], name: impl Fn(T) -> &'static str, text: &str) -> Option<T> {
    // The exact word is the usual one, and much quicker to find.
    let exact = all.iter().copied().find(|&keyword| name(keyword) == text);
    exact.or_else(|| all.iter().copied().find(|&keyword| letters(name(keyword)).eq(letters(text))))
}

fn letters(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|letter| !letter.is_whitespace()).map(|letter| letter.to_ascii_lowercase())
}
