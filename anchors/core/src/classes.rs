//! The classes by which the sheets divide their data.

keywords! {
    /// An anchor's steel or coating.
    #[non_exhaustive]
    pub enum Corrosion, "a corrosion class" {
        /// Uncoated reinforcing steel.
        Bare = "bare",
        /// Zinc-plated steel.
        Zinc = "zinc",
        /// Hot-dip galvanised steel.
        HotDip = "hot-dip",
        /// Stainless steel A2.
        A2 = "A2",
        /// Stainless steel A4.
        A4 = "A4",
        /// High corrosion resistant steel.
        Hcr = "HCR",
        /// A user's approval file does not say.
        Unstated = "unstated",
    }
}

keywords! {
    /// The service temperature of a bonded anchor. Each sheet's `service-temperature` table defines
    /// its ranges.
    #[non_exhaustive]
    #[allow(clippy::upper_case_acronyms, reason = "Roman numerals")]
    pub enum TemperatureRange, "a temperature range" {
        /// The coolest.
        I = "I",
        /// Warmer.
        II = "II",
        /// The warmest.
        III = "III",
    }
}

keywords! {
    /// A seismic performance category.
    #[non_exhaustive]
    pub enum Seismic, "a seismic category" {
        /// The lower demand.
        C1 = "C1",
        /// The higher demand.
        C2 = "C2",
    }
}

keywords! {
    /// The four levels at which a sheet prints its basic loads.
    pub enum LoadLevel, "a load level" {
        /// The mean of the test results. Not for design.
        MeanUltimate = "mean-ultimate",
        /// The 5% fractile, before any partial factor.
        Characteristic = "characteristic",
        /// To compare with factored loads.
        Design = "design",
        /// To compare with unfactored loads.
        Recommended = "recommended",
    }
}
