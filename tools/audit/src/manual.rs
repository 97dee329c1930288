//! The manual's extracted texts.

use std::{collections::BTreeMap, fs, path::Path};

use anchors::Sheet;
use anyhow::Context;

/// The lines of each text, by the text's name.
#[derive(Clone)]
pub struct Manual(pub(super) BTreeMap<&'static str, Vec<String>>);

impl Manual {
    pub fn read(dir: &Path) -> anyhow::Result<Self> {
        let text = |sheet: &'static Sheet| {
            let path = dir.join(format!("{}.txt", sheet.text));
            let text = fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))?;
            Ok((sheet.text, text.trim_start_matches('\u{feff}').lines().map(str::to_owned).collect()))
        };
        Sheet::all().map(text).collect::<anyhow::Result<_>>().map(Self)
    }

    /// Counted from 1, and empty beyond the end.
    pub fn line(&self, text: &str, line: u16) -> &str {
        let at = usize::from(line).wrapping_sub(1);
        self.0.get(text).and_then(|lines| lines.get(at)).map_or("", String::as_str)
    }

    /// Several lines as one.
    pub fn passage(&self, text: &str, lines: impl IntoIterator<Item = u16>) -> String {
        anchors_report::format::join(lines.into_iter().map(|line| self.line(text, line)), " ")
    }
}

/// The fields of a line that tabs or pipes divide. `None` where only spaces do.
pub fn fields(line: &str) -> Option<Vec<&str>> {
    match line.trim().strip_prefix('|') {
        Some(inner) => Some(inner.strip_suffix('|').unwrap_or(inner).split('|').collect()),
        None => line.contains('\t').then(|| line.split('\t').collect()),
    }
}
