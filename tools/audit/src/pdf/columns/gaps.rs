//! Columns in a PDF of plain lines that keep their tabs or rules: more empty fields make a wider gap.

use std::cmp::Reverse;

use super::spot::{Gap, Spot};

/// Fewer gaps with empty fields do not show that the PDF keeps the rule.
const MIN_WIDE_GAPS: usize = 10;
/// If more figures break the rule, the PDF does not keep it.
const MAX_MISPLACED: usize = 4;
/// How much wider a gap must be to count as wider, in heights of the font.
const WIDTH_TOLERANCE: f32 = 0.005;

struct AfterGap<'a> {
    gap: Gap,
    spot: &'a Spot,
}

/// The few figures that break the rule, in the manual's order, or `None` if the PDF does not keep it.
///
/// The figure that contradicts most others is set aside, until the rest agree.
pub fn misplaced(spots: &[Spot]) -> Option<Vec<Spot>> {
    let mut figures: Vec<_> = spots.iter().filter_map(|spot| Some(AfterGap { gap: spot.gap_before?, spot })).collect();
    figures.sort_by_key(|figure| Reverse(figure.gap.empty_fields));

    let mut misplaced: Vec<Spot> = Vec::new();
    loop {
        let wide_gaps = figures.iter().filter(|figure| figure.gap.empty_fields > 0).count();
        if wide_gaps < MIN_WIDE_GAPS || misplaced.len() > MAX_MISPLACED {
            return None;
        }
        let Some(worst) = most_contradicted(&figures) else { break };
        misplaced.push(*figures.remove(worst).spot);
    }
    // A figure of a full row cannot be in another column, so then the rule is what is wrong.
    if misplaced.iter().any(|spot| spot.is_in_full_row) {
        return None;
    }
    misplaced.sort_by_key(|spot| (spot.row, spot.column));
    Some(misplaced)
}

/// The index of the figure whose gap contradicts most others, if any does. Of equals the last counts.
fn most_contradicted(figures: &[AfterGap]) -> Option<usize> {
    let mut contradictions = vec![0; figures.len()];
    for (index, figure) in figures.iter().enumerate() {
        if figure.gap.empty_fields == 0 {
            continue;
        }
        for (other_index, other) in figures.iter().enumerate() {
            let should_be_narrower = other.gap.empty_fields < figure.gap.empty_fields;
            if should_be_narrower && other.gap.width > figure.gap.width - WIDTH_TOLERANCE {
                contradictions[index] += 1;
                contradictions[other_index] += 1;
            }
        }
    }
    (0..figures.len()).filter(|&index| contradictions[index] > 0).max_by_key(|&index| contradictions[index])
}
