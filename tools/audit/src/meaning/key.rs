//! One key, and whether it agrees with the print.

use anchors_report::format::quoted;

use super::exception::Exception;

/// A key as a file gives it, and the values that the print allows.
#[derive(Clone)]
pub struct Key {
    /// A line, a column or a row's name. Empty for a whole table.
    pub at: String,
    /// Which key it is, such as `symbol`.
    pub name: &'static str,
    pub value: String,
    /// Each value that says what is printed. A failure shows the first.
    pub allowed: Vec<String>,
}

impl Key {
    /// What is wrong with it, if anything. `place` is its table's id or its file's name.
    pub fn fault(&self, place: &str, exceptions: &[Exception]) -> Option<String> {
        let cause = match exceptions.iter().find(|exception| self.is_covered_by(exception, place)) {
            Some(exception) => self.conflict_with_exception(exception)?,
            None => self.conflict_with_print()?,
        };
        let position = format!("{place} {}", self.at);
        Some(format!("{}: {} is {}, but {cause}", position.trim_end(), self.name, quoted(&self.value)))
    }

    pub fn is_covered_by(&self, exception: &Exception, place: &str) -> bool {
        exception.place == place && exception.key == self.name && exception.positions().any(|at| at == self.at)
    }

    fn follows_from_print(&self) -> bool {
        self.allowed.contains(&self.value)
    }

    fn conflict_with_print(&self) -> Option<String> {
        if self.follows_from_print() {
            return None;
        }
        match self.allowed.first() {
            Some(allowed) => Some(format!("the print gives {}", quoted(allowed))),
            None => Some("nothing that is printed supports it".to_owned()),
        }
    }

    fn conflict_with_exception(&self, exception: &Exception) -> Option<String> {
        if exception.value != self.value {
            Some(format!("its exception gives {}", quoted(&exception.value)))
        } else if self.follows_from_print() {
            Some("it follows from the print, so its exception is stale".to_owned())
        } else {
            None
        }
    }
}
