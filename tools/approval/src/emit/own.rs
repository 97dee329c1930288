//! What only a user's own anchor has, as code.

use anchors::{
    Approved, Sheet,
    record::{Bending, ByLoad, Given, Own, OwnDepth, OwnInstallation, Product, VariantRecord},
};
use anchors_codegen::{
    record::{Number, bending, by_load},
    tokens::{array, float, int, keyword, option},
};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

pub fn product(product: &Product) -> TokenStream {
    let Product { sheet, variant, standard, temperatures, full_method: _ } = product;
    let Sheet { text: file, title, .. } = sheet;
    let approval = option(sheet.approval);
    let mortar = option(sheet.mortar);
    let VariantRecord { name, family, corrosion } = variant;
    let corrosion = keyword(*corrosion);
    let standard = keyword(*standard);
    quote! {
        Product {
            sheet: Sheet::own(#file, #title, #approval, #mortar),
            variant: VariantRecord { name: #name, family: #family, corrosion: #corrosion },
            standard: #standard,
            full_method: ::anchors::full_method(#standard),
            temperatures: &[#(#temperatures),*],
        }
    }
}

/// A record's `Extra`. `product` is the name of the static that holds its product.
pub fn extra(own: &Own, product: &Ident) -> TokenStream {
    let Own { steel_lines, stress_area, steel_strength, bending: resistance, depths, product: _ } = own;
    let steel_lines = by_load(&ByLoad { tension: int(steel_lines.tension), shear: int(steel_lines.shear) });
    let stress_area = float(*stress_area);
    let steel_strength = Number::derived(*steel_strength, "the least that N_Rk,s / A_s can be");
    let resistance =
        resistance.map(|it| Bending { moment: Number::printed(it.moment), gamma: Number::printed(it.gamma) });
    let bending = option(resistance.as_ref().map(bending));
    let depths = array(depths.iter().map(depth));
    quote! {
        Extra::Own(&Own {
            product: &#product,
            steel_lines: #steel_lines,
            stress_area: #stress_area,
            steel_strength: #steel_strength,
            bending: #bending,
            depths: &#depths,
        })
    }
}

fn depth(depth: &OwnDepth) -> TokenStream {
    let approved = approved(&depth.approved);
    let thickness_line = int(depth.thickness_line);
    let installation = option(depth.installation.map(installation));
    quote! { OwnDepth { approved: #approved, thickness_line: #thickness_line, installation: #installation } }
}

fn approved(approved: &Approved) -> TokenStream {
    let gamma_inst = float(approved.gamma_inst);
    let k_7 = float(approved.k_7);
    let psi_c_exponent = float(approved.psi_c_exponent);
    let psi0_sus = array(approved.psi0_sus.map(float));
    let k_1 = array(approved.k_1.map(float));
    let l_f = option(approved.l_f.map(float));
    let splitting = array(approved.splitting.map(|kn| option(kn.map(float))));
    quote! {
        Approved {
            gamma_inst: #gamma_inst,
            k_7: #k_7,
            psi_c_exponent: #psi_c_exponent,
            psi0_sus: #psi0_sus,
            k_1: #k_1,
            l_f: #l_f,
            splitting: #splitting,
        }
    }
}

fn installation(details: &OwnInstallation) -> TokenStream {
    let drill_bit = given(details.drill_bit);
    let hole_depth = given(details.hole_depth);
    let nominal_depth = given(details.nominal_depth);
    let clearance_hole = given(details.clearance_hole);
    let torque = given(details.torque);
    let max_torque = given(details.max_torque);
    let width_across = given(details.width_across);
    quote! {
        &OwnInstallation {
            drill_bit: #drill_bit,
            hole_depth: #hole_depth,
            nominal_depth: #nominal_depth,
            clearance_hole: #clearance_hole,
            torque: #torque,
            max_torque: #max_torque,
            width_across: #width_across,
        }
    }
}

fn given(given: Option<Given>) -> TokenStream {
    option(given.map(|given| {
        let value = float(given.value);
        let line = int(given.line);
        quote! { Given { value: #value, line: #line } }
    }))
}
