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
    let (mut indent, mut follows_heading) = ("", true);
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
                let (first, rest) = (format!("{indent}- "), format!("{indent}  "));
                items.iter().try_for_each(|item| wrapped(out, &first, &rest, item))?;
            }
            Block::Table(rows) => table(out, indent, rows)?,
        }
    }
    Ok(())
}

fn wrapped(out: &mut dyn Write, first: &str, rest: &str, text: &str) -> fmt::Result {
    let mut line = first.to_owned();
    for word in text.split(' ') {
        if line.chars().count() + word.chars().count() > WIDTH && line.len() > first.len() {
            writeln!(out, "{}", line.trim_end())?;
            rest.clone_into(&mut line);
        }
        line.extend([word, " "]);
    }
    writeln!(out, "{}", line.trim_end())
}

fn table(out: &mut dyn Write, indent: &str, table: &Table) -> fmt::Result {
    let rows = || Some(&table.header).filter(|header| !header.is_empty()).into_iter().chain(&table.rows);
    let columns = rows().map(Vec::len).max().unwrap_or(0);
    // A row of one cell is a caption, which sets no width.
    let width = |at: usize| {
        rows().filter(|row| row.len() > 1).filter_map(|row| row.get(at)).map(|cell| cell.chars().count()).max()
    };
    let widths: Vec<_> = (0..columns).map(|at| width(at).unwrap_or(0)).collect();
    for row in rows() {
        let padded = row.iter().zip(&widths).enumerate().map(|(at, (cell, &width))| {
            if table.numeric.contains(&at) { format!("{cell:>width$}") } else { format!("{cell:width$}") }
        });
        writeln!(out, "{indent}{}", padded.collect::<Vec<_>>().join("  ").trim_end())?;
    }
    Ok(())
}
