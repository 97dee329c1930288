//! Results for a terminal. A fastening's rows are held back, so that the governing one can lead.

use std::{
    fmt::Write as _,
    io::{self, Write},
};

use anchors::Note;
use anchors_input::text::{join, printable};
use anchors_report::format::{self, NOT_CHECKED};
use indexmap::{IndexMap, IndexSet};

use super::{
    error::WriteError,
    layout::Layout,
    row::{LegendEntry, Rank, Row},
    writer::Writer,
};
use crate::{header::Account, summary::Summary};

/// The most that is held back. Past it, a fastening whose rows lie far apart is listed again.
const MAX_HELD: usize = 8 << 20;
/// Roughly the memory that a line takes beside its texts.
const LINE_BYTES: usize = 500;

struct Line {
    case: String,
    is_named: bool,
    /// From the resistances to the verdict and its warnings.
    results: String,
    carried: String,
}

struct Fastening {
    /// Its id and anchor.
    head: String,
    lines: Vec<Line>,
    governing: usize,
    rank: Rank,
}

pub struct Text<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    held: IndexMap<u64, Fastening>,
    held_bytes: usize,
    /// Those met so far. A row refers to notes by number, and to warnings by id.
    notes: IndexSet<Note>,
    warnings: IndexSet<LegendEntry>,
}

impl<'a> Text<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> io::Result<Self> {
        for line in layout.titles.iter().chain(layout.preface) {
            writeln!(out, "{}", printable(line))?;
        }
        writeln!(
            out,
            "{:12}  {:14}  {:>18}  {:>18}  Utilisation",
            "Id", "Anchor", "N_Rd [kN], mode  ", "V_Rd [kN], mode  "
        )?;
        Ok(Self {
            layout,
            out,
            held: IndexMap::new(),
            held_bytes: 0,
            notes: IndexSet::new(),
            warnings: IndexSet::new(),
        })
    }

    fn results(&mut self, row: &Row<'_>) -> Result<String, std::fmt::Error> {
        let mut text = String::new();
        if let Some(design) = row.design {
            write!(text, "{:8.2} {:9}  ", design.n_rd().0, design.n_mode().name())?;
            write!(text, "{:8.2} {:9}  ", design.v_rd().0, design.v_mode().name())?;
            write!(text, "{:>5} ", row.utilisation().map_or(String::new(), format::utilisation))?;
        }
        text += row.word();
        if let Some(error) = row.error {
            write!(text, ", {error}")?;
        }
        let ids = join(row.warnings().map(|warning| warning.id()), ", ");
        if !ids.is_empty() {
            write!(text, " (warning: {ids})")?;
            self.warnings.extend(row.warnings().map(|warning| warning.entry(self.layout.wording)));
        }
        for note in row.design.into_iter().flat_map(|design| design.notes()).filter(|note| !note.is_warning()) {
            let (nth, _) = self.notes.insert_full(note);
            write!(text, " [{}]", nth + 1)?;
        }
        if row.findings.is_hidden {
            text += " (hidden row)";
        }
        Ok(text)
    }

    /// Writes all that is held, but for the last `kept` fastenings.
    fn release(&mut self, kept: usize) -> io::Result<()> {
        for (_, Fastening { head, lines, governing, .. }) in self.held.drain(..self.held.len() - kept) {
            let Line { case, is_named, results, carried } = &lines[governing];
            match lines.len() {
                1 if *is_named => writeln!(self.out, "{head}  {results}  combination: {case}{carried}"),
                1 => writeln!(self.out, "{head}  {results}{carried}"),
                count => writeln!(self.out, "{head}  {results}  governing, of {count} combinations: {case}{carried}"),
            }?;
            for (_, other) in lines.iter().enumerate().filter(|&(nth, _)| nth != governing) {
                let own = if other.carried == *carried { "" } else { &other.carried };
                writeln!(self.out, "  {:26}  {}{own}", other.case, other.results)?;
            }
        }
        self.held_bytes = 0;
        Ok(())
    }
}

impl Writer for Text<'_> {
    fn row(&mut self, row: &Row<'_>) -> Result<(), WriteError> {
        let cells = self.layout.shown(row);
        let carried = cells.map(|cell| format!("  {}: {}", printable(cell.name), printable(cell.text))).collect();
        let case = printable(&row.case()).into_owned();
        let results = self.results(row).map_err(io::Error::other)?;
        let line = Line { case, is_named: !row.combination.is_empty(), results, carried };
        self.held_bytes +=
            LINE_BYTES + row.id.len() + row.anchor.len() + line.case.len() + line.results.len() + line.carried.len();
        let fastening = self.held.entry(row.key).or_insert_with(|| Fastening {
            head: format!("{:12}  {:14}", printable(&row.title()), printable(row.anchor())),
            lines: Vec::with_capacity(1),
            governing: 0,
            rank: row.rank(),
        });
        if row.rank() > fastening.rank {
            fastening.governing = fastening.lines.len();
            fastening.rank = row.rank();
        }
        fastening.lines.push(line);
        if self.held_bytes > MAX_HELD {
            // The latest fastening may have more rows, unless it is the only one.
            let kept = if self.held.len() > 1 { 1 } else { 0 };
            self.release(kept)?;
        }
        Ok(())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.release(0)?;
        self.out.flush()
    }

    fn finish(&mut self, summary: &Summary) -> Result<(), WriteError> {
        self.release(0)?;
        writeln!(self.out)?;
        for LegendEntry { id, text } in &self.warnings {
            writeln!(self.out, "Warning {id}: {text}")?;
        }
        for (nth, note) in (1..).zip(&self.notes) {
            writeln!(self.out, "[{nth}] {}", note.text())?;
        }
        for line in self.layout.accounts.iter().flat_map(Account::text) {
            writeln!(self.out, "{line}")?;
        }
        for notice in &summary.notices {
            writeln!(self.out, "{notice}")?;
        }
        writeln!(self.out, "{NOT_CHECKED}")?;
        Ok(writeln!(self.out, "{}", summary.tally)?)
    }
}
