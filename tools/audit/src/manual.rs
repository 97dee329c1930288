//! The manual's extracted texts.

use std::{
    collections::BTreeMap,
    fs,
    path::{Path, PathBuf},
};

use anchors_report::{format::join, printed_view::texts};

use crate::{checksum::sha256, error::Error};

/// The texts that were extracted from Hilti's PDFs, and from which the tables were transcribed.
#[derive(Debug, Clone)]
pub struct Manual {
    lines_by_text: BTreeMap<&'static str, Vec<String>>,
    extracts: Vec<Extract>,
}

/// The file that one text was read from.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Extract {
    /// Its path.
    pub path: PathBuf,
    /// The checksum of what was read, in hexadecimal.
    pub sha256: String,
}

/// One line of one text.
pub(crate) struct Line<'a> {
    /// The text's name, such as `hsa`.
    pub text: &'static str,
    /// Counted from 1.
    pub number: usize,
    pub content: &'a str,
}

impl Manual {
    /// Reads the text of each [`Sheet`](anchors::Sheet) from `dir`, as `hst-2013.txt`, `hsa.txt` and so on.
    pub fn read(dir: &Path) -> Result<Self, Error> {
        let mut manual = Self { lines_by_text: BTreeMap::new(), extracts: Vec::new() };
        for text in texts() {
            let path = dir.join(format!("{text}.txt"));
            let content = fs::read_to_string(&path).map_err(|source| Error::Text { path: path.clone(), source })?;
            let lines = content.trim_start_matches('\u{feff}').lines().map(str::to_owned).collect();
            manual.lines_by_text.insert(text, lines);
            manual.extracts.push(Extract { path, sha256: sha256(content.as_bytes()) });
        }
        Ok(manual)
    }

    pub(crate) fn extracts(&self) -> &[Extract] {
        &self.extracts
    }

    /// Every line of every text.
    pub(crate) fn lines(&self) -> impl Iterator<Item = Line<'_>> {
        self.lines_by_text
            .iter()
            .flat_map(|(&text, lines)| (1..).zip(lines).map(move |(number, content)| Line { text, number, content }))
    }

    /// The line with this number, counted from 1. It is empty beyond the end.
    pub(crate) fn line(&self, text: &str, number: u16) -> &str {
        let Some(lines) = self.lines_by_text.get(text) else { return "" };
        let Some(index) = usize::from(number).checked_sub(1) else { return "" };
        lines.get(index).map_or("", String::as_str)
    }

    /// Several lines as one.
    pub(crate) fn passage(&self, text: &str, numbers: impl IntoIterator<Item = u16>) -> String {
        join(numbers.into_iter().map(|number| self.line(text, number)), " ")
    }

    #[cfg(test)]
    pub(crate) fn set_line(&mut self, text: &str, number: u16, content: String) {
        self.lines_by_text.get_mut(text).unwrap()[usize::from(number) - 1] = content;
    }
}

/// The fields of a line that tabs or pipes divide. `None` where only spaces do.
pub fn fields(line: &str) -> Option<Vec<&str>> {
    if let Some(inner) = line.trim().strip_prefix('|') {
        let inner = inner.strip_suffix('|').unwrap_or(inner);
        Some(inner.split('|').collect())
    } else if line.contains('\t') {
        Some(line.split('\t').collect())
    } else {
        None
    }
}
