//! Layouts in a fixed-width font, with each piece of text put in its place.

use super::{
    text::{Block, Text},
    writer::{self, Orientation, Piece},
};

const LINES_ON_A_PAGE: usize = 47;
/// These three are in characters.
const PAGE_WIDTH: usize = 170;
const SPACE_BETWEEN_COLUMNS: usize = 3;
const TAB_WIDTH: usize = 8;

/// Wrapped cells that page breaks cut through, ligatures and decimal points, all drawn in a random order.
pub fn grid(text: &Text) -> Vec<u8> {
    let mut pieces = Vec::new();
    for block in text.blocks() {
        match block {
            Block::Paragraph(paragraph) => add_table(&mut pieces, &[vec![paragraph]]),
            Block::Table(rows) => add_table(&mut pieces, &rows),
        }
    }
    fastrand::Rng::with_seed(1).shuffle(&mut pieces);
    writer::pdf(&paginate(pieces), Orientation::Upright)
}

/// The lines as they are, with tab stops, cut at the margin and turned by a quarter.
pub fn sideways(text: &Text) -> Vec<u8> {
    let mut pieces = Vec::new();
    for line in &text.lines {
        for part in expand_tabs(line).chunks(PAGE_WIDTH) {
            pieces.push(Piece { line: pieces.len(), column: 0, text: String::from_iter(part) });
        }
    }
    writer::pdf(&paginate(pieces), Orientation::Sideways)
}

/// Adds a table below all `pieces`. Each column is as wide as its longest line.
fn add_table(pieces: &mut Vec<Piece>, rows: &[Vec<&str>]) {
    let column_count = rows.iter().map(Vec::len).max().unwrap();
    let max_width = PAGE_WIDTH / column_count;
    let mut widths = Vec::new();
    for column in 0..column_count {
        let lines = rows.iter().filter_map(|row| row.get(column)).flat_map(|cell| wrap(cell, max_width));
        let longest = lines.map(|line| line.chars().count()).max().unwrap_or(0);
        widths.push(longest + SPACE_BETWEEN_COLUMNS);
    }

    let mut top = line_count(pieces);
    for row in rows {
        let mut left = 0;
        let mut height = 0;
        for (cell, width) in row.iter().zip(&widths) {
            let lines = wrap(cell, max_width);
            for (down, line) in lines.iter().enumerate() {
                pieces.push(Piece { line: top + down, column: left, text: with_point_and_ligatures(line) });
            }
            left += width;
            height = height.max(lines.len());
        }
        top += height;
    }
}

fn line_count(pieces: &[Piece]) -> usize {
    pieces.iter().map(|piece| piece.line + 1).max().unwrap_or(0)
}

fn with_point_and_ligatures(text: &str) -> String {
    let text = text.replace("fi", "ﬁ");
    if text.starts_with(char::is_numeric) { text.replace(',', ".") } else { text }
}

fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

fn expand_tabs(line: &str) -> Vec<char> {
    let mut chars = Vec::new();
    for char in line.chars() {
        if char == '\t' {
            let next_stop = (chars.len() + 1).next_multiple_of(TAB_WIDTH);
            chars.resize(next_stop, ' ');
        } else {
            chars.push(char);
        }
    }
    chars
}

/// With a running header, and a footer of three figures.
fn paginate(pieces: Vec<Piece>) -> Vec<Vec<Piece>> {
    let mut pages = Vec::new();
    for number in 1..=line_count(&pieces).div_ceil(LINES_ON_A_PAGE) {
        let header = Piece { line: 0, column: 0, text: "Stud anchors M8 M10".to_owned() };
        let footer = Piece { line: LINES_ON_A_PAGE + 3, column: 60, text: format!("09 2012 {number}") };
        pages.push(vec![header, footer]);
    }
    for piece in pieces {
        // The text starts two lines below the header.
        let line = piece.line % LINES_ON_A_PAGE + 2;
        pages[piece.line / LINES_ON_A_PAGE].push(Piece { line, ..piece });
    }
    pages
}
