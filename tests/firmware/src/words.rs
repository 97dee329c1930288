//! Writes every kind of text through `WriteText`, and reports a hash of each part. It also reaches what
//! serves only to explain a design. The compiler sees no input, so every branch is in the link proof.

#[path = "fnv.rs"]
mod fnv;

use core::hint::black_box;

use anchors::{
    catalogue::*,
    rebar::{self, Bar, Bond, Connection, FireClass},
    *,
};

/// A hash of texts, and their length.
struct Page {
    hash: u32,
    bytes: u32,
}

impl Page {
    fn write(&mut self, text: &dyn WriteText) {
        black_box(text).write_text(&mut |piece| {
            self.hash = fnv::extended(self.hash, piece.as_bytes());
            self.bytes = self.bytes.wrapping_add(piece.len() as u32);
        });
    }

    fn all(&mut self, texts: impl IntoIterator<Item: WriteText>) {
        for text in texts {
            self.write(&text);
        }
    }

    /// Texts of different types.
    fn mixed(&mut self, texts: &[&dyn WriteText]) {
        self.all(texts);
    }

    fn either(&mut self, outcome: Result<impl WriteText, impl WriteText>) {
        match outcome {
            Ok(text) => self.write(&text),
            Err(text) => self.write(&text),
        }
    }
}

/// Calls `report` with a few words and a number for each part.
pub fn run(mut report: impl FnMut(&[&str], u32)) {
    let mut page = Page { hash: fnv::START, bytes: 0 };
    let parts: [(_, fn(&mut Page)); 7] = [
        ("quantities", quantities),
        ("names", names),
        ("menus", menus),
        ("lookups", lookups),
        ("printed", printed),
        ("designs", designs),
        ("bars", bars),
    ];
    for (name, part) in parts {
        part(&mut page);
        report(&["text", name], page.hash);
    }
    report(&["text", "bytes"], page.bytes);
}

fn anchors() -> impl Iterator<Item = Anchor> + Clone {
    Anchor::all().chain(black_box(own_anchors::ALL).iter().copied())
}

fn quantities(page: &mut Page) {
    let across_all_bits = (0..=u32::MAX).step_by(21_474_837).map(f32::from_bits);
    for value in across_all_bits.chain([f32::INFINITY, f32::NAN, 50.15]) {
        page.mixed(&[&Mm(value), &Mm2(value), &Kn(value), &Nm(value), &KnM(value)]);
        page.mixed(&[&Mpa(value), &Celsius(value), &Minutes(value), &Degrees(value)]);
        page.write(&Kn(value).rounded(black_box(2)));
    }
}

fn names(page: &mut Page) {
    let names = ["hst-r m 12", "example rod m16", "c 30/37", "Ø very long name of nothing that there is, ØØØ"];
    for name in black_box(names) {
        page.either(name.parse::<Anchor>());
        page.either(name.parse::<ConcreteClass>());
        page.all(own_anchors::from_name(name));
    }
}

fn menus(page: &mut Page) {
    let menu = Menu::new(anchors());
    let variants = menu.families().flat_map(|family| menu.variants(family));
    for anchor in variants.flat_map(|variant| menu.sizes(variant)) {
        page.write(&anchor.size_name());
        let choices = black_box(anchor.choices().thickness(Mm(160.0)).spacing(Mm(90.0)));
        page.all(choices.depths().flat_map(|(least, most)| [least, most]));
        page.all(choices.concrete_classes());
        page.all(choices.crack_states());
        page.all(choices.seismic_categories());
        page.all(choices.temperature_ranges());
        page.all([choices.least_thickness(), choices.least_edge(), choices.least_spacing()].into_iter().flatten());
    }
}

fn lookups(page: &mut Page) {
    for anchor in anchors() {
        page.write(&anchor.steel_tension().source());
        page.all([anchor.sheet().title, anchor.corrosion().name()]);
        page.all(anchor.errata().flat_map(|erratum| [erratum.fault(), erratum.reading()]));
        page.all(anchor.approved_temperatures(black_box(TemperatureRange::I)));
        page.either(anchor.curing(black_box(Celsius(45.0))).map(|band| band.curing_time.value()));
        page.either(anchor.at(black_box(Mm(65.0))).map(|setting| setting.installation().min_thickness.value()));
    }
}

fn printed(page: &mut Page) {
    for table in black_box(["hst-2013/cone", "hit-v/setting-details", "none"]).into_iter().filter_map(tables::by_id) {
        page.all(table.printings().flat_map(|printing| [printing.title(), printing.notes()]));
        for row in table.rows() {
            page.all(row.variants().chain([row.name(), row.label(), row.symbol(), row.case()]));
            for cell in row.cells() {
                page.mixed(&[&cell.printed(), &cell.unit(), &cell.source(), &cell.anchors().count()]);
                page.all(cell.number());
                // A zero marks a cell with an erratum.
                if cell.erratum().is_some() {
                    page.write(&0.0_f32);
                }
                black_box((cell.merge(), cell.state(), cell.printed_value()));
            }
        }
    }
    page.all(tables::omissions().map(|omission| omission.reason()));
    page.all(tables::precalculated().take(black_box(5)).map(|case| case.printed));
    page.all(figures::all().map(|figure| figure.source()));
    let sleeve = black_box(HIS_N_M12);
    page.all(sleeve.sources().map(|cell| cell.source()));
    for (condition, setting) in sleeve.conditions().zip(sleeve.settings()) {
        page.mixed(&[&condition.id(), &condition.text(), &condition.source(), &condition.topic()]);
        page.all(condition.cells(setting).map(|cell| cell.printed()));
    }
}

fn designs(page: &mut Page) {
    let pair = Fastening::new(Concrete::cracked(ConcreteClass::C30_37), Mm(200.0))
        .temperature_range(TemperatureRange::I)
        .edge(Side::Right, Mm(100.0))
        .rows(2, Mm(150.0))
        .tension(Kn(24.0))
        .shear(Kn(6.0))
        .angle(Degrees(30.0));
    let full = pair.method(Method::Full).h_ef(Mm(70.0));
    let plate = full.columns(2, Mm(150.0)).plate(Mm(220.0), Mm(220.0)).mx(KnM(1.5)).mz(KnM(0.2));
    let rod = own_anchors::EXAMPLE_ROD_M12;
    for (fastening, anchor) in [
        (&pair, HST_M12),
        (&pair, HSA_M12),
        (&pair, HIS_N_M12),
        (&pair.seismic(Seismic::C2), HST_M12),
        (&full.stand_off(Mm(20.0)).plate_thickness(Mm(15.0)), HIT_V_8_8_M12),
        (&plate, HST_M12),
        (&plate.standard(Standard::En1992_4), HIT_V_8_8_M12),
        (&plate, rod),
        (&pair, rod),
    ] {
        match black_box(fastening).design(black_box(anchor)) {
            Ok(design) => {
                working(page, &design);
                remarks(page, &design);
                drawing(page, &design);
                remedies(page, &design);
            }
            Err(error) => page.write(&error),
        }
    }
}

fn working(page: &mut Page, design: &Design) {
    for (mode, resistance) in design.modes() {
        page.mixed(&[&mode, &mode.symbol(), &design.clause(mode), &resistance]);
        page.all([design.load(mode), design.per_anchor(mode)].into_iter().flatten());
        page.all(design.ratio(mode));
        for step in design.calculation(mode).iter().flat_map(Calculation::steps) {
            page.mixed(&[&step.symbol(), &step.kind(), &step.value()]);
            page.all(step.formula());
            page.all(step.working());
            page.all(step.clause());
        }
    }
}

fn remarks(page: &mut Page, design: &Design) {
    page.all(design.notes().chain(design.warnings()).map(Note::text));
    page.all(design.conditions().map(ConditionOfUse::text));
    page.all(design.errata().map(Erratum::id));
    page.all(design.governing_mode());
    page.all([design.n_mode(), design.v_mode()]);
    page.all(design.combined().map(|(.., rule)| rule));
    page.write(&design.interaction());
    page.all(design.recommended().map(|(tension, _)| tension));
    page.all(design.lever_arm());
}

fn drawing(page: &mut Page, design: &Design) {
    page.all(design.anchor_forces().flat_map(|force| [force.tension, force.shear]));
    page.all(design.bearing().map(|bearing| bearing.stress));
    page.all(design.compressed_zone().map(|corner| corner.x));
    page.all(design.modes().map(|(mode, _)| black_box(design.projected_area(mode)).map(black_box).count()));
    black_box(design.fastening().member());
}

fn remedies(page: &mut Page, design: &Design) {
    page.all(design.remedies_among(black_box(own_anchors::ALL)));
}

fn bars(page: &mut Page) {
    let connection = Connection::lap(ConcreteClass::C25_30, Bond::Good).cover(Mm(50.0)).fire(FireClass::R60);
    for diameter in black_box([Mm(12.0), Mm(13.0), Mm(25.0)]) {
        match Bar::new(diameter).and_then(|bar| black_box(connection.fire_cover(Mm(60.0))).design(bar)) {
            Ok(lengths) => page.all(lengths.notes().chain(lengths.warnings()).map(rebar::Note::text)),
            Err(error) => page.write(&error),
        }
    }
}
