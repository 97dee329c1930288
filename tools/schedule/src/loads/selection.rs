//! Which of a support's rows count. Only factored combinations show that a fastening holds.

use anchors_input::text::quoted;
use foldhash::HashSet;
use indexmap::{IndexMap, IndexSet};
use wildmatch::WildMatch;

use super::{
    error::{LoadsError, MAX_NAMED, list},
    table::{Case, LoadRow, LoadTable},
};
use crate::{
    caution::Caution,
    combination::{Mark, Nature},
    findings::Findings,
    remedy::{Remedy, Setting, Wording},
};

/// A row that is to be checked.
pub struct Chosen<'a> {
    pub row: &'a LoadRow,
    pub case: &'a Case,
    /// Those of its case, and what the other rows show.
    pub findings: Findings,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Reason {
    Case,
    Mode,
    Spectrum,
    NotNamed,
    OtherSupport,
}

#[derive(Default)]
struct Skipped {
    rows: usize,
    /// The first few, and one more if there are more.
    names: IndexSet<String>,
}

pub struct Selection {
    /// For the combinations that the user says count.
    patterns: Vec<WildMatch>,
    skipped: IndexMap<Reason, Skipped>,
    wording: Wording,
}

/// What the rows of one support have among them.
struct Company<'a> {
    cases: Vec<&'a Case>,
    has_marked_combination: bool,
    has_combination: bool,
    has_envelope: bool,
}

impl Selection {
    /// A pattern that matches no row is an error, as a combination that was meant would go unchecked.
    pub fn new(patterns: &[String], table: &LoadTable, wording: Wording) -> Result<Self, LoadsError> {
        let mut selection = Self { patterns: Vec::new(), skipped: IndexMap::new(), wording };
        for text in patterns {
            let pattern = WildMatch::new_case_insensitive(text.trim());
            if !table.cases.iter().any(|case| is_named_by(&pattern, case)) {
                let names: IndexSet<_> = table.cases.iter().map(|case| case.short_name.clone()).collect();
                return Err(LoadsError::NoSuchCombination {
                    pattern: text.clone(),
                    combinations: names.into_iter().collect(),
                    setting: wording.setting(Setting::LoadsCases),
                });
            }
            selection.patterns.push(pattern);
        }
        Ok(selection)
    }

    /// The rows of `joint` that count, in the table's order.
    pub fn choose<'a>(&mut self, table: &'a LoadTable, joint: usize) -> Vec<Chosen<'a>> {
        let rows = table.rows(joint);
        let company = Company::of(rows.iter().map(|row| table.case(row)).collect());
        let mut names = HashSet::default();
        let mut chosen = Vec::new();
        for row in rows {
            let case = table.case(row);
            if let Some(reason) = self.reason_to_skip(case, &company) {
                self.skip(reason, &case.short_name, 1);
                continue;
            }
            let mut findings = case.findings.clone();
            for &caution in &table.cautions {
                findings.warn(caution);
            }
            let is_new = names.insert(&case.name);
            if case.kind.is_envelope && case.kind.nature != Nature::Spectrum {
                findings.warn(Caution::Envelope);
            } else if !is_new && !case.is_anonymous {
                findings.warn(Caution::RepeatedId);
            }
            if self.patterns.is_empty() {
                company.judge(case, &mut findings, self.wording);
            }
            chosen.push(Chosen { row, case, findings });
        }
        chosen
    }

    fn reason_to_skip(&self, case: &Case, company: &Company<'_>) -> Option<Reason> {
        if case.is_damaged {
            return None;
        }
        if !self.patterns.is_empty() {
            let is_named = self.patterns.iter().any(|pattern| is_named_by(pattern, case));
            return (!is_named).then_some(Reason::NotNamed);
        }
        match company.nature(case) {
            Nature::Case if company.has_combination => Some(Reason::Case),
            Nature::Mode if company.has_combination => Some(Reason::Mode),
            // A combination with a spectrum in it is an envelope. Without one, nothing else has the earthquake.
            Nature::Spectrum if company.has_envelope && case.kind.is_stated => Some(Reason::Spectrum),
            _ => None,
        }
    }

    /// Notes that the schedule has no fastening for `rows` rows of `id`.
    pub fn skip_support(&mut self, id: &str, rows: usize) {
        self.skip(Reason::OtherSupport, id, rows);
    }

    fn skip(&mut self, reason: Reason, name: &str, rows: usize) {
        let skipped = self.skipped.entry(reason).or_default();
        skipped.rows += rows;
        if skipped.names.len() <= MAX_NAMED && !skipped.names.contains(name) {
            skipped.names.insert(name.to_owned());
        }
    }

    /// A sentence for each reason that rows were skipped for.
    pub fn notices(&self) -> impl Iterator<Item = String> {
        self.skipped.iter().map(|(reason, Skipped { rows, names })| {
            let why = match reason {
                Reason::Case => "of load cases, which are not factored and stand beside combinations".to_owned(),
                Reason::Mode => "of mode shapes, which are no loads".to_owned(),
                Reason::Spectrum => "of response spectra, which stand beside envelopes of combinations".to_owned(),
                Reason::NotNamed => format!("that {} does not name", self.wording.setting(Setting::LoadsCases)),
                Reason::OtherSupport => "of other supports, which the schedule does not have".to_owned(),
            };
            let noun = if *rows == 1 { "row" } else { "rows" };
            format!("In the loads, skipped {rows} {noun} {why}: {}.", list(names))
        })
    }
}

impl<'a> Company<'a> {
    fn of(cases: Vec<&'a Case>) -> Self {
        let has_marked_combination = cases.iter().any(|case| case.kind.mark == Some(Mark::Combination));
        let mut company = Self { cases, has_marked_combination, has_combination: false, has_envelope: false };
        for case in &company.cases {
            if company.nature(case) == Nature::Combination && !case.is_damaged {
                company.has_combination = true;
                company.has_envelope |= case.kind.half.is_some();
            }
        }
        company
    }

    fn nature(&self, case: &Case) -> Nature {
        let is_marked_case = case.kind.mark == Some(Mark::Case) && self.has_marked_combination;
        if is_marked_case && !case.kind.is_stated { Nature::Case } else { case.kind.nature }
    }

    /// Adds why a row that is checked may be no design load.
    fn judge(&self, case: &Case, findings: &mut Findings, wording: Wording) {
        let name = quoted(&case.short_name);
        let nature = self.nature(case);
        let is_suspect = match nature {
            Nature::Combination => case.kind.mark == Some(Mark::Case) && !case.kind.is_stated,
            _ => self.has_combination,
        };
        if is_suspect {
            findings.warn(Caution::LoadCase);
            return;
        }
        let what = match nature {
            Nature::Combination => {
                self.judge_half(case, findings, wording);
                return;
            }
            Nature::Doubtful => "looks like a load case or a service load",
            Nature::Case => "is a load case",
            Nature::Mode => "is a mode shape",
            Nature::Spectrum => "is a response spectrum",
        };
        findings.doubt(format!(
            "{name} {what}, and this support has no combination: export the factored combinations, or if these are \
             design loads, give {}",
            wording.hint(Remedy::AllCases)
        ));
    }

    fn judge_half(&self, case: &Case, findings: &mut Findings, wording: Wording) {
        let Some(half) = case.kind.half.as_ref().filter(|half| half.is_stated) else { return };
        let mut halves = self.cases.iter().filter_map(|other| other.kind.half.as_ref());
        if !halves.any(|other| other.envelope == half.envelope && other.extreme != half.extreme) {
            findings.doubt(format!(
                "the envelope {} has no row {}, which may be the worse: export both, or if this is the design load, give {}",
                quoted(&half.envelope),
                half.extreme.opposite().name(),
                wording.hint(Remedy::AllCases)
            ));
        }
    }
}

/// A pattern may leave out the step, and Max or Min.
fn is_named_by(pattern: &WildMatch, case: &Case) -> bool {
    let envelope = case.kind.half.as_ref().map(|half| &*half.envelope);
    [&*case.name, &*case.short_name].into_iter().chain(envelope).any(|name| pattern.matches(name))
}
