//! How far a printed figure may be from a calculated one.

/// For a resistance in kN: 0.1 kN and 1%.
pub fn is_close(calculated: f32, printed: f32) -> bool {
    (calculated - printed).abs() <= 0.1 + 0.01 * printed
}

/// For a factor: half a unit in the second decimal, and a little for the arithmetic.
pub fn rounds_to(exact: f32, printed: f32) -> bool {
    (exact - printed).abs() <= 0.005_01
}
