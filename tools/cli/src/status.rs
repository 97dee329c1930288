//! The exit status.

/// How a command ends. A worse outcome compares greater.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Passed = 0,
    Failed = 1,
    Refused = 2,
}

impl Status {
    /// `passes` is `None` where there is nothing to check, and then nothing fails.
    pub fn of(passes: Option<bool>) -> Self {
        if passes == Some(false) { Self::Failed } else { Self::Passed }
    }
}
