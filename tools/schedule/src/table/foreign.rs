//! Files that are named like a table and are none.

/// What a file is that is no table.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each variant has its message")]
#[non_exhaustive]
pub enum ForeignFile {
    #[error("this is a PDF file: export the table from its program as xlsx or CSV")]
    Pdf,
    #[error("this is an RTF document: copy its table into a spreadsheet, and save that as xlsx or CSV")]
    Rtf,
    #[error("this is a web page (HTML), whatever its name: open it in a spreadsheet, and save it as xlsx or CSV")]
    WebPage,
    #[error("this is an XML file, whatever its name: open it in a spreadsheet, and save it as xlsx or CSV")]
    Xml,
}

impl ForeignFile {
    /// What a file with this `start` is.
    pub(super) fn of(start: &[u8]) -> Option<Self> {
        let text = String::from_utf8_lossy(&start[..start.len().min(4096)]).to_lowercase();
        let text = text.trim_start_matches('\u{feff}').trim_start();
        let is_web_page = ["<!doctype html", "<html", "<table", "<meta"].iter().any(|tag| text.contains(tag));
        let is_spreadsheet_xml = text.starts_with("<?xml") && !text.contains("<html");
        if text.starts_with("%pdf") {
            Some(Self::Pdf)
        } else if text.starts_with("{\\rtf") {
            Some(Self::Rtf)
        } else if text.starts_with("mime-version") || (text.starts_with('<') && is_web_page && !is_spreadsheet_xml) {
            Some(Self::WebPage)
        } else if text.starts_with('<') {
            Some(Self::Xml)
        } else {
            None
        }
    }
}
