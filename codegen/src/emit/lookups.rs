//! The typed lookups. They stand apart from the design records, so that only their users link them.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::{
    pool::Pool,
    tokens::{self, float, int, length, option, variant},
};
use crate::{
    derive::{
        anchor::Anchor,
        curing::Band,
        embedment::{Embedment, InState},
        facts::Figure,
        installation::Installation,
        letters::Letter,
        loads::Loads,
    },
    model::Manual,
};

/// References to one anchor's lookups, for the index.
pub struct Links {
    pub steel: TokenStream,
    pub letters: TokenStream,
    pub sources: TokenStream,
    /// One for each depth, as are the rest.
    pub loads: Vec<TokenStream>,
    pub installation: Vec<TokenStream>,
    pub design_values: Vec<TokenStream>,
}

/// Writes the figures of one sheet.
#[derive(Clone, Copy)]
pub struct Figures<'a> {
    pub manual: &'a Manual,
    pub sheet: usize,
}

impl Figures<'_> {
    /// `unit` is the name of the library's unit type.
    pub fn one(self, figure: Figure, unit: &str) -> TokenStream {
        let (unit, value) = (format_ident!("{unit}"), float(figure.value));
        let origin = self.origin(figure.line, figure.erratum);
        quote! { Figure(#unit(#value), #origin) }
    }

    pub fn optional(self, figure: Option<Figure>, unit: &str) -> TokenStream {
        option(figure.map(|figure| self.one(figure, unit)))
    }

    fn origin(self, line: u16, erratum: Option<usize>) -> TokenStream {
        let (sheet, line) = (tokens::sheet(self.manual, self.sheet), int(line));
        let erratum = option(erratum.map(|index| tokens::erratum(self.manual, index)));
        quote! { Origin(#sheet, #line, #erratum) }
    }
}

pub fn of_anchor(manual: &Manual, anchor: &Anchor, pool: &mut Pool) -> Links {
    let figures = Figures { manual, sheet: anchor.sheet };
    let (mut basic, mut installations, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for ((depth, details), levels) in anchor.embedments.iter().zip(&anchor.installation).zip(&anchor.loads) {
        let name = |what: &str| format!("{} {} {what}", anchor.name, depth.h_ef);
        let levels: Vec<_> = levels.iter().map(|each| option(each.as_ref().map(|each| loads(figures, each)))).collect();
        basic.push(pool.exported(&name("loads"), &quote! { Option<BasicLoads> }, &levels));
        let states =
            depth.states.iter().map(|data| option(data.as_ref().map(|data| design_values(figures, depth, data))));
        values.push(pool.exported_item(
            &name("values"),
            &quote! { [Option<DesignValues>; 2] },
            &quote! { [#(#states),*] },
        ));
        installations.push(pool.exported_item(
            &name("installation"),
            &quote! { Installation },
            &installation(figures, details),
        ));
    }
    let mut export = |what: &str, kind: TokenStream, values: Vec<TokenStream>| {
        pool.exported(&format!("{} {what}", anchor.name), &kind, &values)
    };
    let source = |&(line, column): &(u16, usize)| {
        let (line, column) = (int(line), int(column));
        quote! { (#line, #column) }
    };
    let steel = [anchor.steel_tension, anchor.steel_shear].map(|figure| figures.one(figure, "Kn"));
    Links {
        steel: quote! { [#(#steel),*] },
        loads: basic,
        letters: export(
            "letters",
            quote! { LetterRecord },
            anchor.letters.iter().map(|each| letter(figures, each)).collect(),
        ),
        sources: export("sources", quote! { (u16, u8) }, anchor.sources.iter().map(source).collect()),
        installation: installations,
        design_values: values,
    }
}

fn design_values(figures: Figures<'_>, depth: &Embedment, data: &InState) -> TokenStream {
    let (h_ef, pull_out) = (float(depth.h_ef), data.pull_out.iter().map(|&figure| figures.one(figure, "Kn")));
    let [cone, edge] = [data.cone, data.edge].map(|figure| figures.one(figure, "Kn"));
    let [s_min, its_c, c_min, its_s] = data.limits.map(|figure| figures.one(figure, "Mm"));
    quote! {
        DesignValues {
            h_ef: Mm(#h_ef),
            pull_out: &[#(#pull_out),*],
            cone: #cone,
            edge: #edge,
            s_min: #s_min,
            c_for_s_min: #its_c,
            c_min: #c_min,
            s_for_c_min: #its_s,
        }
    }
}

fn loads(figures: Figures<'_>, loads: &Loads) -> TokenStream {
    let (level, concrete) = (format_ident!("{}", loads.level), format_ident!("{}", loads.concrete));
    let (state, h_ef) = (variant(loads.state), float(loads.h_ef));
    let (tension, shear) = (figures.one(loads.tension, "Kn"), figures.one(loads.shear, "Kn"));
    quote! {
        BasicLoads {
            level: LoadLevel::#level,
            state: #state,
            h_ef: Mm(#h_ef),
            concrete: ConcreteClass::#concrete,
            tension: #tension,
            shear: #shear,
        }
    }
}

fn installation(figures: Figures<'_>, data: &Installation) -> TokenStream {
    let [drill_bit, smaller, hole, nominal, clearance, width] = [
        data.drill_bit,
        data.smaller_drill_bit,
        data.hole_depth,
        data.nominal_depth,
        data.clearance_hole,
        data.width_across,
    ]
    .map(|figure| figures.optional(figure, "Mm"));
    let [torque, max_torque] = [data.torque, data.max_torque].map(|figure| figures.optional(figure, "Nm"));
    let (thickness, hammer) = (figures.one(data.min_thickness, "Mm"), option(data.rotary_hammer.as_ref()));
    quote! {
        Installation {
            min_thickness: #thickness,
            drill_bit: #drill_bit,
            smaller_drill_bit: #smaller,
            hole_depth: #hole,
            nominal_depth: #nominal,
            clearance_hole: #clearance,
            torque: #torque,
            max_torque: #max_torque,
            width_across: #width,
            rotary_hammer: #hammer,
        }
    }
}

fn letter(figures: Figures<'_>, data: &Letter) -> TokenStream {
    let (letter, origin) = (data.letter, figures.origin(data.line, data.erratum));
    let fixtures = data.fixtures.iter().copied().map(length);
    quote! { LetterRecord { letter: #letter, fixtures: &[#(#fixtures),*], origin: #origin } }
}

pub fn curing(manual: &Manual, sheet: usize, bands: &[Band]) -> Option<TokenStream> {
    let figures = Figures { manual, sheet };
    let count = int(bands.len());
    let items = bands.iter().map(|band| {
        let (from, to) = (float(band.from), float(band.to));
        let (working, curing) = (figures.optional(band.working, "Minutes"), figures.one(band.curing, "Minutes"));
        quote! { Curing { from: Celsius(#from), to: Celsius(#to), working_time: #working, curing_time: #curing } }
    });
    (!bands.is_empty()).then(|| quote! { pub static CURING: [Curing; #count] = [#(#items),*]; })
}
