//! Approval files as people write them. Expected values are worked by hand.

mod anchors_of_files;
mod faults;
mod names;
mod saved;
mod spellings;

use anchors::Anchor;
use anchors_approval::Approval;

/// The least that a bonded anchor needs.
const ROD: &str = r#"symbol,unit,M12,M16
product,,Test rod,
approval,,"None, invented",
standard,,EN 1992-4,
kind,,bonded,
d,mm,12,16
A_s,mm2,84.3,157
"h_ef,min",mm,70,80
"h_ef,max",mm,240,320
h_min - h_ef,mm,30,36
c_min,mm,45,50
s_min,mm,60,75
"c_cr,sp",mm,by thickness,
"N_Rk,s",kN,67.4,125.6
"γ_Ms,N",-,1.5,
"V_Rk,s",kN,33.7,62.8
"γ_Ms,V",-,1.25,
k_7,-,1.0,
k_8,-,2.0,
γ_inst,-,1.0,
"τ_Rk,cr",N/mm2,9.5,
"τ_Rk,ucr",N/mm2,18,
"#;

#[track_caller]
fn read(file: &str) -> Vec<Anchor> {
    Approval::read(file.as_bytes()).unwrap().anchors().to_vec()
}

#[track_caller]
fn changed(file: &str, old: &str, new: &str) -> String {
    assert!(file.contains(old), "{old}");
    file.replacen(old, new, 1)
}
