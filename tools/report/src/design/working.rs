//! The working of one mode, step by step.

use anchors::{Design, Kn, Mode, Step, StepKind};

use crate::{
    format::{
        capitalised,
        document::{Block, Table},
        join,
    },
    parts,
};

pub fn heading(design: &Design, mode: Mode, resistance: Kn) -> String {
    let f = design.fastening();
    let carrier = if matches!(mode, Mode::Edge(_)) { "anchor at that edge" } else { "anchor" };
    let share = design.per_anchor(mode).filter(|_| f.anchor_count() > 1 && f.plate.is_none());
    let share = share.map_or(String::new(), |share| format!(" ({share:.2} per {carrier})"));
    let governs = if [design.n_mode(), design.v_mode()].contains(&mode) { ", governs" } else { "" };
    format!("{}: {} = {resistance:.2}{share}{governs}", capitalised(&mode.to_string()), mode.symbol())
}

/// The anchors that govern, the steps, and the clauses that they follow.
pub fn blocks(design: &Design, mode: Mode) -> Vec<Block> {
    let calculation = design.calculation(mode);
    let steps = calculation.as_ref().map_or(&[][..], |calculation| calculation.steps());
    let mut blocks = Vec::new();
    if let Some(sentence) = governing_anchors(design, mode) {
        blocks.push(Block::Source(sentence));
    }
    blocks.push(Block::Table(table(design, steps)));
    blocks.push(Block::Source(clauses(steps, design.clause(mode))));
    blocks
}

/// Which anchors the working is for, unless it is for all.
fn governing_anchors(design: &Design, mode: Mode) -> Option<String> {
    let all = design.fastening().anchors();
    let governing: Vec<_> = design.group(mode).filter_map(|nth| all.as_slice().get(nth)).collect();
    if governing.len() == all.len() {
        return None;
    }
    let anchors = if governing.len() == 1 { "anchor" } else { "anchors" };
    // Adding zero turns -0 into 0.
    let places = join(governing.iter().map(|at| format!("({}, {})", at.x.0 + 0.0, at.y.0 + 0.0)), ", ");
    Some(format!("For the {anchors} at x, y = {places} mm from the centre."))
}

/// The mode's `own` clause, and then that of each step which follows another.
fn clauses(steps: &[Step], own: &str) -> String {
    let others = steps.chunk_by(|a, b| a.clause() == b.clause()).filter_map(|run| {
        let clause = run[0].clause().filter(|&clause| clause != own)?;
        Some(format!(" {} by {clause}.", join(run.iter().map(Step::symbol), ", ")))
    });
    format!("By {own}.{}", join(others, ""))
}

fn table(design: &Design, steps: &[Step]) -> Table {
    let mut table = Table { numeric: vec![1], ..Table::default() };
    for step in steps {
        let (name, value) = match step.kind() {
            StepKind::Factor if step.symbol() == "n" && step.value() == 1.0 => continue,
            StepKind::Factor if step.symbol() == "n" => ("× n".to_owned(), step.value().to_string()),
            StepKind::Factor => (format!("× {}", step.symbol()), format!("{:.3}", step.value())),
            StepKind::Cap => (format!("≤ {}", step.symbol()), format!("{:.2}", Kn(step.value()))),
            _ => (step.symbol().to_owned(), format!("{:.2}", Kn(step.value()))),
        };
        let formula = step.formula().map(|formula| formula.to_string()).or_else(|| source(design, step));
        table.push([name, value, formula.unwrap_or_default(), join(step.working(), "")]);
    }
    table
}

/// Where a step's value is printed.
pub fn source(design: &Design, step: &Step) -> Option<String> {
    let (anchor, values) = (design.anchor(), design.setting().design_values(design.crack_state()));
    let figure = match step.symbol() {
        "N_Rd,s" => anchor.steel_tension(),
        "V_Rd,s" => anchor.steel_shear(),
        "N0_Rd,p" => *values?.pull_out.get(design.temperature_range().map_or(0, |range| range as usize))?,
        "N0_Rd,c" => values?.cone,
        "V0_Rd,c" => values?.edge,
        symbol if symbol.ends_with(",seis") => return seismic_source(design, symbol),
        _ => return None,
    };
    Some(parts::origin(figure))
}

/// The seismic tables print characteristic values.
fn seismic_source(design: &Design, symbol: &str) -> Option<String> {
    let (printed, category) = (symbol.replace("_Rd", "_Rk"), design.fastening().seismic?);
    let cell = design
        .anchor()
        .sources()
        .find(|cell| cell.row().symbol() == printed && cell.row().case() == category.name())?;
    Some(format!("{}, {printed} over its partial factor", cell.source()))
}
