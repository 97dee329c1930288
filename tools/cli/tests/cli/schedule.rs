//! `check`, on files as engineers save them.

use std::io::{BufRead, BufReader, Write};

use crate::{Run, assert_about, command, run, run_on};

const HEADER: &str = "id,anchor,concrete,cracked,thickness,edge_right,tension,shear,place";
const ROW: &str = "A1,HST M12,C30/37,yes,200,100,4.5,4,Façade";

pub fn check(input: impl AsRef<[u8]>) -> Run {
    run_on("check - --format csv", input)
}

fn with_rows(rows: &[&str]) -> Run {
    check(format!("{HEADER}\n{}\n", rows.join("\n")))
}

pub fn column(run: &Run, name: &str) -> Vec<String> {
    run.csv().iter().map(|row| row[name].clone()).collect()
}

/// Each row's utilisation, to three decimals.
pub fn used(run: &Run) -> Vec<String> {
    let rounded = |text: &String| text.parse::<f32>().map_or(String::new(), |used| format!("{used:.3}"));
    column(run, "utilisation").iter().map(rounded).collect()
}

#[test]
fn the_example_passes_in_each_format() {
    let rows = run("check docs/examples/schedule.csv --format json").ends(0).json();
    assert_about(&rows[0]["utilisation"], 0.6979);
    assert!(rows[0]["ok"] == true && rows[3]["location"] == "Column base, grid C4" && rows[4]["line"] == 6);
    run("check docs/examples/schedule.csv")
        .ends(0)
        .says("A1 HST M12 9.73 pull-out 11.15 edge 0.698 passes")
        .says("Rows: 5. Passed: 5.");
}

#[test]
fn every_column_reaches_the_library_as_its_option_does() {
    let inputs = [
        ("concrete", "C25/30"),
        ("thickness", "300"),
        ("hef", "70"),
        ("edge_right", "91"),
        ("edge_top", "102"),
        ("edge_left", "93"),
        ("edge_bottom", "84"),
        ("columns", "3"),
        ("rows", "2"),
        ("spacing_x", "150"),
        ("spacing_y", "160"),
        ("tension", "3"),
        ("shear", "2"),
        ("angle", "-100"),
        ("temperature_range", "II"),
        ("method", "full"),
    ];
    for (name, value) in [("seismic", "C2"), ("lever_arm", "90")] {
        let inputs: Vec<_> = inputs.into_iter().chain([(name, value)]).collect();
        let (names, values): (Vec<_>, Vec<_>) = inputs.iter().copied().unzip();
        let file = format!(
            "anchor,cracked,dense_reinforcement,filled_clearance,{}\nHST M12,no,yes,yes,{}",
            names.join(","),
            values.join(",")
        );
        let options: String =
            inputs.iter().map(|(name, value)| format!(" --{} {value}", name.replace('_', "-"))).collect();
        let design =
            run(&format!("design HST M12 --uncracked --dense-reinforcement --filled-clearance --format json{options}"))
                .json();
        let row = &run_on("check - --format json", file).json()[0];
        assert!(
            ["n_rd", "v_rd", "utilisation"].iter().all(|field| row[field].is_number() && row[field] == design[field]),
            "{row}"
        );
    }
}

#[test]
fn files_as_engineers_save_them_give_the_same_result() {
    let plain = format!("{HEADER}\n{ROW}\n");
    let expected = check(&plain).ends(0).out;
    let european = plain.replace(',', ";").replace("4.5", "4,5");
    let utf_16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
    let files = [
        format!("\u{feff}{plain}").replace('\n', "\r\n").into(),
        plain.replace('\n', "\r").into(),
        plain.trim_end().into(),
        european.clone().into(),
        format!("sep=;\n{european}").into(),
        european.chars().map(|c| c as u8).collect(),
        utf_16(&format!("\u{feff}{}", european.replace(';', "\t")), u16::to_le_bytes),
        utf_16(&format!("\u{feff}{plain}"), u16::to_be_bytes),
        utf_16(&plain, u16::to_le_bytes),
        format!("Anchor schedule, \"rev B\n,,,\n\n{HEADER}\n\n,,,,,,,,\n-,-,-\n{ROW}\n \n").into(),
        plain.replace(',', " , ").into(),
        plain.replace('\n', ",,\n").into(),
        plain.replace("4.5", "\"4,5\"").into(),
        format!("{HEADER}\n,,,,[mm],mm,(kN),kN,\n{ROW}").into(),
        "place,SHEAR [kN],\"Tension\n(kN)\",Edge (right),thickness_mm,Cracked (yes/no),Concrete,Anchor,ID,Lever arm\n\
         Façade,4.0E+00,4.5 kN,100mm,200.00,TRUE,c 30/37,hst m 12,A1,-"
            .into(),
    ];
    for file in files {
        let file: Vec<u8> = file;
        assert_eq!(check(&file).ends(0).out, expected, "{}", String::from_utf8_lossy(&file));
    }
}

#[test]
fn a_number_that_the_file_does_not_settle_is_refused() {
    let file = |tension: &str, other: &str| {
        format!(
            "anchor;concrete;cracked;thickness;tension\nHST M12;C20/25;yes;200;{tension}\nHST M12;C20/25;yes;200;{other}\n"
        )
    };
    // N_Rd is 8 kN.
    let first = |run: Run| column(&run, "utilisation").remove(0);
    for tension in ["1,250", "1.250"] {
        check(file(tension, "2")).ends(2).says(&format!("line 2: tension: `{tension}` is ambiguous"));
    }
    assert_eq!(first(check(file("1,250", "2,5"))), "0.15625");
    check(file("1,250", "2.5")).ends(2).says("is ambiguous");
    assert_eq!(first(check(file("1.250", "2,5"))), "156.25");
    assert_eq!(first(check(file("1 250,0", "2"))), "156.25");
    assert_eq!(first(check(file("1 000,125", "2"))), "125.015625");
    assert_eq!(first(check(file("0,250", "2"))), "0.03125");
    assert_eq!(first(run_on("check - --format csv --decimal comma", file("1,250", "2"))), "0.15625");
    check(file("1,250", "2,5") + "HST M12;C20/25;yes;200;2.5").ends(2).says("is ambiguous");
    run_on("check - --decimal point", file("2,5", "2")).ends(2).says("another decimal mark");
    with_rows(&["A,HST M12,C20/25,yes,200,100,\"1,250\",1,"]).ends(2).says("is ambiguous");
    with_rows(&["A,HST M12,C20/25,yes,200,100,1.250,1,"]).ends(0);
}

#[test]
fn a_misspelt_edge_column_never_gives_a_pass() {
    let name = "edge_right";
    let slips = (0..name.len()).flat_map(|at| {
        let before = &name[..at];
        let after = &name[at + 1..];
        let swapped = after.chars().next().map(|next| format!("{before}{next}{}{}", &name[at..=at], &after[1..]));
        [Some(format!("{before}{after}")), Some(format!("{before}x{after}")), swapped].into_iter().flatten()
    });
    let others = [
        "edge",
        "Edge distance (mm)",
        "right_edge",
        "egde",
        "edge_r",
        "c1",
        "c [mm]",
        "right",
        "Randabstand",
        "Distance [mm]",
        "edge_right2",
        "еdge_right",
    ];
    for header in slips.chain(others.map(String::from)) {
        // With its edge this fails, and without it passes.
        let run = check(format!("anchor,concrete,cracked,thickness,shear,{header}\nHST M12,C20/25,yes,200,20,60"));
        assert_ne!(run.status, 0, "{header}");
    }
}

#[test]
fn a_bad_header_refuses_the_file_and_names_the_cause() {
    let cases = [
        ("tension", "Tension (stone)", "tension is headed with `stone`, which is no known unit of force"),
        ("thickness", "thickness [kN]", "no known unit of length"),
        ("thickness", "depth", "the required column `thickness` is missing"),
        ("place", "Shear", "two columns are named shear"),
    ];
    for (from, to, cause) in cases {
        check(format!("{}\n{ROW}", HEADER.replace(from, to))).refuses(cause);
    }
    check(format!("{HEADER}\n,,,,yd,,,,\n{ROW}")).refuses("thickness is headed with `yd`");
    check(format!("{ROW}\n{HEADER}\n{ROW}")).refuses("line 1 looks like a fastening");
    check("").refuses("empty");
    check(b"PK\x03\x04").refuses("the workbook is damaged");
    check(HEADER).ends(2).says("no fastenings");
    run("check missing.csv").refuses("cannot open missing.csv");
}

#[test]
fn other_columns_are_carried_through() {
    let names = "Notes,Level,Checked,Author,Version,Room,Sheet,Qty,Description,Drawing,Remarks,Height";
    let file = format!("{HEADER},{names},ok,Shear wall\n{ROW},1,2,3,4,5,6,7,8,9,10,11,12,maybe,W1");
    let row = &run_on("check - --format csv --carry \"shear wall\"", file).ends(0).csv()[0];
    assert_eq!([&row["Remarks"], &row["Shear wall"], &row["ok"], &row["ok_22"]], ["11", "W1", "true", "maybe"]);
}

#[test]
fn a_bad_row_gets_its_line_and_the_others_are_still_checked() {
    let rows = [
        ("B,HST M12,C30/37,yes,200,40,1,1,", "line 2: edge distance 40 mm is below c_min = 55 mm"),
        (
            "C,HTS M12,C30/37,yes,200,100,1,1,",
            "line 3: anchor: `HTS M12` is not an anchor of the catalogue; did you mean `HST M12`?",
        ),
        ("D,HST M12,C30/37,,200,100,1,1,\"two\nlines\"", "line 4: cracked is empty, and is required"),
        ("E,HST M12,C30/37,maybe,200,100,1,1,", "line 6: cracked: `maybe` is not yes, no, true or false"),
        (
            "F,HST M12,C30/37,yes,200,10 kN,1,1,",
            "line 7: edge_right: `10 kN` has no known unit of length (mm, cm, m, in, ft)",
        ),
        ("G,HST M12,C30/37,yes,200,100,4,5,1,", "line 8: the row has 10 cells and the header has 9"),
        ("H,HST M12,C30/37,yes,200", "line 9: the row has 5 cells and the header has 9"),
        ("I,HST M12,C30/37,yes,200,100,1,1,\"5 inch", "line 10: a quote is not closed, or its cell is over 64 KB"),
        (ROW, ""),
        ("J,HST M12,C30/37,yes,200,100,1,1,\"open again", "line 12: a quote is not closed, or its cell is over 64 KB"),
        ("K,HST M12,C30/37,yes,200,100,99,1,", ""),
    ];
    let run = with_rows(&rows.map(|(row, _)| row)).ends(2);
    assert_eq!(column(&run, "error"), rows.map(|(_, error)| error));
    assert_eq!(column(&run, "id").concat(), "BCDEFGHIA1JK");
    assert_eq!(column(&run, "ok").iter().filter(|ok| *ok == "true").count(), 1);
    with_rows(&[ROW, rows[10].0]).ends(1);
    with_rows(&["L,HST M12,C30/37,yes,200,100,,,"]).ends(0);
}

#[test]
fn a_row_over_64_kb_is_refused_alone() {
    let run =
        with_rows(&[&format!("{ROW}{}", "x".repeat(3 << 20)), &format!("{ROW}{}", "x".repeat(60_000)), ROW]).ends(2);
    assert_eq!(column(&run, "error"), ["line 2: the row is over 64 KB", "", ""]);
}

#[test]
fn users_text_stays_text() {
    let cells = ["=1+1", "+SUM(A1)", "-2+3", "@x", "\t=cmd", "-3.50", "a;=b"];
    let rows = cells.map(|cell| format!("{cell},{cell},C30/37,yes,200,100,1,1,{cell}"));
    let run = check(format!("{}\n{}", HEADER.replace("place", "=place"), rows.join("\n"))).says("\"a;=b\"");
    for name in ["id", "anchor", "'=place"] {
        assert_eq!(column(&run, name), ["'=1+1", "'+SUM(A1)", "'-2+3", "'@x", "'=cmd", "-3.50", "a;=b"]);
    }
    assert!(
        !run_on("check -", format!("\x1b[2J\n{HEADER}\n\x1b[2J{ROW}\x1b[0m\n,\x1b,\x1b,,,,,,")).out.contains('\x1b')
    );
}

/// Pull-out gives HST M12 8 kN in cracked C20/25, and a pair far apart twice that.
#[test]
fn a_long_schedule_keeps_each_rows_fastening_its_order_and_its_repeats() {
    let count = 1500;
    let cases = 1..=3;
    let fastening = |id: usize| format!("F{id},HST M12,C20/25,yes,200,{}", ["1,", "2,300"][id % 2]);
    let by_id: Vec<_> = (0..count).flat_map(|id| cases.clone().map(move |case| (id, case))).collect();
    let by_case: Vec<_> = cases.flat_map(|case| (0..count).map(move |id| (id, case))).collect();
    for (mut rows, is_by_id) in [(by_id, true), (by_case, false)] {
        rows.push((7, 2));
        let mut file = "id,anchor,concrete,cracked,thickness,rows,spacing_y,combination,tension,place\n".to_owned();
        for (nth, &(id, case)) in rows.iter().enumerate() {
            let is_further = is_by_id && case > 1 && nth + 1 < rows.len();
            let own = if is_further { ",,,,,,".to_owned() } else { fastening(id) };
            file += &format!("{own},ULS{case},{},at {id}\n", 2 * case);
        }
        let results = check(file).ends(0).csv();
        assert_eq!(results.len(), rows.len());
        for (nth, (row, (id, case))) in results.iter().zip(&rows).enumerate() {
            assert_eq!([&row["id"], &row["place"]], [&format!("F{id}"), &format!("at {id}")]);
            assert_eq!(row["utilisation"].parse(), Ok(2.0 * *case as f32 / [8.0, 16.0][id % 2]));
            assert_eq!(row["warnings"], if nth + 1 == rows.len() { "repeated-id" } else { "" });
        }
    }
}

/// Feeds rows for as long as the command reads them, and gives its first `lines` results.
fn endless(lines: usize, inspect: impl FnOnce(u32)) -> std::process::Output {
    let mut child = command("check - --format csv").spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let feeder = std::thread::spawn(move || {
        let rows = |id: u64| format!("F{id},HST M12,C30/37,yes,20 cm,1,0.5\n,,,,,2,0.6\n,,,,,3,0.7\n,,,,,4,0.8\n");
        writeln!(stdin, "id,anchor,concrete,cracked,thickness,combination,tension (kips)").unwrap();
        (0..).try_for_each(|id| stdin.write_all(rows(id).as_bytes())).unwrap_err();
    });
    let mut results = BufReader::new(child.stdout.take().unwrap()).lines();
    assert_eq!(results.by_ref().take(lines).count(), lines);
    inspect(child.id());
    drop(results);
    feeder.join().unwrap();
    child.wait_with_output().unwrap()
}

#[test]
fn a_closed_pipe_ends_it_quietly_and_not_as_a_pass() {
    let output = endless(3, drop);
    assert_eq!((output.status.code(), &*output.stderr), (Some(141), &[][..]));
}

#[test]
fn a_closed_pipe_is_known_in_each_format() {
    // The results must be more than the command's buffer holds.
    let rows: String = (0..3000).map(|id| format!("F{id},HST M12,C30/37,yes,{},5\n", 200 + id)).collect();
    let folder = tempfile::TempDir::new().unwrap();
    let path = folder.path().join("schedule.csv");
    std::fs::write(&path, format!("id,anchor,concrete,cracked,thickness,tension\n{rows}")).unwrap();
    for format in ["text", "json", "csv", "html", "xlsx"] {
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let output = command(&format!("check --format {format}")).arg(&path).stdout(writer).output().unwrap();
        assert_eq!(output.status.code(), Some(141), "{format}");
        assert_eq!(output.stderr, b"", "{format}");
    }
}

#[cfg(target_os = "linux")]
#[test]
fn a_million_rows_take_under_100_mb() {
    endless(1_000_000, |id| {
        let status = std::fs::read_to_string(format!("/proc/{id}/status")).unwrap();
        let peak: u32 = status.split_once("VmHWM:").unwrap().1.split_whitespace().next().unwrap().parse().unwrap();
        assert!(peak < 100_000, "{peak} KB");
    });
}
