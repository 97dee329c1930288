//! What the readers say of single rows.

const MAX_NOTICES: usize = 50;

/// Sentences about single rows. Past a few dozen they are only counted.
#[derive(Default)]
pub struct Notices {
    texts: Vec<String>,
    more: u64,
}

impl Notices {
    pub fn add(&mut self, text: impl FnOnce() -> String) {
        if self.texts.len() < MAX_NOTICES {
            self.texts.push(text());
        } else {
            self.more += 1;
        }
    }

    pub fn add_once(&mut self, text: String) {
        if !self.texts.contains(&text) {
            self.add(|| text);
        }
    }

    pub fn take(&mut self) -> Vec<String> {
        let Self { mut texts, more } = std::mem::take(self);
        if more > 0 {
            texts.push(format!("There are {more} more such rows."));
        }
        texts
    }
}
