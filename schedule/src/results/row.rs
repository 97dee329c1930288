//! One fastening under one combination, checked or refused.

use std::{borrow::Cow, fmt};

use anchors::Design;
use anchors_dialect::Unit;
use anchors_report::{
    format::quoted,
    notes::{self, Remark},
    order::Order,
};

use crate::{
    Convention,
    findings::Findings,
    join::{LoadRow, LoadTable},
    loads::Loads,
    table::{Kind, Record, place},
};

const ENVELOPE: Remark = Remark {
    id: "envelope",
    text: "The row is of an envelope (Max or Min). Its loads do not act together, and may miss the worst combination.",
};
const REPEATED: Remark = Remark {
    id: "repeated-id",
    text: "An earlier row has this id, for another fastening or for the same combination.",
};
const ASSUMED_UNIT: Remark = Remark {
    id: "assumed-unit",
    text: "A load has no unit and is taken in kN or kNm, though other cells show a larger unit.",
};
const Z_DOWN: Remark = Remark {
    id: "z-axis",
    text: "The loads are taken with z up. RFEM lists forces on the support, and its Z axis often points down: check the sign of PZ.",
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

/// A row of the schedule.
#[derive(Clone, Copy)]
pub struct Origin<'a> {
    pub line: u64,
    pub is_in_sheet: bool,
    /// Its carried cells are among these, from `first_carried` on.
    pub cells: &'a Record,
    pub first_carried: usize,
}

#[derive(Clone, Copy)]
pub struct Row<'a> {
    /// Loads without a fastening have none.
    pub origin: Option<Origin<'a>>,
    /// The row of the table of loads, and the actions that came of it.
    pub joined: Option<(&'a LoadTable, &'a LoadRow, &'a Loads)>,
    pub id: &'a str,
    /// As typed.
    pub anchor: &'a str,
    /// As read.
    pub order: Option<&'a Order>,
    /// The same for all rows of one fastening.
    pub key: u64,
    pub combination: &'a str,
    pub findings: &'a Findings,
    pub design: Option<&'a Design>,
    /// It starts with the row's place. Beside a design, it says why the pass is withheld.
    pub error: Option<&'a str>,
}

pub enum Warning<'a> {
    Known(Remark),
    Unread(&'a str),
}

/// What was done to a row's inputs.
pub enum InputNote {
    Hidden,
    Converted(Unit),
    Signs(Convention),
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
            design: None,
            error: None,
        }
    }

    #[inline]
    pub fn verdict(&self) -> Verdict {
        match self.design {
            None => Verdict::Refused,
            Some(_) if self.error.is_some() => Verdict::Withheld,
            Some(design) if design.utilisation().is_none() => Verdict::Unloaded,
            Some(design) if design.passes() => Verdict::Passes,
            Some(_) => Verdict::Fails,
        }
    }

    /// Of a fastening's rows, the one with the greatest rank governs. One that fails does so even if withheld.
    pub fn rank(&self) -> (Verdict, f32) {
        let used = self.utilisation().unwrap_or(0.0);
        (if used > 1.0 { Verdict::Fails } else { self.verdict() }, used)
    }

    pub fn utilisation(&self) -> Option<f32> {
        self.design?.utilisation()
    }

    /// None without loads.
    pub fn ok(&self) -> Option<bool> {
        Some(self.verdict()).filter(|&verdict| verdict != Verdict::Unloaded).map(|verdict| verdict == Verdict::Passes)
    }

    /// The verdict for people.
    pub fn word(&self) -> &'static str {
        match self.rank().0 {
            Verdict::Passes => "passes",
            Verdict::Unloaded => "no loads",
            Verdict::Refused => "REFUSED",
            Verdict::Withheld => "WITHHELD",
            Verdict::Fails => "FAILS",
        }
    }

    pub fn line(&self) -> u64 {
        self.origin.map_or(0, |origin| origin.line)
    }

    pub fn place(&self) -> String {
        let own = self.origin.map(|origin| place(origin.line, origin.is_in_sheet));
        let places = [own, self.joined.map(|(table, row, _)| table.place(row))];
        anchors_report::format::join(places.into_iter().flatten(), ", with ")
    }

    /// The id, or else the row's place.
    pub fn title(&self) -> Cow<'a, str> {
        if self.id.is_empty() { self.place().into() } else { self.id.into() }
    }

    /// The combination's name, or else the place of its loads.
    pub fn case(&self) -> Cow<'a, str> {
        match (self.combination, self.joined) {
            ("", Some((table, row, _))) => table.place(row).into(),
            ("", None) => self.place().into(),
            (name, _) => name.into(),
        }
    }

    /// The catalogue's name, or in a refused row the name as typed.
    pub fn anchor(&self) -> &'a str {
        self.design.map_or(self.anchor, |design| design.anchor().name())
    }

    /// The carried cells, each with whether a workbook holds it as a number.
    pub fn carried(&self, count: usize) -> impl Iterator<Item = (&'a str, bool)> {
        (0..count).map(|nth| {
            let cell = self.origin.map(|origin| (origin.cells, origin.first_carried + nth));
            cell.map_or(("", false), |(cells, at)| (cells.untrimmed(at), cells.kind(at) == Kind::Number))
        })
    }

    /// What stands beside the verdict.
    pub fn warnings(&self) -> impl Iterator<Item = Warning<'a>> {
        self.design.into_iter().flat_map(notes::warnings).map(Warning::Known).chain(self.input_warnings())
    }

    /// The warnings that are not the design's.
    pub fn input_warnings(&self) -> impl Iterator<Item = Warning<'a>> {
        let Findings { is_envelope, is_repeated, may_point_down, assumes_unit, unread, .. } = self.findings;
        let known = [
            (is_envelope, &ENVELOPE),
            (is_repeated, &REPEATED),
            (may_point_down, &Z_DOWN),
            (assumes_unit, &ASSUMED_UNIT),
        ];
        let known = known.into_iter().filter(|(holds, _)| **holds).map(|(_, remark)| Warning::Known(*remark));
        known.chain(unread.iter().map(|name| Warning::Unread(name)))
    }

    pub fn input_notes(&self) -> impl Iterator<Item = InputNote> {
        let signs = self.joined.map(|(table, ..)| InputNote::Signs(table.convention));
        let hidden = self.findings.is_hidden.then_some(InputNote::Hidden);
        signs.into_iter().chain(hidden).chain(self.findings.converted.iter().map(InputNote::Converted))
    }
}

impl Warning<'_> {
    /// A word for programs.
    #[inline]
    pub fn id(&self) -> Cow<'static, str> {
        match self {
            Self::Known(remark) => remark.id.into(),
            Self::Unread(name) => {
                format!("unread:{}", name.replace(|c: char| c.is_whitespace() || c.is_control(), "_")).into()
            }
        }
    }

    pub fn text(&self) -> Cow<'static, str> {
        match self {
            Self::Known(remark) => remark.text.into(),
            Self::Unread(name) => {
                format!("The column {} was not read, so its value is in no check.", quoted(name)).into()
            }
        }
    }
}

impl fmt::Display for InputNote {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Hidden => f.write_str("hidden-row"),
            Self::Converted(unit) => write!(f, "converted:{unit}"),
            Self::Signs(convention) => write!(f, "loads-are:{}", convention.name()),
        }
    }
}
