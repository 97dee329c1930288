//! What sets a row apart from the others.

use std::fmt;

use anchors::{ConcreteClass, CrackState, TemperatureRange};

use super::symbol::{States, Symbol};

/// A symbol, with what a row limits it to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Key {
    pub symbol: Symbol,
    pub state: Option<CrackState>,
    pub range: Option<TemperatureRange>,
    pub class: Option<ConcreteClass>,
}

impl From<Symbol> for Key {
    fn from(symbol: Symbol) -> Self {
        Self { symbol, state: None, range: None, class: None }
    }
}

impl Key {
    pub fn in_state(symbol: Symbol, state: CrackState) -> Self {
        Self { state: Some(state), ..symbol.into() }
    }

    pub fn in_range(self, range: TemperatureRange) -> Self {
        Self { range: Some(range), ..self }
    }

    /// Every row that `symbol` may have.
    pub fn all_of(symbol: Symbol) -> Vec<Self> {
        let definition = symbol.definition();
        let states = match definition.states {
            States::Never => vec![None],
            States::Optional => none_and_each(CrackState::ALL),
            States::Needed => CrackState::ALL.iter().copied().map(Some).collect(),
        };
        let ranges = if definition.by_range { none_and_each(TemperatureRange::ALL) } else { vec![None] };
        let classes = if definition.by_class { none_and_each(ConcreteClass::ALL) } else { vec![None] };

        let mut keys = Vec::new();
        for &state in &states {
            for &range in &ranges {
                for &class in &classes {
                    keys.push(Self { symbol, state, range, class });
                }
            }
        }
        keys
    }

    /// The key as a file has it, with one `spelling` of its symbol.
    pub fn spelt(self, spelling: &str) -> String {
        let state = match self.state {
            None => "",
            Some(CrackState::Cracked) => ",cr",
            Some(CrackState::Uncracked) => ",ucr",
        };
        match (self.range, self.class) {
            (Some(range), _) => format!("{spelling}{state} {}", range.name()),
            (None, Some(class)) => format!("{spelling}{state} {}", class.name()),
            (None, None) => format!("{spelling}{state}"),
        }
    }
}

/// In its usual spelling.
impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelt(self.symbol.definition().spellings[0]))
    }
}

fn none_and_each<T: Copy>(all: &[T]) -> Vec<Option<T>> {
    let mut options = vec![None];
    options.extend(all.iter().copied().map(Some));
    options
}
