//! A number is what its digits say under the given mark. Units, sizes and points never panic.

#![no_main]

use anchors_dialect::{Mark, Numbers, Unit, is_number, split_unit};
use anchors_input::{Form, Input};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (digits, unit) = split_unit(text);
    for (mark, thousands) in [(Mark::Point, ','), (Mark::Comma, '.')] {
        let Ok(value) = Numbers::new(Some(mark), b';').parse(digits) else { continue };
        let plain = digits.replace([thousands, ' ', '\u{a0}', '\u{202f}', '\'', '’'], "");
        assert_eq!(plain.replace(',', ".").replace('−', "-").parse(), Ok(value));
        assert!(value.is_finite() && is_number(digits));
    }
    if let Some(unit) = Unit::parse(unit) {
        assert_eq!(Unit::parse(&unit.to_string()), Some(unit));
    }
    for input in [Input::Plate, Input::At, Input::Columns] {
        Form::new(&[]).set_text(input, text).ok();
        Form::new(&[]).set_argument(input, text).ok();
    }
});
