//! One fastening under one combination, checked or refused.

use std::{borrow::Cow, fmt};

use anchors::Design;
use anchors_dialect::Units;
use anchors_input::{order::Order, text::quoted};
use anchors_report::notes::{self, Remark};

use crate::{
    caution::Caution,
    choices::Up,
    combination::Loads,
    findings::Findings,
    loads::Axes,
    record::{Place, Record},
    remedy::Wording,
};

/// In rising order of what a reader must see first.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Verdict {
    Unloaded,
    Passes,
    /// It has results, and something in it was not checked.
    Withheld,
    Refused,
    Fails,
}

impl Verdict {
    /// Where nothing withholds the pass.
    pub fn of(design: Option<&Design>) -> Self {
        match design {
            None => Self::Refused,
            Some(design) if design.utilisation().is_none() => Self::Unloaded,
            Some(design) if design.passes() => Self::Passes,
            Some(_) => Self::Fails,
        }
    }
}

/// Of a fastening's rows, the one with the greatest rank governs.
#[derive(Debug, Clone, Copy, PartialEq, PartialOrd)]
pub struct Rank {
    pub verdict: Verdict,
    utilisation: f32,
}

impl Rank {
    /// A design that fails ranks so even if its row is withheld.
    pub fn of(verdict: Verdict, design: Option<&Design>) -> Self {
        let utilisation = design.and_then(Design::utilisation).unwrap_or(0.0);
        Self { verdict: if utilisation > 1.0 { Verdict::Fails } else { verdict }, utilisation }
    }

    /// By its verdict, or by enough to show in three decimals.
    pub fn is_plainly_worse_than(self, other: Self) -> bool {
        self > Self { utilisation: other.utilisation + 0.0005, ..other }
    }
}

/// A row of the schedule.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub record: &'a Record,
    /// Where it has each carried column.
    pub carried: &'a [Option<usize>],
}

/// A row of the table of loads.
#[derive(Clone, Copy)]
pub struct Joined {
    pub place: Place,
    pub axes: Axes,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Loads without a fastening have none.
    pub origin: Option<Origin<'a>>,
    pub joined: Option<Joined>,
    pub id: &'a str,
    /// As typed.
    pub anchor: &'a str,
    /// As read.
    pub order: Option<&'a Order>,
    /// The same for all rows of one fastening.
    pub key: u64,
    pub combination: &'a str,
    pub findings: &'a Findings,
    /// The loads as they were used.
    pub actions: &'a Loads,
    /// What loads per anchor were multiplied by.
    pub anchors_loaded: Option<u16>,
    pub design: Option<&'a Design>,
    /// It starts with the row's place. Beside a design, it says why the pass is withheld.
    pub error: Option<&'a str>,
}

pub enum Warning<'a> {
    OfDesign(Remark),
    OfReading(Caution),
    Unread(&'a str),
}

/// A warning, as a legend explains it.
#[derive(PartialEq, Eq, Hash)]
pub struct LegendEntry {
    pub id: Cow<'static, str>,
    pub text: Cow<'static, str>,
}

/// What was done to a row's inputs.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct InputNotes {
    axes: Option<Axes>,
    is_hidden: bool,
    converted: Units,
    anchors_loaded: Option<u16>,
}

impl<'a> Row<'a> {
    pub fn of(findings: &'a Findings) -> Self {
        Self {
            origin: None,
            joined: None,
            id: "",
            anchor: "",
            order: None,
            key: 0,
            combination: "",
            findings,
            actions: &Loads::NONE,
            anchors_loaded: None,
            design: None,
            error: None,
        }
    }

    pub fn verdict(&self) -> Verdict {
        if self.design.is_some() && self.error.is_some() { Verdict::Withheld } else { Verdict::of(self.design) }
    }

    pub fn rank(&self) -> Rank {
        Rank::of(self.verdict(), self.design)
    }

    pub fn utilisation(&self) -> Option<f32> {
        self.design?.utilisation()
    }

    /// None without loads.
    pub fn ok(&self) -> Option<bool> {
        match self.verdict() {
            Verdict::Unloaded => None,
            verdict => Some(verdict == Verdict::Passes),
        }
    }

    /// The verdict for people.
    pub fn word(&self) -> &'static str {
        match self.rank().verdict {
            Verdict::Passes => "passes",
            Verdict::Unloaded => "no loads",
            Verdict::Refused => "REFUSED",
            Verdict::Withheld => "WITHHELD",
            Verdict::Fails => "FAILS",
        }
    }

    pub fn line(&self) -> u64 {
        self.origin.map_or(0, |origin| origin.record.line)
    }

    /// `line 2, with line 7 of the loads`
    pub fn place(&self) -> String {
        match (self.origin, self.joined) {
            (Some(origin), Some(joined)) => format!("{}, with {joined}", origin.record.place()),
            (Some(origin), None) => origin.record.place().to_string(),
            (None, Some(joined)) => joined.to_string(),
            (None, None) => String::new(),
        }
    }

    /// The id, or else the row's place.
    pub fn title(&self) -> Cow<'a, str> {
        if self.id.is_empty() { self.place().into() } else { self.id.into() }
    }

    /// The combination's name, or else the place of its loads.
    pub fn case(&self) -> Cow<'a, str> {
        match (self.combination, self.joined) {
            ("", Some(joined)) => joined.to_string().into(),
            ("", None) => self.place().into(),
            (name, _) => name.into(),
        }
    }

    /// The catalogue's name, or in a refused row the name as typed.
    pub fn anchor(&self) -> &'a str {
        self.design.map_or(self.anchor, |design| design.anchor().name())
    }

    /// What stands beside the verdict.
    pub fn warnings(&self) -> impl Iterator<Item = Warning<'a>> {
        self.design.into_iter().flat_map(notes::warnings).map(Warning::OfDesign).chain(self.input_warnings())
    }

    /// The warnings that are not the design's.
    pub fn input_warnings(&self) -> impl Iterator<Item = Warning<'a>> {
        let cautions = self.findings.cautions.iter().map(|&caution| Warning::OfReading(caution));
        cautions.chain(self.findings.unread.iter().map(|name| Warning::Unread(name)))
    }

    pub fn input_notes(&self) -> InputNotes {
        InputNotes {
            axes: self.joined.map(|joined| joined.axes),
            is_hidden: self.findings.is_hidden,
            converted: self.findings.converted,
            anchors_loaded: self.anchors_loaded,
        }
    }
}

impl fmt::Display for Joined {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} of the loads", self.place)
    }
}

impl Warning<'_> {
    pub fn entry(&self, wording: Wording) -> LegendEntry {
        LegendEntry { id: self.id(), text: self.text(wording) }
    }

    /// A word for programs.
    pub fn id(&self) -> Cow<'static, str> {
        match self {
            Self::OfDesign(remark) => remark.id.into(),
            Self::OfReading(caution) => caution.id().into(),
            Self::Unread(name) => {
                format!("unread:{}", name.replace(|c: char| c.is_whitespace() || c.is_control(), "_")).into()
            }
        }
    }

    pub fn text(&self, wording: Wording) -> Cow<'static, str> {
        match self {
            Self::OfDesign(remark) => remark.text.into(),
            Self::OfReading(caution) => caution.text(wording).into(),
            Self::Unread(name) => {
                format!("The column {} was not read, so its value is in no check.", quoted(name)).into()
            }
        }
    }
}

impl InputNotes {
    /// A word for programs for each.
    pub fn ids(self) -> Vec<String> {
        let mut ids = Vec::new();
        if let Some(Axes { convention, up }) = self.axes {
            ids.push(format!("loads-are:{}", convention.name()));
            if up != Up::Z {
                ids.push(format!("loads-up:{}", up.name()));
            }
        }
        if self.is_hidden {
            ids.push("hidden-row".to_owned());
        }
        ids.extend(self.converted.iter().map(|unit| format!("converted:{unit}")));
        if let Some(count) = self.anchors_loaded {
            ids.push(format!("per-anchor:{count}"));
        }
        ids
    }
}
