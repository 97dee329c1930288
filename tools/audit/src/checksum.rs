//! Checksums, which say exactly what was audited.

use std::sync::LazyLock;

use anchors::{Erratum, tables};
use anchors_report::{
    format::{join, json},
    printed,
    printed_view::View,
};
use sha2::{Digest, Sha256};

/// The SHA-256 of the compiled tables and errata, in hexadecimal. It changes with any cell, key, reading or erratum.
pub fn data_sha256() -> &'static str {
    static CHECKSUM: LazyLock<String> = LazyLock::new(|| {
        let tables = tables::all().map(|table| printed::json(&View::of(table)));
        let errata = Erratum::all().map(json::erratum);
        sha256(join(tables.chain(errata), "\n").as_bytes())
    });
    &CHECKSUM
}

/// In hexadecimal, as `sha256sum` prints it.
pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}
