//! An anchor's typed lookups. They stand apart from its design record, so that only their users link them.

use anchors_core::parts::ByLoad;
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::{
    figure::FigureUnit::{Kn, Mm, Nm},
    ids,
};
use crate::{
    derive::{
        anchor::{Anchor, Lookups},
        installation::Installation,
        letters::Letter,
        loads::Loads,
        query::CellPlace,
        values::DesignValues,
    },
    model::Manual,
    record::{by_load, by_state, length},
    tokens::{array, float, int, keyword, option, upper},
};

pub fn name(anchor: &Anchor) -> Ident {
    upper(&format!("{} entry", anchor.record.name))
}

pub fn constant(manual: &Manual, anchor: &Anchor) -> TokenStream {
    let name = name(anchor);
    let constant = upper(&anchor.record.name);
    let variant = ids::variant(&manual.variants[anchor.variant].name);
    let steel = by_load(&ByLoad { tension: Kn.figure(&anchor.steel.tension), shear: Kn.figure(&anchor.steel.shear) });
    let stress_area = &anchor.stress_area;
    let depths = array(anchor.lookups.iter().map(depth));
    let letters = array(anchor.letters.iter().map(letter));
    let sources = array(anchor.sources.iter().map(cell));
    quote! {
        pub(crate) const #name: Entry = Entry {
            anchor: #constant,
            variant: #variant,
            sheet: SHEET,
            steel: #steel,
            stress_area: #stress_area,
            depths: &#depths,
            letters: &#letters,
            sources: &#sources,
        };
    }
}

fn depth(lookups: &Lookups) -> TokenStream {
    let of_level = |loads: &Option<Loads>| option(loads.as_ref().map(|loads| basic_loads(loads, lookups.h_ef)));
    let of_state =
        |values: &Option<DesignValues>| option(values.as_ref().map(|values| design_values(values, lookups.h_ef)));
    let loads = by_state(&lookups.loads.map(|levels| array(levels.iter().map(of_level))));
    let values = by_state(&lookups.values.map(of_state));
    let installation = installation(&lookups.installation);
    let least = Mm.optional(&lookups.fixture.least);
    let most = Mm.optional(&lookups.fixture.most);
    quote! {
        DepthEntry {
            loads: &#loads,
            values: &#values,
            installation: &#installation,
            fixture: &FixtureLimits { least: #least, most: #most },
        }
    }
}

fn basic_loads(loads: &Loads, h_ef: f64) -> TokenStream {
    let level = keyword(loads.level);
    let state = keyword(loads.state);
    let h_ef = float(h_ef);
    let concrete = keyword(loads.concrete);
    let tension = Kn.figure(&loads.tension);
    let shear = Kn.figure(&loads.shear);
    quote! {
        BasicLoads { level: #level, state: #state, h_ef: Mm(#h_ef), concrete: #concrete, tension: #tension, shear: #shear }
    }
}

fn design_values(values: &DesignValues, h_ef: f64) -> TokenStream {
    let h_ef = float(h_ef);
    let pull_out = Kn.array(&values.pull_out);
    let cone = Kn.figure(&values.cone);
    let edge = Kn.figure(&values.edge);
    let s_min = Mm.figure(&values.limits.s_min.minimum);
    let c_for_s_min = Mm.figure(&values.limits.s_min.requires);
    let c_min = Mm.figure(&values.limits.c_min.minimum);
    let s_for_c_min = Mm.figure(&values.limits.c_min.requires);
    quote! {
        DesignValues {
            h_ef: Mm(#h_ef),
            pull_out: &#pull_out,
            cone: #cone,
            edge: #edge,
            s_min: #s_min,
            c_for_s_min: #c_for_s_min,
            c_min: #c_min,
            s_for_c_min: #s_for_c_min,
        }
    }
}

fn installation(details: &Installation) -> TokenStream {
    let min_thickness = Mm.figure(&details.min_thickness);
    let drill_bit = Mm.optional(&details.drill_bit);
    let smaller_drill_bit = Mm.optional(&details.smaller_drill_bit);
    let hole_depth = Mm.optional(&details.hole_depth);
    let nominal_depth = Mm.optional(&details.nominal_depth);
    let clearance_hole = Mm.optional(&details.clearance_hole);
    let torque = Nm.optional(&details.torque);
    let max_torque = Nm.optional(&details.max_torque);
    let width_across = Mm.optional(&details.width_across);
    let rotary_hammer = option(details.rotary_hammer.as_ref());
    quote! {
        Installation {
            min_thickness: #min_thickness,
            drill_bit: #drill_bit,
            smaller_drill_bit: #smaller_drill_bit,
            hole_depth: #hole_depth,
            nominal_depth: #nominal_depth,
            clearance_hole: #clearance_hole,
            torque: #torque,
            max_torque: #max_torque,
            width_across: #width_across,
            rotary_hammer: #rotary_hammer,
        }
    }
}

fn letter(code: &Letter) -> TokenStream {
    let letter = code.letter;
    let fixtures = array(code.fixtures.iter().map(|fixture| length(&fixture.number)));
    let line = int(code.line);
    let erratum = option(code.erratum.as_deref().map(ids::erratum));
    quote! { LetterRecord { letter: #letter, fixtures: &#fixtures, origin: origin(#line, #erratum) } }
}

fn cell(place: &CellPlace) -> TokenStream {
    let line = int(place.line);
    let column = int(place.column);
    quote! { cell(#line, #column) }
}
