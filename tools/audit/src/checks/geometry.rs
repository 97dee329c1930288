//! Depths, distances and lengths against each other.

use anchors::{
    CrackState,
    tables::{self, Cell, Role},
};

use crate::{
    Outcome,
    facts::{View, above, agree, cells, role, settings},
};

pub fn critical_distances(outcome: &mut Outcome, view: View) {
    // HST rounds half millimetres up.
    for (cells, s, c) in
        [view.pairs("s_cr", "c_cr"), view.pairs("s_cr,N", "c_cr,N"), view.pairs("s_cr,sp", "c_cr,sp")].concat()
    {
        outcome.expect((s / 2.0 - c).abs() <= 0.5, &cells, || "s_cr is not 2 c_cr".to_owned());
    }
    for (cells, c, h_ef) in [view.pairs("c_cr", "h_ef"), view.pairs("c_cr,N", "h_ef")].concat() {
        outcome.expect((1.5 * h_ef - c).abs() <= 0.5, &cells, || "c_cr,N is not 1.5 h_ef".to_owned());
    }
}

pub fn same_quantity(outcome: &mut Outcome, view: View) {
    for (cell, printed) in view.figures(&["h_ef", "h_ef,typ", "h_nom", "h", "c", "s"]) {
        let Some((expected, other)) = counterpart(cell, view) else { continue };
        // Basic loads may be given for a member thicker than the least.
        let holds =
            printed == expected || (cell.row().symbol() == "h" && role(cell) == Role::Basic && printed > expected);
        outcome.expect(holds, &[cell].into_iter().chain(other).collect::<Vec<_>>(), || {
            format!("the setting details give {expected}")
        });
    }
}

/// What the setting details print for the quantity in `cell`, and the cell in which they do.
fn counterpart(cell: Cell, view: View) -> Option<(f32, Option<Cell>)> {
    let (setting, title) = (settings(cell).next()?, cell.row().table().title());
    let diameters = title.split_once("depth = ").and_then(|(_, rest)| rest.split_once(" d")?.0.parse::<f32>().ok());
    let state = cell.state().unwrap_or(CrackState::Uncracked);
    let source = |symbol: &str| {
        let is_wanted = |source: &Cell| source.row().symbol() == symbol && agree(source.state(), Some(state));
        setting.anchor().sources().filter(is_wanted).find(|source| agree(source.column().h_ef, Some(setting.h_ef())))
    };
    let figure = |symbol: &str| source(symbol).and_then(|source| Some((view.figure(source)?, Some(source))));
    match cell.row().symbol() {
        "h_ef" if title.contains("minimum embedment depth") => figure("h_ef,min"),
        "h_ef" if diameters.is_some() => Some((diameters? * f32::from(setting.anchor().size()), None)),
        "h_ef" | "h_ef,typ" => Some((setting.h_ef().0, None)),
        "h_nom" => Some((setting.installation().nominal_depth?.value().0, None)),
        "c" => figure("c_min"),
        "s" => figure("s_min"),
        _ => figure("h_min").or_else(|| {
            let (formula, h_ef) = (source("h_min")?, above(cell, "h_ef")?);
            let numbers: Vec<f32> = formula.printed().split(' ').filter_map(|word| word.parse().ok()).collect();
            let h_min = match numbers[..] {
                [below, least] => (h_ef + below).max(least),
                [below] if formula.printed().ends_with("mm") => h_ef + below,
                [bits] => h_ef + bits * setting.installation().drill_bit?.value().0,
                _ => f32::NAN,
            };
            Some((h_min, Some(formula)))
        }),
    }
}

pub fn paired_limits(outcome: &mut Outcome, view: View) {
    for (cells, needed, least) in [view.pairs("c(s_min)", "c_min"), view.pairs("s(c_min)", "s_min")].concat() {
        outcome.expect(needed >= least, &cells, || "the first is below the least".to_owned());
    }
}

pub fn depth_order(outcome: &mut Outcome, view: View) {
    for (shallower, deeper) in
        [("h_ef", "h_nom"), ("h_nom", "h_1"), ("h_ef", "h_1"), ("h_1", "h_min"), ("d_0", "d_cut")]
    {
        for (cells, less, more) in view.pairs(shallower, deeper) {
            outcome.expect(less < more, &cells, || format!("{shallower} is not below {deeper}"));
        }
    }
}

/// A deeper setting takes the difference in h_nom from the fixture, and a thickness below 5 mm is a
/// dash. A letter is one length, so the sheets agree on it. Its step from the next letter is free.
pub fn letters(outcome: &mut Outcome, view: View) {
    let letter = |cell: Cell| {
        let mut read =
            settings(cell).take(1).flat_map(|setting| setting.length_letters()).filter(|_| view == View::Read);
        read.find(|each| each.fixture.source() == cell.source()).map(|each| each.letter).or(cell
            .row()
            .case()
            .chars()
            .next())
    };
    let compact = |cell: Cell| cell.printed().replace(' ', "");
    let lengths = |cell: Cell| compact(cell).split('/').map(|mm| mm.parse::<i32>().ok()).collect::<Vec<_>>();
    let all: Vec<_> = cells().filter(|cell| cell.row().symbol() == "t_fix" && !cell.printed().is_empty()).collect();
    for (nth, &cell) in all.iter().enumerate() {
        let depths = tables::Table::cell(cell.row().table(), "h_nom,all", cell.column().name).map(lengths);
        let (depths, longest) = (depths.unwrap_or_default(), lengths(cell)[0]);
        let fixture = |depth: &Option<i32>| Some(longest? - ((*depth)? - depths[0]?)).filter(|&mm| mm >= 5);
        let expected = anchors_report::format::join(
            depths.iter().map(fixture).map(|mm| mm.map_or("-".to_owned(), |mm| mm.to_string())),
            "/",
        );
        outcome.expect(compact(cell) == expected, &[cell], || format!("the depths give {expected}"));
        let is_twin = |other: &&Cell| other.column() == cell.column() && letter(**other) == letter(cell);
        for &other in all[..nth].iter().filter(is_twin) {
            outcome.expect(lengths(other)[0] == longest, &[cell, other], || "one letter has two lengths".to_owned());
        }
    }
}
