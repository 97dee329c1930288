//! The form's HTML: a field for each entry of the table of inputs, in groups and rows.

use anchors_input::{Input, Kind, text::join};
use anchors_report::format::html::symbols;
use maud::{Markup, html};

/// The menu that narrows down the anchors. It is no key of the address.
pub const VARIANT: &str = "variant";

/// How a value is entered.
#[derive(Clone, Copy, PartialEq)]
pub enum Widget {
    Checkbox,
    Menu,
    Text,
}

impl Widget {
    /// The one that the form starts with. The script swaps the depth's for a menu where the anchor has fixed depths.
    pub fn of(input: Input) -> Self {
        if input == Input::Anchor || input.opposite().is_some() || !input.keywords().is_empty() {
            Self::Menu
        } else if input.kind() == Kind::Flag {
            Self::Checkbox
        } else {
            Self::Text
        }
    }
}

pub fn form() -> Markup {
    let mut inputs = Input::ALL.to_vec();
    inputs.sort_by_key(|input| (input.field().group, input.field().row, input.field().column));
    let groups = inputs.chunk_by(|one, next| one.field().group == next.field().group);
    html! { @for inputs in groups { (group(inputs)) } }
}

fn group(inputs: &[Input]) -> Markup {
    let rows = inputs.chunk_by(|one, next| one.field().row == next.field().row);
    html! {
        fieldset {
            legend { (inputs[0].field().group.legend()) }
            @for inputs in rows { (row(inputs)) }
        }
    }
}

/// Fields side by side, with their messages and a line of help under them.
fn row(inputs: &[Input]) -> Markup {
    let help = join(inputs.iter().filter_map(|input| input.field().hint), " ");
    html! {
        div.row {
            @for &input in inputs {
                @if input == Input::Anchor { (variant_field()) }
                (field(input))
            }
        }
        @for input in inputs { p.message id={ (input.name()) "-message" } {} }
        @if !help.is_empty() { p.help { (symbols(&help)) } }
    }
}

fn variant_field() -> Markup {
    html! {
        div.field #variant-field {
            label for=(VARIANT) { "Type" }
            select id=(VARIANT) name=(VARIANT) {}
            small #variant-hint {}
        }
    }
}

fn field(input: Input) -> Markup {
    let key = input.name();
    let widget = Widget::of(input);
    let described_by = format!("{key}-message {key}-hint");
    let unit = if input.kind() == Kind::Angle { Some("°") } else { input.kind().unit() };
    // A phone's decimal keypad may have no minus sign.
    let is_unsigned = matches!(input.kind(), Kind::Length | Kind::Count | Kind::Ratio);
    html! {
        div.field.flag[widget == Widget::Checkbox] id={ (key) "-field" } {
            label for=(key) {
                (symbols(input.field().label))
                @if let Some(unit) = unit { " " span.unit { (unit) } }
            }
            @match widget {
                Widget::Checkbox => input type="checkbox" id=(key) name=(key) aria-describedby=(described_by);
                Widget::Menu => select id=(key) name=(key) aria-describedby=(described_by) {}
                Widget::Text => {
                    input type="text" id=(key) name=(key) aria-describedby=(described_by)
                        inputmode=[is_unsigned.then_some("decimal")] placeholder=[input.default_text()];
                }
            }
            small id={ (key) "-hint" } {}
        }
    }
}
