//! What a column's name means, in a schedule and in a table of loads.

use anchors_dialect::Unit;
use anchors_report::{form::Input, names::squash};

use crate::{loads::LOADS, table::Record};

/// Which of the two files a table is.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Role {
    Schedule,
    Loads,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Meaning {
    Input(Input),
    /// A name of the fastening. A lower rank is preferred.
    Id(usize),
    /// The name of the load combination, or a part of it.
    Combination,
    /// What analysis programs add to their reactions, such as the joint's coordinates.
    Detail,
}

/// A schedule has only the first.
const IDS: &str = "id fastening joint jointlabel label uniquename node nodeno nodenumber support supportname \
    supportno designation point column base mark ref name no knoten knotennr";
const COMBINATIONS: &str = "combination combinations combo comb loadcombination loadcombo loadcomb loadcase \
    loadcasecombo outputcase case lc co lcco loading lastfall kombination steptype stepnum stepnumber";
const DETAILS: &str = "story storey casetype x y z globalx globaly globalz";
/// Forces and moments along the global axes, as the programs name them.
const AXES: [(Input, &str); 6] = [
    (Input::ShearX, "fx f1 rx px vx"),
    (Input::ShearY, "fy f2 ry py vy"),
    (Input::Tension, "fz f3 rz pz"),
    (Input::Mx, "m1 rxx"),
    (Input::My, "m2 ryy"),
    (Input::Mz, "m3 rzz"),
];

/// Whether `word` is one of the blank-separated `words`.
pub fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|each| each == word)
}

impl Role {
    pub fn noun(self) -> &'static str {
        if self == Self::Schedule { "schedule" } else { "table of loads" }
    }

    pub fn sheet_option(self) -> &'static str {
        if self == Self::Schedule { "--sheet" } else { "--loads-sheet" }
    }

    /// What its header must name.
    pub fn wanted(self) -> &'static str {
        match self {
            Self::Schedule => "anchor, concrete, cracked and thickness",
            Self::Loads => "an id and loads, such as Joint, Fx, Fy and Fz",
        }
    }

    pub fn meaning(self, name: &str) -> Option<Meaning> {
        let (input, name) = (Input::from_name(name), squash(name));
        let rank = IDS.split(' ').position(|id| id == name);
        let known = match self {
            Self::Schedule => input.map(Meaning::Input).or(rank.filter(|&rank| rank == 0).map(Meaning::Id)),
            Self::Loads => {
                let axis = AXES.iter().find(|(_, names)| is_among(&name, names)).map(|&(input, _)| input);
                let load = input.filter(|input| LOADS.contains(input)).or(axis);
                (load.map(Meaning::Input).or(rank.map(Meaning::Id)))
                    .or(is_among(&name, DETAILS).then_some(Meaning::Detail))
            }
        };
        known.or(is_among(&name, COMBINATIONS).then_some(Meaning::Combination))
    }

    /// The meaning of a header's cell, and what it has for a unit: `Tension (kN)`, `Tension [kN]`,
    /// `Tension/kN`, `Tension in kN` and `tension_kN` all have `kN`.
    pub fn split(self, text: &str) -> Option<(Meaning, Option<&str>)> {
        if text.len() > 200 {
            return None;
        }
        let bracketed =
            text.strip_suffix([')', ']', '}', '）']).and_then(|open| open.rsplit_once(['(', '[', '{', '（']));
        let with_unit = |(name, unit): (&str, _)| Some((self.meaning(name)?, Some(str::trim(unit))));
        let joints = text.match_indices(['/', '_', ' ', ',', '-', ':', '\n']);
        let mut splits = joints.map(|(at, _)| (&text[..at], text[at + 1..].trim_start()));
        // A name is read without its punctuation, but `#` stands for pounds.
        let sign = ["#", "%"].into_iter().find(|sign| text.trim_end_matches([')', ']', ' ']).ends_with(sign));
        // `Edge (right)` has no unit.
        (bracketed.filter(|(_, unit)| Unit::parse(unit).is_some()).and_then(with_unit))
            .or_else(|| Some((self.meaning(text)?, sign)))
            .or_else(|| bracketed.and_then(with_unit))
            .or_else(|| {
                splits.find_map(|(name, unit)| {
                    let unit = unit.strip_prefix("in ").unwrap_or(unit);
                    Unit::parse(unit).and_then(|_| with_unit((name, unit)))
                })
            })
    }

    /// How many of its cells name an input, and how many an id or a combination.
    fn count(self, record: &Record) -> (usize, usize) {
        let meanings = record.filled().filter_map(|(_, cell)| self.split(cell));
        meanings.fold((0, 0), |(inputs, keys), (meaning, _)| match meaning {
            Meaning::Input(_) => (inputs + 1, keys),
            Meaning::Id(_) => (inputs, keys + 1),
            Meaning::Combination => (inputs, keys + usize::from(self == Self::Loads)),
            Meaning::Detail => (inputs, keys),
        })
    }

    /// Whether `record` names enough columns to be a header, alone or with the row `above`.
    pub fn is_header(self, above: Option<&Record>, record: &Record) -> bool {
        let (inputs, keys) = self.count(record);
        let upper = || above.map_or(0, |above| self.count(above).0 + self.count(above).1);
        let is_enough = match self {
            Self::Schedule => inputs + keys >= 3 || (inputs > 0 && inputs + keys + upper() >= 4),
            Self::Loads => inputs > 0 && (inputs + keys >= 2 || upper() > 0),
        };
        // A title block may have `Anchor, HST M12, Concrete, C30/37`.
        is_enough && !record.cells().any(|cell| anchors::Anchor::from_name(cell).is_some())
    }
}

pub fn names_an_anchor(record: &Record) -> bool {
    record.cells().any(|cell| Input::from_name(cell) == Some(Input::Anchor))
}

/// Whether a schedule of release 0.1.0 could have a carried column of this name.
pub fn was_carried(input: Input) -> bool {
    input > Input::FilledClearance
}
