//! One approval, saved and laid out in many ways.

use anchors::Mm;
use anchors_approval::{Approval, MECHANICAL_TEMPLATE, source};

use crate::{ROD, changed, read};

/// The generated code holds every figure of the records, so equal code means equal anchors.
fn records(bytes: &[u8]) -> String {
    let code = source(&[Approval::read(bytes).unwrap()]).unwrap();
    code.split_once("mod approval_records").unwrap().1.to_owned()
}

fn resaved(separator: &str, mark: &str) -> String {
    let mut reader = csv::ReaderBuilder::new().has_headers(false).from_reader(ROD.as_bytes());
    let line =
        |row: csv::StringRecord| row.iter().map(|cell| cell.replace('.', mark)).collect::<Vec<_>>().join(separator);
    reader.records().map(|row| line(row.unwrap()) + "\r\n").collect()
}

#[test]
fn a_file_is_read_as_people_save_it() {
    let greek = |gamma, tau| ROD.replace('γ', gamma).replace('τ', tau);
    let expected = records(ROD.as_bytes());
    for text in [
        ROD.replace('"', "").replace("None, invented", "\"None, invented\""),
        resaved(";", ","),
        resaved("\t", "."),
        format!("\u{feff}{}", ROD.replace('\n', "\r")),
        ROD.replace('\n', ",,\n"),
        greek("gamma", "tau"),
        greek("Gamma", "TAU").replace("_Rk,", "Rk ").replace("N/mm2", "[MPa]").replace("mm2", "mm²"),
        greek("?", "?"),
        greek("ã", "ô"),
        changed(ROD, "Test rod,", ",Test rod"),
        changed(ROD, "c_min,mm,45,50", " C_min , mm , 45 mm , 50.0 "),
        changed(ROD, "h_min - h_ef,mm,30,36", "h_min,mm,hef + 30 mm,h_ef + d + 20"),
        changed(ROD, "mm,240,320", "mm,20 d,"),
    ] {
        assert_eq!(records(text.as_bytes()), expected, "{text}");
    }
    let utf_16: Vec<_> = format!("\u{feff}{}", resaved("\t", ",")).encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<_> = greek("?", "t").replace("mm2", "mm²").chars().map(|c| c as u8).collect();
    assert_eq!([records(&utf_16), records(&latin)], [expected.clone(), expected]);

    assert_eq!(read(&format!("sep=,\nAnnex C, table 1\n\n{ROD}"))[0].steel_tension().source().line, 17);
}

#[test]
fn sizes_may_be_bare_merged_or_out_of_order() {
    let file = changed(MECHANICAL_TEMPLATE, "M8,M10,M10,M12,M12", "8,10,,Ø12,Ø12");
    let all = read(&changed(&file, "kN,18,30,30,45,45", "kN,18,30,,45,"));
    assert!(all.iter().map(|anchor| anchor.name()).eq(["Invented stud 8", "Invented stud 10", "Invented stud Ø12"]));
    assert!(all[2].is_called("INVENTED-STUD 12") && all[1].settings().len() == 2);

    let bounds = "\"h_ef,min\",mm,70,80\n\"h_ef,max\",mm,240,320";
    let mut capsule = changed(ROD, bounds, "h_ef,mm,110,80").replace("M16", "M12");
    for of_m16 in [",16\n", ",157\n", ",125.6\n", ",62.8\n"] {
        capsule = changed(&capsule, of_m16, ",\n");
    }
    let choices = read(&capsule)[0].choices();
    assert!(choices.depths().map(|(h_ef, _)| h_ef.0).eq([80.0, 110.0]));
    assert_eq!(choices.h_ef(Mm(80.0)).least_thickness(), Some(Mm(116.0)));

    let range = changed(ROD, bounds, "h_ef,mm,70 to 240,80-320");
    assert!(read(&range)[1].choices().depths().eq([(Mm(80.0), Mm(320.0))]));
}
