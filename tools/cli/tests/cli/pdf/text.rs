//! One of the manual's texts, to change and to lay out.

use std::{fs, ops::RangeInclusive, path::PathBuf};

use anchors::tables::{self, Printing};

pub struct Text {
    pub name: &'static str,
    pub lines: Vec<String>,
}

pub enum Block<'a> {
    Paragraph(&'a str),
    Table(Vec<Vec<&'a str>>),
}

impl Text {
    pub fn read(name: &'static str) -> Self {
        let dir = PathBuf::from(std::env::var_os("ANCHORS_MANUAL").expect("ANCHORS_MANUAL names the texts' folder"));
        let text = fs::read_to_string(dir.join(format!("{name}.txt"))).unwrap();
        Self { name, lines: text.lines().map(str::to_owned).collect() }
    }

    /// Counted from 1.
    pub fn line(&mut self, line: usize) -> &mut String {
        &mut self.lines[line - 1]
    }

    pub fn replace(&mut self, line: usize, from: &str, to: &str) {
        assert!(self.line(line).contains(from), "{}:{line} has no `{from}`", self.name);
        *self.line(line) = self.line(line).replacen(from, to, 1);
    }

    /// Exchanges the last `count` fields of two lines.
    pub fn swap_figures(&mut self, [one, other]: [usize; 2], count: usize) {
        let from_one = self.cut_last_fields(one, count);
        let from_other = self.cut_last_fields(other, count);
        self.line(one).push_str(&from_other);
        self.line(other).push_str(&from_one);
    }

    fn cut_last_fields(&mut self, line: usize, count: usize) -> String {
        let (tab, _) = self.line(line).rmatch_indices('\t').nth(count - 1).unwrap();
        self.line(line).split_off(tab)
    }

    pub fn delete(&mut self, lines: RangeInclusive<usize>) {
        self.lines.drain(lines.start() - 1..*lines.end());
    }

    /// Gives the sources of the rows that had a digit to change.
    pub fn change_a_digit_in_every_fourth_row(&mut self, first_row: usize) -> Vec<String> {
        let name = self.name;
        let rows = tables::printings().filter(|printing| printing.sheet().text == name).flat_map(Printing::rows);
        let mut random = fastrand::Rng::with_seed(first_row as u64);
        let mut sources = Vec::new();
        for row in rows.skip(first_row).step_by(4) {
            let line = self.line(row.source().line.into());
            let digits: Vec<_> = line.match_indices(|char: char| char.is_ascii_digit()).collect();
            let Some((index, digit)) = random.choice(digits) else { continue };
            let other_digit = if digit == "7" { "1" } else { "7" };
            line.replace_range(index..=index, other_digit);
            sources.push(row.source().to_string());
        }
        sources
    }

    /// Lines that tabs or pipes divide make tables.
    pub fn blocks(&self) -> Vec<Block<'_>> {
        let mut blocks = Vec::new();
        for line in self.lines.iter().filter(|line| !line.starts_with("|-")) {
            let fields = match line.strip_prefix('|').and_then(|line| line.strip_suffix('|')) {
                Some(inner) => inner.split('|'),
                None => line.split('\t'),
            };
            let fields: Vec<_> = fields.map(str::trim).collect();
            match (blocks.last_mut(), &fields[..]) {
                (_, [paragraph]) => blocks.push(Block::Paragraph(paragraph)),
                (Some(Block::Table(rows)), _) => rows.push(fields),
                _ => blocks.push(Block::Table(vec![fields])),
            }
        }
        blocks
    }
}
