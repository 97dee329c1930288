//! PDFs from Chromium, with its running header and footer.

use std::{fs, process::Command, sync::LazyLock};

use regex::Regex;
use tempfile::TempDir;

use super::text::{Block, Text};

/// Formulas are set, and a table's first row is repeated on each page.
pub fn tables(text: &Text) -> Vec<u8> {
    let table = |rows: &[Vec<&str>]| {
        let row =
            |row: &Vec<&str>| format!("<tr><td>{}", row.iter().map(|cell| set(cell)).collect::<Vec<_>>().join("<td>"));
        format!("<thead>{}<tbody>{}", row(&rows[0]), rows[1..].iter().map(row).collect::<String>())
    };
    print("body { font: 8pt serif } sup { margin-left: 2px } td { text-align: right }", &body(text, table))
}

/// An empty field joins the cell to its left, or at the start of a row the one above. Labels wrap.
pub fn merged(text: &Text) -> Vec<u8> {
    let table = |rows: &[Vec<&str>]| {
        let mut html = String::new();
        // How many more rows each column is covered for.
        let mut covered = [0; 20];
        for (down, row) in rows.iter().enumerate() {
            html.push_str("<tr>");
            let is_filled = |cell: &&&str| !cell.is_empty();
            let indent = |row: &Vec<&str>| row.iter().take_while(|cell| cell.is_empty()).count();
            for (across, cell) in row.iter().enumerate().filter(|&(at, cell)| !cell.is_empty() || at < indent(row)) {
                if covered[across] > 0 {
                    covered[across] -= 1;
                    continue;
                }
                let columns =
                    1 + row[across + 1..].iter().take_while(|next| !cell.is_empty() && next.is_empty()).count();
                let may_span = columns == 1 && row.iter().filter(is_filled).count() > 1;
                covered[across] =
                    rows[down + 1..].iter().take_while(|below| may_span && indent(below) > across).count();
                html += &format!("<td colspan={columns} rowspan={}>{}", covered[across] + 1, set(cell));
            }
        }
        html
    };
    let style = "@page { size: A4 landscape } body { font: 9pt sans-serif } table { width: 100% } \
                 td { text-align: center } td:first-child { width: 7em }";
    print(style, &body(text, table))
}

/// The lines with their markup, wrapped at any space.
pub fn columns(text: &Text) -> Vec<u8> {
    let column = |lines: &[String]| format!("<pre>{}</pre>", escape(&lines.join("\n")));
    let page = |lines: &[String]| format!("<div>{}</div>", lines.chunks(40).map(column).collect::<String>());
    let style = "div { display: flex; gap: 2em; break-after: page } pre { width: 48%; font: 6pt monospace; white-space: pre-wrap }";
    print(style, &text.lines.chunks(80).map(page).collect::<String>())
}

fn body(text: &Text, table: impl Fn(&[Vec<&str>]) -> String) -> String {
    let block = |block: &Block| match block {
        Block::Paragraph(paragraph) => format!("<p>{}", set(paragraph)),
        Block::Table(rows) => format!("<table border>{}</table>", table(rows)),
    };
    text.blocks().iter().map(block).collect()
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

/// Markup as a typesetter would show it.
fn set(text: &str) -> String {
    const SIGNS: &str = "cdot· leq≤ geq≥ pm± sqrt√ alphaα betaβ gammaγ deltaδ epsilonϵ muµ tauτ emptyset∅";
    static RULES: LazyLock<Vec<(Regex, &str)>> = LazyLock::new(|| {
        let signs = SIGNS.split(' ').map(|sign| sign.split_at(sign.find(|char: char| !char.is_ascii()).unwrap()));
        let scripts = [(r"_\{([^{}]*)\}|_(\w)", "<sub>$1$2</sub>"), (r"\^\{([^{}]*)\}|\^(\w)", "<sup>$1$2</sup>")];
        let rules = [(r"&lt;(/?(?:sub|sup|b|p)>)", "<$1"), (r"\\text\{([^{}]*)\}", "$1"), (r"\}\{", " / ")].into_iter();
        let rules = rules.chain(scripts).chain(scripts).chain([(r"\\(?:left|right|frac)|[\\${}]", "")]);
        let rules =
            signs.map(|(name, sign)| (format!(r"\\{name}"), sign)).chain(rules.map(|(from, to)| (from.to_owned(), to)));
        rules.map(|(from, to)| (Regex::new(&from).unwrap(), to)).collect()
    });
    if !text.contains(['\\', '_', '^', '<', '$']) {
        return escape(text);
    }
    RULES.iter().fold(escape(text), |text, (from, to)| from.replace_all(&text, *to).into_owned())
}

fn print(style: &str, body: &str) -> Vec<u8> {
    let dir = TempDir::new().unwrap();
    let (html, pdf) = (dir.path().join("text.html"), dir.path().join("text.pdf"));
    let style = format!("table {{ border-collapse: collapse }} td {{ padding: 2px 4px }} {style}");
    fs::write(&html, format!("<!DOCTYPE html><meta charset=utf-8><style>{style}</style>{body}")).unwrap();
    let mut chromium = Command::new("chromium");
    chromium.args(["--headless", "--no-sandbox", "--disable-gpu", "--disable-background-networking"]);
    chromium.arg(format!("--user-data-dir={}", dir.path().display())).arg(format!("--print-to-pdf={}", pdf.display()));
    let output = chromium.arg(html).output().expect("chromium is on PATH");
    fs::read(pdf).unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)))
}
