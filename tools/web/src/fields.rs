//! The form: a field for each input, in groups and rows.

use anchors_report::{
    form::{Input, Input::*, Kind},
    format::html::symbols,
};
use maud::{Markup, html};

/// The menu that narrows down the anchors. It is no key of the address.
pub const VARIANT: &str = "variant";

/// Fields side by side with their labels, and a line of help under them.
struct Row(&'static [(Input, &'static str)], &'static str);

const GROUPS: [(&str, &[Row]); 7] = [
    (
        "Anchor",
        &[Row(&[(Anchor, "Size")], ""), Row(&[(Hef, "Depth h_ef"), (TemperatureRange, "Temperature range")], "")],
    ),
    (
        "Concrete",
        &[
            Row(&[(Concrete, "Class"), (Cracked, "State"), (Thickness, "Thickness")], ""),
            Row(
                &[
                    (EdgeLeft, "Left edge"),
                    (EdgeRight, "Right edge"),
                    (EdgeBottom, "Bottom edge"),
                    (EdgeTop, "Top edge"),
                ],
                "From the outer anchors. Empty where there is no edge.",
            ),
        ],
    ),
    (
        "Group and plate",
        &[
            Row(&[(Columns, "Columns"), (SpacingX, "Spacing x"), (Rows, "Rows"), (SpacingY, "Spacing y")], ""),
            Row(
                &[(Plate, "Plate, x by y"), (At, "Or anchors at x/y")],
                "A plate such as 240x190 takes moments and compression. Anchors may stand anywhere from its centre: -75/0; 75/0",
            ),
        ],
    ),
    (
        "Design loads on the group",
        &[
            Row(
                &[(Tension, "Tension N"), (Shear, "Shear V"), (Angle, "Angle of V")],
                "0° points right and 90° up. With no angle, V points at each edge.",
            ),
            Row(
                &[(ShearX, "Or V_x"), (ShearY, "V_y"), (Mx, "M_x"), (My, "M_y"), (Mz, "M_z")],
                "M_x lifts the top side, M_y the left side, and M_z turns anticlockwise.",
            ),
        ],
    ),
    (
        "Fixture",
        &[
            Row(
                &[
                    (PlateThickness, "Plate thickness"),
                    (StandOff, "Stand-off"),
                    (Grout, "Grout"),
                    (LeverArm, "Or lever arm"),
                ],
                "The stand-off is the open gap. The lever arm is the gap, half the plate and half the anchor's diameter.",
            ),
            Row(&[(FilledClearance, "The clearance holes are filled")], ""),
        ],
    ),
    (
        "Reinforcement",
        &[
            Row(&[(DenseReinforcement, "It is dense")], ""),
            Row(&[(SplittingReinforcement, "It takes the splitting forces and limits the cracks")], ""),
            Row(&[(EdgeReinforcement, "The edges have a bar and close stirrups (EN 1992-4)")], ""),
        ],
    ),
    (
        "Rules",
        &[
            Row(&[(Standard, "Standard"), (Method, "Method")], ""),
            Row(&[(GammaC, "Partial factor γ_c"), (Sustained, "Sustained share of N")], "For EN 1992-4 only."),
            Row(&[(Seismic, "Seismic category"), (MaxDisplacement, "Displacement limit")], ""),
        ],
    ),
];

/// What the form calls `input`, with enough to tell it outside its group.
pub fn label(input: Input) -> &'static str {
    let mut fields = GROUPS.iter().flat_map(|(_, rows)| *rows).flat_map(|row| row.0);
    match input {
        Anchor => "Anchor",
        Concrete => "Concrete class",
        Cracked => "Crack state",
        _ => fields.find(|field| field.0 == input).map_or(input.name(), |field| field.1.trim_start_matches("Or ")),
    }
}

pub fn is_checkbox(input: Input) -> bool {
    input.kind() == Kind::Flag && input != Cracked
}

pub fn form() -> Markup {
    html! {
        @for (legend, rows) in GROUPS {
            fieldset {
                legend { (legend) }
                @for Row(fields, help) in rows {
                    div.row {
                        @if fields[0].0 == Anchor {
                            div.field #variant-field { label for=(VARIANT) { "Type" } select id=(VARIANT) name=(VARIANT) {} small #variant-hint {} }
                        }
                        @for &(input, label) in *fields { (field(input, label)) }
                    }
                    @for (input, _) in *fields { p.message id={ (input.name()) "-message" } {} }
                    @if !help.is_empty() { p.help { (symbols(help)) } }
                }
            }
        }
    }
}

fn field(input: Input, label: &str) -> Markup {
    let key = input.name();
    let described = format!("{key}-message {key}-hint");
    // A phone's decimal keypad may have no minus sign.
    let is_unsigned = matches!(input.kind(), Kind::Length | Kind::Count | Kind::Ratio);
    let unit = input.kind().unit().map(|unit| if input.kind() == Kind::Angle { "°" } else { unit });
    html! {
        div.field.flag[is_checkbox(input)] id={ (key) "-field" } {
            label for=(key) { (symbols(label)) @if let Some(unit) = unit { " " span.unit { (unit) } } }
            @if is_checkbox(input) {
                input type="checkbox" id=(key) name=(key) aria-describedby=(described);
            } @else if matches!(input.kind(), Kind::Word | Kind::Flag) {
                select id=(key) name=(key) aria-describedby=(described) {}
            } @else {
                input type="text" id=(key) name=(key) aria-describedby=(described) inputmode=[is_unsigned.then_some("decimal")]
                    placeholder=[(input.kind() == Kind::Count).then_some("1")];
            }
            small id={ (key) "-hint" } {}
        }
    }
}
