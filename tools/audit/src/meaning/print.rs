//! A table as printed. It holds no key, so nothing that is read from it can lean on one.

use std::collections::BTreeSet;

use anchors::tables::{Cell, Table};

use super::{
    rules::{Rules, SymbolRule, VariantRow},
    variant_names::VariantNames,
    words::Words,
};

pub struct Print<'a> {
    pub rules: &'a Rules,
    pub title: Words,
    /// Those of its sheet.
    pub variants: Vec<&'a VariantRow>,
    pub rows: Vec<PrintedRow<'a>>,
}

pub struct PrintedRow<'a> {
    pub label: &'static str,
    pub cells: Vec<&'static str>,
    /// Its label, or its first cell if it has none.
    pub name: Words,
    /// The variants that `name` names.
    pub variants: BTreeSet<&'a str>,
    pub is_heading: bool,
}

/// The symbol that the print gives a row.
pub struct FoundSymbol<'a> {
    pub rule: &'a SymbolRule,
    /// Otherwise it is in the label of a row above.
    pub is_in_own_label: bool,
}

impl<'a> Print<'a> {
    pub fn of(table: &'static Table, rules: &'a Rules) -> Self {
        let variants = rules.variants_of(table.sheet().id);
        let variant_names = VariantNames::new(&variants, rules);
        let mut rows: Vec<PrintedRow> = Vec::new();
        for row in table.rows() {
            let label = row.label();
            let cells: Vec<_> = row.cells().map(Cell::printed).collect();
            let name = Words::of(if label.is_empty() { cells[0] } else { label });
            let mut row = PrintedRow { label, cells, variants: variant_names.named_in(&name), name, is_heading: false };
            row.is_heading = reads_as_heading(&row, rows.last(), rules);
            rows.push(row);
        }
        Self { rules, title: Words::of(table.title()), variants, rows }
    }

    /// What the headings at the top print over a column, from the top down.
    pub fn headings_over(&self, column: usize) -> Vec<&'static str> {
        let headings = self.rows.iter().take_while(|row| row.is_heading);
        headings.map(|row| row.cells[column]).filter(|cell| !cell.is_empty()).collect()
    }

    /// The crack state that a heading over the column names.
    pub fn state_over(&self, column: usize) -> Option<&'a str> {
        self.headings_over(column).into_iter().find_map(|heading| self.rules.value_said("state", &Words::of(heading)))
    }

    /// The symbol in the label of the row at `index`, or else in the nearest label above that has one in the row's
    /// unit.
    pub fn symbol_of(&self, index: usize) -> Option<FoundSymbol<'a>> {
        let unit = unit_in(self.rows[index].label);
        let is_possible =
            |rule: &&SymbolRule| unit.is_none_or(|unit| unit == rule.unit) && rule.fits_title(&self.title);
        let possible: Vec<_> = self.rules.symbols.iter().filter(is_possible).collect();
        for labelled in (0..=index).rev() {
            let label = Words::of(self.rows[labelled].label);
            if let Some(rule) = possible.iter().find(|rule| rule.fits_label(&label)) {
                return Some(FoundSymbol { rule, is_in_own_label: labelled == index });
            }
        }
        None
    }
}

/// Whether the row heads others, by its print and that of the row `above`.
fn reads_as_heading(row: &PrintedRow, above: Option<&PrintedRow>, rules: &Rules) -> bool {
    let has_no_cells = row.cells.iter().all(|cell| cell.is_empty());
    let has_name_of_heading = rules.wordings("heading").any(|wording| wording.printed.include(&row.name));
    // In the first row, depths are the axis of a factor table.
    let is_axis = above.is_none() && row.name == Words::of("h_ef [mm]");
    if has_no_cells || has_name_of_heading || is_axis {
        return true;
    }
    let divides_merged_heading = above.is_some_and(|above| above.is_heading && has_merged_cells(above));
    row.label.is_empty() && (divides_merged_heading || row.cells[0].is_empty() || is_size(row.cells[0]))
}

fn has_merged_cells(row: &PrintedRow) -> bool {
    row.cells.array_windows().any(|[left, right]| left == right && !left.is_empty())
}

/// The `kN` of a label that ends in `[kN]`.
fn unit_in(label: &str) -> Option<&str> {
    let (_, unit) = label.strip_suffix(']')?.rsplit_once('[')?;
    Some(unit)
}

/// `M12`, `M12x125` or `Ø12`.
pub fn is_size(text: &str) -> bool {
    let Some(numbers) = text.strip_prefix(['M', 'Ø']) else { return false };
    numbers.split('x').all(|number| number.parse::<u16>().is_ok())
}
