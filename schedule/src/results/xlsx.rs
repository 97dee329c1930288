//! Results as a workbook: a sheet of rows, and a sheet of notes.

use std::io::Write;

use anchors::Anchor;
use anchors_dialect::Numbers;
use anchors_report::format::{NOT_CHECKED, disclaimer};
use anyhow::{Context, ensure};
use indexmap::IndexSet;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::{
    Layout, Row, Verdict, Writer,
    grid::{Cells, Grid},
};
use crate::Summary;

const MAX_ROWS: u32 = 1_048_575;
/// The most characters that a cell holds.
const MAX_TEXT: usize = 32_767;

pub struct Xlsx<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    book: Workbook,
    grid: Grid,
    rows: u32,
    /// For texts and for results, in rows that pass, that fail, and that were not wholly checked.
    formats: [[Format; 2]; 3],
    /// The ids met so far, with their sentences.
    legend: IndexSet<String>,
    anchors: Vec<Anchor>,
}

impl<'a> Xlsx<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> anyhow::Result<Self> {
        let mut book = Workbook::new();
        book.set_tempdir(std::env::temp_dir()).context("cannot write in the folder for temporary files")?;
        let sheet = book.add_worksheet_with_constant_memory()?.set_name("Results")?.set_freeze_panes(1, 0)?;
        let bold = Format::new().set_bold();
        for (column, name) in (0..=u16::MAX).zip(layout.names()) {
            let is_wide = matches!(name, "error" | "design_notes" | "warnings" | "input_notes" | "anchor");
            sheet.set_column_width(column, if is_wide { 24 } else { name.chars().count().clamp(8, 30) as u16 + 4 })?;
            sheet.write_string_with_format(0, column, cut(name), &bold)?;
        }
        let marked = |fill: u32, ink: u32| Format::new().set_background_color(fill).set_font_color(ink);
        let formats = [Format::new(), marked(0xFF_C7CE, 0x9C_0006), marked(0xFF_EB9C, 0x7A_4200)];
        let formats = formats.map(|format| [format.clone(), format.set_num_format("0.000")]);
        Ok(Self {
            layout,
            out,
            book,
            grid: Grid::default(),
            rows: 0,
            formats,
            legend: IndexSet::new(),
            anchors: Vec::new(),
        })
    }
}

fn cut(text: &str) -> String {
    let end = text.floor_char_boundary(MAX_TEXT - 3);
    format!("{}{}", &text[..end], if end < text.len() { "…" } else { "" })
}

struct Line<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
    column: u16,
    formats: &'a [Format; 2],
    outcome: Result<(), XlsxError>,
}

impl Line<'_> {
    fn put(&mut self, value: impl rust_xlsxwriter::IntoExcelData, format: usize) {
        if let Err(error) = self.sheet.write_with_format(self.row, self.column, value, &self.formats[format]) {
            self.outcome = Err(error);
        }
        self.column += 1;
    }
}

impl Cells for Line<'_> {
    fn text(&mut self, text: &str) {
        self.put(cut(text), 0);
    }

    fn word(&mut self, word: &str) {
        self.put(word, 0);
    }

    /// By way of its shortest digits, so that 0.1 does not become 0.100000001.
    fn number(&mut self, number: f32) {
        self.put(number.to_string().parse::<f64>().unwrap_or(number.into()), 1);
    }

    fn flag(&mut self, flag: bool) {
        self.put(flag, 0);
    }

    /// A text becomes a number only where that loses nothing: not `007`, `1.10` or `1,250`.
    fn carried(&mut self, text: &str, is_number: bool) {
        let is_clear = is_number || Numbers::new(None, b'\t').read(text).is_ok();
        let plain = text.replace(',', ".");
        let is_exact =
            |number: &f64| is_number || number.to_string() == plain || plain.contains("E-") || plain.contains("E+");
        match plain.parse::<f64>().ok().filter(|number| is_clear && number.is_finite() && is_exact(number)) {
            Some(number) => self.put(number, 0),
            None => self.text(text),
        }
    }
}

impl Writer for Xlsx<'_> {
    fn row(&mut self, row: &Row<'_>) -> anyhow::Result<()> {
        ensure!(self.rows < MAX_ROWS, "a sheet holds {MAX_ROWS} rows of results, and there are more; use --format csv");
        self.rows += 1;
        let formats = &self.formats[match row.rank().0 {
            Verdict::Passes | Verdict::Unloaded => 0,
            Verdict::Fails => 1,
            Verdict::Refused | Verdict::Withheld => 2,
        }];
        let mut line =
            Line { sheet: self.book.worksheet_from_index(0)?, row: self.rows, column: 0, formats, outcome: Ok(()) };
        self.grid.fill(self.layout, row, &mut line);
        self.legend.extend(row.warnings().map(|warning| format!("Warning {}: {}", warning.id(), warning.text())));
        if let Some(design) = row.design {
            self.legend
                .extend(anchors_report::notes::informative(design).map(|note| format!("{}: {}", note.id, note.text)));
            self.anchors.extend(Some(design.anchor()).filter(|anchor| !self.anchors.contains(anchor)));
        }
        Ok(line.outcome?)
    }

    fn finish(&mut self, summary: &Summary) -> anyhow::Result<()> {
        self.book.worksheet_from_index(0)?.autofilter(0, 0, self.rows, self.layout.names().count() as u16 - 1)?;
        let (sheet, wrapped) = (self.book.add_worksheet().set_name("Notes")?, Format::new().set_text_wrap());
        sheet.set_column_width(0, 120)?;
        let key =
            "Forces are in kN and moments in kNm. Red rows fail. Yellow rows are refused, or their pass is withheld.";
        let opening = [summary.tally.to_string(), key.to_owned()];
        let limits = [NOT_CHECKED.to_owned(), disclaimer(self.anchors.iter().copied())];
        let lines = self.layout.titles.iter().chain(self.layout.preface).chain(&opening);
        for (row, text) in
            (0..).zip(lines.chain(&summary.notices).chain(&summary.advice).chain(&self.legend).chain(&limits))
        {
            sheet.write_string_with_format(row, 0, cut(text), &wrapped)?;
        }
        Ok(self.out.write_all(&self.book.save_to_buffer()?)?)
    }
}
