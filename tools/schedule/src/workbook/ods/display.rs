//! How a cell shows its number. Its style tells, and so does the text that was saved with it. Either may be missing.

use calamine::Data;

use super::{cell::CellScan, styles::CellFormats};
use crate::workbook::format::{Shown, check_against, unit_in_display};

const DIFFERS: Shown = Shown::Unclear("shown as another number by its format");

pub fn shown(cell: &CellScan, formats: &CellFormats) -> Shown {
    let Some(value) = &cell.number else {
        // The paragraphs hold the text without what its format adds.
        return match &formats.own {
            Some(format) if cell.is_text() => format.show(&Data::String(cell.display.clone())).clone(),
            _ => Shown::Plain,
        };
    };
    let by_style = formats.own.as_ref().map_or(&Shown::Plain, |format| format.show(value));
    let displayed_unit = unit_in_display(&cell.display);
    let is_scaled = || matches!(*value, Data::Float(number) if displays_thousands(&cell.display, number));
    let own = match (by_style, displayed_unit) {
        (Shown::Unit { unit, .. }, Some(displayed)) if **unit != *displayed && &**unit != "million" => {
            Shown::Unclear("saved with another unit than its format's")
        }
        (Shown::Unit { thousands: 0, .. }, _) | (Shown::Plain, Some(_)) if is_scaled() => DIFFERS,
        (Shown::Plain, None) if formats.own.is_none() && is_scaled() => DIFFERS,
        (Shown::Plain, Some(_)) if cell.is_percentage => DIFFERS,
        (Shown::Plain, None) if cell.is_percentage => Shown::Percent,
        (Shown::Plain, Some(unit)) => Shown::Unit { unit: unit.into(), thousands: 0 },
        _ => by_style.clone(),
    };
    check_against(&own, value, formats.conditional.iter().map(|format| &**format)).clone()
}

/// Whether the digits in `display` are those of `number` in thousands or millions, and not those of `number` itself.
fn displays_thousands(display: &str, number: f64) -> bool {
    let from_digits = display.trim_start_matches(|c: char| !c.is_ascii_digit());
    let is_part_of_number = |c: char| c.is_ascii_digit() || c.is_whitespace() || ".,'’".contains(c);
    let rest = from_digits.trim_start_matches(is_part_of_number);
    let digits = &from_digits[..from_digits.len() - rest.len()];
    if number.abs() < 100.0 || rest.starts_with(['e', 'E', '/']) {
        return false;
    }
    let shows = |wanted: f64| ['.', ','].into_iter().any(|mark| is_rounded_from(digits, mark, wanted));
    !shows(number.abs()) && (shows(number.abs() / 1e3) || shows(number.abs() / 1e6))
}

/// Whether `digits` are `number` to within their last place, if `mark` is the decimal mark.
fn is_rounded_from(digits: &str, mark: char, number: f64) -> bool {
    let only_digits = |text: &str| text.chars().filter(char::is_ascii_digit).collect::<String>();
    let (whole, decimals) = digits.split_once(mark).unwrap_or((digits, ""));
    let decimals = only_digits(decimals);
    let Ok(displayed) = format!("{}.{decimals}", only_digits(whole)).parse::<f64>() else { return false };
    let last_place = 0.1_f64.powi(decimals.len().min(9) as i32);
    (displayed - number).abs() <= last_place
}
