//! Checks each row of a schedule, and counts and writes the results.

mod attempt;
mod envelopes;
mod join;

use anchors_report::format::quoted;

pub use self::join::Join;
use self::{
    attempt::{Actions, Subject},
    envelopes::Envelopes,
};
use crate::{
    Settings, Summary,
    caution::Caution,
    fastening::{Current, Entry},
    findings::Findings,
    loads::{CaseKind, CaseKinds, Extremes, Loads, Nature},
    reader::Reader,
    remedy,
    repeats::{self, Mention, Repeat, Repeats},
    results::{Origin, Rank, Row, Writer},
    summary::Totals,
    table::Fault,
};

/// Rows of the schedule between two reports of progress.
const PROGRESS_STEP: u64 = 256;

pub struct Run<'a> {
    writer: Box<dyn Writer + 'a>,
    pub totals: Totals,
    envelopes: Envelopes,
}

impl<'a> Run<'a> {
    pub fn new(writer: Box<dyn Writer + 'a>) -> Self {
        Self { writer, totals: Totals::default(), envelopes: Envelopes::default() }
    }

    /// Checks all rows of a schedule, with any loads that are to `join` them.
    pub fn check_schedule(
        &mut self,
        reader: &mut Reader<'_>,
        settings: &Settings,
        mut join: Option<&mut Join>,
        progress: &mut dyn FnMut(&crate::Tally),
    ) -> anyhow::Result<()> {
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
            let repeat =
                repeats.meet(&Mention { id: &current.id, fingerprint, combination: &combination, needs_new_id });
            if repeat != Repeat::None {
                findings.warn(Caution::RepeatedId);
            }
            judge_kind(&kind, reader, &mut findings);

            let form = current.form.as_ref().map_err(String::as_str);
            let row = Row {
                origin: Some(Origin { record: reader.as_typed(), carried: &reader.carried.places }),
                id: &current.id,
                anchor: &current.anchor,
                order: form.ok().and_then(|form| form.order()),
                key: current.key,
                combination: &combination,
                ..Row::of(&findings)
            };
            let subject = Subject { row, form };
            match (&loads, &mut join) {
                (Err(cause), _) => self.check(subject.refused_for(cause), &Loads::NONE, None).map(drop)?,
                (Ok(loads), Some(join)) => join.check(self, subject, loads, &kind, repeat)?,
                (Ok(loads), None) => self.check_case(subject, loads, &kind, None)?,
            }

            // The rest of an overlong row may take long to arrive, or never end.
            if reader.record.fault == Some(Fault::TooLong) {
                self.writer.flush()?;
            }
            count += 1;
            if count % PROGRESS_STEP == 0 {
                progress(&self.totals.tally);
            }
        }
        progress(&self.totals.tally);
        if repeats.is_full() {
            let limit = repeats::MAX_HELD;
            self.totals.close_with(format!("Only the first {limit} ids and combinations were searched for repeats."));
        }
        if let Some(notice) = self.envelopes.notice() {
            self.totals.close_with(notice);
        }
        Ok(())
    }

    /// Checks a fastening under one row of `loads`, and under any corner that the row's `kind` calls for.
    fn check_case(
        &mut self,
        subject: Subject<'_>,
        loads: &Loads,
        kind: &CaseKind,
        objection: Option<&str>,
    ) -> anyhow::Result<()> {
        let is_sound = subject.form.is_ok() && !loads.is_empty();
        if is_sound && kind.nature == Nature::Spectrum {
            let extremes = Extremes::with_either_sign(loads);
            return self.check_corner(subject, subject.row.combination, &extremes, None, objection);
        }
        let rank = self.check(subject, loads, objection)?;
        if is_sound
            && let Some(half) = &kind.half
            && let Some(whole) = self.envelopes.meet(subject.row.key, half, loads, rank)
        {
            self.check_corner(subject, &half.envelope, &whole.extremes, Some(whole.rank), objection)?;
        }
        Ok(())
    }

    /// Writes the worst corner of `extremes`, unless it is no worse than the rows that are `written` already.
    fn check_corner(
        &mut self,
        subject: Subject<'_>,
        name: &str,
        extremes: &Extremes,
        written: Option<Rank>,
        objection: Option<&str>,
    ) -> anyhow::Result<()> {
        let Some((corner, rank)) = attempt::worst(subject, extremes.corners()) else { return Ok(()) };
        if written.is_some_and(|written| !rank.is_plainly_worse_than(written)) {
            return Ok(());
        }
        let mut findings = subject.row.findings.clone();
        findings.cautions.retain(|&caution| caution != Caution::Envelope);
        findings.warn(Caution::Bound);
        let name = match extremes.describe(&corner) {
            loads if loads.is_empty() => name.to_owned(),
            loads => format!("{name} at its corner with {loads}").trim_start().to_owned(),
        };
        let row = Row { combination: &name, findings: &findings, ..subject.row };
        self.check(Subject { row, ..subject }, &corner, objection).map(drop)
    }

    /// Writes the row of a fastening under `loads`. An `objection` withholds its pass.
    fn check(&mut self, subject: Subject<'_>, loads: &Loads, objection: Option<&str>) -> anyhow::Result<Rank> {
        let actions = Actions::of(subject, loads);
        let design = subject.design(&actions);
        let cause = actions.cause(&design, &subject.row, objection);
        let error = cause.map(|cause| format!("{}: {cause}", subject.row.place()));
        self.write(&Row {
            design: design.as_ref().ok(),
            actions: &actions.loads,
            anchors_loaded: actions.anchors_loaded,
            error: error.as_deref(),
            ..subject.row
        })?;
        Ok(attempt::rank(&design))
    }

    fn write(&mut self, row: &Row<'_>) -> anyhow::Result<()> {
        self.totals.count(row);
        self.writer.row(row)
    }

    pub fn finish(mut self, summary: &Summary) -> anyhow::Result<()> {
        self.writer.finish(summary)
    }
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
        let remedy = remedy::map_word(text, "combination");
        findings.doubt(format!("{} is no factored combination. If it has design loads, give {remedy}", quoted(text)));
    }
}
