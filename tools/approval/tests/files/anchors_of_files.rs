//! What the anchors of a file carry, and what they say of themselves.

use anchors::{
    ConcreteClass::{C20_25, C30_37, C40_50, C50_60},
    *,
};
use anchors_approval::{BONDED_TEMPLATE, MECHANICAL_TEMPLATE};

use crate::{ROD, changed, read};

fn single(concrete: Concrete, h_ef: f32) -> Fastening {
    Fastening::new(concrete, Mm(400.0)).h_ef(Mm(h_ef))
}

#[track_caller]
fn gives(fastening: Fastening, anchor: Anchor, mode: Mode, kn: f32) {
    let found = fastening.design(anchor).unwrap().resistance(mode).unwrap().0;
    assert!((found / kn - 1.0).abs() < 2e-4, "{mode}: {found} for {kn}");
}

#[test]
fn a_bonded_anchor_carries_what_its_file_says() {
    let [m10, m12, m16, _] = read(BONDED_TEMPLATE)[..] else { panic!() };
    let cracked = single(Concrete::cracked(C20_25), 100.0).temperature_range(TemperatureRange::II);
    gives(cracked, m12, Mode::SteelTension, 30.0);
    gives(cracked, m12, Mode::SteelShear, 18.0);
    // 7.7 √20 100^1.5 / 1.8, and 0.7 × 4 π 12 × 100 / 1.8.
    gives(cracked, m12, Mode::Cone, 19.131);
    gives(cracked, m12, Mode::Bond, 5.8643);
    // 0.8 × 6 π 12 × 100 / 1.8 × 1.04, for C30/37 has the least exponent of the table.
    gives(single(Concrete::cracked(C30_37), 100.0).temperature_range(TemperatureRange::I), m12, Mode::Bond, 10.455);
    // 70 Nm / 50 mm / 1.25.
    gives(cracked.lever_arm(Mm(50.0)), m12, Mode::SteelShear, 1.12);
    assert_eq!(cracked.design(m10).unwrap_err(), Error::Cracked(m10));

    let h_min = |anchor: Anchor, h_ef| anchor.choices().h_ef(Mm(h_ef)).least_thickness().unwrap().0;
    assert_eq!([h_min(m10, 60.0), h_min(m10, 90.0), h_min(m16, 200.0)], [100.0, 120.0, 236.0]);
}

#[test]
fn a_mechanical_anchor_has_depths_and_paired_limits() {
    let [m8, m10, m12] = read(MECHANICAL_TEMPLATE)[..] else { panic!() };
    assert!(m10.settings().map(Setting::h_ef).eq([Mm(40.0), Mm(60.0)]));
    // 9 √2 / 1.5.
    gives(single(Concrete::cracked(C40_50), 60.0), m10, Mode::PullOut, 8.4853);
    // 1 and 2 times 7.7 √20 h_ef^1.5 / 1.5.
    gives(single(Concrete::cracked(C20_25), 50.0), m12, Mode::PryOut, 8.1165);
    gives(single(Concrete::cracked(C20_25), 70.0), m12, Mode::PryOut, 26.890);
    assert_eq!(single(Concrete::cracked(C20_25), 50.0).design(m12).unwrap().resistance(Mode::PullOut), None);
    assert!(m10.choices().h_ef(Mm(40.0)).crack_states().eq([CrackState::Uncracked]));
    assert_eq!(m8.choices().spacing(Mm(40.0)).least_edge(), Some(Mm(60.0)));
    assert_eq!(m8.choices().edge(Mm(45.0)).least_spacing(), Some(Mm(80.0)));

    let by_state =
        read(&changed(MECHANICAL_TEMPLATE, "c_min,mm,45,", "c_min cr,mm,40\nfor s ≥,mm,90\nc_min ucr,mm,45,"));
    let [uncracked, cracked] =
        [CrackState::Uncracked, CrackState::Cracked].map(|state| by_state[0].choices().crack_state(state));
    assert_eq!((uncracked.least_edge(), uncracked.edge(Mm(45.0)).least_spacing()), (Some(Mm(45.0)), Some(Mm(80.0))));
    assert_eq!((cracked.least_edge(), cracked.edge(Mm(45.0)).least_spacing()), (Some(Mm(40.0)), Some(Mm(90.0))));
}

#[test]
fn splitting_follows_the_files_rule() {
    let c_cr = |file: &str, h: f32| {
        let fastening = Fastening::new(Concrete::uncracked(C20_25), Mm(h)).h_ef(Mm(100.0));
        let fastening = fastening.edge(Side::Left, Mm(60.0)).temperature_range(TemperatureRange::I);
        let working = fastening.design(read(file)[0]).unwrap().calculation(Mode::Splitting).unwrap();
        // ψ_s = 0.7 + 0.3 × 60 / c_cr,sp
        (18.0 / (working.steps().iter().find(|step| step.symbol() == "ψ_s,sp").unwrap().value() - 0.7)).round()
    };
    let product = changed(BONDED_TEMPLATE, "5 h_ef - 2 h", "\"2·h_ef·(2,5 - h/h_ef)\"");
    for (file, lengths) in [
        (ROD, [226.0, 190.0, 100.0]),
        (&changed(ROD, "by thickness", "\"1,5 x hef\""), [150.0; 3]),
        (BONDED_TEMPLATE, [240.0, 200.0, 100.0]),
        (&product, [240.0, 200.0, 100.0]),
    ] {
        assert_eq!([130.0, 150.0, 300.0].map(|h| c_cr(file, h)), lengths);
    }
}

#[test]
fn what_is_left_out_is_never_favourable() {
    let rod = read(ROD)[0];
    let fastening = single(Concrete::cracked(C50_60), 100.0);
    // No growth with strength, and ψ0_sus = 0.6: 0.6 × 9.5 π 12 × 100 / 1.5.
    gives(fastening, rod, Mode::Bond, 14.326);
    assert_eq!(fastening.lever_arm(Mm(30.0)).design(rod).unwrap_err(), Error::LeverArm(rod));
    assert!(!read(&changed(ROD, "\"τ_Rk,cr\",N/mm2,9.5,\n", ""))[0].allows_cracked());
    assert!(!rod.allows_seismic() && rod.corrosion() == Corrosion::Unstated);
}

#[test]
fn depths_keep_their_decimals() {
    let anchor = read(&changed(MECHANICAL_TEMPLATE, "h_ef,mm,45,40,", "h_ef,mm,50.15,41.65,"))[0];
    assert_eq!(anchor.at(Mm(50.15)).map(Setting::h_ef), Ok(Mm(50.15)));
    assert!(anchor.at(Mm(50.0)).is_err());
    // 7.7 √20 50.15^1.5 / 1.5, with no loss at an edge of just 1.5 h_ef.
    gives(single(Concrete::cracked(C20_25), 50.15).edge(Side::Top, Mm(75.225)), anchor, Mode::Cone, 8.1531);

    let finer = read(&changed(ROD, "c_min,mm,45,", "c_min,mm,44.46,"))[0];
    assert_eq!(finer.choices().least_edge(), Some(Mm(44.5)));
}

#[test]
fn a_file_for_etag_keeps_that_standard() {
    let file = changed(ROD, "EN 1992-4", "ETAG 001");
    let fastening = single(Concrete::cracked(C20_25), 100.0);
    let rod = read(&file)[0];
    assert_eq!(rod.standard(), Standard::Etag);
    // 7.2 √25 100^1.5 / 1.5, and 9.5 π 12 × 100 / 1.5.
    gives(fastening, rod, Mode::Cone, 24.0);
    gives(fastening, rod, Mode::Bond, 23.876);
    gives(fastening, read(&(file + "\"k_cr,N\",-,8.3\n"))[0], Mode::Cone, 27.667);
}

#[test]
fn an_own_anchor_takes_nothing_from_the_catalogue() {
    let [m10, m12, ..] = read(BONDED_TEMPLATE)[..] else { panic!() };
    let setting = m12.at(Mm(100.0)).unwrap();
    assert_eq!((m12.family(), m12.variant(), m12.size_name(), m12.size()), ("Invented rod", "Invented rod", "M12", 12));
    assert_eq!((m12.sheet().title, m12.sheet().mortar), ("Invented rod", Some("Invented resin")));
    assert_eq!((m12.steel_tension().value(), m12.stress_area()), (Kn(30.0), Mm2(84.3)));
    let line = 1 + BONDED_TEMPLATE.lines().position(|line| line.contains("V0_Rk,s")).unwrap();
    assert_eq!(m12.steel_shear().source().to_string(), format!("approval:{line}"));
    let details = setting.installation();
    assert_eq!((details.min_thickness.value(), details.drill_bit.map(Figure::value)), (Mm(130.0), Some(Mm(14.0))));
    assert_eq!((details.torque, setting.design_values(CrackState::Cracked)), (None, None));
    assert_eq!(m12.setting(0).unwrap().loads(LoadLevel::Design, CrackState::Cracked), None);
    let counts =
        [m12.sources().count(), m12.errata().count(), m12.curing_times().len(), setting.length_letters().count()];
    assert_eq!(counts, [0; 4]);
    assert!(setting.anchor() == m12 && m12 != m10 && m12 != read(BONDED_TEMPLATE)[1]);
    assert!(Anchor::all().all(|other| other != m12));
}
