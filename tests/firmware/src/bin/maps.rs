//! Looks up every key of the three `phf` maps. That it links shows that none of them can panic, and that it finds
//! them all shows that the board hashes as the host did.

#![no_std]
#![no_main]

use core::{hint::black_box, ptr};

use anchors::{Anchor, Erratum, catalogue, errata, tables};
use anchors_firmware::board::{exit, print};

#[cortex_m_rt::entry]
fn main() -> ! {
    let anchors = Anchor::all().map(|anchor| catalogue::BY_NAME.get(black_box(anchor.name())) == Some(&anchor));
    let tables = tables::all().map(|table| is(tables::BY_ID.get(black_box(table.id())), table));
    let errata = Erratum::all().map(|erratum| is(errata::BY_ID.get(black_box(erratum.id())), erratum));
    let missed = anchors.chain(tables).chain(errata).filter(|&is_found| !is_found).count();
    print(&["keys not found"], missed as u32);
    exit(missed == 0)
}

fn is<T>(found: Option<&&T>, wanted: &T) -> bool {
    found.is_some_and(|&found| ptr::eq(found, wanted))
}
