//! When a condition of use or an erratum bears on a fastening. The words are those of the CSV files.

keywords! {
    /// What a condition of use is about.
    #[non_exhaustive]
    pub enum Topic, "a topic" {
        /// The screw of an internally threaded sleeve.
        Screw = "screw",
        /// How the hole is drilled, and how wet it may be.
        Drilling = "drilling",
        /// How the hole is cleaned.
        Cleaning = "cleaning",
        /// How the mortar is injected.
        Injection = "injection",
        /// How the anchor is set and tightened.
        Setting = "setting",
        /// The fixture's thickness.
        Fixture = "fixture",
        /// The bar, nut or mortar.
        Material = "material",
        /// The concrete's temperature, at installation or in service.
        Temperature = "temperature",
        /// Design for earthquakes.
        Seismic = "seismic",
        /// Design for fire.
        Fire = "fire",
    }
}

/// One word of the column `when` of `conditions.csv`.
#[derive(Debug, Clone, Copy)]
pub enum Test {
    /// The design is of this kind.
    Is(Circumstance),
    /// A limit such as `d<=16`.
    Limit {
        /// What is limited.
        measure: Measure,
        /// How it compares with `limit`.
        relation: Relation,
        /// In mm, or a ratio.
        limit: f32,
    },
}

keywords! {
    /// A kind of design.
    pub enum Circumstance, "a kind of design" {
        /// In cracked concrete.
        Cracked = "cracked",
        /// In non-cracked concrete.
        Uncracked = "non-cracked",
        /// For earthquakes.
        Seismic = "seismic",
        /// For fire.
        Fire = "fire",
    }
}

keywords! {
    /// What a limit is on.
    pub enum Measure, "a measure" {
        /// The nominal size.
        Size = "d",
        /// The embedment depth.
        Depth = "h_ef",
        /// The depth over the size.
        Slenderness = "h_ef/d",
    }
}

keywords! {
    /// How a measure compares with its limit. A sign stands before any shorter one that it starts with.
    pub enum Relation, "a relation" {
        /// Not above it.
        AtMost = "<=",
        /// Not below it.
        AtLeast = ">=",
        /// Below it.
        Below = "<",
        /// Above it.
        Above = ">",
    }
}

keywords! {
    /// What must hold of a design for an erratum to affect it: one word of the column `applies` of `errata.csv`.
    pub enum Applies, "a known condition" {
        /// Nothing.
        Always = "always",
        /// It uses the sheet's formulas.
        Simplified = "simplified",
        /// It is seismic.
        Seismic = "seismic",
        /// Its shear has a lever arm.
        LeverArm = "lever-arm",
        /// Its concrete is non-cracked.
        Uncracked = "non-cracked",
        /// It has an edge.
        Edge = "edge",
        /// It has several anchors.
        Group = "group",
        /// It has an edge, or several anchors.
        EdgeOrGroup = "edge-or-group",
        /// Its member is so thick that f_h,sp is capped.
        ThicknessCap = "thickness-cap",
        /// Its spacing along an edge is so wide that f_4 is capped.
        SpacingCap = "spacing-cap",
        /// Its concrete is cracked.
        Cracked = "cracked",
        /// It is checked for splitting.
        Splitting = "splitting",
        /// It declares reinforcement against splitting.
        SplittingReinforcement = "splitting-reinforcement",
    }
}
