//! From an anchor to the cells and errata behind it, and back.

use crate::{
    Anchor, CrackState, Erratum,
    anchor::{
        data::CellPlace,
        entries::{ANCHOR_COUNT, by_anchor},
    },
    base::slices::entry,
    printed::{self, Cell},
    source::errata::{Concerned, Scope},
};

static SOURCES: [&[CellPlace]; ANCHOR_COUNT] = by_anchor!(sources);

impl Anchor {
    /// Every printed cell that its designs rest on. This links all tables. A user's own anchor has none.
    ///
    /// ```
    /// let mut cells = anchors::catalogue::HST_R_M12.sources();
    /// assert_eq!(cells.find(|cell| cell.row().symbol() == "N_Rd,s").unwrap().printed(), "26.7");
    /// ```
    ///
    /// Flash: [220 KB](crate#flash "sources").
    pub fn sources(self) -> impl Iterator<Item = Cell> {
        let wanted = if self.is_own() { &[] } else { *entry(&SOURCES, self.index()) };
        let tables = printed::all().filter(move |table| table.sheet() == self.sheet());
        tables.flat_map(|table| table.rows()).flat_map(move |row| {
            let in_row = wanted.iter().filter(move |place| place.line == row.source().line);
            in_row.filter_map(move |place| row.cells().nth(usize::from(place.column)))
        })
    }

    /// The errata that can affect its designs.
    ///
    /// ```
    /// assert!(anchors::catalogue::HSV_F_M10.errata().any(|erratum| erratum.id() == "hsv-f-edge"));
    /// ```
    ///
    /// Flash: [15 KB](crate#flash "errata"), with their texts.
    pub fn errata(self) -> impl Iterator<Item = &'static Erratum> {
        Erratum::all().filter(move |erratum| CrackState::ALL.iter().any(|&state| erratum.concerns(self, state)))
    }
}

impl Cell {
    /// The anchors of the catalogue that have its column's size and its row's variants.
    pub fn anchors(self) -> impl Iterator<Item = Anchor> + Clone {
        let covers = move |anchor: &Anchor| match self.row().variants().next() {
            Some(_) => self.row().variants().any(|variant| variant == anchor.variant()),
            None => anchor.sheet_id() == Some(self.row().sheet),
        };
        Anchor::all().filter(move |anchor| self.column().size == Some(anchor.size())).filter(covers)
    }
}

impl Erratum {
    /// Whether it can affect a design with `anchor` in `state`.
    pub(crate) fn concerns(&self, anchor: Anchor, state: CrackState) -> bool {
        if self.applies.is_empty() || anchor.is_own() {
            return false;
        }
        let is_named = |each: &Concerned| each.anchor == anchor.name() && each.state.is_none_or(|only| only == state);
        match self.scope {
            Scope::Sheet => anchor.sheet_id() == Some(self.sheet),
            Scope::Anchors(concerned) => concerned.iter().any(is_named),
        }
    }
}
