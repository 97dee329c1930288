//! Results as a workbook: a sheet of rows, and a sheet of notes.

use std::io::Write;

use anchors::Anchor;
use anchors_dialect::Numbers;
use anchors_report::format::{NOT_CHECKED, disclaimer};
use indexmap::IndexSet;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

use super::{
    error::WriteError,
    grid::{Cells, Grid},
    layout::Layout,
    row::{Row, Verdict},
    writer::Writer,
};
use crate::{cause::Cause, choices, header::Account, remedy::Remedy, summary::Summary};

const MAX_ROWS: u32 = 1_048_575;
/// The most characters that a cell holds.
const MAX_TEXT: usize = 32_767;

pub struct Xlsx<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    book: Workbook,
    grid: Grid,
    rows: u32,
    /// For rows that pass, that fail, and that were not wholly checked.
    passing: RowStyle,
    failing: RowStyle,
    unchecked: RowStyle,
    /// The ids met so far, with their sentences.
    legend: IndexSet<String>,
    anchors: Vec<Anchor>,
}

struct RowStyle {
    plain: Format,
    /// With three decimals.
    result: Format,
}

impl RowStyle {
    fn of(plain: Format) -> Self {
        Self { result: plain.clone().set_num_format("0.000"), plain }
    }

    fn coloured(fill: u32, ink: u32) -> Self {
        Self::of(Format::new().set_background_color(fill).set_font_color(ink))
    }
}

impl<'a> Xlsx<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> Result<Self, WriteError> {
        let mut book = Workbook::new();
        book.set_tempdir(std::env::temp_dir()).map_err(|error| WriteError::TemporaryFolder(Cause::of(error)))?;
        let sheet = book.add_worksheet_with_constant_memory()?.set_name("Results")?.set_freeze_panes(1, 0)?;
        let bold = Format::new().set_bold();
        for (column, name) in (0..=u16::MAX).zip(layout.names()) {
            let is_wide = matches!(name, "error" | "design_notes" | "warnings" | "input_notes" | "anchor");
            sheet.set_column_width(column, if is_wide { 24 } else { name.chars().count().clamp(8, 30) as u16 + 4 })?;
            sheet.write_string_with_format(0, column, cut(name), &bold)?;
        }
        Ok(Self {
            layout,
            out,
            book,
            grid: Grid::default(),
            rows: 0,
            passing: RowStyle::of(Format::new()),
            failing: RowStyle::coloured(0xFF_C7CE, 0x9C_0006),
            unchecked: RowStyle::coloured(0xFF_EB9C, 0x7A_4200),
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
    style: &'a RowStyle,
    outcome: Result<(), XlsxError>,
}

impl Line<'_> {
    fn put(&mut self, value: impl rust_xlsxwriter::IntoExcelData, format: &Format) {
        if let Err(error) = self.sheet.write_with_format(self.row, self.column, value, format) {
            self.outcome = Err(error);
        }
        self.column += 1;
    }
}

impl Cells for Line<'_> {
    fn text(&mut self, text: &str) {
        self.put(cut(text), &self.style.plain);
    }

    fn word(&mut self, word: &str) {
        self.put(word, &self.style.plain);
    }

    /// By way of its shortest digits, so that 0.1 does not become 0.100000001.
    fn number(&mut self, number: f32) {
        self.put(number.to_string().parse::<f64>().unwrap_or(number.into()), &self.style.result);
    }

    fn line_number(&mut self, line: u64) {
        self.put(line as f64, &self.style.plain);
    }

    fn flag(&mut self, flag: bool) {
        self.put(flag, &self.style.plain);
    }

    /// A text becomes a number only where that loses nothing: not `007`, `1.10` or `1,250`.
    fn carried(&mut self, text: &str, is_number: bool) {
        let plain = text.replace(',', ".");
        let Some(number) = plain.parse::<f64>().ok().filter(|number| number.is_finite()) else {
            return self.text(text);
        };
        let is_clear = || Numbers::new(None, b'\t').parse(text).is_ok();
        let is_exact = || number.to_string() == plain || plain.contains("E-") || plain.contains("E+");
        if is_number || (is_clear() && is_exact()) {
            self.put(number, &self.style.plain);
        } else {
            self.text(text);
        }
    }
}

impl Writer for Xlsx<'_> {
    fn row(&mut self, row: &Row<'_>) -> Result<(), WriteError> {
        let wording = self.layout.wording;
        if self.rows >= MAX_ROWS {
            let csv = wording.hint(Remedy::Format(choices::Format::Csv));
            return Err(WriteError::SheetFull { max_rows: MAX_ROWS, csv });
        }
        self.rows += 1;
        let style = match row.rank().verdict {
            Verdict::Passes | Verdict::Unloaded => &self.passing,
            Verdict::Fails => &self.failing,
            Verdict::Refused | Verdict::Withheld => &self.unchecked,
        };
        let mut line =
            Line { sheet: self.book.worksheet_from_index(0)?, row: self.rows, column: 0, style, outcome: Ok(()) };
        self.grid.fill(self.layout, row, &mut line);
        self.legend
            .extend(row.warnings().map(|warning| format!("Warning {}: {}", warning.id(), warning.text(wording))));
        if let Some(design) = row.design {
            self.legend
                .extend(anchors_report::notes::informative(design).map(|note| format!("{}: {}", note.id, note.text)));
            if !self.anchors.contains(&design.anchor()) {
                self.anchors.push(design.anchor());
            }
        }
        Ok(line.outcome?)
    }

    fn finish(&mut self, summary: &Summary) -> Result<(), WriteError> {
        self.book.worksheet_from_index(0)?.autofilter(0, 0, self.rows, self.layout.names().count() as u16 - 1)?;
        let key =
            "Forces are in kN and moments in kNm. Red rows fail. Yellow rows are refused, or their pass is withheld.";
        let mut lines: Vec<_> = self.layout.titles.iter().chain(self.layout.preface).cloned().collect();
        lines.extend([summary.tally.to_string(), key.to_owned()]);
        lines.extend(self.layout.accounts.iter().flat_map(Account::text));
        lines.extend(summary.lines().map(str::to_owned));
        lines.extend(self.legend.iter().cloned());
        lines.extend([NOT_CHECKED.to_owned(), disclaimer(self.anchors.iter().copied())]);

        let sheet = self.book.add_worksheet().set_name("Notes")?;
        sheet.set_column_width(0, 120)?;
        let wrapped = Format::new().set_text_wrap();
        for (row, text) in (0..).zip(&lines) {
            sheet.write_string_with_format(row, 0, cut(text), &wrapped)?;
        }
        Ok(self.out.write_all(&self.book.save_to_buffer()?)?)
    }
}
