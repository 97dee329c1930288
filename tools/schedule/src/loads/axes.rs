//! From a table's axes and signs to the actions on a plate.

use anchors_input::{Input, names::squash};

use super::error::LoadsError;
use crate::{
    choices::{Convention, Up},
    combination::Loads,
    header::{Change, Field, Header, TakenAs},
    names::{List, plain_words},
    reader::RowError,
    remedy::{Remedy, Wording},
};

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
        let turned = match (self.up, column) {
            (Up::MinusZ, ShearY | Tension | My | Mz) => Action { input: column, is_reversed: true },
            (Up::Y, ShearY) => Action { input: Tension, is_reversed: false },
            (Up::Y, Tension) => Action { input: ShearY, is_reversed: true },
            (Up::Y, My) => Action { input: Mz, is_reversed: false },
            (Up::Y, Mz) => Action { input: My, is_reversed: true },
            _ => Action { input: column, is_reversed: false },
        };
        // A shear that is a size keeps it, and its angle turns round.
        let is_opposed = self.convention == Convention::Reactions && !matches!(column, Input::Shear | Input::Angle);
        Action { is_reversed: turned.is_reversed != is_opposed, ..turned }
    }

    /// The actions that a row under `header` stands for.
    pub fn actions(self, row: &Loads, header: &Header, wording: Wording) -> Result<Loads, RowError> {
        if self.convention == Convention::Reactions
            && let Some(tension) = row.get(Input::Tension).filter(|&tension| tension > 0.0)
            && let Some(field) = header.find(Input::Tension).filter(|field| is_named_tension(field))
        {
            return Err(RowError::TensionAsReaction {
                tension,
                as_axis: wording.map(&field.key, "fz"),
                as_action: wording.hint(Remedy::LoadsAre(Convention::Actions)),
            });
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
    pub fn check(self, header: &Header, wording: Wording) -> Result<(), LoadsError> {
        for field in &header.loads {
            let is_force_along_axis = matches!(field.input, Input::ShearX | Input::ShearY | Input::Tension);
            if field.is_headed_vertical && is_force_along_axis && self.action(field.input).input != Input::Tension {
                let fitting: &[Up] = match field.input {
                    Input::ShearY => &[Up::Y],
                    Input::Tension => &[Up::Z, Up::MinusZ],
                    _ => &[],
                };
                let choices = fitting.iter().map(|&up| wording.hint(Remedy::LoadsUp(up))).collect();
                return Err(LoadsError::OtherAxisIsVertical { column: field.name.clone(), up: self.up, choices });
            }
            let is_named_by_plate = match self.up {
                Up::Z => false,
                Up::MinusZ => is_named_tension(field),
                Up::Y => !field.is_axis && !matches!(field.input, Input::ShearX | Input::Mx | Input::My | Input::Mz),
            };
            if is_named_by_plate {
                return Err(LoadsError::NotAnAxis {
                    column: field.name.clone(),
                    turn: wording.hint(Remedy::LoadsUp(self.up)),
                    pair: wording.map(&field.key, "fx"),
                });
            }
        }
        Ok(())
    }

    /// What becomes of the column of `field`.
    pub fn taken_as(self, field: &Field) -> TakenAs {
        let Action { input, is_reversed } = self.action(field.input);
        let change = match input {
            Input::Angle if self.convention == Convention::Reactions => Change::TurnedRound,
            Input::Angle if self.up == Up::MinusZ => Change::Sign,
            _ if is_reversed != field.is_reversed => Change::Sign,
            _ => Change::None,
        };
        TakenAs { name: input.name(), change }
    }

    pub fn text(self) -> String {
        let up = match self.up {
            Up::Z => "z up",
            Up::MinusZ => "Z down",
            Up::Y => "Y up",
        };
        let plate = match self.up {
            Up::Z => "",
            Up::MinusZ => " The plate's x, y and z are the model's X, -Y and -Z.",
            Up::Y => " The plate's x, y and z are the model's X, -Z and Y.",
        };
        let column = if self.up == Up::Y { Input::ShearY } else { Input::Tension };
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
