//! `anchors check` on a million rows, beside just reading and rewriting the same file.

use std::{
    fs::File,
    io::{BufWriter, Write},
    path::Path,
    process::Command,
};

use anchors::{Anchor, CrackState};
use divan::Bencher;
use tempfile::TempDir;

const ROWS: usize = 1_000_000;

fn main() {
    divan::Divan::default().sample_count(7).sample_size(1).config_with_args().main();
}

/// Pairs at an edge, over the whole catalogue, all within the limits. Some fail.
fn schedule(dir: &Path) -> std::io::Result<std::path::PathBuf> {
    let (path, mut random) = (dir.join("schedule.csv"), fastrand::Rng::with_seed(3));
    let mut out = BufWriter::new(File::create(&path)?);
    let settings: Vec<_> = Anchor::all().flat_map(Anchor::settings).collect();
    writeln!(
        out,
        "id,anchor,concrete,cracked,thickness,hef,temperature_range,edge_right,rows,spacing_y,tension,shear,angle,location"
    )?;
    for id in 0..ROWS {
        let setting = settings[random.usize(..settings.len())];
        let (anchor, size) = (setting.anchor(), u32::from(setting.anchor().size()));
        let cracked = if setting.design_values(CrackState::Cracked).is_some() && random.bool() { "yes" } else { "no" };
        let (class, range) =
            (["C20/25", "C30/37", "C40/50"][random.usize(..3)], if anchor.is_bonded() { "I" } else { "" });
        let thickness = setting.installation().min_thickness.value().0 as u32 + random.u32(..200);
        let (h_ef, edge, spacing) =
            (setting.h_ef().0, random.u32(15 * size..25 * size), random.u32(15 * size..25 * size));
        let (tension, shear, angle) =
            (random.f32() * 3.0 * size as f32, random.f32() * 3.0 * size as f32, random.u32(..360));
        writeln!(
            out,
            "F{id},{anchor},{class},{cracked},{thickness},{h_ef},{range},{edge},2,{spacing},{tension:.1},{shear:.1},{angle},Level {}",
            id % 40
        )?;
    }
    out.flush().map(|()| path)
}

#[divan::bench]
fn check(bencher: Bencher) {
    let dir = TempDir::new().unwrap();
    let input = schedule(dir.path()).unwrap();
    bencher.counter(ROWS).with_inputs(|| File::create(dir.path().join("out.csv")).unwrap()).bench_local_values(
        |output| {
            let mut command = Command::new(env!("CARGO_BIN_EXE_anchors"));
            let status = command.arg("check").arg(&input).args(["--format", "csv"]).stdout(output).status().unwrap();
            assert_eq!(status.code(), Some(1), "no row may be refused");
        },
    );
}

#[divan::bench]
fn read_and_rewrite(bencher: Bencher) {
    let dir = TempDir::new().unwrap();
    let input = schedule(dir.path()).unwrap();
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
