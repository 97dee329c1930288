//! One fastening under one set of loads: its design, or why it has none or does not pass.

use std::fmt::Display;

use anchors::{Design, Error, Quantity};
use anchors_input::{Form, Input, Refusal, text::quoted};

use crate::{
    claim::heading_remedy,
    combination::Loads,
    findings::PerAnchor,
    remedy::{Setting, Wording},
    results::{Rank, Row, Verdict},
};

/// A fastening, and the row of results that is to be written for it.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub row: Row<'a>,
    /// Its inputs but for the loads, or why they are refused.
    pub form: Result<&'a Form<'a>, &'a dyn Display>,
    pub wording: Wording,
}

impl<'a> Subject<'a> {
    /// A fault in the fastening itself is named first.
    pub fn refused_for(self, cause: &'a dyn Display) -> Self {
        Self { form: self.form.and(Err(cause)), ..self }
    }
}

/// The loads on the whole fastening.
pub struct Actions {
    pub loads: Loads,
    /// What loads per anchor were multiplied by.
    pub anchors_loaded: Option<u16>,
    /// Why loads per anchor could not be.
    doubt: Option<String>,
}

impl Actions {
    pub fn of(subject: Subject<'_>, loads: &Loads) -> Self {
        let mut actions = *loads;
        let mut anchors_loaded = None;
        let mut doubt = None;
        if let Some(per_anchor) = &subject.row.findings.per_anchor
            && let Ok(form) = subject.form
            && let Ok((_, fastening)) = form.finish()
            && fastening.anchor_count() > 1
        {
            let count = fastening.anchor_count();
            if per_anchor.is_sure && !is_compression(loads) {
                actions = loads.times(count.into());
                anchors_loaded = Some(count);
            } else {
                doubt = Some(per_anchor_doubt(per_anchor, count, subject.wording));
            }
        }
        Self { loads: actions, anchors_loaded, doubt }
    }

    /// The design of the fastening in `form` under them.
    pub fn design(&self, form: &Form<'_>) -> Result<Design, Refusal> {
        let mut form = *form;
        self.loads.apply(&mut form)?;
        form.design()
    }

    /// Why the `subject` is refused, or its pass withheld. Loads that may be too small do not excuse a failure.
    pub fn cause(
        &self,
        design: &Result<Design, Refusal>,
        subject: Subject<'_>,
        objection: Option<&str>,
    ) -> Option<String> {
        let findings = subject.row.findings;
        let design = match design {
            Ok(design) => design,
            Err(refusal) => return Some(explained(refusal, subject)),
        };
        if let Some(objection) = findings.objection().or(objection.map(str::to_owned)) {
            return Some(objection);
        }
        let doubts: Vec<_> = findings.doubts.iter().chain(&self.doubt).map(String::as_str).collect();
        (!doubts.is_empty() && design.passes()).then(|| doubts.join("; "))
    }
}

/// By the design alone, whatever withholds its pass.
pub fn rank(design: &Result<Design, Refusal>) -> Rank {
    let design = design.as_ref().ok();
    Rank::of(Verdict::of(design), design)
}

fn is_compression(loads: &Loads) -> bool {
    loads.get(Input::Tension).is_some_and(|tension| tension < 0.0)
}

/// A corner of an envelope, and how its design ranks.
pub struct Corner {
    pub loads: Loads,
    pub rank: Rank,
}

/// The one of the `corners` that governs. A fastening that is refused has none.
pub fn worst(subject: Subject<'_>, mut corners: Vec<Loads>) -> Option<Corner> {
    let form = subject.form.ok()?;
    // Without a plate the concrete takes compression, unless the anchors stand free.
    let bear_compression = [Input::Plate, Input::LeverArm, Input::StandOff, Input::Grout];
    if !bear_compression.into_iter().any(|input| form.given().contains(input)) {
        corners.retain(|corner| !is_compression(corner));
    }
    let mut worst: Option<Corner> = None;
    for loads in corners {
        let rank = rank(&Actions::of(subject, &loads).design(form));
        if worst.as_ref().is_none_or(|worst| rank > worst.rank) {
            worst = Some(Corner { loads, rank });
        }
    }
    worst
}

fn per_anchor_doubt(PerAnchor { heading, is_plain, .. }: &PerAnchor, count: u16, wording: Wording) -> String {
    let if_on_each = if *is_plain {
        "Loads on each are multiplied only where all are tensions and shears, and all are headed so".to_owned()
    } else {
        format!("If they are tensions and shears on each, give {}", heading_remedy(heading, "per_anchor", wording))
    };
    format!(
        "{} suggests that the loads are per anchor, and the check needs those on all {count}. If they are on all, \
         give {}. {if_on_each}",
        quoted(heading),
        heading_remedy(heading, "design_loads", wording)
    )
}

/// The refusal, and what would mend it.
fn explained(refusal: &Refusal, subject: Subject<'_>) -> String {
    let setting = |setting| subject.wording.setting(setting);
    let Some(error) = refusal.error() else { return refusal.to_string() };
    match error {
        Error::Invalid { quantity: Quantity::Tension, value } if value < 0.0 => {
            let if_uplift = if subject.row.joined.is_some() {
                format!("If it is uplift, check {} and {}", setting(Setting::LoadsAre), setting(Setting::LoadsUp))
            } else {
                format!("Uplift is positive here; a table of reactions goes in {}", setting(Setting::Loads))
            };
            format!(
                "tension {value} kN is compression, which needs a base plate: fill in plate, or give 0 where the \
                 concrete takes it. {if_uplift}"
            )
        }
        Error::Invalid { quantity: Quantity::Shear, value } if value < 0.0 => format!(
            "shear {value} kN is negative: give its size, {} kN, with an angle, or give signed values as shear_x and shear_y",
            -value
        ),
        Error::NeedsPlate(_)
        | Error::Missing(_)
        | Error::Embedment { given: None, .. }
        | Error::TemperatureRange { given: None, .. }
            if let Some(input) = refusal.input() =>
        {
            format!("{refusal} (fill in {})", input.name())
        }
        _ => refusal.to_string(),
    }
}
