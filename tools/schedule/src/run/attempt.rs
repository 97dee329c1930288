//! One fastening under one set of loads: its design, or why it has none or does not pass.

use anchors::{Design, Error, Quantity};
use anchors_report::{
    form::{Form, Input, Refusal},
    format::quoted,
};

use crate::{
    findings::PerAnchor,
    header::claims::heading_remedy,
    loads::Loads,
    remedy::Flag,
    results::{Rank, Row, Verdict},
};

/// A fastening, and the row of results that is to be written for it.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub row: Row<'a>,
    /// Its inputs but for the loads, or why they are refused.
    pub form: Result<&'a Form<'a>, &'a str>,
}

impl<'a> Subject<'a> {
    /// A fault in the fastening itself is named first.
    pub fn refused_for(self, cause: &'a str) -> Self {
        Self { form: self.form.and(Err(cause)), ..self }
    }

    pub fn design(&self, actions: &Actions) -> Result<Design, Refusal> {
        let mut form = match self.form {
            Ok(form) => *form,
            Err(cause) => return Err(Refusal { input: None, message: cause.to_owned(), error: None }),
        };
        actions.loads.apply(&mut form)?;
        form.design()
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
            && let Ok(Ok((_, fastening))) = subject.form.map(|form| form.finish())
            && fastening.anchor_count() > 1
        {
            let count = fastening.anchor_count();
            if per_anchor.is_sure && !is_compression(loads) {
                actions = loads.times(count.into());
                anchors_loaded = Some(count);
            } else {
                doubt = Some(per_anchor_doubt(per_anchor, count));
            }
        }
        Self { loads: actions, anchors_loaded, doubt }
    }

    /// Why `row` is refused, or its pass withheld. Loads that may be too small do not excuse a failure.
    pub fn cause(&self, design: &Result<Design, Refusal>, row: &Row<'_>, objection: Option<&str>) -> Option<String> {
        let design = match design {
            Ok(design) => design,
            Err(refusal) => return Some(explained(refusal, row.joined.is_some())),
        };
        if let Some(objection) = row.findings.objection().or(objection.map(str::to_owned)) {
            return Some(objection);
        }
        let doubts: Vec<_> = row.findings.doubts.iter().chain(&self.doubt).map(String::as_str).collect();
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

/// The one of the `corners` that governs.
pub fn worst(subject: Subject<'_>, mut corners: Vec<Loads>) -> Option<(Loads, Rank)> {
    // Without a plate the concrete takes compression, unless the anchors stand free.
    let is_compression_idle = subject.form.is_ok_and(|form| {
        let inputs = [Input::Plate, Input::LeverArm, Input::StandOff, Input::Grout];
        !inputs.into_iter().any(|input| form.given().contains(input))
    });
    if is_compression_idle {
        corners.retain(|corner| !is_compression(corner));
    }
    let ranked = corners.into_iter().map(|corner| (corner, rank(&subject.design(&Actions::of(subject, &corner)))));
    ranked.reduce(
        |(worst, worst_rank), (corner, rank)| if rank > worst_rank { (corner, rank) } else { (worst, worst_rank) },
    )
}

fn per_anchor_doubt(PerAnchor { heading, is_plain, .. }: &PerAnchor, count: u16) -> String {
    let if_on_each = if *is_plain {
        "Loads on each are multiplied only where all are tensions and shears, and all are headed so".to_owned()
    } else {
        format!("If they are tensions and shears on each, give {}", heading_remedy(heading, "per_anchor"))
    };
    format!(
        "{} suggests that the loads are per anchor, and the check needs those on all {count}. If they are on all, \
         give {}. {if_on_each}",
        quoted(heading),
        heading_remedy(heading, "design_loads")
    )
}

/// The refusal, and what would mend it.
fn explained(refusal: &Refusal, is_joined: bool) -> String {
    let Some(error) = refusal.error else { return refusal.message.clone() };
    match error {
        Error::Invalid { quantity: Quantity::Tension, value } if value < 0.0 => {
            let if_uplift = if is_joined {
                format!("If it is uplift, check {} and {}", Flag::LoadsAre, Flag::LoadsUp)
            } else {
                format!("Uplift is positive here; a table of reactions goes in {}", Flag::Loads)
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
            if let Some(input) = refusal.input =>
        {
            format!("{refusal} (fill in {})", input.name())
        }
        _ => refusal.message.clone(),
    }
}
