//! The columns of a schedule, for a program's help.

use anchors_input::{Input, text::join};

use crate::remedy::{Setting, Wording};

/// Like [`columns_help_with`], in plain words.
pub fn columns_help() -> String {
    columns_help_with(Wording::default())
}

/// The columns of a schedule, for a program's help.
pub fn columns_help_with(wording: Wording) -> String {
    let required = Input::ALL.iter().filter(|input| input.is_required());
    let optional = Input::ALL.iter().filter(|input| !input.is_required());
    format!(
        "Required columns: {}.\nOptional columns: id, combination, units, {}.\n\
         Their usual names in English, German and French are known too, and {} names any other. Loads must be factored.\n\
         Other columns are carried through. One that may be a load or a dimension withholds the pass.",
        join(required.map(|input| input.name()), ", "),
        join(optional.map(|input| input.name()), ", "),
        wording.setting(Setting::Map)
    )
}
