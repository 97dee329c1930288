//! Figures that know their line, for the typed lookups.

use proc_macro2::TokenStream;
use quote::quote;

use super::ids;
use crate::{
    derive::{curing::Band, fact::Figure},
    model::Manual,
    tokens::{array, float, int, option},
};

pub const LEGEND: &str = "kn(12.5, 274) is 12.5 kN from line 274, and likewise length (mm), nm, mpa and minutes. \
    derived(value, how) marks a figure that is not printed as such.";

/// The unit of a figure. The library's `printed_on!` declares a function for each.
#[derive(Clone, Copy)]
pub enum FigureUnit {
    Kn,
    Mm,
    Nm,
    Mpa,
    Minutes,
}

impl FigureUnit {
    pub fn figure(self, figure: &Figure) -> TokenStream {
        let function = match self {
            Self::Kn => quote! { kn },
            Self::Mm => quote! { length },
            Self::Nm => quote! { nm },
            Self::Mpa => quote! { mpa },
            Self::Minutes => quote! { minutes },
        };
        let number = &figure.number;
        let line = int(figure.line);
        match figure.erratum.as_deref().map(ids::erratum) {
            Some(erratum) => quote! { #function(#number, #line).read_by(#erratum) },
            None => quote! { #function(#number, #line) },
        }
    }

    pub fn optional(self, figure: &Option<Figure>) -> TokenStream {
        option(figure.as_ref().map(|figure| self.figure(figure)))
    }

    pub fn array(self, figures: &[Figure]) -> TokenStream {
        array(figures.iter().map(|figure| self.figure(figure)))
    }
}

/// What a file with figures of `sheet` starts with: the functions of its units, and its curing times.
pub fn preamble(manual: &Manual, sheet: usize, curing: &[Band]) -> TokenStream {
    let sheet = ids::sheet(manual, sheet);
    let bands = array(curing.iter().map(band));
    quote! {
        printed_on!(#sheet);

        /// The mortar's times, coldest first.
        pub(crate) const CURING: &[Curing] = &#bands;
    }
}

fn band(band: &Band) -> TokenStream {
    let from = float(band.from);
    let to = float(band.to);
    let working = FigureUnit::Minutes.optional(&band.working);
    let curing = FigureUnit::Minutes.figure(&band.curing);
    quote! { Curing { from: Celsius(#from), to: Celsius(#to), working_time: #working, curing_time: #curing } }
}
