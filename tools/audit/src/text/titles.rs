//! What `index.csv` and `sheets.csv` say of the text. Keys are read from titles, so these count too.

use anchors::{
    Anchor, ConcreteClass, CrackState, LoadLevel, Sheet,
    tables::{self, Printing, Role},
};
use anchors_report::format::quoted;

use crate::{
    manual::Manual,
    outcome::Outcome,
    tokens::{says, title_parts},
};

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome =
        Outcome::new("titles", "each title stands over its table, and each sheet prints its name, mortar and concrete");
    let mut printings: Vec<_> = tables::printings().collect();
    printings.sort_by_key(|printing| (printing.sheet().text, *printing.lines().start()));

    for in_text in printings.chunk_by(|one, next| one.sheet().text == next.sheet().text) {
        for (index, &printing) in in_text.iter().enumerate() {
            let earlier = &in_text[..index];
            check_sheet_is_unbroken(&mut outcome, printing, earlier);
            check_title(&mut outcome, manual, printing, earlier);
        }
    }
    for sheet in Sheet::all() {
        let Some(opening) = opening(manual, sheet, &printings) else { continue };
        check_opening(&mut outcome, sheet, &opening);
        check_has_mortar(&mut outcome, sheet);
    }
    outcome
}

/// The table's id and its first line, as `hsa/cone (hsa:464)`.
fn place(printing: Printing) -> String {
    format!("{} ({}:{})", printing.table().id(), printing.sheet().text, printing.lines().start())
}

/// The tables of a sheet follow one another. `earlier` are the tables above this one in its text.
fn check_sheet_is_unbroken(outcome: &mut Outcome, printing: Printing, earlier: &[Printing]) {
    let sheet = printing.sheet();
    let mut before_this_run = earlier.iter().rev().skip_while(|other| other.sheet() == sheet);
    let is_broken = before_this_run.any(|other| other.sheet() == sheet);
    outcome.require(!is_broken, || {
        format!("{}: another sheet's table stands among those of {}", place(printing), sheet.id)
    });
}

/// The title stands in the table, or between it and the last table with another title. The parts of a table share one.
fn check_title(outcome: &mut Outcome, manual: &Manual, printing: Printing, earlier: &[Printing]) {
    let table_above = earlier.iter().rfind(|other| other.title() != printing.title());
    let passage = passage_through(manual, table_above, printing).to_lowercase();
    for part in title_parts(printing.title()) {
        outcome.require(says(&passage, &part.to_lowercase()), || {
            format!("{}: the text has no title {}", place(printing), quoted(part))
        });
    }
}

/// The text after the table `above`, or from its start, through the table `last`.
fn passage_through(manual: &Manual, above: Option<&Printing>, last: Printing) -> String {
    let first_line = above.map_or(1, |above| above.lines().end() + 1);
    manual.passage(last.sheet().text, first_line..=*last.lines().end())
}

/// The sheet's text through its first table of basic loads, or else through its first table.
fn opening(manual: &Manual, sheet: &Sheet, printings: &[Printing]) -> Option<String> {
    let first = printings.iter().position(|printing| printing.sheet() == sheet)?;
    let table_above = printings[..first].last().filter(|other| other.sheet().text == sheet.text);
    let basic_loads =
        printings.iter().find(|printing| printing.sheet() == sheet && printing.table().role() == Role::Basic);
    let last = basic_loads.unwrap_or(&printings[first]);
    Some(passage_through(manual, table_above, *last))
}

/// The opening names the mortar, the concrete class of the basic loads, and each word of the sheet's title.
fn check_opening(outcome: &mut Outcome, sheet: &Sheet, opening: &str) {
    let class = class_of_basic_loads(sheet).map(|class| class.name());
    for name in [sheet.mortar, class].into_iter().flatten() {
        outcome.require(says(opening, name), || format!("{} does not print {}", sheet.id, quoted(name)));
    }

    let opening = opening.to_lowercase();
    let missing = sheet.title.split(' ').find(|word| !says(&opening, &word.to_lowercase()));
    outcome.require_none(missing.map(|word| format!("{} does not print {} of its title", sheet.id, quoted(word))));
}

fn class_of_basic_loads(sheet: &Sheet) -> Option<ConcreteClass> {
    let mut settings = Anchor::all().filter(|anchor| anchor.sheet() == sheet).flat_map(Anchor::settings);
    let loads = settings.find_map(|setting| setting.loads(LoadLevel::Design, CrackState::Uncracked))?;
    Some(loads.concrete)
}

/// A sheet with curing times must name its mortar.
fn check_has_mortar(outcome: &mut Outcome, sheet: &Sheet) {
    let mut rows = tables::printings().filter(|printing| printing.sheet() == sheet).flat_map(Printing::rows);
    let has_curing_times = rows.any(|row| row.symbol() == "times");
    let holds = !has_curing_times || sheet.mortar.is_some();
    outcome.require(holds, || format!("{} has curing times and no mortar", sheet.id));
}
