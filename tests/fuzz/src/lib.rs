//! What the targets for headers, schedules and workbooks have in common.

use anchors_schedule::{Convention, Format, Project, Settings};

/// Columns of the results.
const UTILISATION: usize = 6;
const OK: usize = 7;
const ERROR: usize = 8;

/// Checks `schedule` under any `loads`. Its results must be well formed, and agree with its tally.
pub fn check(schedule: &[u8], loads: Option<&[u8]>, settings: Settings) {
    let mut out = Vec::new();
    let Ok(mut project) = Project::open_with(Box::new(schedule), settings) else { return };
    if loads.is_some_and(|loads| project.join_loads(Box::new(loads), Convention::Reactions).is_err()) {
        return;
    }
    let Ok(summary) = project.write_results(Format::Csv, &mut out, |_| ()) else { return };
    let rows: Vec<_> = csv::Reader::from_reader(&out[..]).into_records().map(Result::unwrap).collect();
    assert_eq!(rows.len() as u64, summary.tally.rows());
    let passed: Vec<_> = rows.iter().filter(|row| &row[OK] == "true").collect();
    assert_eq!(passed.len() as u64, summary.tally.passed);
    assert!(passed.iter().all(|row| row[ERROR].is_empty() && row[UTILISATION].parse::<f32>().unwrap() <= 1.0));
    assert!(!rows.iter().flatten().any(|cell| cell.starts_with(['=', '@'])));
}
