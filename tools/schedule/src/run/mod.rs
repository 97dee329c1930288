//! Checks each row of a schedule, and counts and writes the results.

mod attempt;
mod checker;
mod envelopes;
mod join;
mod totals;

use std::fmt::Display;

use anchors_input::text::quoted;

use self::attempt::Subject;
pub use self::{checker::Run, join::Join};
use crate::{
    caution::Caution,
    combination::{CaseKind, Loads, Nature},
    error::Error,
    fastening::{Current, Entry},
    findings::Findings,
    reader::{CaseKinds, Reader},
    record::Fault,
    repeats::{self, Mention, Repeat, Repeats},
    results::{Origin, Row, WriteError},
    settings::Settings,
    summary::Tally,
};

/// Rows of the schedule between two reports of progress.
const PROGRESS_STEP: u64 = 256;

/// Checks all rows of a schedule, with any loads that are to `join` them.
pub fn check_schedule(
    run: &mut Run<'_>,
    reader: &mut Reader<'_>,
    settings: &Settings,
    mut join: Option<&mut Join>,
    progress: &mut dyn FnMut(&Tally),
) -> Result<(), Error> {
    let mut current = Current::new(&settings.own);
    let mut repeats = Repeats::default();
    let mut kinds = CaseKinds::default();
    let mut combination = String::new();
    let mut count = 0;
    while reader.advance()? {
        combination.clear();
        reader.name_combination(&mut combination);
        let kind = kinds.of(reader, &combination).without_guess();
        let Entry { loads, mut findings, needs_new_id } = current.take(reader, &combination);
        let fingerprint = current.fingerprint();
        let repeat = repeats.meet(&Mention { id: &current.id, fingerprint, combination: &combination, needs_new_id });
        if repeat != Repeat::None {
            findings.warn(Caution::RepeatedId);
        }
        judge_kind(&kind, reader, &mut findings);

        let form = current.form.as_ref().map_err(|cause| cause as &dyn Display);
        let row = Row {
            origin: Some(Origin { record: reader.as_typed(), carried: &reader.carried.places }),
            id: &current.id,
            anchor: &current.anchor,
            order: form.ok().and_then(|form| form.order()),
            key: current.key,
            combination: &combination,
            ..Row::of(&findings)
        };
        let subject = Subject { row, form, wording: settings.wording };
        match (&loads, &mut join) {
            (Err(cause), _) => {
                run.check(subject.refused_for(cause), &Loads::NONE, None)?;
            }
            (Ok(loads), Some(join)) => join.check(run, subject, loads, &kind, repeat)?,
            (Ok(loads), None) => run.check_case(subject, loads, &kind, None)?,
        }

        // The rest of an overlong row may take long to arrive, or never end.
        if reader.record.fault == Some(Fault::TooLong) {
            run.flush().map_err(WriteError::Io)?;
        }
        count += 1;
        if count % PROGRESS_STEP == 0 {
            progress(&run.totals.tally);
        }
    }
    progress(&run.totals.tally);
    if repeats.is_full() {
        let limit = repeats::MAX_HELD;
        run.totals.close_with(format!("Only the first {limit} ids and combinations were searched for repeats."));
    }
    if let Some(notice) = run.envelopes.notice() {
        run.totals.close_with(notice);
    }
    Ok(())
}

/// A schedule's combinations are the user's own, and only a column of types withholds their pass.
fn judge_kind(kind: &CaseKind, reader: &Reader<'_>, findings: &mut Findings) {
    if kind.is_envelope {
        findings.warn(Caution::Envelope);
    }
    if kind.nature == Nature::Doubtful {
        findings.warn(Caution::LoadCase);
    }
    if kind.is_stated
        && !matches!(kind.nature, Nature::Combination | Nature::Doubtful)
        && let Some(column) = &reader.header.case_type
    {
        let text = reader.record.cell(column.at);
        let remedy = reader.wording().map_word(text, "combination");
        findings.doubt(format!("{} is no factored combination. If it has design loads, give {remedy}", quoted(text)));
    }
}
