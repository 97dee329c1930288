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
    let figure = |cell: Cell| {
        let depth = cell
            .column()
            .h_ef
            .filter(|_| settings.len() > 1)
            .map_or(String::new(), |h_ef| format!(" at h_ef = {h_ef}"));
        format!("{} = {} {}{depth}; ", cell.row().symbol(), cell.printed(), cell.unit())
    };
    let sentence = |each: ConditionOfUse| {
        let figures = join(cells(each, settings).into_iter().map(figure), "");
        format!("{} ({figures}{}:{})", each.text(), each.source().sheet.text, join(each.lines(), " "))
    };
    document.section("Conditions of use", conditions.into_iter().map(sentence));
}

/// The same as a list of objects.
pub fn json(conditions: impl IntoIterator<Item = ConditionOfUse>, settings: &[Setting]) -> Value {
    let figure = |cell: Cell| json!({ "symbol": cell.row().symbol(), "printed": cell.printed(), "unit": cell.unit(), "h_ef": cell.column().h_ef });
    let object = |each: ConditionOfUse| {
        json!({
            "id": each.id(),
            "topic": each.topic(),
            "text": each.text(),
            "figures": cells(each, settings).into_iter().map(figure).collect::<Value>(),
            "warning": each.is_warning(),
            "source": each.source().to_string(),
            "lines": each.lines(),
        })
    };
    conditions.into_iter().map(object).collect()
}
