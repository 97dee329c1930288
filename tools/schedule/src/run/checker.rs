//! Checks one fastening under one row of loads, and counts and writes the result.

use std::{fmt::Display, io};

use super::{
    attempt::{self, Actions, Corner, Subject},
    envelopes::Envelopes,
    totals::Totals,
};
use crate::{
    caution::Caution,
    combination::{CaseKind, Extremes, Loads, Nature},
    results::{Rank, Row, Verdict, WriteError, Writer},
    summary::Summary,
};

pub struct Run<'a> {
    writer: Box<dyn Writer + 'a>,
    pub totals: Totals,
    pub(super) envelopes: Envelopes,
}

impl<'a> Run<'a> {
    pub fn new(writer: Box<dyn Writer + 'a>) -> Self {
        Self { writer, totals: Totals::default(), envelopes: Envelopes::default() }
    }

    /// Checks a fastening under one row of `loads`, and under any corner that the row's `kind` calls for.
    pub(super) fn check_case(
        &mut self,
        subject: Subject<'_>,
        loads: &Loads,
        kind: &CaseKind,
        objection: Option<&str>,
    ) -> Result<(), WriteError> {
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
    ) -> Result<(), WriteError> {
        let Some(Corner { loads: corner, rank }) = attempt::worst(subject, extremes.corners()) else { return Ok(()) };
        if written.is_some_and(|written| !rank.is_plainly_worse_than(written)) {
            return Ok(());
        }
        let mut findings = subject.row.findings.clone();
        findings.cautions.retain(|&caution| caution != Caution::Envelope);
        findings.warn(Caution::Bound);
        let varying = extremes.describe(&corner);
        let name = if varying.is_empty() {
            name.to_owned()
        } else {
            format!("{name} at its corner with {varying}").trim_start().to_owned()
        };
        let row = Row { combination: &name, findings: &findings, ..subject.row };
        self.check(Subject { row, ..subject }, &corner, objection)?;
        Ok(())
    }

    /// Writes the row of a fastening under `loads`. An `objection` withholds its pass.
    pub(super) fn check(
        &mut self,
        subject: Subject<'_>,
        loads: &Loads,
        objection: Option<&str>,
    ) -> Result<Rank, WriteError> {
        let form = match subject.form {
            Ok(form) => form,
            Err(cause) => return self.refuse(subject.row, loads, cause),
        };
        let actions = Actions::of(subject, loads);
        let design = actions.design(form);
        let cause = actions.cause(&design, subject, objection);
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

    /// Writes a `row` whose cells give nothing to design.
    fn refuse(&mut self, row: Row<'_>, loads: &Loads, cause: &dyn Display) -> Result<Rank, WriteError> {
        let error = format!("{}: {cause}", row.place());
        self.write(&Row { actions: loads, error: Some(&error), ..row })?;
        Ok(Rank::of(Verdict::Refused, None))
    }

    pub(super) fn write(&mut self, row: &Row<'_>) -> Result<(), WriteError> {
        self.totals.count(row);
        self.writer.row(row)
    }

    pub(super) fn flush(&mut self) -> io::Result<()> {
        self.writer.flush()
    }

    pub fn finish(mut self, summary: &Summary) -> Result<(), WriteError> {
        self.writer.finish(summary)
    }
}
