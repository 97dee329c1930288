//! The numeric inputs.

/// The input that an [`Error`](crate::Error) is about.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Quantity {
    /// The member's thickness, h.
    Thickness,
    /// The effective embedment depth, h_ef.
    Embedment,
    /// An edge distance, c.
    EdgeDistance,
    /// The spacing of the columns.
    SpacingX,
    /// The spacing of the rows.
    SpacingY,
    /// The design tension.
    Tension,
    /// The design shear.
    Shear,
    /// The direction of the shear.
    Angle,
    /// The lever arm of the shear.
    LeverArm,
    /// The temperature of the base material.
    Temperature,
    /// The fixture's thickness, t_fix.
    Fixture,
    /// The argument of an influencing factor.
    Argument,
    /// The angle β between the shear and the direction toward an edge.
    EdgeAngle,
    /// A bar's design stress.
    Stress,
    /// A bar's design force.
    Force,
    /// A bar's force in fire.
    FireForce,
    /// A bar's cover c_d.
    Cover,
    /// A bar's clear cover in fire.
    FireCover,
    /// The share of bars lapped in one section.
    LappedShare,
    /// A bar's embedded or lapped length.
    Length,
    /// The open gap under a fixture.
    StandOff,
    /// The thickness of the grout under a fixture.
    Grout,
    /// The thickness of the fixture in a design.
    PlateThickness,
    /// The limit on seismic displacement.
    Displacement,
    /// A side of the base plate.
    Plate,
    /// An anchor's coordinate under a plate.
    Position,
    /// The distance between two anchors under a plate.
    Spacing,
    /// The columns and rows of a group.
    Grid,
    /// The tension or compression on a plate.
    AxialForce,
    /// The shear toward +x.
    ShearX,
    /// The shear toward +y.
    ShearY,
    /// The moment about x.
    Mx,
    /// The moment about y.
    My,
    /// The torsion.
    Mz,
    /// The partial factor of concrete.
    GammaC,
    /// The sustained share of the tension.
    Sustained,
    /// The least of a bar's clear covers.
    ClearCover,
    /// The clear distance between lapped bars.
    LapGap,
    /// All that an anchor clamps above the concrete: the fixture, and any gap or grout.
    Grip,
}
