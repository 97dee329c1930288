//! Working and curing times of the mortar.

use crate::{Anchor, Celsius, Curing, Error, Quantity, anchor::generated::CURING_BY_SHEET, base::slices::entry};

impl Anchor {
    /// Every band, coldest first. Empty unless the anchor is a bonded one of the catalogue.
    pub const fn curing_times(self) -> &'static [Curing] {
        match self.sheet_id() {
            Some(sheet) => entry::<&[Curing], _>(&CURING_BY_SHEET, sheet as usize),
            None => &[],
        }
    }

    /// The band that holds `temperature`.
    ///
    /// ```
    /// use anchors::{Celsius, Minutes, catalogue::HIT_V_5_8_M12};
    ///
    /// assert_eq!(HIT_V_5_8_M12.curing(Celsius(25.0))?.curing_time.value(), Minutes(30.0));
    /// # Ok::<(), anchors::Error>(())
    /// ```
    ///
    /// Flash: [1.1 KB](crate#flash "curing").
    ///
    /// # Errors
    ///
    /// If the anchor has no mortar, or the temperature is outside the table.
    pub const fn curing(self, temperature: Celsius) -> Result<&'static Curing, Error> {
        match self.curing_times() {
            [coldest, warmer @ ..] => band_at(coldest, warmer, temperature),
            [] => Err(Error::NoMortar(self)),
        }
    }
}

/// The band that holds `temperature`, of the `coldest` and the `warmer` ones.
pub const fn band_at(
    coldest: &'static Curing,
    mut warmer: &'static [Curing],
    temperature: Celsius,
) -> Result<&'static Curing, Error> {
    let degrees = attempt!(Quantity::Temperature.check(temperature.0));
    let mut band = coldest;
    while let [next, rest @ ..] = warmer
        && degrees >= next.from.0
    {
        band = next;
        warmer = rest;
    }
    attempt!(Quantity::Temperature.at_least(degrees, band.from.0));
    attempt!(Quantity::Temperature.at_most(degrees, band.to.0));
    Ok(band)
}
