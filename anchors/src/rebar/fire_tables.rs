//! The sheet's two fire tables: forces for anchorages, and bond stresses for laps.

use super::{
    Bar,
    generated::{FIRE_BOND, FIRE_FORCE},
    record::FireRow,
};
use crate::{Error, Figure, Kn, Mm, Mpa, Quantity, base::slices::entry};

keywords! {
    /// A fire resistance class: minutes of the standard fire.
    #[non_exhaustive]
    #[allow(missing_docs, reason = "each name is the class")]
    pub enum FireClass, "a fire resistance class" {
        R30 = "R30",
        R60 = "R60",
        R90 = "R90",
        R120 = "R120",
        R180 = "R180",
    }
}

impl<T: Copy> FireRow<T> {
    pub(super) const fn of_class(&self, class: FireClass) -> Figure<T> {
        self.values[class as usize]
    }
}

/// The figure in the last row that `length` reaches. No column falls, so this is on the safe side.
pub const fn at_lower_row<T: Copy>(
    mut rows: &[FireRow<T>],
    quantity: Quantity,
    Mm(length): Mm,
    class: FireClass,
) -> Result<Figure<T>, Error> {
    if let Err(error) = quantity.check(length) {
        return Err(error);
    }
    let mut lowest_passed = 0.0;
    while let [lower_rows @ .., row] = rows {
        if row.from <= length {
            return Ok(row.of_class(class));
        }
        lowest_passed = row.from;
        rows = lower_rows;
    }
    Err(Error::TooSmall { quantity, value: length, limit: lowest_passed })
}

impl Bar {
    /// The force that an anchorage of `length` carries in fire. Between rows it is the lower row's.
    ///
    /// # Errors
    ///
    /// If the table lacks this bar, or `length` is below its first row or above l_max.
    pub const fn fire_anchorage(self, class: FireClass, length: Mm) -> Result<Figure<Kn>, Error> {
        let force = match self.fire_rows() {
            Ok(rows) => at_lower_row(rows, Quantity::Length, length, class),
            Err(error) => Err(error),
        };
        if force.is_ok()
            && let Err(too_long) = self.check_length(length)
        {
            return Err(too_long);
        }
        force
    }

    pub(super) const fn fire_rows(self) -> Result<&'static [FireRow<Kn>], Error> {
        match *entry(&FIRE_FORCE, self.index()) {
            [] => Err(Error::FireAnchorage(self.diameter())),
            rows => Ok(rows),
        }
    }

    pub(crate) fn has_fire_table(self) -> bool {
        self.fire_rows().is_ok()
    }
}

impl FireClass {
    /// τ_T of a lap under this clear cover. Between rows it is the lower row's.
    ///
    /// # Errors
    ///
    /// If the cover is below the table's first row.
    pub const fn bond_stress(self, cover: Mm) -> Result<Figure<Mpa>, Error> {
        at_lower_row(FIRE_BOND, Quantity::FireCover, cover, self)
    }
}
