//! One printed table.

use anchors_core::tables::Lines;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::ids;
use crate::{
    model::{Cell, Column, Manual, Printing, ReprintedRow, Row, Value},
    tokens::{doc, float, int, keyword, upper},
};

pub const LEGEND: &str = "A row is heading(label, cells) or row(label, symbol, unit, cells, values). \
    marked(column, erratum, reading) is a cell at fault. Columns count from 0.";

/// The static of the table at `index`.
pub fn declaration(manual: &Manual, index: usize) -> TokenStream {
    let table = &manual.tables[index];
    let printings = manual.printings.iter().filter(|printing| printing.table == Some(index));
    let (reprints, first): (Vec<_>, Vec<_>) = printings.partition(|printing| printing.is_reprint());
    let first = first[0];

    let Lines { first: from, last: to } = first.lines;
    let text = &manual.sheets[first.sheet].text;
    let doc = doc(&format!("`{}`: `{}` ({text}, lines {from} to {to}).", table.id, first.title));
    let name = upper(&table.id);
    let id = &table.id;
    let role = keyword(table.role);
    let first = printing(manual, first);
    let reprints = reprints.into_iter().map(|reprint| printing(manual, reprint));
    let columns = table.columns.iter().map(column);
    let rows = table.rows.iter().map(placed_row);
    quote! {
        #doc
        pub static #name: Table = Table {
            id: #id,
            role: #role,
            printing: #first,
            reprints: &[#(#reprints),*],
            columns: &[#(#columns),*],
            rows: &[#(#rows),*],
        };
    }
}

pub fn lines(lines: Lines) -> TokenStream {
    let first = int(lines.first);
    let last = int(lines.last);
    quote! { lines(#first, #last) }
}

fn printing(manual: &Manual, printing: &Printing) -> TokenStream {
    let Printing { title, notes, .. } = printing;
    let sheet = ids::sheet(manual, printing.sheet);
    let lines = lines(printing.lines);
    let rows = printing.rows.iter().map(reprinted_row);
    quote! { PrintingRecord { sheet: #sheet, lines: #lines, title: #title, notes: #notes, rows: &[#(#rows),*] } }
}

fn reprinted_row(row: &ReprintedRow) -> TokenStream {
    let lines = lines(row.lines);
    let label = &row.label;
    quote! { Reprinted { lines: #lines, label: #label } }
}

fn column(column: &Column) -> TokenStream {
    let name = &column.name;
    let mut tokens = if let Some(size) = column.size {
        let size = int(size.mm);
        quote! { size(#name, #size) }
    } else if let Some(place) = column.axis.map(float) {
        quote! { axis(#name, #place) }
    } else {
        let unit = keyword(column.unit);
        quote! { column(#name, #unit) }
    };
    if let Some(state) = column.state.map(keyword) {
        tokens.extend(quote! { .in_state(#state) });
    }
    if let Some(h_ef) = column.h_ef.map(float) {
        tokens.extend(quote! { .at_depth(#h_ef) });
    }
    tokens
}

fn placed_row(row: &Row) -> TokenStream {
    let mut content = if row.is_heading() { heading(row) } else { data_row(row) };
    if let Some(extras) = extras(row) {
        content.extend(quote! { .with(&#extras) });
    }
    let first = int(row.lines.first);
    let last = int(row.lines.last);
    if row.lines.first == row.lines.last {
        quote! { on_line(#last, &#content) }
    } else {
        quote! { on_lines(#first, #last, &#content) }
    }
}

fn printed_cells(row: &Row) -> String {
    row.cells.iter().map(|cell| cell.printed.as_str()).collect::<Vec<_>>().join("|")
}

fn heading(row: &Row) -> TokenStream {
    let label = &row.label;
    let cells = printed_cells(row);
    quote! { heading(#label, #cells) }
}

fn data_row(row: &Row) -> TokenStream {
    let Row { label, symbol, case, .. } = row;
    let unit = keyword(row.unit);
    let cells = printed_cells(row);
    let values = row.cells.iter().map(number_or_code);
    let mut tokens = quote! { row(#label, #symbol, #unit, #cells, &[#(#values),*]) };
    let name = row.name();
    if name != *symbol {
        tokens.extend(quote! { .named(#name) });
    }
    if let Some(state) = row.state.map(keyword) {
        tokens.extend(quote! { .in_state(#state) });
    }
    if !case.is_empty() {
        tokens.extend(quote! { .in_case(#case) });
    }
    tokens
}

fn number_or_code(cell: &Cell) -> TokenStream {
    match cell.value {
        Value::Number(number) => float(number).into_token_stream(),
        Value::NotOffered => quote! { DASH },
        Value::NotDecisive => quote! { NO_PULL_OUT },
        Value::Blank => quote! { BLANK },
        Value::Text(_) => quote! { TEXT },
        Value::AtLeast(_) | Value::Range { .. } => quote! { BOUND },
    }
}

/// `None` if the row has no layout, no bound and no erratum.
fn extras(row: &Row) -> Option<TokenStream> {
    let cells = row.cells.iter().enumerate();
    let bounds: Vec<_> = cells.clone().filter_map(|(column, cell)| bound(column, cell)).collect();
    let errata: Vec<_> = cells.filter_map(|(column, cell)| marked(column, cell)).collect();
    let layout = &row.layout;

    let mut fields = Vec::new();
    if !layout.is_empty() {
        fields.push(quote! { layout: #layout });
    }
    if !bounds.is_empty() {
        fields.push(quote! { bounds: &[#(#bounds),*] });
    }
    // A heading has no values for an erratum to read otherwise.
    if !errata.is_empty() && !row.is_heading() {
        fields.push(quote! { errata: &[#(#errata),*] });
    }
    (!fields.is_empty()).then(|| quote! { Extras { #(#fields,)* ..Extras::NONE } })
}

fn bound(column: usize, cell: &Cell) -> Option<TokenStream> {
    if !matches!(cell.value, Value::AtLeast(_) | Value::Range { .. }) {
        return None;
    }
    let column = int(column);
    let value = value(&cell.value);
    Some(quote! { bound(#column, #value) })
}

fn marked(column: usize, cell: &Cell) -> Option<TokenStream> {
    let erratum = ids::erratum(cell.erratum.as_ref()?);
    let column = int(column);
    let reading = value(&cell.reading);
    Some(quote! { marked(#column, #erratum, #reading) })
}

fn value(value: &Value) -> TokenStream {
    match *value {
        Value::Number(number) => {
            let number = float(number);
            quote! { Value::Number(#number) }
        }
        Value::AtLeast(bound) => {
            let bound = float(bound);
            quote! { Value::AtLeast(#bound) }
        }
        Value::Range { low, high } => {
            let low = float(low);
            let high = float(high);
            quote! { Value::Range(#low, #high) }
        }
        Value::NotOffered => quote! { Value::NotOffered },
        Value::NotDecisive => quote! { Value::NotDecisive },
        Value::Blank => quote! { Value::Blank },
        Value::Text(_) => quote! { Value::Text },
    }
}
