//! What the text of a cell means.

use anchors_core::tables::Unit;

use crate::{
    model::Value,
    shape::{Shape, number},
};

/// Classifies a cell. Under a unit, a text must be a form that sheets print, so that a figure
/// which was mistyped or turned into a date cannot pass as prose.
pub fn value(printed: &str, unit: Unit) -> Result<Value, String> {
    if let Some(value) = number(printed) {
        if could_be_thousands(printed) {
            return Err(format!("`{printed}` is ambiguous: its separator could be decimal or thousands"));
        }
        return Ok(Value::Number(value));
    }
    let shape = Shape::of(printed);
    match shape.parts() {
        ("", _) => Ok(Value::Blank),
        ("-", _) => Ok(Value::NotOffered),
        ("No pull-out", _) => Ok(Value::NotDecisive),
        ("≥ #" | ">= #", &[bound]) => Ok(Value::AtLeast(bound)),
        ("#-#" | "# to #", &[low, high]) if low < high => Ok(Value::Range { low, high }),
        _ if unit == Unit::None || is_known_form(&shape) => Ok(Value::Text(printed.to_owned())),
        _ => Err(format!("`{printed}` is not a figure in [{unit}]")),
    }
}

fn could_be_thousands(figure: &str) -> bool {
    figure.split_once('.').is_some_and(|(whole, rest)| rest.len() == 3 && whole.len() <= 3 && !whole.starts_with('0'))
}

fn is_known_form(Shape { pattern, numbers }: &Shape) -> bool {
    let is_formula = pattern.contains("h_ef") || pattern.contains("c_cr");
    // One length for each setting position. A date would have a year.
    let is_list_of_lengths = pattern.starts_with('#')
        && pattern.contains('/')
        && pattern.chars().all(|sign| "#/- ".contains(sign))
        && numbers.iter().all(|&number| number < 1000.0);
    is_formula || is_list_of_lengths || pattern == "# (#)" || pattern == "± #"
}
