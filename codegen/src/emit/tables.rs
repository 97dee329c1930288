//! The printed tables.

use proc_macro2::TokenStream;
use quote::quote;

use super::{
    pool::Pool,
    tokens::{self, float, int, lines, option, upper, variant},
};
use crate::model::{Column, Manual, Printing, Row, Table};

pub fn module<'a>(manual: &Manual, tables: impl Iterator<Item = &'a Table>, pool: &mut Pool) -> TokenStream {
    let items: Vec<_> = tables.map(|table| item(manual, table, pool)).collect();
    quote! { pub mod tables { use super::*; #(#items)* } }
}

fn item(manual: &Manual, table: &Table, pool: &mut Pool) -> TokenStream {
    let printings: Vec<_> = printings_of(manual, table).collect();
    let first = printings[0];
    let text = &manual.sheets[first.sheet].text;
    let doc = format!(" `{}`: `{}` ({text}, lines {} to {}).", table.id, first.title, first.lines.0, first.lines.1);
    let (name, id, role) = (upper(&table.id), &table.id, variant(table.role));
    let columns: Vec<_> = table.columns.iter().map(column).collect();
    let columns = pool.slice(&format!("{id} columns"), &quote! { Column }, &columns);
    let (first, reprints) = (printing(manual, first), printings[1..].iter().map(|each| printing(manual, each)));
    let rows = table.rows.iter().map(|each| row(manual, each));
    quote! {
        #[doc = #doc]
        pub static #name: Table = Table {
            id: #id,
            role: Role::#role,
            printing: #first,
            reprints: &[#(#reprints),*],
            columns: #columns,
            rows: &[#(#rows),*],
        };
    }
}

/// The printing that the CSV file holds comes first.
pub fn printings_of<'a>(manual: &'a Manual, table: &'a Table) -> impl Iterator<Item = &'a Printing> {
    let own =
        manual.printings.iter().filter(|printing| printing.table.is_some_and(|at| manual.tables[at].id == table.id));
    own.clone().filter(|printing| printing.rows.is_empty()).chain(own.filter(|printing| !printing.rows.is_empty()))
}

fn printing(manual: &Manual, printing: &Printing) -> TokenStream {
    let Printing { title, notes, .. } = printing;
    let (sheet, span) = (tokens::sheet(manual, printing.sheet), lines(printing.lines));
    let rows = printing.rows.iter().map(|(span, label)| {
        let span = lines(*span);
        quote! { (#span, #label) }
    });
    quote! { PrintingRecord { sheet: #sheet, lines: #span, title: #title, notes: #notes, rows: &[#(#rows),*] } }
}

fn column(column: &Column) -> TokenStream {
    let Column { name, unit, .. } = column;
    let size = option(column.size.map(|size| int(size.mm)));
    let state = option(column.state.map(variant));
    let (h_ef, axis) =
        (option(column.h_ef.map(float).map(|h_ef| quote! { Mm(#h_ef) })), option(column.axis.map(float)));
    quote! { Column { name: #name, unit: #unit, size: #size, state: #state, h_ef: #h_ef, axis: #axis } }
}

fn row(manual: &Manual, row: &Row) -> TokenStream {
    let Row { label, symbol, unit, case, layout, .. } = row;
    let span = lines(row.lines);
    let printed = row.cells.iter().map(|cell| cell.printed.as_str()).collect::<Vec<_>>().join("|");
    if row.is_heading() {
        return quote! { heading(#span, #label, #layout, #printed) };
    }
    let (name, variants, state) = (row.name(), row.variants.join("|"), option(row.state.map(variant)));
    let values = row.cells.iter().map(|cell| tokens::value(&cell.value));
    let marks = row.cells.iter().enumerate().filter_map(|(at, cell)| {
        let (at, erratum, reading) = (int(at), tokens::erratum(manual, cell.erratum?), tokens::value(&cell.reading));
        Some(quote! { (#at, #erratum, #reading) })
    });
    quote! {
        RowRecord {
            lines: #span,
            label: #label,
            printed: #printed,
            keys: Keys(#name, #symbol, #unit, #variants, #state, #case),
            layout: #layout,
            values: &[#(#values),*],
            marks: &[#(#marks),*],
        }
    }
}
