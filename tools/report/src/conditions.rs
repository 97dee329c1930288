//! The sheets' conditions of use, as every report shows them.

use anchors::{ConditionOfUse, Setting, tables::Cell};
use serde_json::{Value, json};

use crate::format::{document::Document, join};

/// The figures that go with a condition at any of `settings`, each once.
fn cells(condition: ConditionOfUse, settings: &[Setting]) -> Vec<Cell> {
    let mut cells: Vec<_> = settings.iter().flat_map(|&setting| condition.cells(setting)).collect();
    cells.sort_by_key(|cell| cell.source().line);
    cells.dedup_by_key(|cell| (cell.source().line, cell.column().name));
    cells
}

/// Adds a heading and a list, unless there is none. Each has its figures at `settings`, and its lines.
pub fn section(document: &mut Document, conditions: impl IntoIterator<Item = ConditionOfUse>, settings: &[Setting]) {
    document.section("Conditions of use", conditions.into_iter().map(|condition| sentence(condition, settings)));
}

fn sentence(condition: ConditionOfUse, settings: &[Setting]) -> String {
    let mut references = Vec::new();
    for cell in cells(condition, settings) {
        let figure = format!("{} = {} {}", cell.row().symbol(), cell.printed(), cell.unit());
        match cell.column().h_ef {
            Some(h_ef) if settings.len() > 1 => references.push(format!("{figure} at h_ef = {h_ef}")),
            _ => references.push(figure),
        }
    }
    references.push(format!("{}:{}", condition.source().sheet.text, join(condition.lines(), " ")));
    format!("{} ({})", condition.text(), references.join("; "))
}

/// The same as a list of objects.
pub fn json(conditions: impl IntoIterator<Item = ConditionOfUse>, settings: &[Setting]) -> Value {
    conditions.into_iter().map(|condition| condition_json(condition, settings)).collect()
}

fn condition_json(condition: ConditionOfUse, settings: &[Setting]) -> Value {
    json!({
        "id": condition.id(),
        "topic": condition.topic(),
        "text": condition.text(),
        "figures": cells(condition, settings).into_iter().map(figure_json).collect::<Value>(),
        "warning": condition.is_warning(),
        "source": condition.source().to_string(),
        "lines": condition.lines(),
    })
}

fn figure_json(cell: Cell) -> Value {
    json!({ "symbol": cell.row().symbol(), "printed": cell.printed(), "unit": cell.unit(), "h_ef": cell.column().h_ef })
}
