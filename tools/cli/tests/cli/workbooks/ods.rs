use super::{FASTENING, HEADER, UNSAVED, zipped};
use crate::{Run, schedule::check};

/// The XML that goes into a document.
#[derive(Default, Clone, Copy)]
struct Ods<'a> {
    /// The cells from F2 on.
    loads: &'a str,
    columns: &'a str,
    more_rows: &'a str,
    after_table: &'a str,
    /// In `styles.xml`. The cell style `own` takes the data style `N` from its parent.
    styles: &'a str,
}

fn texts(cells: &[&str]) -> String {
    let cell =
        |text| format!(r#"<table:table-cell office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#);
    cells.iter().map(cell).collect()
}

fn cell(attributes: &str, display: Option<&str>) -> String {
    let paragraph = display.map(|text| format!("<text:p>{text}</text:p>")).unwrap_or_default();
    format!("<table:table-cell {attributes}>{paragraph}</table:table-cell>")
}

fn number(value: f64, display: Option<&str>) -> String {
    cell(&format!(r#"table:style-name="own" office:value-type="float" office:value="{value}""#), display)
}

fn data_style(name: &str, factor: u32, unit: &str, maps: &str) -> String {
    format!(
        r#"<number:number-style style:name="{name}"><number:number number:display-factor="{factor}"/>
        <number:text>{unit}</number:text>{maps}</number:number-style>"#
    )
}

impl Ods<'_> {
    fn check(self) -> Run {
        let Self { loads, columns, more_rows, after_table, styles } = self;
        let content = format!(
            r#"<office:document-content><office:automatic-styles>
            <style:style style:name="own" style:family="table-cell" style:parent-style-name="parent"/>
            </office:automatic-styles><table:table table:name="S">{columns}<table:table-row>{}</table:table-row>
            <table:table-row>{}{loads}</table:table-row>{more_rows}</table:table>{after_table}</office:document-content>"#,
            texts(&HEADER),
            texts(&FASTENING)
        );
        let styles = format!(
            r#"<office:styles><style:style style:name="parent" style:family="table-cell" style:data-style-name="N"/>
            {styles}</office:styles>"#
        );
        check(zipped(&[
            ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
            ("META-INF/manifest.xml", "<manifest/>"),
            ("styles.xml", &styles),
            ("content.xml", &content),
        ]))
    }
}

fn check_loads(loads: &str, styles: &str) -> Run {
    Ods { loads, styles, ..Ods::default() }.check()
}

#[test]
fn a_display_factor_scales_the_number() {
    let kilonewtons = data_style("N", 1000, " kN", "");
    for display in [Some("5.0 kN"), Some("5,000 kN"), None] {
        check_loads(&number(5000.0, display), &kilonewtons).reads_as("5 kN,");
    }
    // The stored number counts, and not its rounded display.
    check_loads(&number(5400.0, Some("5 kN")), &kilonewtons).reads_as("5.4 kN,");
    check_loads(&number(5000.0, Some("5")), &data_style("N", 1000, "", "")).refuses_row("scaled by its format");
    check_loads(&number(500.0, Some("5 kN")), &data_style("N", 100, " kN", "")).refuses_row("as another number");
}

#[test]
fn a_cell_takes_the_style_of_its_column() {
    let book = Ods {
        loads: &cell(r#"table:number-columns-repeated="2" office:value="2000""#, None),
        columns: r#"<table:table-column table:number-columns-repeated="5"/>
            <table:table-column table:number-columns-repeated="2" table:default-cell-style-name="own"/>"#,
        styles: &data_style("N", 1000, " kips", ""),
        ..Ods::default()
    };
    book.check().reads_as("2 kips,2 kips");
}

#[test]
fn the_section_for_the_number_gives_its_unit() {
    let map = r#"<style:map style:condition="value()&gt;=1000" style:apply-style-name="large"/>"#;
    let styles = data_style("large", 1000, " kN", "") + &data_style("N", 1, " N", map);
    check_loads(&number(5000.0, Some("5 kN")), &styles).reads_as("5 kN,");
    check_loads(&number(900.0, Some("900 N")), &styles).reads_as("900 N,");
}

#[test]
fn the_displayed_text_must_agree_with_the_number() {
    for display in ["5,000 N", "5.000,0 N", "5 000 N", "5.0E+03 N"] {
        check_loads(&number(5000.0, Some(display)), "").reads_as("5000 N,");
    }
    for display in ["5.0 kN", "5"] {
        check_loads(&number(5000.0, Some(display)), "").refuses_row("shown as another number");
    }
    check_loads(&number(5.0, Some("5 kips")), &data_style("N", 1, " kN", "")).refuses_row("another unit");
    let percentage = cell(r#"office:value-type="percentage" office:value="0.05""#, Some("5%"));
    check_loads(&percentage, "").refuses_row("is shown as a percentage, where tension belongs");
    let text = cell(r#"office:value-type="string" office:string-value="5""#, Some("5 kips"));
    check_loads(&text, "").reads_as("5 kips,");
}

#[test]
fn a_unit_that_conditional_formatting_may_show_refuses_the_row() {
    let styles = data_style("K", 1, " kips", "")
        + r#"<style:style style:name="imperial" style:family="table-cell" style:data-style-name="K"/>
        <style:style style:name="switched" style:family="table-cell">
        <style:map style:condition="is-true-formula([.Z1])" style:apply-style-name="imperial"/></style:style>"#;
    let loads = cell(r#"table:style-name="switched" office:value="5""#, Some("5"));
    check_loads(&loads, &styles).refuses_row("by conditional formatting");
}

#[test]
fn a_formula_needs_a_saved_value() {
    let formula = |attributes: &str, display| cell(&format!(r#"table:formula="of:=20" {attributes}"#), display);
    for attributes in ["", r#"office:value-type="float""#, r#"office:value-type="string""#, r#"office:value="0""#] {
        check_loads(&formula(attributes, None), "").refuses_row(&format!("cell F2 {UNSAVED}"));
    }
    let array = formula(r#"table:number-matrix-columns-spanned="2" office:value="5""#, None);
    check_loads(&array, "").refuses_row(&format!("cell G2 {UNSAVED}"));

    let five = number(5.0, Some("5"));
    check_loads(&(five.clone() + &formula("", Some(""))), "").reads_as("5,");
    check_loads(&(five + &formula(r#"office:value="0""#, Some("0"))), "").reads_as("5,0");
}

#[test]
fn what_is_no_cell_of_the_sheet_is_passed_over() {
    let book = Ods {
        loads: &(number(5.0, Some("5")) + &cell(r#"table:content-validation-name="list" other:formula="1""#, None)),
        // The cache of a link is a table without a name.
        after_table: r#"<table:dde-link><table:table><table:table-row table:number-rows-repeated="9000000">
            <table:table-cell office:value="1"/></table:table-row></table:table></table:dde-link>"#,
        ..Ods::default()
    };
    book.check().reads_as("5,");
}

#[test]
fn a_sheet_whose_cells_would_be_shifted_or_lost_is_refused() {
    let sound = Ods { loads: &number(5.0, Some("5")), ..Ods::default() };
    let rows = |count: u32, cells: &str| {
        format!(r#"<table:table-row table:number-rows-repeated="{count}">{cells}</table:table-row>"#)
    };
    let inner_table = "<table:shapes><draw:frame><table:table/></draw:frame></table:shapes>";
    Ods { columns: inner_table, ..sound }.check().refuses("has a table inside it");
    Ods { columns: &rows(0, ""), ..sound }.check().refuses("`0` is no count of rows");
    Ods { after_table: r#"<table:table table:name="S"/>"#, ..sound }.check().refuses("two sheets have the name `S`");

    let far_down =
        format!(r#"<table:table table:name="T">{}{}</table:table>"#, rows(2_000_000, ""), rows(1, sound.loads));
    Ods { after_table: &far_down, ..sound }.check().refuses("row 2000001 is over the limit of 1048576 rows");
    let empty_cells = r#"<table:table-cell table:number-columns-repeated="16000"/><table:table-cell/>"#;
    Ods { more_rows: &rows(1, empty_cells).repeat(1300), ..sound }.check().refuses("over the limit of 20000000");
}

#[test]
fn a_document_with_a_password_is_said_to_have_one() {
    let manifest = "<manifest:file-entry><manifest:encryption-data/></manifest:file-entry>";
    check(zipped(&[("META-INF/manifest.xml", manifest), ("content.xml", "<<")])).refuses("has a password");
}
