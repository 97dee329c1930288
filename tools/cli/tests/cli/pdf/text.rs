//! One of the manual's texts, to change and to lay out.

use std::{fs, path::PathBuf};

use anchors::tables;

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
    pub fn swap_figures(&mut self, lines: [usize; 2], count: usize) {
        let [first, second] = lines.map(|line| {
            let at = self.line(line).rmatch_indices('\t').nth(count - 1).unwrap().0;
            self.line(line).split_off(at)
        });
        self.line(lines[0]).push_str(&second);
        self.line(lines[1]).push_str(&first);
    }

    pub fn delete(&mut self, first: usize, last: usize) {
        self.lines.drain(first - 1..last);
    }

    /// Gives the sources of the rows that had a digit to change.
    pub fn change_a_digit_in_every_fourth_row(&mut self, offset: usize) -> Vec<String> {
        let (name, mut random) = (self.name, fastrand::Rng::with_seed(offset as u64));
        let rows =
            tables::printings().filter(|printing| printing.sheet().text == name).flat_map(|printing| printing.rows());
        let change = |row: tables::Row| {
            let line = self.line(row.source().line.into());
            let digits: Vec<_> = line.match_indices(|char: char| char.is_ascii_digit()).map(|(at, _)| at).collect();
            let at = random.choice(digits)?;
            line.replace_range(at..=at, if &line[at..=at] == "7" { "1" } else { "7" });
            Some(row.source().to_string())
        };
        rows.skip(offset).step_by(4).filter_map(change).collect()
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
