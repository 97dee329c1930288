//! Conditional formatting that sets a number format.
//!
//! Its conditions are formulas, which are not calculated here. So a number is unclear if such a format
//! would give it another unit or scale than its own.

use std::sync::Arc;

use calamine::Data;

use super::{sections::NumberFormat, shown::Shown};
use crate::workbook::{
    error::WorkbookError,
    limits,
    position::{Area, Position},
    value::number_of,
};

/// Each number is held against each rule.
const MAX_RULES: usize = 1000;

struct Rule {
    area: Area,
    format: Arc<NumberFormat>,
}

#[derive(Default)]
pub struct ConditionalFormats {
    rules: Vec<Rule>,
}

impl ConditionalFormats {
    pub fn add(&mut self, area: Area, format: Arc<NumberFormat>) -> Result<(), WorkbookError> {
        self.rules.push(Rule { area, format });
        limits::check_count(self.rules.len(), MAX_RULES, "conditional number formats in a sheet")
    }

    pub fn at(&self, position: Position) -> impl Iterator<Item = &NumberFormat> {
        self.rules.iter().filter(move |rule| rule.area.contains(position)).map(|rule| &*rule.format)
    }
}

/// How a cell's `own` format shows `value`, unless one of its `conditional` formats casts doubt on that.
pub fn check_against<'a, 'b>(
    own: &'a Shown,
    value: &Data,
    mut conditional: impl Iterator<Item = &'b NumberFormat>,
) -> &'a Shown {
    let contradicts = |format: &NumberFormat| match format.show(value) {
        Shown::Plain | Shown::Percent => false,
        other => other != own,
    };
    if number_of(value).is_some() && conditional.any(contradicts) {
        &Shown::Unclear("given a unit or scale by conditional formatting")
    } else {
        own
    }
}
