//! PDFs from Chromium, with its running header and footer.

use std::{fs, process::Command, sync::LazyLock};

use regex::Regex;
use tempfile::TempDir;

use super::text::{Block, Text};

/// Formulas are set, and a table's first row is repeated on each page.
pub fn tables(text: &Text) -> Vec<u8> {
    let style = "body { font: 8pt serif } sup { margin-left: 2px } td { text-align: right }";
    print(style, &body(text, rows_under_a_head))
}

/// Cells are merged and centred, and labels wrap.
pub fn merged(text: &Text) -> Vec<u8> {
    let style = "@page { size: A4 landscape } body { font: 9pt sans-serif } table { width: 100% } \
                 td { text-align: center } td:first-child { width: 7em }";
    print(style, &body(text, rows_with_merged_cells))
}

/// The lines with their markup, wrapped at any space.
pub fn columns(text: &Text) -> Vec<u8> {
    let mut html = String::new();
    for page in text.lines.chunks(80) {
        html += "<div>";
        for column in page.chunks(40) {
            html += &format!("<pre>{}</pre>", escape(&column.join("\n")));
        }
        html += "</div>";
    }
    let style = "div { display: flex; gap: 2em; break-after: page } \
                 pre { width: 48%; font: 6pt monospace; white-space: pre-wrap }";
    print(style, &html)
}

fn body(text: &Text, rows_as_html: fn(&[Vec<&str>]) -> String) -> String {
    let block = |block: &Block| match block {
        Block::Paragraph(paragraph) => format!("<p>{}", typeset(paragraph)),
        Block::Table(rows) => format!("<table border>{}</table>", rows_as_html(rows)),
    };
    text.blocks().iter().map(block).collect()
}

fn rows_under_a_head(rows: &[Vec<&str>]) -> String {
    let mut html = "<thead>".to_owned();
    for (index, row) in rows.iter().enumerate() {
        html += "<tr>";
        for cell in row {
            html += &format!("<td>{}", typeset(cell));
        }
        if index == 0 {
            html += "<tbody>";
        }
    }
    html
}

/// An empty field joins the cell to its left, or at the start of a row the one above.
fn rows_with_merged_cells(rows: &[Vec<&str>]) -> String {
    let mut html = String::new();
    // For each column, how many more rows a cell above covers.
    let mut rows_covered = [0; 20];
    for (index, row) in rows.iter().enumerate() {
        html += "<tr>";
        let filled_fields = row.iter().filter(|field| !field.is_empty()).count();
        for (column, field) in row.iter().enumerate() {
            let joins_cell_to_left = field.is_empty() && column >= leading_empty_fields(row);
            if joins_cell_to_left {
                continue;
            }
            if rows_covered[column] > 0 {
                rows_covered[column] -= 1;
                continue;
            }
            let columns_covered = if field.is_empty() { 0 } else { leading_empty_fields(&row[column + 1..]) };
            if columns_covered == 0 && filled_fields > 1 {
                let rows_below = rows[index + 1..].iter();
                rows_covered[column] = rows_below.take_while(|below| leading_empty_fields(below) > column).count();
            }
            html += &format!("<td colspan={} rowspan={}>", columns_covered + 1, rows_covered[column] + 1);
            html += &typeset(field);
        }
    }
    html
}

fn leading_empty_fields(fields: &[&str]) -> usize {
    fields.iter().take_while(|field| field.is_empty()).count()
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

/// A pattern, and what replaces it.
type Replacement = (&'static str, &'static str);

const SUBSCRIPT: Replacement = (r"_\{([^{}]*)\}|_(\w)", "<sub>$1$2</sub>");
const SUPERSCRIPT: Replacement = (r"\^\{([^{}]*)\}|\^(\w)", "<sup>$1$2</sup>");

/// From escaped TeX and HTML to what a typesetter would show, in the order in which they apply.
const REPLACEMENTS: &[Replacement] = &[
    (r"\\cdot", "·"),
    (r"\\leq", "≤"),
    (r"\\geq", "≥"),
    (r"\\pm", "±"),
    (r"\\sqrt", "√"),
    (r"\\alpha", "α"),
    (r"\\beta", "β"),
    (r"\\gamma", "γ"),
    (r"\\delta", "δ"),
    (r"\\epsilon", "ϵ"),
    (r"\\mu", "µ"),
    (r"\\tau", "τ"),
    (r"\\emptyset", "∅"),
    (r"&lt;(/?(?:sub|sup|b|p)>)", "<$1"),
    (r"\\text\{([^{}]*)\}", "$1"),
    // The two halves of a fraction.
    (r"\}\{", " / "),
    // Twice, for a script may hold another.
    SUBSCRIPT,
    SUPERSCRIPT,
    SUBSCRIPT,
    SUPERSCRIPT,
    (r"\\(?:left|right|frac)|[\\${}]", ""),
];

fn typeset(text: &str) -> String {
    static COMPILED: LazyLock<Vec<(Regex, &str)>> = LazyLock::new(|| {
        REPLACEMENTS.iter().map(|&(pattern, replacement)| (Regex::new(pattern).unwrap(), replacement)).collect()
    });
    let mut html = escape(text);
    let has_markup = text.contains(['\\', '_', '^', '<', '$']);
    if has_markup {
        for (pattern, replacement) in COMPILED.iter() {
            html = pattern.replace_all(&html, *replacement).into_owned();
        }
    }
    html
}

fn print(style: &str, body: &str) -> Vec<u8> {
    let dir = TempDir::new().unwrap();
    let html = dir.path().join("text.html");
    let pdf = dir.path().join("text.pdf");
    let style = format!("table {{ border-collapse: collapse }} td {{ padding: 2px 4px }} {style}");
    fs::write(&html, format!("<!DOCTYPE html><meta charset=utf-8><style>{style}</style>{body}")).unwrap();
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]);
    chromium.arg(format!("--user-data-dir={}", dir.path().display())).arg(format!("--print-to-pdf={}", pdf.display()));
    let output = chromium.arg(html).output().expect("chromium is on PATH");
    fs::read(pdf).unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)))
}
