//! What a group of anchors carries.

/// A share that differs from 0 or 1 by less than this does so only by rounding.
const ROUNDING: f32 = 1e-5;

#[derive(Clone, Copy)]
pub enum Load {
    /// The anchors carry different forces, and the group's add up to this many kN.
    Force(f32),
    /// All anchors carry the same, and the group has `share` of the `whole` kN. The share is known
    /// even where the whole is zero, so a design without loads has resistances too.
    Part { share: f32, whole: f32 },
}

/// The forces from which groups are found.
#[derive(Clone, Copy)]
pub enum Sharing {
    /// The real ones, in kN.
    Uneven,
    /// Each of `count` anchors counts as 1, and together they stand for the `whole` kN.
    Even { count: usize, whole: f32 },
}

impl Sharing {
    /// The load of a group whose forces add up to `sum`.
    pub fn load(self, sum: f32) -> Load {
        let Self::Even { count, whole } = self else { return Load::Force(sum) };
        let share = match sum / count as f32 {
            share if share < ROUNDING => 0.0,
            share if share > 1.0 - ROUNDING => 1.0,
            share => share,
        };
        Load::Part { share, whole }
    }
}
