//! What would mend a refusal, for each program to put in its own words.

/// What a user can do about a refusal, apart from changing an input. The refusal's message leaves it out.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Remedy {
    /// The product is not in the catalogue: give an approval file with its data, or look at the catalogue.
    GiveApproval,
}
