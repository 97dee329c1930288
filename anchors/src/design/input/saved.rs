//! The saved forms of a fastening.

use serde::{Deserialize, Deserializer, Serialize, Serializer, de};

use super::{
    fastening::Fastening,
    options::Method,
    plate::{MAX_ANCHORS, Plate, Point, Positions},
};
use crate::{Concrete, Degrees, Kn, KnM, Mm, Seismic, Standard, TemperatureRange};

saved! {
    Fastening as "Fastening" {
        concrete: Concrete,
        thickness: Mm,
        h_ef: Option<Mm>,
        edge_right: Option<Mm>,
        edge_top: Option<Mm>,
        edge_left: Option<Mm>,
        edge_bottom: Option<Mm>,
        columns: u8,
        rows: u8,
        spacing_x: Option<Mm>,
        spacing_y: Option<Mm>,
        tension: Option<Kn>,
        shear: Option<Kn>,
        angle: Option<Degrees>,
        lever_arm: Option<Mm>,
        dense_reinforcement: bool,
        temperature_range: Option<TemperatureRange>,
        #[carrier] method: Method { Simplified = "simplified", Full = "full" },
        seismic: Option<Seismic>,
        filled_clearance: bool,
    }
    added {
        splitting_reinforcement: bool,
        stand_off: Option<Mm>,
        grout: Option<Mm>,
        plate_thickness: Option<Mm>,
        max_displacement: Option<Mm>,
        plate: Option<Plate>,
        positions: Positions,
        shear_x: Option<Kn>,
        shear_y: Option<Kn>,
        mx: Option<KnM>,
        my: Option<KnM>,
        mz: Option<KnM>,
        standard: Option<Standard>,
        gamma_c: Option<f32>,
        sustained: Option<f32>,
        edge_reinforcement: bool,
    }
    unsaved { method_is_named }
}

/// A list of points. One that has overflowed is refused, for it would open with anchors missing.
impl Serialize for Positions {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.len() > MAX_ANCHORS {
            return Err(serde::ser::Error::custom("a plate has at most nine anchors"));
        }
        self.as_slice().serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Positions {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_seq(Points)
    }
}

struct Points;

impl<'de> de::Visitor<'de> for Points {
    type Value = Positions;

    fn expecting(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.write_str("at most nine points")
    }

    fn visit_seq<A: de::SeqAccess<'de>>(self, mut list: A) -> Result<Positions, A::Error> {
        let mut positions = Positions::NONE;
        while let Some(point) = list.next_element::<Point>()? {
            positions = positions.with(point);
            if positions.len() > MAX_ANCHORS {
                return Err(de::Error::invalid_length(positions.len(), &self));
            }
        }
        Ok(positions)
    }
}
