//! Gives each fastening the rows that a table of loads has for its id.

use anchors_input::{Form, text::quoted};

use super::{attempt::Subject, checker::Run};
use crate::{
    combination::{CaseKind, Loads},
    findings::Findings,
    loads::{LoadTable, LoadsError, Selection},
    remedy::Setting,
    repeats::{Repeat, hash},
    results::{Joined, Row, WriteError},
    settings::Settings,
};

pub struct Join {
    pub table: LoadTable,
    pub selection: Selection,
    /// For each of the table's ids, the row of the schedule that took its loads.
    takers: Vec<Option<Taker>>,
}

#[derive(Clone, Copy)]
struct Taker {
    line: u64,
    /// A hash of its design situation.
    situation: u64,
}

impl Join {
    pub fn new(table: LoadTable, settings: &Settings) -> Result<Self, LoadsError> {
        let selection = Selection::new(&settings.loads_cases, &table, settings.wording)?;
        Ok(Self { takers: vec![None; table.ids.len()], table, selection })
    }

    /// Checks a fastening under its `own` loads, which are of this `kind`, and under those of the table.
    pub(super) fn check(
        &mut self,
        run: &mut Run<'_>,
        subject: Subject<'_>,
        own: &Loads,
        kind: &CaseKind,
        repeat: Repeat,
    ) -> Result<(), WriteError> {
        let id = quoted(subject.row.id);
        let Some(joint) = self.table.ids.get_index_of(subject.row.id) else {
            let objection = format!("the table of loads has no loads for the id {id}");
            return run.check_case(subject, own, kind, Some(&objection));
        };
        let situation = subject.form.map_or(0, situation);
        if let Some(Taker { line, situation: first }) = self.takers[joint] {
            let objection = if repeat == Repeat::Id || own.is_empty() {
                Some(format!("the id {id} is repeated, and its loads went to line {line}"))
            } else if situation != first {
                Some(format!(
                    "the loads of {id} went to line {line}, which differs in seismic, sustained or max_displacement: \
                     check each design situation in a run of its own, and choose its loads with {}",
                    subject.wording.setting(Setting::LoadsCases)
                ))
            } else {
                None
            };
            return run.check_case(subject, own, kind, objection.as_deref());
        }
        self.takers[joint] = Some(Taker { line: subject.row.line(), situation });
        let chosen = self.selection.choose(&self.table, joint);
        if chosen.is_empty() {
            let objection = format!(
                "{} names none of the combinations of the id {id}",
                subject.wording.setting(Setting::LoadsCases)
            );
            return run.check_case(subject, own, kind, Some(&objection));
        }
        if !own.is_empty() {
            run.check_case(subject, own, kind, None)?;
        }

        // The table's envelopes are whole within this fastening, and share no rows with the schedule's.
        let schedules_envelopes = std::mem::take(&mut run.envelopes);
        for chosen in chosen {
            let mut findings = subject.row.findings.of_fastening();
            findings.add(&chosen.findings);
            let joined = Joined { place: self.table.place(chosen.row), axes: self.table.axes };
            let row = Row { combination: &chosen.case.name, findings: &findings, joined: Some(joined), ..subject.row };
            let mut subject = Subject { row, ..subject };
            if let Some(cause) = &chosen.case.refusal {
                subject = subject.refused_for(cause);
            }
            run.check_case(subject, &chosen.row.loads.directed_by(own), &chosen.case.kind, None)?;
        }
        run.envelopes = schedules_envelopes;
        Ok(())
    }

    /// Refuses the loads that no fastening took, with one row for each id, or skips them if the user says so.
    pub fn check_other_supports(&mut self, run: &mut Run<'_>, settings: &Settings) -> Result<(), WriteError> {
        let findings = Findings::default();
        for (joint, id) in self.table.ids.iter().enumerate().filter(|&(joint, _)| self.takers[joint].is_none()) {
            let rows = self.table.rows(joint);
            let damaged = rows.iter().find(|row| self.table.case(row).is_damaged);
            if settings.skips_other_supports && damaged.is_none() {
                self.selection.skip_support(id, rows.len());
                continue;
            }
            let Some(first) = damaged.or(rows.first()) else { continue };
            let joined = Joined { place: self.table.place(first), axes: self.table.axes };
            let row = Row { id, key: hash(id), joined: Some(joined), ..Row::of(&findings) };
            let ending = match &self.table.case(first).refusal {
                Some(cause) if damaged.is_some() => format!(", and {cause}"),
                _ => {
                    format!(". If it is another support, give {}", settings.wording.setting(Setting::SkipOtherSupports))
                }
            };
            let error =
                format!("{}: the schedule has no fastening for the loads of {}{ending}", row.place(), quoted(id));
            run.write(&Row { error: Some(&error), ..row })?;
        }
        Ok(())
    }
}

/// A hash of the inputs that may differ between the rows of one fastening.
fn situation(form: &Form<'_>) -> u64 {
    let Ok((_, fastening)) = form.finish() else { return 0 };
    let sustained = fastening.sustained.map(f32::to_bits);
    let max_displacement = fastening.max_displacement.map(|limit| limit.0.to_bits());
    hash((fastening.seismic, sustained, max_displacement))
}
