//! A resistance with its working.

use core::fmt;

use crate::{
    Kn,
    base::{
        math::max,
        writing::{Out, WriteText, say, split},
    },
    design::standards::chain::Chain,
};

/// More than the longest chain: seismic pry-out of nine anchors in line between four edges.
const MAX_STEPS: usize = 27;
const MAX_INPUTS: usize = 6;

/// The working of one failure mode: a basic resistance, then factors and caps in order.
///
/// ```
/// use anchors::{catalogue::HST_M12, *};
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C30_37), Mm(200.0));
/// let design = fastening.edge(Side::Right, Mm(100.0)).design(HST_M12)?;
/// let cone = design.calculation(Mode::Cone).unwrap();
/// let f_1 = cone.steps().iter().find(|step| step.symbol() == "f_1,N").unwrap();
/// assert_eq!(f_1.formula().unwrap().to_string(), "0.7 + 0.3 × c / c_cr,N ≤ 1");
/// assert_eq!(f_1.working().unwrap().to_string(), "0.7 + 0.3 × 100 / 105 ≤ 1");
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy)]
pub struct Calculation {
    steps: [Step; MAX_STEPS],
    count: usize,
    kn: f32,
    /// The width of one anchor's failure body, or zero.
    pub(super) reach: f32,
}

/// One line of a [`Calculation`].
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Step {
    kind: StepKind,
    text: &'static str,
    clause: &'static str,
    inputs: [f32; MAX_INPUTS],
    value: f32,
}

keywords! {
    /// What a [`Step`] does to the resistance.
    #[non_exhaustive]
    pub enum StepKind, "a kind of step" {
        /// It starts from this value, in kN.
        Basic = "basic",
        /// It multiplies by this value.
        Factor = "factor",
        /// It holds the resistance to this value, in kN.
        Cap = "cap",
    }
}

impl Calculation {
    /// The steps, in order.
    pub fn steps(&self) -> &[Step] {
        self.steps.get(..self.count).unwrap_or(&self.steps)
    }

    /// The outcome, for the whole group.
    pub const fn resistance(&self) -> Kn {
        Kn(self.kn)
    }

    fn push(mut self, step: Step, kn: f32) -> Self {
        if let Some(slot) = self.steps.get_mut(self.count) {
            *slot = step;
        }
        Self { count: self.count + 1, kn, ..self }
    }
}

impl fmt::Debug for Calculation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(self.steps()).finish()
    }
}

impl Chain for Calculation {
    const ONE: Self = {
        let unused = Step { kind: StepKind::Factor, text: "", clause: "", inputs: [0.0; MAX_INPUTS], value: 1.0 };
        Self { steps: [unused; MAX_STEPS], count: 0, kn: 1.0, reach: 0.0 }
    };
    const HAS_STEPS: bool = true;

    fn then(self, factors: &Self) -> Self {
        let kn = self.kn.then(&factors.kn);
        let mut joined = self.reaching(max(self.reach, factors.reach));
        for &step in factors.steps() {
            joined = joined.push(step, kn);
        }
        joined
    }

    fn basic(text: &'static str, inputs: &[f32], kn: f32) -> Self {
        Self::ONE.push(Step::new(StepKind::Basic, text, inputs, kn), kn)
    }

    fn times(self, text: &'static str, inputs: &[f32], factor: f32) -> Self {
        self.push(Step::new(StepKind::Factor, text, inputs, factor), self.kn.times(text, inputs, factor))
    }

    fn at_most(self, text: &'static str, inputs: &[f32], kn: f32) -> Self {
        self.push(Step::new(StepKind::Cap, text, inputs, kn), self.kn.at_most(text, inputs, kn))
    }

    fn kn(&self) -> f32 {
        self.kn
    }

    fn cite(mut self, clause: &'static str) -> Self {
        for step in self.steps.iter_mut().take(self.count) {
            if step.clause.is_empty() {
                step.clause = clause;
            }
        }
        self
    }

    fn reaching(self, reach: f32) -> Self {
        Self { reach, ..self }
    }
}

impl Step {
    fn new(kind: StepKind, text: &'static str, inputs: &[f32], value: f32) -> Self {
        Self {
            kind,
            text,
            clause: "",
            inputs: core::array::from_fn(|at| inputs.get(at).copied().unwrap_or(0.0)),
            value,
        }
    }

    /// What it does.
    pub const fn kind(&self) -> StepKind {
        self.kind
    }

    /// Its symbol, such as `f_1,N`. A factor appears once for each edge or gap.
    pub fn symbol(&self) -> &'static str {
        split(self.text, " = ").map_or(self.text, |(symbol, _)| symbol)
    }

    /// The guideline and clause that it follows, such as `EN 1992-4:2018, 7.2.1.4`. The numbers of
    /// the clauses are second hand.
    pub const fn clause(&self) -> Option<&'static str> {
        if self.clause.is_empty() { None } else { Some(self.clause) }
    }

    /// Its value, unrounded.
    pub const fn value(&self) -> f32 {
        self.value
    }

    /// Its formula in symbols. `None` for a value that is simply looked up.
    pub fn formula(&self) -> Option<impl fmt::Display + WriteText + use<>> {
        split(self.text, " = ").map(|(_, text)| Formula { text, inputs: None })
    }

    /// Its formula with the numbers put in, to three decimals.
    pub fn working(&self) -> Option<impl fmt::Display + WriteText + use<>> {
        split(self.text, " = ").map(|(_, text)| Formula { text, inputs: Some(self.inputs) })
    }
}

struct Formula {
    text: &'static str,
    inputs: Option<[f32; MAX_INPUTS]>,
}

impl WriteText for Formula {
    fn write_text(&self, out: Out<'_>) {
        let Some(inputs) = self.inputs else { return say(out, self.text, &[]) };
        let rounded = inputs.map(|number| (libm::round(f64::from(number) * 1000.0) / 1000.0) as f32);
        say(out, self.text, &rounded.each_ref().map(|number| number as &dyn WriteText));
    }
}

display_as_written!(Formula);
