//! JSON output.

use anchors::{Erratum, Figure, Sheet};
use serde::Serialize;
use serde_json::{Value, json};

/// Indented, with each number as short as an `f32` allows.
pub fn render(mut value: Value) -> String {
    shorten(&mut value);
    format!("{value:#}\n")
}

/// Every number is an `f32`, which a `Value` widens: 9.7 would be written 9.699999809265137.
pub fn shorten(value: &mut Value) {
    match value {
        Value::Number(number) if number.is_f64() => {
            let digits = number.as_f64().map(|wide| (wide as f32).to_string());
            *value = json!(digits.and_then(|digits| digits.parse::<f64>().ok()));
        }
        Value::Array(items) => items.iter_mut().for_each(shorten),
        Value::Object(fields) => fields.values_mut().for_each(shorten),
        _ => {}
    }
}

/// The fields of two objects in one.
pub fn merged(mut first: Value, second: Value) -> Value {
    if let (Value::Object(first), Value::Object(second)) = (&mut first, second) {
        first.extend(second);
    }
    first
}

/// A value with its source and erratum.
pub fn figure<T: Copy + Serialize>(figure: Figure<T>) -> Value {
    json!({
        "value": figure.value(),
        "source": figure.source().to_string(),
        "erratum": figure.erratum().map(Erratum::id),
    })
}

/// What a sheet is, and its approval.
pub fn sheet(sheet: &Sheet) -> Value {
    json!({
        "id": sheet.id,
        "title": sheet.title,
        "approval": sheet.approval,
        "issued": sheet.issued,
        "mortar": sheet.mortar,
    })
}

/// A fault, its place and its reading.
pub fn erratum(erratum: &Erratum) -> Value {
    json!({
        "id": erratum.id(),
        "text": erratum.sheet().text,
        "lines": erratum.lines(),
        "sheet": erratum.sheet().id,
        "unsafe": erratum.is_unsafe(),
        "fault": erratum.fault(),
        "reading": erratum.reading(),
        "check": erratum.check(),
    })
}
