//! Where lines are broken. Widths are in bytes.

use proc_macro2::Literal;

use super::{
    comment::chunks,
    piece::{Kind, List, Piece, on_one_line},
};

/// Whatever fits here stays on one line.
const USUAL_WIDTH: usize = 120;
/// So does a struct that holds no other, up to here.
const PLAIN_STRUCT_WIDTH: usize = 240;
/// And so does a row of a table, up to here. Closing brackets may follow it on its line.
const ROW_WIDTH: usize = 380;
/// Items that are no wider share their lines.
const SHORT_ITEM_WIDTH: usize = 32;
const INDENT: &str = "    ";

/// Where a list stands.
#[derive(Clone, Copy, PartialEq)]
enum Position {
    /// It is a constant's value.
    Top,
    /// It is an item of an array.
    InArray,
    Other,
}

#[derive(Default)]
pub struct Writer {
    source: String,
    /// The line that is being written, with its indent.
    line: String,
    depth: usize,
}

impl Writer {
    pub fn finish(self) -> String {
        self.source + &self.line
    }

    fn write(&mut self, code: &str) {
        if self.line.is_empty() && !code.is_empty() {
            self.line = INDENT.repeat(self.depth);
        }
        self.line.push_str(code);
    }

    /// Writes `code` with each of its lines indented.
    pub fn write_lines(&mut self, code: &str) {
        for (nth, line) in code.split('\n').enumerate() {
            if nth > 0 {
                self.end_line();
            }
            self.write(line);
        }
    }

    pub fn end_line(&mut self) {
        self.source.push_str(self.line.trim_end());
        self.source.push('\n');
        self.line.clear();
    }

    /// What `write` writes stands one step further in, from a new line.
    pub fn indented(&mut self, write: impl FnOnce(&mut Self)) {
        self.end_line();
        self.depth += 1;
        write(self);
        self.depth -= 1;
    }

    /// The width of the line, if `code` were added.
    fn width_with(&self, code: &str) -> usize {
        self.line.len().max(INDENT.len() * self.depth) + code.len()
    }

    /// Writes the value of a constant.
    pub fn write_value(&mut self, pieces: &[Piece]) {
        self.write_pieces(pieces, Position::Top);
    }

    fn write_pieces(&mut self, pieces: &[Piece], position: Position) {
        for piece in pieces {
            match piece {
                Piece::Code(code) => self.write(code),
                Piece::Text { literal, value } if self.width_with(literal) > ROW_WIDTH => self.write_long_text(value),
                Piece::Text { literal, .. } => self.write(literal),
                Piece::List(list) => self.write_list(list, position),
            }
        }
    }

    fn write_list(&mut self, list: &List, position: Position) {
        if list.items.is_empty() || self.width_with(&list.line) <= widest_line(list, position) {
            return self.write(&list.line);
        }
        self.write(list.kind.opening());
        if list.kind == Kind::Arguments {
            self.write_arguments(list);
        } else if shares_lines(list, position) {
            self.indented(|writer| writer.write_filled(list));
        } else {
            self.indented(|writer| writer.write_one_to_a_line(list));
        }
        self.write(list.kind.closing());
    }

    /// A row that is too long keeps its start and its cells on its line. Only the lists inside it are broken.
    fn write_arguments(&mut self, list: &List) {
        for (nth, argument) in list.items.iter().enumerate() {
            if nth > 0 {
                self.write(", ");
            }
            self.write_pieces(argument, Position::Other);
        }
    }

    fn write_one_to_a_line(&mut self, list: &List) {
        let position = if list.kind == Kind::Array { Position::InArray } else { Position::Other };
        for item in &list.items {
            self.write_pieces(item, position);
            let is_rest_of_struct = matches!(item.first(), Some(Piece::Code(code)) if code == "..");
            if !is_rest_of_struct {
                self.write(",");
            }
            self.end_line();
        }
    }

    fn write_filled(&mut self, list: &List) {
        for item in &list.items {
            let item = on_one_line(item) + ", ";
            if self.width_with(&item) > USUAL_WIDTH && !self.line.is_empty() {
                self.end_line();
            }
            self.write(&item);
        }
        self.end_line();
    }

    /// Breaks a string literal between words, or within a very long word.
    fn write_long_text(&mut self, value: &str) {
        const LONGEST_PART: usize = 24;
        self.write("\"");
        self.depth += 1;
        for part in value.split_inclusive(' ').flat_map(|word| chunks(word, LONGEST_PART)) {
            let quoted = Literal::string(part).to_string();
            let escaped = &quoted[1..quoted.len() - 1];
            // A line that goes on from a backslash loses the spaces that it starts with.
            if self.width_with(escaped) > USUAL_WIDTH && !escaped.starts_with(' ') {
                self.write("\\");
                self.end_line();
            }
            self.write(escaped);
        }
        self.depth -= 1;
        self.write("\"");
    }
}

/// The width up to which `list` stays on one line.
fn widest_line(list: &List, position: Position) -> usize {
    const ALWAYS_BROKEN: usize = 0;
    match list.kind {
        Kind::Arguments => ROW_WIDTH,
        Kind::Fields if list.holds_a_struct() => USUAL_WIDTH,
        Kind::Fields => PLAIN_STRUCT_WIDTH,
        Kind::Entries => ALWAYS_BROKEN,
        Kind::Array if position == Position::InArray && !list.holds_a_struct() => ROW_WIDTH,
        Kind::Array if position == Position::Top && !shares_lines(list, position) => ALWAYS_BROKEN,
        Kind::Array => USUAL_WIDTH,
    }
}

/// Short items fill their lines. A constant's own list of names has one to a line, so that a new name changes no other line.
fn shares_lines(list: &List, position: Position) -> bool {
    let fits = |item: &str| match position {
        Position::Top => item.parse::<f64>().is_ok(),
        Position::InArray | Position::Other => item.len() <= SHORT_ITEM_WIDTH,
    };
    list.kind == Kind::Array && list.items.iter().all(|item| fits(&on_one_line(item)))
}
