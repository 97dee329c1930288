//! Labels as words, apart from how their subscripts are written: `N_R,u,m` and `NRu,m` are one word.

/// A text's words in lower case.
#[derive(Clone, PartialEq)]
pub struct Words(pub Vec<String>);

impl Words {
    pub fn of(text: &str) -> Self {
        let words = text.split_whitespace().map(|word| word.replace(['_', ',', '^', ':', ';'], "").to_lowercase());
        Self(words.filter(|word| !word.is_empty()).collect())
    }

    /// Whether `phrase` stands among them, in whole words.
    pub fn has(&self, phrase: &Self) -> bool {
        !phrase.0.is_empty() && self.0.windows(phrase.0.len()).any(|words| words == phrase.0)
    }
}

/// The ways in which one thing is printed, which a file gives between `|`.
#[derive(Default, serde::Deserialize)]
#[serde(from = "String")]
pub struct Phrases(pub Vec<Words>);

impl From<String> for Phrases {
    fn from(text: String) -> Self {
        Self(text.split('|').map(Words::of).filter(|phrase| !phrase.0.is_empty()).collect())
    }
}

impl Phrases {
    pub fn are_in(&self, text: &Words) -> bool {
        self.0.iter().any(|phrase| text.has(phrase))
    }
}
