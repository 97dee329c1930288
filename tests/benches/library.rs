//! The library beside plain baselines that do the same job. Each sample is 1,024 varied inputs.

use std::{collections::HashMap, hint::black_box};

use anchors::{Anchor, ConcreteClass, CrackState, Fastening, Kn, KnM, Method, Mm, Side, catalogue::BY_NAME};
use anchors_tests::{
    data::{Critical, Data, Kind, Limits},
    random::Random,
};
use divan::Bencher;
use libm::{cosf, powf, sinf};

const COUNT: usize = 1024;

fn main() {
    divan::Divan::default().sample_count(2000).config_with_args().main();
}

fn each<T, R>(bencher: Bencher, inputs: &[T], work: impl Fn(&T) -> R) {
    bencher.counter(inputs.len()).bench_local(|| {
        for input in black_box(inputs) {
            black_box(work(input));
        }
    });
}

fn anchors() -> Vec<Anchor> {
    let mut random = Random::new(1);
    (0..COUNT).map(|_| random.anchor()).collect()
}

mod typed_lookup {
    use super::*;

    #[divan::bench]
    fn library(bencher: Bencher) {
        each(bencher, &anchors(), |anchor| anchor.steel_tension().value());
    }

    #[divan::bench]
    fn hash_map(bencher: Bencher) {
        let map: HashMap<Anchor, Kn> = Anchor::all().map(|anchor| (anchor, anchor.steel_tension().value())).collect();
        each(bencher, &anchors(), |anchor| map.get(anchor).copied());
    }
}

mod name_lookup {
    use super::*;

    fn names(spell: impl Fn(usize, &str) -> String) -> Vec<String> {
        let names: Vec<_> = anchors().iter().enumerate().map(|(nth, anchor)| spell(nth, anchor.name())).collect();
        assert!(names.iter().map(|name| Anchor::from_name(name)).eq(anchors().into_iter().map(Some)));
        names
    }

    #[divan::bench]
    fn library_exact(bencher: Bencher) {
        each(bencher, &names(|_, name| name.to_owned()), |name| Anchor::from_name(name));
    }

    #[divan::bench]
    fn library_variants(bencher: Bencher) {
        let spell = |nth: usize, name: &str| match nth % 4 {
            0 => name.to_lowercase(),
            1 => name.replace(" M", " m ").replace('Ø', "D"),
            2 => name.replace('.', ",").replace('Ø', ""),
            _ => name.replace([' ', '-'], ""),
        };
        each(bencher, &names(spell), |name| Anchor::from_name(name));
    }

    #[divan::bench]
    fn hash_map_exact(bencher: Bencher) {
        let map: HashMap<&str, Anchor> = Anchor::all().map(|anchor| (anchor.name(), anchor)).collect();
        each(bencher, &names(|_, name| name.to_owned()), |name| map.get(name.as_str()).copied());
    }

    #[divan::bench]
    fn phf_map_exact(bencher: Bencher) {
        each(bencher, &names(|_, name| name.to_owned()), |name| BY_NAME.get(name.as_str()).copied());
    }

    #[divan::bench]
    fn linear_search_exact(bencher: Bencher) {
        each(bencher, &names(|_, name| name.to_owned()), |name| Anchor::all().find(|anchor| anchor.name() == name));
    }
}

/// Declares the benchmarks of one map from ids to items.
macro_rules! id_lookup {
    ($module:ident, $map:expr, $all:expr) => {
        mod $module {
            use super::*;

            fn ids() -> Vec<String> {
                let all: Vec<_> = $all.map(|item| item.id()).collect();
                let mut random = Random::new(5);
                (0..COUNT).map(|_| random.pick(&all).to_owned()).collect()
            }

            #[divan::bench]
            fn phf_map(bencher: Bencher) {
                each(bencher, &ids(), |id| $map.get(id.as_str()).copied().unwrap());
            }

            #[divan::bench]
            fn hash_map(bencher: Bencher) {
                let map: HashMap<_, _> = $all.map(|item| (item.id(), item)).collect();
                each(bencher, &ids(), |id| map.get(id.as_str()).copied().unwrap());
            }

            #[divan::bench]
            fn linear_search(bencher: Bencher) {
                each(bencher, &ids(), |id| $all.find(|item| item.id() == id).unwrap());
            }
        }
    };
}

id_lookup!(table_lookup, anchors::tables::BY_ID, anchors::tables::all());
id_lookup!(erratum_lookup, anchors::errata::BY_ID, anchors::Erratum::all());

/// A pair along one edge under both loads, over the whole catalogue.
mod check {
    use super::*;

    fn cases() -> Vec<(Anchor, Fastening, Data)> {
        let mut random = Random::new(2);
        let case = |_| {
            let design = random.shaped((1, 2), &[Side::Right]);
            let f = *design.fastening();
            let data =
                Data::of(design.anchor(), design.setting().h_ef().0, f.concrete.state, f.temperature_range.unwrap());
            let (n_rd, v_rd, used) = straight(&data, &f).unwrap();
            for (ours, theirs) in
                [(design.n_rd().0, n_rd), (design.v_rd().0, v_rd), (design.utilisation().unwrap(), used)]
            {
                assert!((ours / theirs - 1.0).abs() < 1e-4, "the baseline does another job: {design:?}");
            }
            (design.anchor(), f, data)
        };
        (0..COUNT).map(case).collect()
    }

    fn by_library(f: &Fastening, anchor: Anchor) -> Option<(f32, f32, f32)> {
        let design = f.design(anchor).ok()?;
        Some((design.n_rd().0, design.v_rd().0, design.utilisation()?))
    }

    #[divan::bench]
    fn library_simplified(bencher: Bencher) {
        each(bencher, &cases(), |(anchor, f, _)| by_library(f, *anchor));
    }

    #[divan::bench]
    fn library_full(bencher: Bencher) {
        let cases: Vec<_> = cases().into_iter().map(|(anchor, f, _)| (anchor, f.method(Method::Full))).collect();
        each(bencher, &cases, |(anchor, f)| by_library(f, *anchor));
    }

    #[divan::bench]
    fn straight_formulas(bencher: Bencher) {
        each(bencher, &cases(), |(_, f, data)| straight(data, f));
    }

    /// The sheets' limits and formulas as printed. Its anchor's data is already looked up.
    fn straight(data: &Data, f: &Fastening) -> Option<(f32, f32, f32)> {
        let (h, h_ef, c, s, d) = (f.thickness.0, f.h_ef?.0, f.edge_right?.0, f.spacing_y?.0, data.d);
        let (tension, shear, beta) = (f.tension?.0, f.shear?.0, f.angle?.0.to_radians());
        let Limits { s_min, c_for_s_min, c_min, s_for_c_min } = data.limits;
        let h_min = data.h_min.at_least.max(h_ef + data.h_min.cover);
        let is_valid = [h, h_ef, c, s, tension, shear].iter().all(|x| x.is_finite() && *x >= 0.0)
            && beta.is_finite()
            && f.concrete.class >= ConcreteClass::C20_25
            && (data.h_ef_min..=data.h_ef_max).contains(&h_ef)
            && h >= h_min
            && ((s >= s_min && c >= c_for_s_min) || (c >= c_min && s >= s_for_c_min));
        if !is_valid {
            return None;
        }
        let (cube, is_bonded) = (f.concrete.class.cube_strength().0, matches!(data.kind, Kind::HitTz | Kind::Bonded));
        let f_b = powf(cube / 25.0, 0.5);
        let f_re = if f.dense_reinforcement { (0.5 + h_ef / 200.0).min(1.0) } else { 1.0 };
        let group = |Critical { c_cr, s_cr }| {
            (0.7 + 0.3 * c / c_cr).min(1.0) * (0.5 * (1.0 + c / c_cr)).min(1.0) * (0.5 * (1.0 + s / s_cr)).min(1.0)
        };
        let c_cr_sp =
            if data.kind == Kind::HitTz { 2.0 * h_ef } else { (4.6 * h_ef - 1.8 * h).clamp(h_ef, 2.26 * h_ef) };
        let in_cone = group(data.critical.unwrap_or(Critical { c_cr: 1.5 * h_ef, s_cr: 3.0 * h_ef }));
        let in_splitting = group(data.critical_sp.unwrap_or(Critical { c_cr: c_cr_sp, s_cr: 2.0 * c_cr_sp }));
        let single = data.cone * f_b * f_re * if is_bonded { powf(h_ef / data.h_typ, 1.5) } else { 1.0 };
        let splitting = match data.kind {
            _ if f.concrete.state == CrackState::Cracked && f.splitting_reinforcement => f32::INFINITY,
            Kind::Hst | Kind::HsvF => single * in_splitting * powf(h / (2.0 * h_ef), 2.0 / 3.0).min(1.5),
            Kind::Hsa | Kind::HsaF => single * in_splitting * powf(h / h_min, 2.0 / 3.0).min(1.5),
            _ => single * in_splitting,
        };
        let basic = data.pull_out.unwrap_or(f32::INFINITY);
        let bond = if is_bonded { basic * powf(cube / 25.0, 0.1) * h_ef / data.h_typ } else { f32::INFINITY };
        let (pull_out, pried) = match data.kind {
            Kind::Hst | Kind::Hsa => (basic * f_b, single),
            Kind::HsaF | Kind::HsvF => (basic, single),
            Kind::HitTz => (bond * in_splitting, single.min(bond)),
            Kind::Bonded => (bond * f_re * in_cone, single.min(bond * f_re)),
        };
        let cos = cosf(beta);
        let f_beta = if cos <= 0.0 { 2.5 } else { powf(1.0 / (cos * cos + (sinf(beta) / 2.5).powi(2)), 0.5) };
        let f_4 = powf(c / h_ef, 1.5) * (1.0 + s.min(3.0 * c) / (3.0 * c)) * 0.5;
        let rest = match data.kind {
            Kind::HitTz => powf(h / (1.5 * c), 2.0 / 3.0).min(1.0),
            _ => powf(h / (1.5 * c), 0.5).min(1.0) * 0.05 * powf(h_ef / d, 1.68) * powf(d / c, 0.19),
        };
        let n_rd = 2.0 * data.steel_n.min(pull_out).min(single * in_cone).min(splitting);
        let v_rd = 2.0 * data.steel_v.min(data.k * pried * in_cone).min(data.edge * f_b * f_beta * f_4 * rest);
        let (n, v) = (tension / n_rd, shear / v_rd);
        Some((n_rd, v_rd, ((n + v) / 1.2).max(n).max(v).min(powf(powf(n, 1.5) + powf(v, 1.5), 2.0 / 3.0))))
    }
}

/// Four anchors at one edge under tension and shear: as they are, and under a plate with two moments.
mod plate {
    use super::*;

    fn centric_cases() -> Vec<(Anchor, Fastening)> {
        let mut random = Random::new(3);
        let designs = (0..COUNT).map(|_| random.shaped((2, 2), &[Side::Right]));
        designs.map(|design| (design.anchor(), design.fastening().method(Method::Full))).collect()
    }

    /// The moments are large enough to press a part of each plate on the concrete.
    fn plate_cases() -> Vec<(Anchor, Fastening)> {
        let mut random = Random::new(4);
        let case = |(anchor, f): (Anchor, Fastening)| {
            let [x, y] = [f.spacing_x, f.spacing_y].map(|spacing| spacing.unwrap().0 + 60.0);
            let mut moment = |side: f32| KnM(f.tension.unwrap().0 * side / 1000.0 * random.between(0.3, 1.5));
            let f = f.plate(Mm(x), Mm(y)).mx(moment(y)).my(moment(-x));
            assert!(f.design(anchor).unwrap().bearing().unwrap().compression > Kn(0.0));
            (anchor, f)
        };
        centric_cases().into_iter().map(case).collect()
    }

    #[divan::bench]
    fn centric(bencher: Bencher) {
        each(bencher, &centric_cases(), |(anchor, f)| f.design(*anchor).unwrap().utilisation());
    }

    #[divan::bench(sample_count = 200)]
    fn two_moments(bencher: Bencher) {
        each(bencher, &plate_cases(), |(anchor, f)| f.design(*anchor).unwrap().utilisation());
    }

    #[divan::bench(sample_count = 5)]
    fn remedies(bencher: Bencher) {
        let designs = plate_cases().into_iter().map(|(anchor, f)| f.design(anchor).unwrap());
        let failing: Vec<_> = designs.filter(|design| !design.passes()).take(32).collect();
        each(bencher, &failing, |design| design.remedies().count());
    }
}
