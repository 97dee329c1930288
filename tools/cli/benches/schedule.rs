//! `anchors check` on a million rows, beside just reading and rewriting the same file, and on
//! workbooks and joins of two sizes.

use std::{
    fs::{self, File},
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use anchors::{Anchor, CrackState};
use divan::Bencher;
use tempfile::TempDir;

const ROWS: usize = 1_000_000;
const FASTENING: &str =
    "id,anchor,concrete,cracked,thickness,hef,temperature_range,edge_right (cm),rows,spacing_y,location";
const LOADS: &str = "combination,tension (kips),shear (N),angle";

fn main() {
    divan::Divan::default().sample_count(7).sample_size(1).config_with_args().main();
}

/// The cells of `FASTENING` and of `LOADS` for each row: pairs at an edge, over the whole catalogue,
/// each under several `combinations`. All are within the limits, and some fail.
fn rows(count: usize, combinations: usize) -> impl Iterator<Item = (String, String)> {
    let mut random = fastrand::Rng::with_seed(3);
    let settings: Vec<_> = Anchor::all().flat_map(Anchor::settings).collect();
    (0..count / combinations).flat_map(move |id| {
        let setting = settings[random.usize(..settings.len())];
        let (anchor, size) = (setting.anchor(), u32::from(setting.anchor().size()));
        let cracked = if setting.design_values(CrackState::Cracked).is_some() && random.bool() { "yes" } else { "no" };
        let (class, range) =
            (["C20/25", "C30/37", "C40/50"][random.usize(..3)], if anchor.is_bonded() { "I" } else { "" });
        let thickness = setting.installation().min_thickness.value().0 as u32 + random.u32(..200);
        let (h_ef, edge, spacing) =
            (setting.h_ef().0, random.u32(2 * size..3 * size), random.u32(15 * size..25 * size));
        let fastening =
            format!("F{id},{anchor},{class},{cracked},{thickness},{h_ef},{range},{edge},2,{spacing},Level {}", id % 40);
        let mut loads = |nth| {
            format!("ULS{nth},{:.2},{},{}", random.f32() * size as f32, random.u32(..3000 * size), random.u32(..360))
        };
        (1..=combinations).map(|nth| (fastening.clone(), loads(nth))).collect::<Vec<_>>()
    })
}

fn lines(count: usize, combinations: usize) -> impl Iterator<Item = String> {
    let all = [(FASTENING.to_owned(), LOADS.to_owned())].into_iter().chain(rows(count, combinations));
    all.map(|(fastening, loads)| format!("{fastening},{loads}"))
}

fn saved(dir: &TempDir, name: &str, lines: impl Iterator<Item = String>) -> PathBuf {
    fs::write(dir.path().join(name), lines.map(|line| line + "\n").collect::<String>()).unwrap();
    dir.path().join(name)
}

fn time_check(bencher: Bencher, rows: usize, input: &Path, options: &[&str]) {
    let output = || File::create(input.with_file_name("out.csv")).unwrap();
    bencher.counter(rows).with_inputs(output).bench_local_values(|output| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_anchors"));
        command.arg("check").arg(input).args(["--format", "csv"]).args(options).stdout(output).stderr(Stdio::null());
        assert_eq!(command.status().unwrap().code(), Some(1), "no row may be refused");
    });
}

#[divan::bench(args = [1, 10])]
fn check(bencher: Bencher, combinations: usize) {
    let dir = TempDir::new().unwrap();
    time_check(bencher, ROWS, &saved(&dir, "schedule.csv", lines(ROWS, combinations)), &[]);
}

/// All rows of one combination come before those of the next, so that each fastening is read ten times.
#[divan::bench]
fn check_by_combination(bencher: Bencher) {
    let (dir, mut lines) = (TempDir::new().unwrap(), lines(ROWS, 10).enumerate().collect::<Vec<_>>());
    lines[1..].sort_by_key(|(nth, _)| (nth - 1) % 10);
    time_check(bencher, ROWS, &saved(&dir, "schedule.csv", lines.into_iter().map(|(_, line)| line)), &[]);
}

#[divan::bench]
fn read_and_rewrite(bencher: Bencher) {
    let dir = TempDir::new().unwrap();
    let input = saved(&dir, "schedule.csv", lines(ROWS, 10));
    bencher.counter(ROWS).with_inputs(|| File::create(dir.path().join("out.csv")).unwrap()).bench_local_values(
        |output| {
            let mut reader =
                csv::ReaderBuilder::new().has_headers(false).buffer_capacity(1 << 16).from_path(&input).unwrap();
            let (mut writer, mut record) =
                (csv::WriterBuilder::new().buffer_capacity(1 << 16).from_writer(output), csv::StringRecord::new());
            while reader.read_record(&mut record).unwrap() {
                writer.write_byte_record(record.as_byte_record()).unwrap();
            }
            writer.flush().unwrap();
        },
    );
}

#[divan::bench(args = [10_000, 100_000])]
fn workbook(bencher: Bencher, count: usize) {
    let (dir, mut book) = (TempDir::new().unwrap(), rust_xlsxwriter::Workbook::new());
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(lines(count, 10)) {
        for (column, cell) in (0..).zip(line.split(',')) {
            match cell.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number).unwrap(),
                Err(_) => sheet.write(row, column, cell).unwrap(),
            };
        }
    }
    book.save(dir.path().join("schedule.xlsx")).unwrap();
    time_check(bencher, count, &dir.path().join("schedule.xlsx"), &[]);
}

#[divan::bench(args = [10_000, 100_000])]
fn join(bencher: Bencher, count: usize) {
    let dir = TempDir::new().unwrap();
    let fastenings = rows(count, 10).step_by(10).map(|(fastening, _)| fastening);
    let schedule = saved(&dir, "schedule.csv", [FASTENING.to_owned()].into_iter().chain(fastenings));
    let loads = rows(count, 10).enumerate().map(|(nth, (_, loads))| format!("F{},{loads}", nth / 10));
    let loads = saved(&dir, "loads.csv", [format!("id,{LOADS}")].into_iter().chain(loads));
    time_check(bencher, count, &schedule, &["--loads", loads.to_str().unwrap(), "--loads-are", "actions"]);
}
