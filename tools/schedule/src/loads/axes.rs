//! From a table's axes and signs to the actions on a plate.

use anchors_report::{form::Input, format::quoted, names::squash};
use anyhow::{bail, ensure};

use super::Loads;
use crate::{
    header::{Field, Header},
    names::{List, plain_words},
    remedy,
};

/// What the signs of a table of loads mean.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
pub enum Convention {
    /// What the structure does to the fastening: a force that points up is tension
    Actions,
    /// What the support does to the structure: a force that points down is tension
    Reactions,
}

impl Convention {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Actions => "actions",
            Self::Reactions => "reactions",
        }
    }
}

/// The model's axis that points up, which is along the anchors and away from the concrete.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Up {
    /// The plate's axes are the model's
    #[default]
    Z,
    /// Z points down, so the plate's x, y and z are X, -Y and -Z
    #[cfg_attr(feature = "clap", value(name = "-z"))]
    MinusZ,
    /// The plate's x, y and z are X, -Z and Y
    Y,
}

impl Up {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Z => "z",
            Self::MinusZ => "-z",
            Self::Y => "y",
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Axes {
    pub convention: Convention,
    pub up: Up,
}

/// The action that a table's column is.
struct Action {
    input: Input,
    is_reversed: bool,
}

impl Axes {
    /// `column` is what the load would be with z up.
    fn action(self, column: Input) -> Action {
        use Input::{My, Mz, ShearY, Tension};
        let (input, is_turned) = match (self.up, column) {
            (Up::MinusZ, ShearY | Tension | My | Mz) => (column, true),
            (Up::Y, ShearY) => (Tension, false),
            (Up::Y, Tension) => (ShearY, true),
            (Up::Y, My) => (Mz, false),
            (Up::Y, Mz) => (My, true),
            _ => (column, false),
        };
        // A shear that is a size keeps it, and its angle turns round.
        let is_opposed = self.convention == Convention::Reactions && !matches!(column, Input::Shear | Input::Angle);
        Action { input, is_reversed: is_turned != is_opposed }
    }

    /// The actions that a row under `header` stands for.
    pub fn actions(self, row: &Loads, header: &Header) -> Result<Loads, String> {
        if self.convention == Convention::Reactions
            && let Some(tension) = row.get(Input::Tension).filter(|&tension| tension > 0.0)
            && let Some(field) = header.find(Input::Tension).filter(|field| is_named_tension(field))
        {
            return Err(format!(
                "a tension of {tension} kN would be compression as a reaction: give {} if it is that, or else {}",
                remedy::map(&field.key, "fz"),
                remedy::loads_are(Convention::Actions)
            ));
        }
        let mut actions = Loads::NONE;
        for (column, value) in row.given() {
            let Action { input, is_reversed } = self.action(column);
            match input {
                Input::Angle => actions.set(input, self.angle(value)),
                _ if is_reversed => actions.set(input, -value),
                _ => actions.set(input, value),
            }
        }
        Ok(actions)
    }

    fn angle(self, degrees: f32) -> f32 {
        let on_plate = if self.up == Up::MinusZ { -degrees } else { degrees };
        match self.convention {
            Convention::Actions => on_plate,
            Convention::Reactions => on_plate - 180_f32.copysign(on_plate),
        }
    }

    /// Refuses a header whose names contradict the axis that is up.
    pub fn check(self, header: &Header) -> anyhow::Result<()> {
        for field in &header.loads {
            let name = quoted(&field.name);
            let is_force_along_axis = matches!(field.input, Input::ShearX | Input::ShearY | Input::Tension);
            if field.is_headed_vertical && is_force_along_axis && self.action(field.input).input != Input::Tension {
                let remedy = match field.input {
                    Input::ShearY => format!("give {}", remedy::loads_up(Up::Y)),
                    Input::Tension => format!("give {} or {}", remedy::loads_up(Up::Z), remedy::loads_up(Up::MinusZ)),
                    _ => "export the loads with y or z up".to_owned(),
                };
                bail!(
                    "{name} is headed as vertical, and the axis that is up is taken to be {}: {remedy}",
                    self.up.name()
                );
            }
            let is_plates = match self.up {
                Up::Z => false,
                Up::MinusZ => is_named_tension(field),
                Up::Y => !field.is_axis && !matches!(field.input, Input::ShearX | Input::Mx | Input::My | Input::Mz),
            };
            ensure!(
                !is_plates,
                "{name} is named by what it does to the plate, and {} turns the model's axes: leave that out, or name \
                 the column's axis with {}, fy or fz",
                remedy::loads_up(self.up),
                remedy::map(&field.key, "fx")
            );
        }
        Ok(())
    }

    /// What becomes of the column of `field`.
    pub fn describe(self, field: &Field) -> String {
        let Action { input, is_reversed } = self.action(field.input);
        match input {
            Input::Angle if self.convention == Convention::Reactions => "angle, turned round,".to_owned(),
            Input::Angle if self.up == Up::MinusZ => "angle, with its sign changed,".to_owned(),
            _ if is_reversed != field.is_reversed => format!("{}, with its sign changed,", input.name()),
            _ => input.name().to_owned(),
        }
    }

    pub fn text(self) -> String {
        let (up, column, plate) = match self.up {
            Up::Z => ("z up", Input::Tension, ""),
            Up::MinusZ => ("Z down", Input::Tension, " The plate's x, y and z are the model's X, -Y and -Z."),
            Up::Y => ("Y up", Input::ShearY, " The plate's x, y and z are the model's X, -Z and Y."),
        };
        let sign = if self.action(column).is_reversed { "negative" } else { "positive" };
        let force = if self.up == Up::Y { "Fy" } else { "Fz" };
        let what = match self.convention {
            Convention::Actions => format!("actions on the fastenings, with {up}"),
            Convention::Reactions => format!("reactions of the supports, with {up}, so all six change sign"),
        };
        format!("The loads are {what}: a {sign} {force} is tension.{plate}")
    }
}

fn is_named_tension(field: &Field) -> bool {
    let has_word = || squash(&field.name).contains("tension") || List::Tension.is_among(&plain_words(&field.name));
    field.input == Input::Tension && !field.is_axis && !field.is_reversed && has_word()
}

/// The sizes of a table's forces along the model's axes, added up.
#[derive(Default)]
pub struct ForceSums {
    x: f64,
    y: f64,
    z: f64,
}

impl ForceSums {
    pub fn add(&mut self, row: &Loads) {
        let size = |input| f64::from(row.get(input).unwrap_or(0.0).abs());
        self.x += size(Input::ShearX);
        self.y += size(Input::ShearY);
        self.z += size(Input::Tension);
    }

    /// Whether x or y has more than the other two together, as the vertical axis of a building's reactions does.
    pub fn lie_off_z(&self) -> bool {
        self.y > self.x + self.z || self.x > self.y + self.z
    }
}
