//! Documents as plain text.

use std::fmt::{self, Write};

use super::document::{Block, Document, Table};

const WIDTH: usize = 100;

/// Running text is wrapped at 100 columns, and tables are aligned.
pub fn render(document: &Document) -> String {
    fmt::from_fn(|f| write(f, document)).to_string()
}

/// One table, not indented.
pub fn render_table(rows: &Table) -> String {
    fmt::from_fn(|f| table(f, "", rows)).to_string()
}

fn write(out: &mut dyn Write, document: &Document) -> fmt::Result {
    let mut indent = "";
    let mut follows_heading = true;
    for block in &document.0 {
        if !follows_heading && !matches!(block, Block::Source(_)) {
            writeln!(out)?;
        }
        follows_heading = matches!(block, Block::Heading(_) | Block::Subheading(_));
        match block {
            Block::Heading(text) => {
                writeln!(out, "{text}")?;
                indent = "  ";
            }
            Block::Subheading(text) => {
                writeln!(out, "  {text}")?;
                indent = "    ";
            }
            Block::Paragraph(text) | Block::Source(text) => wrapped(out, indent, indent, text)?,
            Block::List(items) => {
                for item in items {
                    wrapped(out, &format!("{indent}- "), &format!("{indent}  "), item)?;
                }
            }
            Block::Table(rows) => table(out, indent, rows)?,
        }
    }
    Ok(())
}

fn wrapped(out: &mut dyn Write, first_indent: &str, later_indent: &str, text: &str) -> fmt::Result {
    let mut line = first_indent.to_owned();
    for word in text.split(' ') {
        let has_words = line.len() > first_indent.len();
        if has_words && line.chars().count() + word.chars().count() > WIDTH {
            writeln!(out, "{}", line.trim_end())?;
            later_indent.clone_into(&mut line);
        }
        line.push_str(word);
        line.push(' ');
    }
    writeln!(out, "{}", line.trim_end())
}

fn table(out: &mut dyn Write, indent: &str, table: &Table) -> fmt::Result {
    let mut rows = Vec::new();
    if !table.header.is_empty() {
        rows.push(&table.header);
    }
    rows.extend(&table.rows);
    let widths = column_widths(&rows);
    for row in rows {
        let mut line = String::new();
        for (column, (cell, &width)) in row.iter().zip(&widths).enumerate() {
            if table.numeric.contains(&column) {
                write!(line, "{cell:>width$}  ")?;
            } else {
                write!(line, "{cell:width$}  ")?;
            }
        }
        writeln!(out, "{indent}{}", line.trim_end())?;
    }
    Ok(())
}

fn column_widths(rows: &[&Vec<String>]) -> Vec<usize> {
    let columns = rows.iter().map(|row| row.len()).max().unwrap_or(0);
    let mut widths = vec![0; columns];
    // A row of one cell is a caption, which sets no width.
    for row in rows.iter().filter(|row| row.len() > 1) {
        for (width, cell) in widths.iter_mut().zip(row.iter()) {
            *width = cell.chars().count().max(*width);
        }
    }
    widths
}
