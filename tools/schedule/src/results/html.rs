//! One printable report: a summary, then each fastening's calculation for its governing combination.

use std::io::Write;

use anchors::Design;
use anchors_input::{order::Order, text::join};
use anchors_report::{
    design::Report,
    format::{NOT_CHECKED, html::page_about, utilisation},
};
use indexmap::{IndexMap, IndexSet};
use maud::{Markup, PreEscaped, html};

use super::{
    error::WriteError,
    layout::Layout,
    row::{LegendEntry, Rank, Row, Verdict},
    writer::Writer,
};
use crate::{choices::Format, remedy::Remedy, summary::Summary};

/// Past these, a browser would not open the page.
const MAX_FASTENINGS: usize = 10_000;
const MAX_ROWS: usize = 200_000;
/// Where the page is cut, to write the calculations one at a time. No escaped text can hold it.
const GAP: &str = "<!-- calculations -->";
const STYLE: &str = ".report .list { break-inside: auto; } .list tr { break-inside: avoid; } \
    .list td { overflow-wrap: anywhere; } .list .passes, .list .fails { font-weight: 600; white-space: nowrap; } \
    section { margin-top: 3em; break-before: page; }";

/// One combination of a fastening.
struct Case {
    name: String,
    used: String,
    word: &'static str,
    verdict: Verdict,
    error: Option<String>,
    warnings: String,
}

struct Fastening {
    id: String,
    anchor: String,
    order: Option<Order>,
    cases: Vec<Case>,
    /// The ids of the warnings of all its combinations.
    warnings: IndexSet<String>,
    governing: Governing,
}

struct Governing {
    /// Its place among the fastening's cases.
    nth: usize,
    rank: Rank,
    design: Option<Design>,
    /// Its carried cells, each after its column's name.
    carried: Vec<String>,
    /// The warnings that the design does not give.
    remarks: Vec<String>,
}

impl Governing {
    fn of(row: &Row<'_>, nth: usize, layout: &Layout<'_>) -> Self {
        Self {
            nth,
            rank: row.rank(),
            design: row.design.cloned(),
            carried: layout.shown(row).map(|cell| format!("{}: {}", cell.name, cell.text)).collect(),
            remarks: row.input_warnings().map(|warning| warning.text(layout.wording).into_owned()).collect(),
        }
    }
}

pub struct Html<'a> {
    layout: &'a Layout<'a>,
    out: &'a mut dyn Write,
    fastenings: IndexMap<u64, Fastening>,
    legend: IndexSet<LegendEntry>,
    rows: usize,
}

impl<'a> Html<'a> {
    pub fn start(layout: &'a Layout<'a>, out: &'a mut dyn Write) -> Self {
        Self { layout, out, fastenings: IndexMap::new(), legend: Default::default(), rows: 0 }
    }

    fn summary(&self, title: &str, summary: &Summary) -> Markup {
        let tally = summary.tally;
        let has_faults = tally.failed + tally.refused + tally.withheld > 0;
        html! {
            style { (PreEscaped(STYLE)) }
            h1 { (title) }
            @for line in self.layout.titles.iter().chain(self.layout.preface) { p { (line) } }
            p.verdict.fails[has_faults].passes[!has_faults && tally.passed > 0] { "Fastenings: " (self.fastenings.len()) ". " (tally) }
            p { (NOT_CHECKED) }
            h2 { "Summary" }
            table.list {
                thead { tr { th { "Id" } th { "Anchor" } th { "Governing combination" } (headings()) } }
                @for (nth, fastening) in (1..).zip(self.fastenings.values()) {
                    tr {
                        td { a href={ "#fastening-" (nth) } { (fastening.id) } }
                        td { (fastening.anchor) }
                        (cells(&fastening.cases[fastening.governing.nth], &join(&fastening.warnings, ", ")))
                    }
                }
            }
            h2 { "How the files were read" }
            @for account in self.layout.accounts {
                p { (account.heading) }
                ul { @for line in &account.lines { li { (line) } } }
            }
            @if !(self.legend.is_empty() && summary.notices.is_empty() && summary.advice.is_none()) {
                h2 { "Warnings and notes" }
                ul {
                    @for LegendEntry { id, text } in &self.legend { li { b { (id) } ": " (text) } }
                    @for line in summary.lines() { li { (line) } }
                }
            }
            (PreEscaped(GAP))
        }
    }

    fn section(&self, nth: usize, fastening: &Fastening) -> Markup {
        let Governing { design, carried, remarks, .. } = &fastening.governing;
        let governing = &fastening.cases[fastening.governing.nth];
        html! {
            section id={ "fastening-" (nth) } {
                h1 { (fastening.id) ": " (fastening.anchor) }
                p { "Governing combination: " (governing.name) }
                @for cell in carried { p.source { (cell) } }
                @if let Some(error) = &governing.error { p.verdict.fails { (governing.word) ", " (error) } }
                @if !remarks.is_empty() { div.warnings { ul { @for remark in remarks { li { (remark) } } } } }
                @if let Some(design) = design {
                    // The calculation's own verdict would not know what is withheld.
                    @let report = Report::new(design, self.layout.own).with_order(fastening.order.as_ref());
                    @if governing.error.is_some() { (report.details()) } @else { (report.fragment()) }
                }
                @if fastening.cases.len() > 1 {
                    h2 { "All combinations" }
                    table.list {
                        thead { tr { th { "Combination" } (headings()) } }
                        @for case in &fastening.cases { tr { (cells(case, &case.warnings)) } }
                    }
                }
            }
        }
    }
}

fn headings() -> Markup {
    html! { th.number { "Utilisation" } th { "Verdict" } th { "Warnings" } }
}

fn cells(case: &Case, warnings: &str) -> Markup {
    html! {
        td { (case.name) }
        td.number { (case.used) }
        td.passes[case.verdict == Verdict::Passes].fails[case.verdict > Verdict::Passes] { (case.word) }
        td { @if let Some(error) = &case.error { (error) br; } (warnings) }
    }
}

impl Writer for Html<'_> {
    fn row(&mut self, row: &Row<'_>) -> Result<(), WriteError> {
        let fastening = self.fastenings.entry(row.key).or_insert_with(|| Fastening {
            id: row.title().into_owned(),
            anchor: row.anchor().to_owned(),
            order: row.order.copied(),
            cases: Vec::new(),
            warnings: IndexSet::new(),
            governing: Governing::of(row, 0, self.layout),
        });
        if row.rank() > fastening.governing.rank {
            fastening.governing = Governing::of(row, fastening.cases.len(), self.layout);
        }
        self.legend.extend(row.warnings().map(|warning| warning.entry(self.layout.wording)));
        fastening.warnings.extend(row.warnings().map(|warning| warning.id().into_owned()));
        fastening.cases.push(Case {
            name: row.case().into_owned(),
            used: row.utilisation().map_or(String::new(), utilisation),
            word: row.word(),
            verdict: row.verdict(),
            error: row.error.map(str::to_owned),
            warnings: join(row.warnings().map(|warning| warning.id()), ", "),
        });
        self.rows += 1;
        if self.fastenings.len() > MAX_FASTENINGS || self.rows > MAX_ROWS {
            let xlsx = self.layout.wording.hint(Remedy::Format(Format::Xlsx));
            return Err(WriteError::ReportFull { max_fastenings: MAX_FASTENINGS, max_rows: MAX_ROWS, xlsx });
        }
        Ok(())
    }

    fn finish(&mut self, summary: &Summary) -> Result<(), WriteError> {
        let title = "Anchor calculations";
        let anchors = self.fastenings.values().filter_map(|each| Some(each.governing.design.as_ref()?.anchor()));
        let page = page_about(title, "report", &self.summary(title, summary), anchors);
        let (head, foot) = page.split_once(GAP).unwrap_or((&page, ""));
        self.out.write_all(head.as_bytes())?;
        for (nth, fastening) in (1..).zip(self.fastenings.values()) {
            let section = self.section(nth, fastening);
            self.out.write_all(section.into_string().as_bytes())?;
        }
        Ok(self.out.write_all(foot.as_bytes())?)
    }
}
