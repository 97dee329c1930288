//! The inputs of a design, by name. One table describes each [`Input`] for the command, the schedule, the page and
//! the report, and a [`Form`] reads their texts into a fastening.
//!
//! ```
//! use anchors_input::{Form, Input};
//!
//! let mut form = Form::new(&[]);
//! for (key, text) in [("anchor", "HST M12"), ("concrete", "C20/25"), ("cracked", "yes"), ("thickness", "200")] {
//!     form.set_text(Input::from_name(key).unwrap(), text)?;
//! }
//! form.set_number(Input::EdgeLeft, 40.0)?;
//! let refusal = form.design().unwrap_err();
//! assert_eq!(refusal.input(), Some(Input::EdgeLeft));
//! assert_eq!(refusal.to_string(), "edge distance 40 mm is below c_min = 55 mm");
//! # Ok::<(), anchors_input::Refusal>(())
//! ```
//!
//! | To | Start at |
//! |---|---|
//! | List the inputs, with their help and their labels | [`Input`] |
//! | Read a fastening from names and texts | [`Form`] |
//! | Say why there is no design, and what would mend it | [`Refusal`] |
//! | Find an anchor by its name on a drawing or an order | [`names`] |
//! | Check that an ordered anchor is long enough | [`order::Order`] |

#![warn(missing_docs)]

mod form;
mod input;
mod inputs;
mod kind;
pub mod names;
pub mod order;
mod read;
mod refusal;
mod remedy;
mod table;
pub mod text;

pub use anchors_dialect::NumberError;

pub use self::{
    form::Form,
    inputs::Inputs,
    kind::Kind,
    read::{
        error::ValueError,
        number::{BadNumber, argument_number},
        pairs::points_text,
        words::{is_blank, yes_or_no},
    },
    refusal::Refusal,
    remedy::Remedy,
    table::{
        entries::Input,
        field::{Field, Group},
        help::{Heading, Help, Opposite},
    },
};
