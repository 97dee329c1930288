use rust_xlsxwriter::{Chart, ChartType, Format, Workbook};

use super::{FASTENING, HEADER, READABLE_FORMATS, UNCLEAR_FORMATS, UNSAVED, zipped};
use crate::{
    Run,
    schedule::{check, column, used},
    unchecked::with,
    units::check_sheet,
};

const RELATIONSHIP_TYPES: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const MACRO_TYPES: &str = "http://schemas.microsoft.com/office/2006/relationships";
const FIVE: &str = "<c><v>5</v></c>";

/// The XML that goes into a workbook. Its rows and cells have no `r` unless one is given.
#[derive(Default, Clone, Copy)]
struct Xlsx<'a> {
    /// The cells from F2 on.
    loads: &'a str,
    row_attributes: &'a str,
    more_rows: &'a str,
    after_rows: &'a str,
    /// Such as `x:`, for all elements of the sheet that have none.
    prefix: &'a str,
    /// For the style 1.
    format: &'a str,
    conditional_styles: &'a str,
    strings: &'a str,
    more_sheets: &'a str,
    more_relationships: &'a str,
    more_parts: &'a [(&'a str, &'a str)],
    wants_calculation: bool,
}

fn texts(cells: &[&str]) -> String {
    cells.iter().map(|text| format!(r#"<c t="inlineStr"><is><t>{text}</t></is></c>"#)).collect()
}

impl Xlsx<'_> {
    fn sheet(self) -> String {
        let Self { loads, row_attributes, more_rows, after_rows, prefix, .. } = self;
        let rows = format!("<row>{}</row><row {row_attributes}>{}{loads}</row>", texts(&HEADER), texts(&FASTENING));
        let mut sheet = format!("<worksheet><sheetData>{rows}{more_rows}</sheetData>{after_rows}</worksheet>");
        for name in ["worksheet", "sheetData", "row", "c", "is", "t", "f", "v"] {
            for (opening, next) in [("<", ' '), ("<", '>'), ("</", '>')] {
                sheet = sheet.replace(&format!("{opening}{name}{next}"), &format!("{opening}{prefix}{name}{next}"));
            }
        }
        sheet
    }

    fn check(self) -> Run {
        let Self { more_sheets, more_relationships, conditional_styles, .. } = self;
        let root = format!(
            r#"<Relationships><Relationship Id="a" Type="{RELATIONSHIP_TYPES}/officeDocument" Target="xl/workbook.xml"/></Relationships>"#
        );
        let relationships = format!(
            r#"<Relationships><Relationship Id="a" Type="{RELATIONSHIP_TYPES}/worksheet" Target="table.xml"/>{more_relationships}</Relationships>"#
        );
        let workbook = format!(
            r#"<workbook><sheets>{more_sheets}<sheet name="S&amp;T" r:id="a"/></sheets><calcPr fullCalcOnLoad="{}"/></workbook>"#,
            self.wants_calculation
        );
        let styles = format!(
            r#"<styleSheet><numFmts><numFmt numFmtId="164" formatCode='{}'/></numFmts>
            <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs><dxfs>{conditional_styles}</dxfs></styleSheet>"#,
            self.format.replace('<', "&lt;")
        );
        let strings = format!("<sst>{}</sst>", self.strings);
        let sheet = self.sheet();
        let parts = [
            ("_rels/.rels", root.as_str()),
            ("xl/_rels/workbook.xml.rels", &relationships),
            ("xl/workbook.xml", &workbook),
            ("xl/styles.xml", &styles),
            ("xl/sharedStrings.xml", &strings),
            ("xl/table.xml", &sheet),
        ];
        check(zipped(&[&parts, self.more_parts].concat()))
    }
}

/// Where an `f` or a `c` element stands outside the cells.
const EXTENSIONS: [&str; 4] = [
    "<extLst><x14:sparkline><xm:f>F2:G2</xm:f><xm:sqref>J1</xm:sqref></x14:sparkline></extLst>",
    "<extLst><x14:dataValidation><x14:formula1><xm:f>L!A1:A9</xm:f></x14:formula1></x14:dataValidation></extLst>",
    "<extLst><x14:conditionalFormatting><x14:cfRule><xm:f>F2>5</xm:f></x14:cfRule></x14:conditionalFormatting></extLst>",
    r#"<extLst><row r="2" hidden="1"><c r="G2"><f>1</f></c></row></extLst>"#,
];

#[test]
fn a_formula_outside_the_cells_is_no_proof_of_a_calculation() {
    let loads = "<c><f>1.35*20</f><v>0</v></c><c><v>2</v></c>";
    for after_rows in EXTENSIONS {
        for prefix in ["", "x:"] {
            let book = Xlsx { loads, after_rows, prefix, wants_calculation: true, ..Xlsx::default() };
            book.check().refuses_row(&format!("cell F2 {UNSAVED}"));
        }
    }
}

#[test]
fn a_formula_outside_the_cells_leaves_a_blank_cell_blank() {
    for after_rows in EXTENSIONS {
        for prefix in ["", "x:"] {
            let book = Xlsx { loads: r#"<c><v>5</v></c><c s="1"/>"#, after_rows, prefix, ..Xlsx::default() };
            assert_eq!(column(&book.check().reads_as("5,"), "input_notes"), [""]);
        }
    }
}

#[test]
fn every_kind_of_formula_needs_a_saved_value() {
    let cases = [
        ("<c><f>20</f></c>", "F2"),
        ("<c><f>20</f><v/></c>", "F2"),
        (r#"<c t="str"><f>20</f><v></v></c>"#, "F2"),
        (r#"<c r="g2"><f>20</f><v>0</v></c>"#, "G2"),
        (r#"<c r="F2"><v>5</v></c><c><f t="shared" si="0"/><v>0</v></c>"#, "G2"),
        (r#"<c><f t="shared" si="0" ref="F2:G2">20</f><v>0</v></c>"#, "F2"),
        (r#"<c><f t="array" ref="F2:G2">{5,20}</f><v>5</v></c><c><v>0</v></c>"#, "G2"),
        (r#"<c><f t="array" ref="F2:G2">{5,20}</f><v>5</v></c>"#, "G2"),
        // A zero in a date's format is a placeholder like any other.
        (r#"<c><f>20</f><v>0</v></c><c s="1"><f>TODAY()</f><v>0</v></c>"#, "F2"),
    ];
    for (loads, cell) in cases {
        let book = Xlsx { loads, format: "yyyy-mm-dd", wants_calculation: true, ..Xlsx::default() };
        book.check().refuses_row(&format!("cell {cell} {UNSAVED}"));
    }
}

#[test]
fn a_calculated_formula_is_read_even_where_it_gives_nothing() {
    let five = "<c><f>2+3</f><v>5</v></c>";
    for wants_calculation in [false, true] {
        let check = |loads: &str| Xlsx { loads, wants_calculation, ..Xlsx::default() }.check();
        check(&format!("{five}<c><f>1-1</f><v>0</v></c>")).reads_as("5,0");
        check(&format!(r#"{five}<c t="str"><f>""</f><v></v></c>"#)).reads_as("5,");
        check(r#"<c><f t="array" ref="F2:G2">{5,4}</f><v>5</v></c><c><v>4</v></c>"#).reads_as("5,4");
    }
    Xlsx { loads: "<c><v>5</v></c><c><f>1-1</f><v>0</v></c>", ..Xlsx::default() }.check().reads_as("5,0");
}

#[test]
fn a_row_without_a_number_follows_the_row_before() {
    let row = format!("{}{FIVE}", texts(&["", "", "", "", ""]));
    let more_rows = format!(r#"<row/><row hidden="1">{row}</row><row>{row}<c><f>1</f></c></row>"#);
    let run = Xlsx { loads: FIVE, row_attributes: r#"r="7""#, more_rows: &more_rows, ..Xlsx::default() }.check();
    assert_eq!(column(&run, "input_notes")[..2], ["", "hidden-row"]);
    run.ends(2).says("row 9: a hidden row").says(&format!("cell G10 {UNSAVED}"));
}

#[test]
fn a_value_that_would_be_dropped_refuses_its_row() {
    let cells = [
        r#"<c t="inlineStr"><v>27</v></c>"#,
        r#"<c t="inlineStr"><is><t>27</t></is><v/></c>"#,
        "<c><v><![CDATA[27]]></v></c>",
        "<c><v>2&#55;</v></c>",
        r#"<c t="s"><v>x</v></c>"#,
    ];
    for loads in cells {
        let book = Xlsx { loads, strings: "<si><t>1</t></si>", ..Xlsx::default() };
        book.check().refuses_row("cell F2 holds the error `unreadable value");
    }
}

#[test]
fn only_the_cell_that_is_in_several_fonts_is_refused() {
    let strings = "<si><r><t>1</t></r><r><t>2</t></r><rPh><t>x</t></rPh></si><si><t>12</t><rPh><t>x</t></rPh></si>";
    let check = |loads| Xlsx { loads, strings, ..Xlsx::default() }.check();
    check(r#"<c t="s"><v>0</v></c>"#).refuses_row("cell F2 has `12` in several fonts");
    check(r#"<c t="inlineStr"><is><t>1</t><r><t>&#50;</t></r></is></c>"#).refuses_row("cell F2 has `12` in several");
    check(r#"<c t="s"><v>1</v></c>"#).reads_as("12,");
}

#[test]
fn a_number_is_read_as_its_format_shows_it() {
    let check = |format, number: f64| {
        Xlsx { loads: &format!(r#"<c s="1"><v>{number}</v></c>"#), format, ..Xlsx::default() }.check()
    };
    for (format, number, shown) in READABLE_FORMATS {
        check(format, number).reads_as(&format!("{shown},"));
    }
    for (format, number, cause) in UNCLEAR_FORMATS {
        check(format, number).refuses_row(cause);
    }
    let loads = r#"<c s="1" t="inlineStr"><is><t>5</t></is></c>"#;
    Xlsx { loads, format: r#"@" kips""#, ..Xlsx::default() }.check().reads_as("5 kips,");
}

#[test]
fn a_percentage_or_a_scaled_sum_is_harmless_where_it_belongs() {
    let beside = |heading: &str, format: &str, number: f64| {
        let format = Format::new().set_num_format(format);
        check_sheet(&with(heading, ""), |sheet| sheet.write_with_format(2, 6, number, &format))
    };
    let by_csv = check(with("sustained", "0.5"));
    assert_eq!(beside("sustained", "0%", 0.5).ends(by_csv.status).out, by_csv.out);
    assert_eq!(column(&beside("Progress", "0%", 0.85).ends(0), "Progress"), ["0.85"]);
    assert_eq!(column(&beside("Cost", r#"0," k€""#, 12_000.0).ends(0), "Cost"), ["12 k€"]);
}

#[test]
fn a_unit_that_conditional_formatting_may_show_refuses_the_row() {
    let kips = r#"<numFmt numFmtId="170" formatCode='0" kips"'/>"#;
    let conditional_styles = &format!("<dxf><font/></dxf><dxf>{kips}</dxf>");
    let check = |after_rows: &str| Xlsx { loads: FIVE, after_rows, conditional_styles, ..Xlsx::default() }.check();
    let rule = |cells: &str, style: u8| {
        format!(r#"<conditionalFormatting sqref="{cells}"><cfRule dxfId="{style}"/></conditionalFormatting>"#)
    };
    let extension = format!(
        "<x14:conditionalFormatting><x14:cfRule><x14:dxf>{kips}</x14:dxf></x14:cfRule><xm:sqref>F2</xm:sqref>\
         </x14:conditionalFormatting>"
    );
    check(&rule("A9 F1:F9", 1)).refuses_row("by conditional formatting");
    check(&extension).refuses_row("by conditional formatting");
    check(&rule("F1:F9", 0)).reads_as("5,");
    check(&rule("G1:G9", 1)).reads_as("5,");
}

#[test]
fn sheets_of_macros_dialogs_and_charts_are_passed_over() {
    for more_sheets in [r#"<sheet name="Module1" state="veryHidden" r:id=""/>"#, r#"<sheet name="Module1"></sheet>"#] {
        Xlsx { loads: FIVE, more_sheets, ..Xlsx::default() }.check().reads_as("5,");
    }
    let second_table = Xlsx { loads: "<c><v>1</v></c>", ..Xlsx::default() }.sheet();
    let types = [
        format!("{MACRO_TYPES}/xlMacrosheet"),
        format!("{MACRO_TYPES}/xlIntlMacrosheet"),
        format!("{RELATIONSHIP_TYPES}/macrosheet"),
        format!("{RELATIONSHIP_TYPES}/dialogsheet"),
    ];
    for kind in types {
        let book = Xlsx {
            loads: FIVE,
            more_sheets: r#"<sheet name="Other" r:id="b"/>"#,
            more_relationships: &format!(r#"<Relationship Id="b" Type="{kind}" Target="/xl/other.xml"/>"#),
            more_parts: &[("xl/other.xml", &second_table)],
            ..Xlsx::default()
        };
        book.check().reads_as("5,");
    }

    let mut book = Workbook::new();
    let mut chart = Chart::new(ChartType::Bar);
    chart.add_series().set_values("Sheet1!$F$2:$F$2");
    book.add_chartsheet().insert_chart(0, 0, &chart).unwrap();
    let sheet = book.add_worksheet().set_name("Sheet1").unwrap();
    sheet.write_row(0, 0, HEADER).unwrap().write_row(1, 0, FASTENING).unwrap().write(1, 5, 5).unwrap();
    check(book.save_to_buffer().unwrap()).reads_as("5,");
}

#[test]
fn a_sheet_that_is_missing_or_stands_twice_is_refused() {
    let sound = Xlsx { loads: FIVE, ..Xlsx::default() };
    assert_eq!(used(&sound.check()), ["0.514"]);
    Xlsx { more_sheets: r#"<sheet name="Lost" r:id="z"/>"#, ..sound }.check().refuses("the sheet `Lost` has no part");
    Xlsx { more_sheets: r#"<sheet name="Twin" r:id="a"/>"#, ..sound }.check().refuses("two sheets have the part");
    Xlsx { more_sheets: r#"<sheet name="S&amp;T" r:id="a"/>"#, ..sound }.check().refuses("have the name `S&T`");
    Xlsx { more_parts: &[("XL/Table.xml", "")], ..sound }.check().refuses("the part `XL/Table.xml` twice");
}
