//! What `index.csv` and `sheets.csv` say of the text. Keys are read from titles, so these count too.

use anchors::{Anchor, CrackState, LoadLevel, Sheet, tables};
use anchors_report::format::quoted;

use super::{Manual, Outcome, tokens::contains};

pub fn check(manual: &Manual) -> Outcome {
    let mut outcome =
        Outcome::new("titles", "each title stands over its table, and each sheet prints its name, mortar and concrete");
    let mut printings: Vec<_> = tables::printings().collect();
    printings.sort_by_key(|printing| (printing.sheet().text, *printing.lines().start()));
    for (nth, printing) in printings.iter().enumerate() {
        let (sheet, id, first) = (printing.sheet(), printing.table().id(), *printing.lines().start());
        let mut before = printings[..nth].iter().rev().take_while(|other| other.sheet().text == sheet.text);
        let is_astray = before.clone().skip_while(|other| other.sheet() == sheet).any(|other| other.sheet() == sheet);
        outcome.require(!is_astray, || {
            format!("{id} ({}:{first}): another sheet's table stands among those of {}", sheet.text, sheet.id)
        });

        // The parts of a table share a title. A title may join a caption and a heading inside the table.
        let from = before.find(|other| other.title() != printing.title()).map_or(0, |other| *other.lines().end());
        let text = manual.passage(sheet.text, from + 1..=*printing.lines().end()).to_lowercase();
        for part in printing.title().split(": ").flat_map(|part| part.split(", ")) {
            outcome.require(contains(&text, &part.to_lowercase()), || {
                format!("{id} ({}:{first}): the text has no title {}", sheet.text, quoted(part))
            });
        }
    }
    for sheet in Sheet::all() {
        let Some(first) = printings.iter().position(|printing| printing.sheet() == sheet) else { continue };
        let from = printings[..first]
            .last()
            .filter(|other| other.sheet().text == sheet.text)
            .map_or(0, |other| *other.lines().end());
        let own = printings.iter().filter(|printing| printing.sheet() == sheet);
        let basic =
            own.clone().find(|printing| printing.table().role() == tables::Role::Basic).unwrap_or(&printings[first]);
        let preface = manual.passage(sheet.text, from + 1..=*basic.lines().end());
        let mut settings = Anchor::all().filter(|anchor| anchor.sheet() == sheet).flat_map(Anchor::settings);
        let class = settings
            .find_map(|setting| setting.loads(LoadLevel::Design, CrackState::Uncracked))
            .map(|loads| loads.concrete);
        for wanted in sheet.mortar.into_iter().chain(class.map(|class| class.name())) {
            outcome.require(contains(&preface, wanted), || format!("{} does not print {}", sheet.id, quoted(wanted)));
        }
        let lower = preface.to_lowercase();
        let foreign = sheet.title.split(' ').find(|word| !contains(&lower, &word.to_lowercase()));
        outcome.require(foreign.is_none(), || {
            format!("{} does not print {} of its title", sheet.id, quoted(foreign.unwrap_or_default()))
        });
        let cures = own.flat_map(|printing| printing.rows()).any(|row| row.symbol() == "times");
        outcome.require(!cures || sheet.mortar.is_some(), || format!("{} has curing times and no mortar", sheet.id));
    }
    outcome
}
