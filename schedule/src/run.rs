//! Designs each fastening under each of its combinations, and counts and writes the rows.

use anchors::{Design, Error, Quantity};
use anchors_report::{
    form::{Form, Input, Refusal},
    format::quoted,
};

use crate::{
    Tally,
    batch::Task,
    findings::Findings,
    ids::{Seen, hash},
    join::LoadTable,
    loads::Loads,
    notices::Notices,
    results::{Row, Writer},
};

pub struct Run<'a> {
    pub writer: Box<dyn Writer + 'a>,
    pub tally: Tally,
    /// The findings of all rows together.
    pub all: Findings,
    pub notices: Notices,
}

impl Run<'_> {
    /// Checks a row of the schedule, and any that a `table` of loads has for it.
    #[inline]
    pub fn take(&mut self, task: Task<'_>, table: Option<&mut LoadTable>) -> anyhow::Result<()> {
        let Task { row, form, loads, design: ahead, seen } = task;
        match (loads, table, ahead) {
            (Ok(loads), Some(table), _) => self.join(row, form, loads, seen, table),
            (.., Some(design)) => self.judge(row, design, None),
            (.., None) => self.judge(row, &design(form, loads), None),
        }
    }

    /// Designs `form` under `loads`, and writes the row.
    #[inline]
    fn check(
        &mut self,
        row: Row<'_>,
        form: Result<&Form<'_>, &str>,
        loads: &Loads,
        objection: Option<&str>,
    ) -> anyhow::Result<()> {
        self.judge(row, &design(form, Ok(loads)), objection)
    }

    /// Writes the row with its design. An `objection` withholds its pass.
    #[inline]
    fn judge(&mut self, row: Row<'_>, design: &Result<Design, Refusal>, objection: Option<&str>) -> anyhow::Result<()> {
        let cause = match design {
            Ok(_) => row.findings.objection().or(objection.map(str::to_owned)),
            Err(refusal) => Some(explained(refusal, row.joined.is_some())),
        };
        let error = cause.map(|cause| format!("{}: {cause}", row.place()));
        self.write(&Row { design: design.as_ref().ok(), error: error.as_deref(), ..row })
    }

    #[inline]
    fn write(&mut self, row: &Row<'_>) -> anyhow::Result<()> {
        self.tally.count(row.verdict());
        self.all.add(row.findings);
        if row.findings.is_hidden {
            self.notices.add(|| format!("{}: a hidden row, which is checked like the others", row.place()));
        }
        if row.findings.is_repeated {
            self.notices.add(|| format!("Warning: {}: the id {} is repeated", row.place(), quoted(row.id)));
        }
        self.writer.row(row)
    }

    /// Checks a fastening under its `own` loads, and under those that `table` has for its id.
    fn join(
        &mut self,
        row: Row<'_>,
        form: Result<&Form<'_>, &str>,
        own: &Loads,
        seen: Seen,
        table: &mut LoadTable,
    ) -> anyhow::Result<()> {
        let Some(joint) = table.joints.get_mut(row.id) else {
            let cause = format!("the table of loads has no loads for the id {}", quoted(row.id));
            return self.check(row, form, own, Some(&cause));
        };
        let situation = form.map_or(0, situation);
        if let Some((line, first)) = joint.taken_by {
            let id = quoted(row.id);
            let cause = if seen == Seen::Other || own.is_empty() {
                Some(format!("the id {id} is repeated, and its loads went to line {line}"))
            } else {
                (situation != first).then(|| {
                    format!(
                        "the loads of {id} went to line {line}, which differs in seismic, sustained or max_displacement: \
                         check each design situation in a run of its own"
                    )
                })
            };
            return self.check(row, form, own, cause.as_deref());
        }
        joint.taken_by = Some((row.line(), situation));
        if !own.is_empty() {
            self.check(row, form, own, None)?;
        }
        for (joined, case) in table.rows(&table.joints[row.id]) {
            let mut findings = row.findings.clone();
            findings.add(&case.findings);
            let loads = joined.loads.directed_by(own);
            let row = Row {
                combination: &case.combination,
                findings: &findings,
                joined: Some((table, joined, &loads)),
                ..row
            };
            self.check(row, form.and_then(|form| case.refusal.as_deref().map_or(Ok(form), Err)), &loads, None)?;
        }
        Ok(())
    }

    /// Refuses the loads that no fastening took, with one row for each id.
    pub fn orphans(&mut self, table: &LoadTable) -> anyhow::Result<()> {
        let findings = Findings::default();
        for (id, joint) in table.joints.iter().filter(|(_, joint)| joint.taken_by.is_none()) {
            let Some((first, _)) = table.rows(joint).next() else { continue };
            let error =
                format!("{}: the schedule has no fastening for the loads of {}", table.place(first), quoted(id));
            let joined = Some((table, first, &Loads::NONE));
            self.write(&Row { id, key: hash(id), error: Some(&error), joined, ..Row::of(&findings) })?;
        }
        Ok(())
    }
}

/// The design of `form` under `loads`, or the first cause to refuse it.
pub fn design(form: Result<&Form<'_>, &str>, loads: Result<&Loads, &str>) -> Result<Design, Refusal> {
    match (form, loads) {
        (Ok(&(mut form)), Ok(loads)) => loads.apply(&mut form).and_then(|()| form.design()),
        (Err(cause), _) | (_, Err(cause)) => Err(Refusal { input: None, message: cause.to_owned(), error: None }),
    }
}

/// A hash of the inputs that may differ between the rows of one fastening.
fn situation(form: &Form<'_>) -> u64 {
    let bits = |value: Option<f32>| value.map(f32::to_bits);
    form.finish().map_or(0, |(_, given)| {
        hash((given.seismic, bits(given.sustained), bits(given.max_displacement.map(|limit| limit.0))))
    })
}

/// The refusal, and what would mend it.
#[cold]
fn explained(refusal: &Refusal, is_joined: bool) -> String {
    match (refusal.error, refusal.input) {
        (Some(Error::Invalid { quantity: Quantity::Tension, value }), _) if value < 0.0 => format!(
            "tension {value} kN is compression, which needs a base plate: fill in plate, or give 0 where the concrete takes it. {}",
            if is_joined {
                "If it is uplift, check --loads-are"
            } else {
                "Uplift is positive here; a table of reactions goes in --loads"
            }
        ),
        (Some(Error::Invalid { quantity: Quantity::Shear, value }), _) if value < 0.0 => format!(
            "shear {value} kN is negative: give its size, {} kN, with an angle, or give signed values as shear_x and shear_y",
            -value
        ),
        (Some(Error::NeedsPlate(_)), _) => {
            format!("{refusal} (fill in plate, or name a column that is no input with --carry)")
        }
        (
            Some(
                Error::Missing(_) | Error::Embedment { given: None, .. } | Error::TemperatureRange { given: None, .. },
            ),
            Some(input),
        ) => {
            format!("{refusal} (fill in {})", Input::name(input))
        }
        _ => refusal.message.clone(),
    }
}
