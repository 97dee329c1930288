//! The standards.

keywords! {
    /// A set of design rules, for which an anchor is approved.
    #[non_exhaustive]
    pub enum Standard, "a standard" {
        /// ETAG 001 Annex C, with TR 029 for bond and TR 045 for earthquakes.
        Etag = "etag",
        /// EN 1992-4:2018.
        En1992_4 = "en1992-4",
    }
}
