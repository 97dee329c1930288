//! A condition of use, and those that bear on an anchor.

use core::fmt;

use super::{
    generated::{RULES, WITH_SCREW, WORDINGS},
    rule::{Rule, Situation},
};
use crate::{
    Anchor, Setting, Sheet, Source, Topic,
    printed::{self, Cell},
    record::Span,
};

/// Something that a sheet demands in its prose, reworded. Its data holds only if this is met.
///
/// Only [`Self::id`], [`Self::text`] and the lines link the texts.
///
/// ```
/// use anchors::{Mm, Topic, catalogue::HIT_V_8_8_M16};
///
/// let plug = HIT_V_8_8_M16.at(Mm(300.0))?.conditions().find(|each| each.topic() == Topic::Injection).unwrap();
/// assert!(plug.text().starts_with("With h_ef > 250 mm"));
/// assert_eq!(plug.source().to_string(), "hit-hy-150-max:647");
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct ConditionOfUse {
    index: usize,
    rule: &'static Rule,
}

impl ConditionOfUse {
    /// Every condition, sheet by sheet.
    pub fn all() -> impl ExactSizeIterator<Item = Self> + Clone {
        RULES.iter().enumerate().map(|(index, rule)| Self { index, rule })
    }

    /// Its lasting name.
    pub fn id(self) -> &'static str {
        WORDINGS.get(self.index).map_or("", |wording| wording.id)
    }

    /// What it demands. Figures that vary with the size are in [`Self::cells`].
    pub fn text(self) -> &'static str {
        WORDINGS.get(self.index).map_or("", |wording| wording.text)
    }

    /// The lines that it rests on in its sheet's text, the chief one first.
    pub fn lines(self) -> &'static [u16] {
        WORDINGS.get(self.index).map_or(&[], |wording| wording.lines)
    }

    /// Its sheet and its chief line.
    pub fn source(self) -> Source {
        Source { sheet: Sheet::at(self.rule.sheet), line: self.lines().first().copied().unwrap_or(0) }
    }

    /// What it is about.
    pub const fn topic(self) -> Topic {
        self.rule.topic
    }

    /// Whether the resistances rest on a part that the user chooses. A design then has a warning.
    pub const fn is_warning(self) -> bool {
        matches!(self.topic(), Topic::Screw)
    }

    /// The lengths and torques that its lines print for `setting`, such as the thread engagement.
    /// This links all tables.
    pub fn cells(self, setting: Setting) -> impl Iterator<Item = Cell> {
        let tables = printed::all().filter(move |table| table.sheet() == self.source().sheet);
        let rows = tables.flat_map(|table| table.rows()).filter(move |row| self.lines().contains(&row.source().line));
        rows.flat_map(|row| row.cells()).filter(move |cell| {
            matches!(cell.unit(), "mm" | "Nm")
                && cell.column().h_ef.is_none_or(|h_ef| h_ef == setting.h_ef())
                && cell.anchors().any(|anchor| anchor == setting.anchor())
        })
    }
}

impl PartialEq for ConditionOfUse {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl Eq for ConditionOfUse {}

impl fmt::Debug for ConditionOfUse {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.id())
    }
}

/// The conditions that can bear in `situation`. A user's own anchor is in none.
pub fn bearing(situation: Option<Situation>) -> impl Iterator<Item = ConditionOfUse> + Clone {
    ConditionOfUse::all().filter(move |condition| situation.is_some_and(|situation| situation.meets(condition.rule)))
}

impl Anchor {
    /// The conditions of use that can bear on it, at any depth. A user's own anchor has none here:
    /// they are in its approval.
    ///
    /// ```
    /// let screw = anchors::catalogue::HIS_N_M12.conditions().find(|each| each.is_warning()).unwrap();
    /// assert!(screw.text().contains("class 8.8"));
    /// ```
    ///
    /// Flash: [10 KB](crate#flash "conditions"), with their texts.
    pub fn conditions(self) -> impl Iterator<Item = ConditionOfUse> + Clone {
        bearing(self.all_depths().and_then(|depths| self.situation(depths)))
    }

    /// From its least depth to its greatest, in mm.
    fn all_depths(self) -> Option<Span<f32>> {
        let embedments = self.record().embedments;
        Some(Span { least: embedments.first()?.range.least.mm(), most: embedments.last()?.range.most.mm() })
    }

    /// `None` for a user's own anchor.
    pub(crate) fn situation(self, depths: Span<f32>) -> Option<Situation> {
        Some(Situation {
            sheet: self.sheet_id()?,
            variant: self.variant_id(),
            size: f32::from(self.size()),
            depths,
            cracked: self.allows_cracked(),
            uncracked: true,
            seismic: self.allows_seismic(),
            fire: false,
        })
    }

    /// Whether it has a condition on its screw. This links no table of conditions.
    #[inline]
    pub(crate) fn takes_screw(self) -> bool {
        self.variant_id().is_some_and(|variant| WITH_SCREW.contains(&variant))
    }
}

impl Setting {
    /// The conditions of use that can bear on the anchor at this depth.
    pub fn conditions(self) -> impl Iterator<Item = ConditionOfUse> + Clone {
        bearing(self.anchor.situation(Span::only(self.h_ef)))
    }
}
