use super::*;
use crate::tables::{Precalculated, precalculated};
use std::{format, println, vec::Vec};
const REPEATS: [u16; 12] = [960, 966, 979, 1004, 1026, 1029, 1033, 1036, 1103, 1107, 1110, 1129];
fn calc(case: &Precalculated, method: Method) -> Vec<(f32, Mode, bool)> {
    let f = case.fastening.method(method);
    case.cell
        .anchors()
        .map(|anchor| {
            let inputs = Inputs::resolve(&f, anchor).unwrap();
            let d = Plan::of(&f, anchor).run(&Case::new(&f, &inputs)).unwrap();
            (
                case.calculated(&d).0,
                if case.cell.row().symbol() == "N_Rd" { d.n_mode() } else { d.v_mode() },
                f.design(anchor).is_err(),
            )
        })
        .collect()
}
#[test]
fn explore() {
    for &m in Method::ALL {
        let mut n = [0; 5];
        for case in precalculated() {
            if case.cell.source().sheet.id == "hit-v" && REPEATS.contains(&case.cell.source().line) {
                n[4] += 1;
                continue;
            }
            let r = calc(&case, m);
            let p = case.printed.0;
            let k = |v: f32| {
                if (v - p).abs() <= 0.1 + 0.01 * p {
                    0
                } else if v < p {
                    1
                } else {
                    2
                }
            };
            let worst = r.iter().map(|x| k(x.0)).max().unwrap();
            n[worst] += 1;
            if r[0].2 {
                n[3] += 1;
                if m == Method::Full {
                    println!(
                        "OUT {} {} {}",
                        case.cell.source().line,
                        case.cell.column().name,
                        case.fastening.design(case.cell.anchors().next().unwrap()).unwrap_err()
                    );
                }
            }
            if worst == 2 || (worst == 1 && m == Method::Full) {
                println!("{m} {} {} {p} {}", case.cell.source(), case.cell.column().name, format!("{r:?}"));
            }
        }
        println!("{m} {n:?}");
    }
}
