//! A set of inputs.

use crate::Input;

/// One bit for each input.
type Bits = u64;

const _: () = assert!(Input::ALL.len() <= Bits::BITS as usize, "the table has outgrown `Bits`: widen it");

/// A set of inputs.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Inputs(Bits);

const fn bit(input: Input) -> Bits {
    1 << input as u32
}

impl Inputs {
    /// Adds `input`.
    pub const fn insert(&mut self, input: Input) {
        self.0 |= bit(input);
    }

    /// Whether it has `input`.
    pub const fn contains(self, input: Input) -> bool {
        self.0 & bit(input) != 0
    }

    /// Whether it has none.
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// These, less the `others`.
    pub const fn without(self, others: Self) -> Self {
        Self(self.0 & !others.0)
    }

    /// The first, in the order of [`Input::ALL`].
    pub fn first(self) -> Option<Input> {
        Input::ALL.get(self.0.trailing_zeros() as usize).copied()
    }

    /// Each, in the order of [`Input::ALL`].
    pub fn iter(self) -> impl Iterator<Item = Input> {
        Input::ALL.iter().copied().filter(move |&input| self.contains(input))
    }

    /// The inputs without which no design is possible.
    pub const REQUIRED: Self = {
        let mut required = Self(0);
        let mut rest = Input::ALL;
        while let [input, others @ ..] = rest {
            if input.entry().is_required {
                required.insert(*input);
            }
            rest = others;
        }
        required
    };
}

impl FromIterator<Input> for Inputs {
    fn from_iter<I: IntoIterator<Item = Input>>(inputs: I) -> Self {
        let mut set = Self::default();
        for input in inputs {
            set.insert(input);
        }
        set
    }
}
