//! Files that are named like a table and are none.

/// What a file with this `start` is, and how to make a table of it.
pub fn describe(start: &[u8]) -> Option<&'static str> {
    let text = String::from_utf8_lossy(&start[..start.len().min(4096)]).to_lowercase();
    let text = text.trim_start_matches('\u{feff}').trim_start();
    let is_web_page = ["<!doctype html", "<html", "<table", "<meta"].iter().any(|tag| text.contains(tag));
    let is_spreadsheet_xml = text.starts_with("<?xml") && !text.contains("<html");
    if text.starts_with("%pdf") {
        Some("this is a PDF file: export the table from its program as xlsx or CSV")
    } else if text.starts_with("{\\rtf") {
        Some("this is an RTF document: copy its table into a spreadsheet, and save that as xlsx or CSV")
    } else if text.starts_with("mime-version") || (text.starts_with('<') && is_web_page && !is_spreadsheet_xml) {
        Some("this is a web page (HTML), whatever its name: open it in a spreadsheet, and save it as xlsx or CSV")
    } else if text.starts_with('<') {
        Some("this is an XML file, whatever its name: open it in a spreadsheet, and save it as xlsx or CSV")
    } else {
        None
    }
}
