//! Why a PDF cannot be audited.

use std::{io, process::ExitStatus, sync::mpsc::RecvTimeoutError, time::Duration};

use anchors_report::{format::quoted, printed_view::texts};

/// Why a PDF cannot be audited. A message calls the file "it", so put the file's name before it.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The file is missing or unreadable.
    #[error("cannot read it")]
    Unreadable(#[source] io::Error),
    /// The file is too large.
    #[error("it is larger than the limit of {limit_mib} MiB")]
    TooLarge {
        /// The largest size that is read.
        limit_mib: usize,
    },
    /// It does not start as a PDF does.
    #[error("it is not a PDF")]
    NotPdf,
    /// It does not end as a PDF does.
    #[error("it is broken: its end is missing")]
    CutShort,
    /// It needs a password, or forbids copying its text.
    #[error("it is encrypted; audit a decrypted copy")]
    Encrypted,
    /// Poppler reports damage, and may then lose words or give wrong ones.
    #[error("it is broken: pdftotext says {}", quoted(message))]
    Damaged {
        /// Poppler's first error.
        message: String,
    },
    /// It has too many pages.
    #[error("it has more than the limit of {limit} pages")]
    TooManyPages {
        /// The most that are read.
        limit: usize,
    },
    /// It has too many words.
    #[error("it has {words} words, and the limit is {limit}")]
    TooManyWords {
        /// How many it has.
        words: usize,
        /// The most that are read.
        limit: usize,
    },
    /// `pdftotext` writes too much.
    #[error("its text is larger than the limit of {limit_mib} MiB")]
    TooMuchText {
        /// The most that is read.
        limit_mib: usize,
    },
    /// It has pictures at most.
    #[error("it has no text; a scan cannot be audited")]
    NoText,

    /// The remedy is to install poppler.
    #[error("the program pdftotext is not on PATH")]
    PopplerMissing,
    /// `pdftotext` is there, but does not start.
    #[error("cannot start poppler's pdftotext")]
    PopplerNotStarted(#[source] io::Error),
    /// `pdftotext` does not know the options that it is given.
    #[error("this pdftotext is too old, or not poppler's")]
    PopplerUnsuitable,
    /// `pdftotext` was stopped.
    #[error("pdftotext took over the limit of {limit:?}")]
    PopplerTooSlow {
        /// How long it may run.
        limit: Duration,
        /// How the wait ended.
        source: RecvTimeoutError,
    },
    /// Reading from `pdftotext`, or waiting for it, failed.
    #[error(transparent)]
    PopplerLost(io::Error),
    /// `pdftotext` failed, and did not say why.
    #[error("it may be broken: pdftotext ended with {0}")]
    PopplerFailed(ExitStatus),
    /// The output of `pdftotext` has an unknown form.
    #[error("pdftotext wrote something other than words with their boxes")]
    PopplerNotUnderstood,

    /// Too few rows show which text it is. If it is part of one, the remedy is to [name](super::Expected) that.
    #[error("it seems to be another document, and none of {}", texts().join(", "))]
    UnknownText,
    /// It holds several texts. The remedy is to [name](super::Expected) one.
    #[error("it has tables of {}", found.join(" and "))]
    SeveralTexts {
        /// The texts that it holds.
        found: Vec<&'static str>,
    },
    /// It is not the text that was named, but another.
    #[error("it is not {expected}, but {}", found.join(" and "))]
    OtherText {
        /// The text that was named.
        expected: &'static str,
        /// The texts that it holds.
        found: Vec<&'static str>,
    },
    /// It is neither the text that was named nor any other.
    #[error("it is another document: it has no row of {expected}")]
    OtherDocument {
        /// The text that was named.
        expected: &'static str,
    },
}
