//! A design as a calculation that an engineer can follow.

mod json;
mod result;
mod working;

use anchors::{Anchor, Design, Remedy};
use maud::{Markup, html};

pub use self::result::displacements;
use crate::{
    conditions,
    design_json::Summary,
    drawing,
    format::{
        NOT_CHECKED, capitalised, disclaimer,
        document::{Document, Table},
        html::{self, symbols},
        join, utilisation, verdict,
    },
    inputs, notes,
    order::Order,
    parts,
};

const CHANGES: &str = "Least changes that pass, each on its own";
const NO_CHANGE: &str = "No one change of depth, size, spacing, edge distance or concrete makes it pass.";

/// The calculation of one design, in each form. All forms say the same.
///
/// ```
/// use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm, catalogue::HST_M12};
/// use anchors_report::design::Report;
///
/// let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0)).tension(Kn(9.0));
/// let design = fastening.design(HST_M12)?;
/// let report = Report::new(&design, &[]);
/// assert_eq!(report.json()["suggestions"][0]["anchor"], "HST M16");
/// assert!(report.page().contains("FAILS, utilisation 1.125"));
/// # Ok::<(), anchors::Error>(())
/// ```
#[derive(Debug)]
pub struct Report<'a> {
    design: &'a Design,
    /// `None` if none were looked for.
    remedies: Option<Vec<Remedy>>,
    order: Option<Order>,
}

impl<'a> Report<'a> {
    /// Where `design` fails, this looks for changes that pass. A larger size may be one of the user's `own` anchors.
    pub fn new(design: &'a Design, own: &[Anchor]) -> Self {
        Self { design, remedies: Some(design.remedies_among(own).collect()), order: None }
    }

    /// The same without that search, which can take thousands of checks.
    pub const fn without_suggestions(design: &'a Design) -> Self {
        Self { design, remedies: None, order: None }
    }

    /// The same for an anchor that was named as `order`. A suggestion then says if it needs a longer one.
    #[must_use]
    pub fn with_order(self, order: Option<&Order>) -> Self {
        Self { order: order.copied(), ..self }
    }

    /// The calculation without drawings, for [`text::render`](crate::format::text::render).
    pub fn document(&self) -> Document {
        let (design, mut document) = (self.design, Document::default());
        document.paragraph(format!("{}: {}", design.anchor(), self.headline()));
        document.section("Warnings", notes::warnings(design).map(|warning| warning.text));
        document.section(CHANGES, self.remedies().iter().map(|remedy| self.suggestion(remedy)));
        if self.is_beyond_remedy() {
            document.heading(CHANGES);
            document.paragraph(NO_CHANGE);
        }
        document
            .0
            .extend([result::modes(design), result::forces(design), self.body()].into_iter().flat_map(|part| part.0));
        document.paragraph(disclaimer([design.anchor()]));
        document
    }

    /// The calculation as a page that stands alone.
    pub fn page(&self) -> String {
        let content = html! { h1 { (self.title()) } (self.fragment()) };
        html::page_about(&self.title(), "report", &content, [self.design.anchor()])
    }

    /// The heading of that page.
    pub fn title(&self) -> String {
        format!("Anchor calculation: {}", self.design.anchor())
    }

    /// What follows that heading: [`Self::summary`] and [`Self::details`]. It has no ids, so a page may hold many.
    pub fn fragment(&self) -> Markup {
        html! { (self.summary(|_| None)) (self.details()) }
    }

    /// The verdict, its warnings, the drawings and each mode's utilisation. Each suggested change
    /// leads to the address that `link` gives its design.
    pub fn summary(&self, link: impl Fn(&Design) -> Option<String>) -> Markup {
        let (design, passes) = (self.design, Summary::of(self.design).ok);
        let warnings: Vec<_> = notes::warnings(design).collect();
        let (forces, areas) = (html::blocks(&result::forces(design)), drawing::projected_areas(design));
        let (beside, below) = if forces.0.is_empty() { (areas, forces) } else { (forces, areas) };
        html! {
            p.verdict.passes[passes == Some(true)].fails[passes == Some(false)] { (symbols(&capitalised(&self.headline()))) }
            @if !warnings.is_empty() {
                div.warnings { b { "Warnings" } ul { @for warning in &warnings { li { (symbols(warning.text)) } } } }
            }
            div.figures { figure.plan { (drawing::plan(design)) } div.modes { (html::blocks(&result::modes(design))) } }
            @if passes == Some(false) {
                div.changes {
                    b { (CHANGES) }
                    ul {
                        @if self.is_beyond_remedy() { li { (NO_CHANGE) } }
                        @for remedy in self.remedies() {
                            @let words = symbols(&self.suggestion(remedy));
                            li { @if let Some(address) = link(remedy.design()) { a href=(address) { (words) } } @else { (words) } }
                        }
                    }
                }
            }
            div.figures { div.spread { (beside) } figure { (drawing::interaction(design)) } }
            (below)
        }
    }

    /// The inputs, the working of each mode, the notes, the installation and what is not checked.
    pub fn details(&self) -> Markup {
        html::blocks(&self.body())
    }

    fn remedies(&self) -> &[Remedy] {
        self.remedies.as_deref().unwrap_or_default()
    }

    /// The order, if it is too short for `remedy`.
    fn outgrown_by(&self, remedy: &Remedy) -> Option<Order> {
        self.order.filter(|order| order.is_too_short_for(remedy.design()))
    }

    /// What `remedy` changes, as a phrase.
    fn change(&self, remedy: &Remedy) -> String {
        match self.outgrown_by(remedy) {
            Some(order) => format!("{remedy}, with a longer anchor than {order}"),
            None => remedy.to_string(),
        }
    }

    /// A change, the utilisation with it, and any warning that it would bring.
    fn suggestion(&self, remedy: &Remedy) -> String {
        let before: Vec<_> = notes::warnings(self.design).collect();
        let changed = remedy.design();
        let new = notes::warnings(changed).filter(|warning| !before.contains(warning));
        let used = join(changed.utilisation().map(utilisation), "");
        let warnings = join(new.map(|warning| format!(" Warning: {}", warning.text)), "");
        format!("{}: utilisation {used}.{warnings}", capitalised(&self.change(remedy)))
    }

    fn is_beyond_remedy(&self) -> bool {
        self.remedies.as_ref().is_some_and(Vec::is_empty) && Summary::of(self.design).ok == Some(false)
    }

    fn headline(&self) -> String {
        let design = self.design;
        let (n_rd, v_rd) = (design.n_rd(), design.v_rd());
        let resistances = format!("N_Rd = {n_rd:.2} ({}), V_Rd = {v_rd:.2} ({}).", design.n_mode(), design.v_mode());
        match design.utilisation() {
            Some(used) => format!("{}, utilisation {}. {resistances}", verdict(design.passes()), utilisation(used)),
            None => format!("no loads given. {resistances}"),
        }
    }

    fn body(&self) -> Document {
        let (design, anchor, mut document) = (self.design, self.design.anchor(), Document::default());
        document.heading("Inputs");
        document.table(self.inputs());
        for (heading, is_tension) in [("Tension", true), ("Shear", false)] {
            document.heading(heading);
            for (mode, resistance) in design.modes().filter(|(mode, _)| mode.is_tension() == is_tension) {
                document.subheading(working::heading(design, mode, resistance));
                document.0.extend(working::blocks(design, mode));
            }
        }
        document.heading("Result");
        document.table(result::table(design));
        document.section("Notes", notes::informative(design).map(|note| note.text));
        conditions::section(&mut document, design.conditions(), &[design.setting()]);
        document.section("Errata that applied", design.errata().map(parts::erratum));
        document.heading("Installation");
        let mut details = parts::installation(&design.setting().installation());
        if let Some(shortest) = design.fastening().grip().and_then(|grip| design.setting().length_letter(grip).ok()) {
            parts::sourced(
                &mut details,
                &format!("Shortest anchor: letter {}, t_fix", shortest.letter),
                shortest.fixture,
            );
        }
        document.table(details);
        if !anchor.curing_times().is_empty() {
            document.table(parts::curing(anchor.curing_times()));
        }
        document.heading("Limits of this calculation");
        document.paragraph(NOT_CHECKED);
        document
    }

    /// The depth and the range are stated as used, whether given or the anchor's only ones.
    fn inputs(&self) -> Table {
        let (design, anchor, f) = (self.design, self.design.anchor(), self.design.fastening());
        let mut given = f.h_ef(design.setting().h_ef());
        given.temperature_range = f.temperature_range.filter(|_| !anchor.is_bonded());
        let mut table = inputs::table(parts::identity(anchor), &given, &[(design.standard(), f.method)]);
        if let Some(arm) = design.lever_arm().filter(|_| f.lever_arm.is_none()) {
            table.pair(
                "Lever arm",
                format!("l = {arm}: the gap, half the plate and half the diameter; fixture free to turn"),
            );
        }
        if let Some(range) = design.temperature_range() {
            table.pair("Temperature range", parts::temperatures(anchor, range));
        }
        table
    }
}
