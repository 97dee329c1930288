//! `anchors check` on a million rows, beside just reading and rewriting the same file, and on
//! workbooks and joins of two sizes.

use std::{
    fs::{self, File},
    iter::once,
    path::{Path, PathBuf},
    process::{Command, Stdio},
};

use anchors::{Anchor, CrackState, Setting};
use divan::Bencher;
use fastrand::Rng;
use tempfile::TempDir;

const ROWS: usize = 1_000_000;
const FASTENING: &str =
    "id,anchor,concrete,cracked,thickness,hef,temperature_range,edge_right (cm),rows,spacing_y,location";
const LOADS: &str = "combination,tension (kips),shear (N),angle";

fn main() {
    divan::Divan::default().sample_count(7).sample_size(1).config_with_args().main();
}

/// The cells of `FASTENING` and of `LOADS`.
struct Row {
    fastening: String,
    loads: String,
}

/// Pairs at an edge, over the whole catalogue, each under several `combinations`. All are within the limits, and
/// some fail.
fn rows(count: usize, combinations: usize) -> Vec<Row> {
    let mut random = Rng::with_seed(3);
    let settings: Vec<_> = Anchor::all().flat_map(Anchor::settings).collect();
    let mut rows = Vec::new();
    for id in 0..count / combinations {
        let setting = settings[random.usize(..settings.len())];
        let fastening = fastening(id, setting, &mut random);
        let size = u32::from(setting.anchor().size());
        for nth in 1..=combinations {
            let tension = random.f32() * size as f32;
            let shear = random.u32(..3000 * size);
            let angle = random.u32(..360);
            rows.push(Row { fastening: fastening.clone(), loads: format!("ULS{nth},{tension:.2},{shear},{angle}") });
        }
    }
    rows
}

fn fastening(id: usize, setting: Setting, random: &mut Rng) -> String {
    let anchor = setting.anchor();
    let size = u32::from(anchor.size());
    let cracked = if setting.design_values(CrackState::Cracked).is_some() && random.bool() { "yes" } else { "no" };
    let class = ["C20/25", "C30/37", "C40/50"][random.usize(..3)];
    let range = if anchor.is_bonded() { "I" } else { "" };
    let thickness = setting.installation().min_thickness.value().0 as u32 + random.u32(..200);
    let h_ef = setting.h_ef().0;
    let edge = random.u32(2 * size..3 * size);
    let spacing = random.u32(15 * size..25 * size);
    format!("F{id},{anchor},{class},{cracked},{thickness},{h_ef},{range},{edge},2,{spacing},Level {}", id % 40)
}

/// A schedule's header, and its `rows`.
fn lines<'a>(rows: impl IntoIterator<Item = &'a Row>) -> impl Iterator<Item = String> {
    let rows = rows.into_iter().map(|row| format!("{},{}", row.fastening, row.loads));
    once(format!("{FASTENING},{LOADS}")).chain(rows)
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
    time_check(bencher, ROWS, &saved(&dir, "schedule.csv", lines(&rows(ROWS, combinations))), &[]);
}

/// All rows of one combination come before those of the next, so that each fastening is read ten times.
#[divan::bench]
fn check_by_combination(bencher: Bencher) {
    let dir = TempDir::new().unwrap();
    let rows = rows(ROWS, 10);
    let by_combination = (0..10).flat_map(|nth| rows.iter().skip(nth).step_by(10));
    time_check(bencher, ROWS, &saved(&dir, "schedule.csv", lines(by_combination)), &[]);
}

#[divan::bench]
fn read_and_rewrite(bencher: Bencher) {
    let dir = TempDir::new().unwrap();
    let input = saved(&dir, "schedule.csv", lines(&rows(ROWS, 10)));
    let output = || File::create(dir.path().join("out.csv")).unwrap();
    bencher.counter(ROWS).with_inputs(output).bench_local_values(|output| {
        let mut reader =
            csv::ReaderBuilder::new().has_headers(false).buffer_capacity(1 << 16).from_path(&input).unwrap();
        let mut writer = csv::WriterBuilder::new().buffer_capacity(1 << 16).from_writer(output);
        let mut record = csv::StringRecord::new();
        while reader.read_record(&mut record).unwrap() {
            writer.write_byte_record(record.as_byte_record()).unwrap();
        }
        writer.flush().unwrap();
    });
}

#[divan::bench(args = [10_000, 100_000])]
fn workbook(bencher: Bencher, count: usize) {
    let dir = TempDir::new().unwrap();
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet();
    for (row, line) in (0..).zip(lines(&rows(count, 10))) {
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
    let rows = rows(count, 10);
    let fastenings = rows.iter().step_by(10).map(|row| row.fastening.clone());
    let schedule = saved(&dir, "schedule.csv", once(FASTENING.to_owned()).chain(fastenings));
    let loads = rows.iter().enumerate().map(|(nth, row)| format!("F{},{}", nth / 10, row.loads));
    let loads = saved(&dir, "loads.csv", once(format!("id,{LOADS}")).chain(loads));
    time_check(bencher, count, &schedule, &["--loads", loads.to_str().unwrap(), "--loads-are", "actions"]);
}
