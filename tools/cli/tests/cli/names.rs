//! Schedules in an office's own words, and maps. The anchor resists 8 kN of tension in C20/25, and 28 kN of shear.

use std::fs;

use tempfile::TempDir;

use crate::{
    Run,
    project::joined,
    run, run_on,
    schedule::{check, column, used},
};

const START: &str = "id,anchor,concrete,cracked,thickness";
const HST: &str = "A,HST M12,C20/25,yes,200";

fn with(names: &str, cells: &str, options: &str) -> Run {
    run_on(&format!("check - --format csv {options}"), format!("{START},{names}\n{HST},{cells}\n"))
}

#[test]
fn three_offices_schedules_give_the_results_of_the_inputs_own_names() {
    let own = "id,anchor,concrete,cracked,thickness,hef,edge_right,edge_top,columns,spacing_x,tension,shear\n\
        D1,HST M12,C25/30,yes,200,,100,,1,,5,4\nD2,HSA M10,C20/25,no,160,50,,120,2,150,7.5,3";
    let offices = [
        "Pos.;Dübeltyp;Betongüte;Betonzustand;Bauteildicke [cm];Verankerungstiefe [mm];Randabstand rechts;\
         Randabstand oben;Spalten;Achsabstand x;Zugkraft NEd [kN];Querkraft [kN]\n\
         D1;HST M12;C25/30;gerissen;20;entfällt;100;∞;1;-;5;4\nD2;HSA M10;C20/25;ungerissen;16;50;keiner;120;2;150;7,5;3",
        "Repère;Type de cheville;Classe de béton;Béton fissuré;Épaisseur (mm);Profondeur d'ancrage;Distance au bord droit;\
         Bord haut;Colonnes;Entraxe x;Traction (daN);Effort tranchant (kN)\n\
         D1;HST M12;C25/30;fissuré;200;s.o.;100;s.o.;1;s.o.;500;4\nD2;HSA M10;C20/25;non fissuré;160;50;s.o.;120;2;150;750;3",
        "Mark,Anchor type,Concrete grade,Cracked?,Slab thickness,Embedment,Right edge distance,Top edge,No. of columns,sx,\
         N_Sd (kN),\"V,Ed\"\nD1,HST M12,C25/30,Cracked,200,N/A,100,n/a,1,N/A,5,4\nD2,HSA M10,C20/25,Uncracked,160,50,None,120,2,150,7.5,3",
    ];
    let expected = check(own).ends(0);
    for office in offices {
        let run = check(office).ends(0);
        for name in ["id", "n_rd", "v_rd", "utilisation", "warnings"] {
            assert_eq!(column(&run, name), column(&expected, name), "{office}");
        }
    }
}

#[test]
fn a_load_is_read_under_each_usual_name() {
    for name in ["NEd", "N_Ed (kN)", "NSd [kN]", "Nua", "Zug", "Design tension", "Tension (NEd)", "Effort de traction"]
    {
        assert_eq!(used(&with(name, "12", "").ends(1)), ["1.500"], "{name}");
    }
    for name in ["VEd", "Querkraft", "Shear force", "Cisaillement", "Vx", "Shear force y", "Querkraft V [kN]"] {
        assert_eq!(used(&with(name, "42", "").ends(1)), ["1.500"], "{name}");
    }
}

#[test]
fn a_name_with_two_meanings_is_asked_about_and_never_offered_to_be_carried() {
    let cases = [
        ("Edge distance (mm)", "--map \"Edge distance=edge_right\" or --map \"Edge distance=edge_top\""),
        ("c1", "--map \"c1=edge_left\""),
        ("Achsabstand", "--map \"Achsabstand=spacing_x\""),
        ("N [kN]", "--map \"N=tension\""),
        ("V", "--map \"V=shear\" or --map \"V=tension\""),
        ("MEd (kNm)", "--map \"MEd=mx\""),
        ("Tension on bracket (kN)", "--map \"Tension on bracket=tension\""),
    ];
    for (name, offer) in cases {
        let run = with(&format!("shear_x,{name}"), "1,60", "").ends(2).says(offer);
        assert!(!run.err.contains("--carry"), "{}", run.err);
    }
    let run = with("tension,Q [kN]", "1,60", "").ends(2).says("--carry leaves a column's values unchecked");
    assert!(run.err.find("--map \"Q=shear\"").unwrap() < run.err.find("--carry").unwrap(), "{}", run.err);
}

#[test]
fn a_map_names_columns_of_one_row_or_of_two() {
    let by_own_names = with("edge_right,edge_top,tension,shear", "100,150,5,4", "");
    let files = [
        (
            format!("{START},a [cm],b,Last,Q\n{HST},10,150,5,4"),
            "--map a=edge_right --map b=edge-top --map last=tension --map Q=shear",
        ),
        (
            format!("{START},Randabstand,,Lasten,\n,,,,,c1,c2,NEd,VEd\n{HST},100,150,5,4"),
            "--map c1=edge_right --map c2=edge_top",
        ),
        (
            format!("{START},Abstand,Abstand,tension,shear\n{HST},100,150,5,4"),
            "--map Abstand_6=edge_right --map Abstand_7=edge_top",
        ),
        (format!("{START},,edge_top,tension,shear\n{HST},100,150,5,4"), "--map column_6=edge_right"),
    ];
    for (file, options) in files {
        let run = run_on(&format!("check - --format csv {options}"), &file).ends(0);
        assert_eq!(column(&run, "utilisation"), column(&by_own_names, "utilisation"), "{file}");
    }
}

#[test]
fn a_header_of_unknown_names_is_told_its_map() {
    let file = "Rif;Tassello;Calcestruzzo;Fessurato;Spessore;Trazione\nA;HST M12;C20/25;yes;200;4";
    check(file).refuses(
        "--map \"Tassello=anchor\"; --map \"Calcestruzzo=concrete\"; --map \"Fessurato=cracked\"; --map \"Spessore=thickness\"",
    );
    let map = "--map Tassello=anchor --map Calcestruzzo=concrete --map Fessurato=cracked --map Spessore=thickness \
        --map Trazione=tension --map Rif=id";
    let run = run_on(&format!("check - --format csv {map}"), file).ends(0).says("`Trazione`: tension in kN");
    assert_eq!([column(&run, "id"), used(&run)], [["A"], ["0.500"]]);
    check("id,anchor,concrete,cracked,Depth\nA,HST M12,C20/25,yes,200").refuses("--map \"Depth=thickness\"");
}

#[test]
fn a_mapped_column_keeps_its_unit_or_asks_for_one() {
    assert_eq!(used(&with("P (kips)", "1", "--map P=tension")), ["0.556"]);
    assert_eq!(used(&with("P kips", "1", "--map \"P kips=tension\"")), ["0.556"]);
    assert_eq!(used(&with("P", "1", "--map \"P=tension [kips]\"")), ["0.556"]);
    for name in ["P t", "kips P", "P tons"] {
        with(name, "1", &format!("--map \"{name}=tension\"")).ends(2).says("=tension [UNIT]\"");
    }
    with("P (tons)", "1", "--map P=tension").refuses("no known unit of force");
    // 1 tf is 9.807 kN.
    assert_eq!(used(&with("P (tons)", "1", "--map \"P=tension [tf]\"")), ["1.226"]);
    with("P (kN)", "1", "--map \"P=tension [kips]\"").refuses("both kip and kN");
    with("Zugkraft (N)", "12", "").refuses("a symbol or newtons");
    with("Zugkraft N", "12", "").ends(2).says("may name one");
    assert_eq!(used(&with("Zugkraft (N)", "12", "--map \"Zugkraft=tension [kN]\"")), ["1.500"]);
}

#[test]
fn a_name_that_is_no_header_maps_a_cells_word() {
    let file = format!("{START},edge_right,tension\nA,Type 1,B25,Zustand II,200,frei,4\nB,Type 1,B25,1,200,999,1");
    run_on("check -", &file).ends(2).says("--map \"Type 1=ANCHOR\"");
    let map =
        "--map \"Type 1=HST M12\" --map B25=C20/25 --map \"Zustand II=cracked\" --map frei= --map 999=- --map 1=C1";
    let run = run_on(&format!("check - --format csv {map}"), &file).ends(0);
    assert_eq!(used(&run), ["0.500", "0.125"]);
    run.says("`frei` as not given").says("The map has names that were not met: `1`");
}

#[test]
fn a_word_for_nothing_drops_no_value_that_it_may_refer_to() {
    let rows = "\nA;HST M12;C20/25;ja;200;60;12\nB;HST M12;C20/25;ja;200;s.o.;12";
    let german = check(format!("Pos;Dübel;Beton;gerissen;h;Rand rechts;Querkraft{rows}")).ends(2);
    assert_eq!(column(&german.says("--map \"s.o.=VALUE\" or --map \"s.o.=-\""), "ok"), ["false", "false"]);
    with("tension", "∞", "").ends(2);
    check(format!("{START},tension\nA,HST M12,C20/25,N/A,200,1")).ends(2);
}

#[test]
fn a_map_that_cannot_apply_is_refused() {
    let cases = [
        ("--map Lats=tension", "names `Lats`, and no column of that name"),
        ("--map Last=tenson", "`tenson`, which is no input; did you mean `tension`?"),
        ("--map Last", "is not a name and its meaning"),
        ("--map Last=tension --map last=shear", "is mapped to both"),
        ("--map \"Last=tension [mm]\"", "`mm` is no known unit of force"),
        ("--map Last=tension --carry Last", "both mapped and named by --carry"),
    ];
    for (options, cause) in cases {
        with("Last", "4", options).refuses(cause);
    }
}

#[test]
fn of_two_columns_for_one_input_the_user_chooses() {
    with("tension,NEd", "4,4", "").ends(0);
    with("tension,NEd", "4,12", "").ends(2).says("--map \"NEd=tension\" or --map \"tension=tension\"");
    with("Zug,NEd", "4,12", "").ends(2).says("--map \"Zug=tension\"").says("--map \"NEd=tension\"");
    with("tension,NEd", "4,12", "--map NEd=tension").ends(2).says("--carry \"tension\"");
    assert_eq!(used(&with("tension,NEd", "4,12", "--map NEd=tension --carry tension").ends(1)), ["1.500"]);
}

#[test]
fn a_saved_map_serves_both_files_and_the_next_export() {
    let dir = TempDir::new().unwrap();
    let path = dir.path().join("office.csv");
    let options = format!("--loads-are actions --format csv --map-file \"{}\"", path.display());
    let schedule = "Punkt;anchor;concrete;cracked;Stärke\n7;HST M12;C20/25;Zustand II;200";
    let pairs = "Punkt,id\nStärke,thickness\nZustand II,yes\nHub,fz\nUnused,shear\n";
    let files = [
        pairs.as_bytes().to_vec(),
        format!("\u{feff}header;input;\r\n\r\n{}", pairs.replace(',', ";").replace('\n', ";\r\n")).into(),
        pairs.replace(',', "\t").chars().map(|c| c as u8).collect(),
        pairs.replace(',', "=").into(),
    ];
    for file in files {
        fs::write(&path, &file).unwrap();
        let run = joined(schedule, "Punkt,Hub [kN]\n7,4", &options).ends(0).says("were not met: `Unused`");
        assert_eq!(used(&run), ["0.500"], "{}", String::from_utf8_lossy(&file));
    }
    assert_eq!(used(&joined(schedule, "Punkt,Hub [kN]\n7,14", &format!("{options} --map Hub=fx"))), ["0.500"]);
    joined(schedule, "Punkt,Hub [kN]\n7,4", &format!("{options} --output \"{}\"", path.display()))
        .refuses("is an input");
    fs::write(&path, "Punkt,id\n\nHub,fz,kN\n").unwrap();
    joined(schedule, "", &options).refuses("line 3: the row has 3 cells");
}

#[test]
fn a_row_with_its_own_anchor_and_no_id_is_its_own_fastening() {
    let file = |row: &str| check(format!("{START},edge_right,tension\n{HST},200,4\n{row}"));
    // Pull-out gives HST M10 6 kN.
    let other = file(",HST M10,C20/25,yes,200,,3").ends(0);
    assert_eq!([used(&other), column(&other, "id")], [["0.500", "0.500"], ["A", ""]]);
    assert_eq!(column(&other, "warnings"), ["", "lacks-input"]);
    assert_eq!(used(&file(",HST M12,C20/25,yes,250,,2").ends(0)), ["0.500", "0.250"]);
    file(",HST M12,C20/25,yes,200,,2").ends(2).says("merged cells");
}

#[test]
fn schedules_that_passed_with_a_usual_name_unread_still_pass() {
    let run =
        with("tension,Mark,Anchor type,h,Plate size,Type,Depth", "4,M1,expansion,3,200x200x15,wall,2", "").ends(0);
    assert_eq!([used(&run), column(&run, "id"), column(&run, "Mark")], [["0.500"], ["A"], ["M1"]]);
    with("tension,Querkraft", "4,12", "--carry Querkraft").ends(0);
    let marked = "Mark,anchor,concrete,cracked,thickness,edge_top,tension\nM,HST M12,C20/25,yes,200,200,4\nM,HST M12,C20/25,yes,200,,4";
    assert_eq!(column(&check(marked).ends(0), "Mark"), ["M", "M"]);
    for above in ["Mark,A1,Concrete grade,C30/37,h,200", "Pos.,Dübel,Beton,gerissen,Dicke,Zug"] {
        assert_eq!(used(&check(format!("{above}\n{START},tension\n{HST},4")).ends(0)), ["0.500"], "{above}");
    }
}

#[test]
fn a_file_that_is_no_table_is_named_for_what_it_is() {
    check("\n<html><body><table><tr><td>anchor</td></tr></table>").refuses("a web page (HTML), whatever its name");
    check("<?xml version=\"1.0\"?>\n<Workbook><Table/></Workbook>").refuses("an XML file");
    check("%PDF-1.7\n").refuses("a PDF file");
}

/// A1 is the README's fastening. Its second combination uses 7 kN of the edge's 11.15.
#[test]
fn the_template_is_a_schedule_in_each_format() {
    let template = run("template schedule").ends(0).out;
    let expected = check(&template).ends(0);
    assert_eq!([&used(&expected)[..2], &column(&expected, "id")[..2]], [["0.698", "0.694"], ["A1", "A1"]]);
    assert_eq!(expected.err, "");

    let dir = TempDir::new().unwrap();
    let path = dir.path().join("schedule.xlsx").display().to_string();
    run(&format!("template schedule --output \"{path}\"")).ends(0);
    assert_eq!(run(&format!("check \"{path}\" --format csv")).ends(0).out, expected.out);
    run(&format!("template schedule --output \"{path}\"")).refuses("exists");
    run("template schedule --output schedule.ods").refuses("cannot be written as .ods");
    run("template bonded --format xlsx").refuses("always CSV");
}

#[test]
fn the_docs_first_command_runs() {
    let docs = fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/schedules.md")).unwrap();
    let command = docs.lines().find_map(|line| line.strip_prefix("anchors ")).unwrap();
    let dir = TempDir::new().unwrap();
    let report = dir.path().join("report.html");
    run(&command.replace("report.html", &format!("\"{}\"", report.display()))).ends(0).says("Rows: 12. Passed: 12.");
    assert!(fs::read_to_string(report).unwrap().contains("skipped 8 rows of load cases"));
}

#[test]
fn a_column_may_hold_the_opposite_of_its_input() {
    // Pull-out gives the anchor 13.3 kN in uncracked concrete.
    let states = |name: &str, options: &str| {
        let rows = "HST M12,C20/25,200,4,nein\nHST M12,C20/25,200,4,yes\nHST M12,C20/25,200,4,gerissen";
        let file = format!("anchor,concrete,thickness,tension,{name}\n{rows}");
        used(&run_on(&format!("check - --format csv {options}"), file).ends(0))
    };
    for (name, options) in [("Ungerissen", ""), ("Béton non fissuré", ""), ("Heil", "--map Heil=uncracked")] {
        assert_eq!(states(name, options), ["0.500", "0.301", "0.500"], "{name}");
    }
    with("Compression [kN]", "-12", "").ends(2).says("is: --map \"Compression=-tension\"");
    let reversed = with("Compression [kN]", "-12", "--map Compression=-tension").ends(1);
    assert_eq!(used(&reversed.says("tension, with its sign changed, in kN")), ["1.500"]);
    with("a", "60", "--map a=-edge_top").refuses("has a minus sign");

    let titled = |title: &str| run_on("check -", format!("{title}\n{START},NEd\n{HST},4"));
    for title in ["Compression is positive", "Lasten: Druck +", "Tension -ve", "positive = compression"] {
        titled(title).ends(2).says("--map \"NEd=-tension\"");
    }
    titled("\"Tension positive, compression negative\"").ends(0);
}

#[test]
fn a_name_is_not_taken_for_what_its_neighbours_speak_against() {
    let under = |heading: &str| check(format!(",,,,{heading},Lasten\nid,anchor,concrete,cracked,h,NEd (kN)\n{HST},4"));
    under("Ankerplatte [mm]").refuses("--map \"h=thickness\"");
    under("Bauteil [mm]").ends(0);
    check("anchor,concrete,cracked,thickness (in),Nua\nHST M12,C20/25,yes,8,4")
        .ends(2)
        .says("`thickness (in)` is in in");
    with("Qd", "80", "--map shear=Qd").refuses("--map \"Qd=shear\"");
    for name in ["Qd", "NEd max", "Dist. bord", "Zug (Ecke)"] {
        assert!(!with(name, "80", "").ends(2).err.contains("--carry"), "{name}");
    }
}

#[test]
fn a_header_may_have_three_rows_signed_names_and_names_that_its_cells_settle() {
    assert_eq!(used(&check(format!("{START},Loads,\n,,,,,ULS,\n,,,,,Tension,Shear\n{HST},4,0"))), ["0.500"]);
    with("c+x,c-x", "200,300", "--map c+x=edge_right --map c-x=edge_left").ends(0).says("`c-x`: edge_left");
    let run = check("N°;Ancrage;Classe;Fissuré;Epaisseur béton;Traction\n7;HST M12;C20/25;O;200;4").ends(0);
    assert_eq!([column(&run, "id"), used(&run)], [["7"], ["0.500"]]);
}
