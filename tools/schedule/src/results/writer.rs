//! What the formats of results have in common.

use std::io;

use super::{error::WriteError, row::Row};
use crate::summary::Summary;

pub trait Writer {
    fn row(&mut self, row: &Row<'_>) -> Result<(), WriteError>;
    fn finish(&mut self, summary: &Summary) -> Result<(), WriteError>;

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
