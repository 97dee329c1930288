//! The working of one mode, step by step.

use anchors::{Design, Kn, Mode, Point, Step, StepKind};

use crate::{
    format::{
        capitalised,
        document::{Document, Table},
        join, or_empty, unsigned_zero,
    },
    parts,
};

/// The resistance, the anchors that govern, the steps, and the clauses that they follow.
pub fn document(design: &Design, mode: Mode, resistance: Kn) -> Document {
    let calculation = design.calculation(mode);
    let steps = match &calculation {
        Some(calculation) => calculation.steps(),
        None => &[],
    };
    let mut document = Document::default();
    document.subheading(heading(design, mode, resistance));
    if let Some(sentence) = governing_anchors(design, mode) {
        document.source(sentence);
    }
    document.table(table(design, steps));
    document.source(clauses(steps, design.clause(mode)));
    document
}

fn heading(design: &Design, mode: Mode, resistance: Kn) -> String {
    let mut heading = format!("{}: {} = {resistance:.2}", capitalised(&mode.to_string()), mode.symbol());
    let shares_evenly = design.fastening().anchor_count() > 1 && design.fastening().plate.is_none();
    if shares_evenly && let Some(share) = design.per_anchor(mode) {
        let carrier = if matches!(mode, Mode::Edge(_)) { "anchor at that edge" } else { "anchor" };
        heading += &format!(" ({share:.2} per {carrier})");
    }
    if mode == design.n_mode() || mode == design.v_mode() {
        heading += ", governs";
    }
    heading
}

/// Which anchors the working is for, unless it is for all.
fn governing_anchors(design: &Design, mode: Mode) -> Option<String> {
    let all = design.fastening().anchors();
    let governing: Vec<_> = design.group(mode).filter_map(|index| all.as_slice().get(index)).collect();
    if governing.len() == all.len() {
        return None;
    }
    let anchors = if governing.len() == 1 { "anchor" } else { "anchors" };
    let places = join(governing.into_iter().map(coordinates), ", ");
    Some(format!("For the {anchors} at x, y = {places} mm from the centre."))
}

fn coordinates(point: &Point) -> String {
    format!("({}, {})", unsigned_zero(point.x.0), unsigned_zero(point.y.0))
}

/// The mode's clause, and then that of each step which follows another.
fn clauses(steps: &[Step], mode_clause: &str) -> String {
    let mut text = format!("By {mode_clause}.");
    for run in steps.chunk_by(|step, next| step.clause() == next.clause()) {
        if let Some(clause) = run[0].clause()
            && clause != mode_clause
        {
            text += &format!(" {} by {clause}.", join(run.iter().map(Step::symbol), ", "));
        }
    }
    text
}

fn table(design: &Design, steps: &[Step]) -> Table {
    let mut table = Table::of_steps();
    for step in steps {
        let (name, value) = match step.kind() {
            StepKind::Factor if step.symbol() == "n" && step.value() == 1.0 => continue,
            StepKind::Factor if step.symbol() == "n" => ("× n".to_owned(), step.value().to_string()),
            StepKind::Factor => (format!("× {}", step.symbol()), format!("{:.3}", step.value())),
            StepKind::Cap => (format!("≤ {}", step.symbol()), format!("{:.2}", Kn(step.value()))),
            _ => (step.symbol().to_owned(), format!("{:.2}", Kn(step.value()))),
        };
        let basis = match step.formula() {
            Some(formula) => formula.to_string(),
            None => or_empty(source(design, step)),
        };
        table.push([name, value, basis, or_empty(step.working())]);
    }
    table
}

/// Where a step's value is printed.
pub fn source(design: &Design, step: &Step) -> Option<String> {
    let values = design.setting().design_values(design.crack_state());
    let figure = match step.symbol() {
        "N_Rd,s" => design.anchor().steel_tension(),
        "V_Rd,s" => design.anchor().steel_shear(),
        "N0_Rd,p" => {
            let range_index = design.temperature_range().map_or(0, |range| range as usize);
            *values?.pull_out.get(range_index)?
        }
        "N0_Rd,c" => values?.cone,
        "V0_Rd,c" => values?.edge,
        symbol if symbol.ends_with(",seis") => return seismic_source(design, symbol),
        _ => return None,
    };
    Some(parts::origin(figure))
}

/// The seismic tables print characteristic values.
fn seismic_source(design: &Design, symbol: &str) -> Option<String> {
    let category = design.fastening().seismic?;
    let printed_symbol = symbol.replace("_Rd", "_Rk");
    let mut cells = design.anchor().sources();
    let cell = cells.find(|cell| cell.row().symbol() == printed_symbol && cell.row().case() == category.name())?;
    Some(format!("{}, {printed_symbol} over its partial factor", cell.source()))
}
