//! The errors of the libraries that read and write files.

use std::{error::Error, fmt};

use anchors_input::text::join;

/// What another library said. Its message has that library's whole chain of causes.
#[derive(Debug)]
pub struct Cause(Box<dyn Error + Send + Sync>);

impl Cause {
    pub(crate) fn of(error: impl Error + Send + Sync + 'static) -> Self {
        Self(Box::new(error))
    }

    /// That library's own error.
    pub fn error(&self) -> &(dyn Error + 'static) {
        &*self.0
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let chain = std::iter::successors(Some(self.error()), |&error| error.source());
        f.write_str(&join(chain, ": "))
    }
}

impl Error for Cause {}
