//! The document that a record comes from.

/// One data sheet of the manual, or a user's approval file, whose `id` is `own` and whose `title` is
/// its product.
///
/// ```
/// assert_eq!(anchors::catalogue::HST_M12.sheet().approval, Some("ETA-98/0001"));
/// ```
#[derive(Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sheet {
    /// Its folder in `data-csv`, such as `hit-v`.
    pub id: &'static str,
    /// The extracted text that its line numbers count in, without `.txt`. For a user's approval it is the
    /// file's name, or `approval` if the file was read without one.
    pub text: &'static str,
    /// What it covers.
    pub title: &'static str,
    /// The European Technical Approval behind its data. `None` if the data is Hilti's own.
    pub approval: Option<&'static str>,
    /// The approval's date, as `2013-05-08`.
    pub issued: Option<&'static str>,
    /// The mortar of bonded anchors.
    pub mortar: Option<&'static str>,
}

impl Sheet {
    #[doc(hidden)]
    pub const fn own(
        file: &'static str,
        title: &'static str,
        approval: Option<&'static str>,
        mortar: Option<&'static str>,
    ) -> Self {
        Self { id: "own", text: file, title, approval, issued: None, mortar }
    }
}
