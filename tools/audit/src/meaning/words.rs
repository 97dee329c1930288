//! Labels as words, apart from how their subscripts are written: `N_R,u,m` and `NRu,m` are one word.

/// A text's words in lower case.
#[derive(Clone, PartialEq)]
pub struct Words {
    words: Vec<String>,
}

impl Words {
    pub fn of(text: &str) -> Self {
        let words = text.split_whitespace().map(|word| word.replace(['_', ',', '^', ':', ';'], "").to_lowercase());
        Self { words: words.filter(|word| !word.is_empty()).collect() }
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    pub fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Whether `phrase` stands among them, in whole words.
    pub fn has(&self, phrase: &Self) -> bool {
        !phrase.is_empty() && self.words.windows(phrase.len()).any(|words| words == phrase.words)
    }

    /// Whether `phrase` starts at the word with this index.
    pub fn has_at(&self, index: usize, phrase: &Self) -> bool {
        self.words[index..].starts_with(&phrase.words)
    }
}

/// The ways in which one thing is printed, which a file gives between `|`.
#[derive(serde::Deserialize)]
#[serde(from = "String")]
pub struct Phrases {
    phrases: Vec<Words>,
}

impl From<String> for Phrases {
    fn from(text: String) -> Self {
        Self { phrases: text.split('|').map(Words::of).filter(|phrase| !phrase.is_empty()).collect() }
    }
}

impl Phrases {
    pub fn is_empty(&self) -> bool {
        self.phrases.is_empty()
    }

    pub fn iter(&self) -> impl Iterator<Item = &Words> {
        self.phrases.iter()
    }

    pub fn push(&mut self, phrase: Words) {
        self.phrases.push(phrase);
    }

    /// Whether one of them is the whole of `text`.
    pub fn include(&self, text: &Words) -> bool {
        self.phrases.contains(text)
    }

    /// Whether one of them stands anywhere in `text`.
    pub fn any_is_in(&self, text: &Words) -> bool {
        self.phrases.iter().any(|phrase| text.has(phrase))
    }
}
