//! The table of inputs. To add an input, give [`Fastening`] its field and append an entry here.
//! [`Entry`] says what each of its fields means. The order of the entries is that of a schedule's columns.

use anchors::{
    ConcreteClass, CrackState, Error, Fastening, Method, Mm, Quantity, Seismic, Standard, TemperatureRange,
    figures::{DENSE_SPACING, DENSE_THIN_BAR, DENSE_THIN_SPACING},
};

use super::{
    access::{Access, always, optional},
    entry::Entry,
    field::{Field, Group},
    help::{Heading, Help, Opposite, Text},
    slot::Slot,
    words::Words,
};

/// Makes the enum and the array from one list, so that the two cannot get out of step.
macro_rules! inputs {
    ($($variant:ident = $entry:expr),* $(,)?) => {
        /// An option of the command, a column of a schedule and a key in the page's address.
        #[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        #[expect(missing_docs, reason = "each has its help in the table")]
        pub enum Input {
            $($variant,)*
        }

        impl Input {
            /// Every input, in the table's order.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            pub(crate) const fn entry(self) -> &'static Entry {
                static ENTRIES: [Entry; Input::ALL.len()] = [$($entry),*];
                &ENTRIES[self as usize]
            }
        }
    };
}

inputs![
    Anchor = Entry {
        name: "anchor",
        slot: Slot::Anchor,
        is_required: true,
        help: Help {
            heading: Heading::Anchor,
            place: 1,
            value_name: Some("ANCHOR"),
            text: Text::Fixed("Such as \"HST-R M12\", \"HIT-V 8.8 M16\" or \"Rebar 12\"")
        },
        field: Field { group: Group::Anchor, row: 1, column: 1, label: "Size", title: Some("Anchor"), hint: None },
        report_label: None,
        quantities: &[],
        errors: no_others,
    },
    Concrete = Entry {
        name: "concrete",
        slot: Slot::Word(&Words {
            access: always!(concrete.class),
            keywords: ConcreteClass::ALL,
            spellings: &[],
            clear: None
        }),
        is_required: true,
        help: Help {
            heading: Heading::Concrete,
            place: 1,
            value_name: Some("CLASS"),
            text: Text::Fixed("Strength class, C20/25 or stronger")
        },
        field: Field {
            group: Group::Concrete,
            row: 1,
            column: 1,
            label: "Class",
            title: Some("Concrete class"),
            hint: None
        },
        report_label: Some("Concrete"),
        quantities: &[],
        errors: |error, _| matches!(error, Error::Concrete(_)),
    },
    Cracked = Entry {
        name: "cracked",
        slot: Slot::Either {
            access: IS_CRACKED,
            opposite: Opposite { name: "uncracked", alias: "non-cracked", help: "The concrete stays uncracked" }
        },
        is_required: true,
        help: Help {
            heading: Heading::Concrete,
            place: 2,
            value_name: None,
            text: Text::Fixed("The concrete may crack")
        },
        field: Field {
            group: Group::Concrete,
            row: 1,
            column: 2,
            label: "State",
            title: Some("Crack state"),
            hint: None
        },
        report_label: None,
        quantities: &[],
        errors: |error, _| matches!(error, Error::Cracked(_)),
    },
    Thickness = Entry {
        name: "thickness",
        slot: Slot::Length(always!(thickness)),
        is_required: true,
        help: Help {
            heading: Heading::Concrete,
            place: 3,
            value_name: Some("MM"),
            text: Text::Fixed("Thickness of the member")
        },
        field: Field { group: Group::Concrete, row: 1, column: 3, label: "Thickness", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::Thickness],
        errors: no_others,
    },
    Hef = Entry {
        name: "hef",
        slot: Slot::Length(optional!(h_ef)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 1,
            value_name: Some("MM"),
            text: Text::Fixed("Effective embedment depth; a design requires it where the anchor has several")
        },
        field: Field { group: Group::Anchor, row: 2, column: 1, label: "Depth h_ef", title: None, hint: None },
        report_label: Some("Embedment"),
        quantities: &[Quantity::Embedment],
        errors: |error, _| matches!(error, Error::Embedment { .. }),
    },
    EdgeRight = Entry {
        name: "edge_right",
        slot: Slot::Length(optional!(edge_right)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 2,
            value_name: Some("MM"),
            text: Text::Fixed("From the outer anchors to the edge at +x")
        },
        field: Field { group: Group::Concrete, row: 2, column: 2, label: "Right edge", title: None, hint: None },
        report_label: None,
        quantities: &[],
        errors: |error, fastening| is_about_edge(error, fastening.edge_right),
    },
    EdgeTop = Entry {
        name: "edge_top",
        slot: Slot::Length(optional!(edge_top)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 3,
            value_name: Some("MM"),
            text: Text::Fixed("From the outer anchors to the edge at +y")
        },
        field: Field { group: Group::Concrete, row: 2, column: 4, label: "Top edge", title: None, hint: None },
        report_label: None,
        quantities: &[],
        errors: |error, fastening| is_about_edge(error, fastening.edge_top),
    },
    EdgeLeft = Entry {
        name: "edge_left",
        slot: Slot::Length(optional!(edge_left)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 4,
            value_name: Some("MM"),
            text: Text::Fixed("From the outer anchors to the edge at -x")
        },
        field: Field {
            group: Group::Concrete,
            row: 2,
            column: 1,
            label: "Left edge",
            title: None,
            hint: Some("From the outer anchors. Empty where there is no edge.")
        },
        report_label: None,
        quantities: &[],
        errors: |error, fastening| is_about_edge(error, fastening.edge_left),
    },
    EdgeBottom = Entry {
        name: "edge_bottom",
        slot: Slot::Length(optional!(edge_bottom)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 5,
            value_name: Some("MM"),
            text: Text::Fixed("From the outer anchors to the edge at -y")
        },
        field: Field { group: Group::Concrete, row: 2, column: 3, label: "Bottom edge", title: None, hint: None },
        report_label: None,
        quantities: &[],
        errors: |error, fastening| is_about_edge(error, fastening.edge_bottom),
    },
    Columns = Entry {
        name: "columns",
        slot: Slot::Count(always!(columns)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 6,
            value_name: Some("N"),
            text: Text::Fixed("Anchors along x")
        },
        field: Field { group: Group::Layout, row: 1, column: 1, label: "Columns", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::Grid],
        errors: |error, fastening| match error {
            Error::Group { .. } => true,
            Error::AnchorCount(_) => fastening.positions.is_empty(),
            _ => false,
        },
    },
    Rows = Entry {
        name: "rows",
        slot: Slot::Count(always!(rows)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 7,
            value_name: Some("N"),
            text: Text::Fixed("Anchors along y")
        },
        field: Field { group: Group::Layout, row: 1, column: 3, label: "Rows", title: None, hint: None },
        report_label: None,
        quantities: &[],
        errors: no_others,
    },
    SpacingX = Entry {
        name: "spacing_x",
        slot: Slot::Length(optional!(spacing_x)),
        is_required: false,
        help: Help {
            heading: Heading::Geometry,
            place: 8,
            value_name: Some("MM"),
            text: Text::Fixed("Between columns")
        },
        field: Field { group: Group::Layout, row: 1, column: 2, label: "Spacing x", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::SpacingX],
        errors: no_others,
    },
    SpacingY = Entry {
        name: "spacing_y",
        slot: Slot::Length(optional!(spacing_y)),
        is_required: false,
        help: Help { heading: Heading::Geometry, place: 9, value_name: Some("MM"), text: Text::Fixed("Between rows") },
        field: Field { group: Group::Layout, row: 1, column: 4, label: "Spacing y", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::SpacingY],
        errors: no_others,
    },
    Tension = Entry {
        name: "tension",
        slot: Slot::Force(optional!(tension)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 1,
            value_name: Some("KN"),
            text: Text::Fixed("Design tension on the whole group. On a plate it may be negative, for compression")
        },
        field: Field { group: Group::Loads, row: 1, column: 1, label: "Tension N", title: None, hint: None },
        report_label: Some("Tension"),
        quantities: &[Quantity::Tension, Quantity::AxialForce],
        errors: |error, _| matches!(error, Error::NoLoads),
    },
    Shear = Entry {
        name: "shear",
        slot: Slot::Force(optional!(shear)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 2,
            value_name: Some("KN"),
            text: Text::Fixed("Design shear on the whole group")
        },
        field: Field { group: Group::Loads, row: 1, column: 2, label: "Shear V", title: None, hint: None },
        report_label: Some("Shear"),
        quantities: &[Quantity::Shear],
        errors: no_others,
    },
    Angle = Entry {
        name: "angle",
        slot: Slot::Angle(optional!(angle)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 3,
            value_name: Some("DEGREES"),
            text: Text::Fixed("Direction of the shear: 0 points right and 90 up [default: straight at each edge]")
        },
        field: Field {
            group: Group::Loads,
            row: 1,
            column: 3,
            label: "Angle of V",
            title: None,
            hint: Some("0° points right and 90° up. With no angle, V points at each edge.")
        },
        report_label: None,
        quantities: &[Quantity::Angle],
        errors: no_others,
    },
    LeverArm = Entry {
        name: "lever_arm",
        slot: Slot::Length(optional!(lever_arm)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 6,
            value_name: Some("MM"),
            text: Text::Fixed(
                "Lever arm of the shear: the gap + half the fixture's thickness + half the anchor's diameter. \
                 It is not the gap: {stand_off} with {plate_thickness} works it out"
            )
        },
        field: Field {
            group: Group::Fixture,
            row: 1,
            column: 4,
            label: "Or lever arm",
            title: Some("Lever arm"),
            hint: Some("The lever arm is the gap, half the plate and half the anchor's diameter.")
        },
        report_label: Some("Lever arm"),
        quantities: &[Quantity::LeverArm],
        errors: |error, fastening| {
            matches!(error, Error::LeverArm(_)) && fastening.stand_off.is_none() && fastening.grout.is_none()
        },
    },
    DenseReinforcement = Entry {
        name: "dense_reinforcement",
        slot: Slot::Flag(always!(dense_reinforcement)),
        is_required: false,
        help: Help {
            heading: Heading::Concrete,
            place: 4,
            value_name: None,
            text: Text::WithFigures(|| {
                format!(
                    "Bars lie closer than {DENSE_SPACING} mm \
                     ({DENSE_THIN_SPACING} mm for bars up to {DENSE_THIN_BAR} mm)"
                )
            })
        },
        field: Field { group: Group::Reinforcement, row: 1, column: 1, label: "It is dense", title: None, hint: None },
        report_label: Some("Dense reinforcement"),
        quantities: &[],
        errors: no_others,
    },
    TemperatureRange = Entry {
        name: "temperature_range",
        slot: Slot::Word(&Words {
            access: optional!(temperature_range),
            keywords: TemperatureRange::ALL,
            spellings: &[],
            clear: None
        }),
        is_required: false,
        help: Help {
            heading: Heading::Concrete,
            place: 7,
            value_name: Some("RANGE"),
            text: Text::Fixed("Service temperature; required where a bonded anchor has several ranges")
        },
        field: Field { group: Group::Anchor, row: 2, column: 2, label: "Temperature range", title: None, hint: None },
        report_label: Some("Temperature range"),
        quantities: &[],
        errors: |error, _| matches!(error, Error::TemperatureRange { .. }),
    },
    Method = Entry {
        name: "method",
        slot: Slot::Word(&Words { access: always!(method), keywords: Method::ALL, spellings: &[], clear: None }),
        is_required: false,
        help: Help {
            heading: Heading::Rules,
            place: 2,
            value_name: Some("METHOD"),
            text: Text::Fixed(
                "The sheets' factors, or the standard's projected areas [default: full with a plate, EN \
                 1992-4 or an approval file, and otherwise simplified]"
            )
        },
        field: Field { group: Group::Rules, row: 1, column: 2, label: "Method", title: None, hint: None },
        report_label: Some("Method"),
        quantities: &[],
        errors: |error, _| matches!(error, Error::NeedsFullMethod),
    },
    Seismic = Entry {
        name: "seismic",
        slot: Slot::Word(&Words {
            access: optional!(seismic),
            keywords: Seismic::ALL,
            spellings: &[],
            clear: Some(|fastening| fastening.seismic = None)
        }),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 10,
            value_name: Some("CATEGORY"),
            text: Text::Fixed("Seismic performance category")
        },
        field: Field { group: Group::Rules, row: 3, column: 1, label: "Seismic category", title: None, hint: None },
        report_label: Some("Seismic category"),
        quantities: &[],
        errors: |error, _| matches!(error, Error::Seismic(_) | Error::SeismicLeverArm),
    },
    FilledClearance = Entry {
        name: "filled_clearance",
        slot: Slot::Flag(always!(filled_clearance)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 7,
            value_name: None,
            text: Text::Fixed(
                "The clearance between the anchors and their holes in the fixture is filled, so that all bear \
                 together"
            )
        },
        field: Field {
            group: Group::Fixture,
            row: 2,
            column: 1,
            label: "The clearance holes are filled",
            title: None,
            hint: None
        },
        report_label: Some("Filled clearance"),
        quantities: &[],
        errors: no_others,
    },
    SplittingReinforcement = Entry {
        name: "splitting_reinforcement",
        slot: Slot::Flag(always!(splitting_reinforcement)),
        is_required: false,
        help: Help {
            heading: Heading::Concrete,
            place: 5,
            value_name: None,
            text: Text::Fixed(
                "Reinforcement takes the splitting forces and holds cracks to 0.3 mm, so cracked concrete \
                 needs no check of splitting"
            )
        },
        field: Field {
            group: Group::Reinforcement,
            row: 2,
            column: 1,
            label: "It takes the splitting forces and limits the cracks",
            title: None,
            hint: None
        },
        report_label: Some("Splitting reinforcement"),
        quantities: &[],
        errors: no_others,
    },
    StandOff = Entry {
        name: "stand_off",
        slot: Slot::Length(optional!(stand_off)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 4,
            value_name: Some("MM"),
            text: Text::Fixed(
                "The open gap between the concrete and the fixture. Grout weaker than 30 N/mm² counts as a \
                 gap"
            )
        },
        field: Field {
            group: Group::Fixture,
            row: 1,
            column: 2,
            label: "Stand-off",
            title: None,
            hint: Some("The stand-off is the open gap.")
        },
        report_label: Some("Stand-off"),
        quantities: &[Quantity::StandOff],
        errors: |error, fastening| {
            matches!(error, Error::LeverArm(_) | Error::NoEquilibrium { .. }) && fastening.stand_off.is_some()
        },
    },
    Grout = Entry {
        name: "grout",
        slot: Slot::Length(optional!(grout)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 5,
            value_name: Some("MM"),
            text: Text::Fixed(
                "Thickness of a full bed of grout of 30 N/mm² or more. Above half the anchor's diameter it \
                 gives a lever arm"
            )
        },
        field: Field { group: Group::Fixture, row: 1, column: 3, label: "Grout", title: None, hint: None },
        report_label: Some("Grout"),
        quantities: &[Quantity::Grout],
        errors: |error, fastening| {
            matches!(error, Error::LeverArm(_)) && fastening.stand_off.is_none() && fastening.grout.is_some()
        },
    },
    PlateThickness = Entry {
        name: "plate_thickness",
        slot: Slot::Length(optional!(plate_thickness)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 3,
            value_name: Some("MM"),
            text: Text::Fixed("Thickness of the fixture. A stand-off and thick grout need it")
        },
        field: Field { group: Group::Fixture, row: 1, column: 1, label: "Plate thickness", title: None, hint: None },
        report_label: Some("Plate thickness"),
        quantities: &[Quantity::Fixture, Quantity::PlateThickness, Quantity::Grip],
        errors: no_others,
    },
    MaxDisplacement = Entry {
        name: "max_displacement",
        slot: Slot::Length(optional!(max_displacement)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 11,
            value_name: Some("MM"),
            text: Text::Fixed("The most that an anchor may move at the damage limitation state, in category C2")
        },
        field: Field { group: Group::Rules, row: 3, column: 2, label: "Displacement limit", title: None, hint: None },
        report_label: Some("Displacement limit"),
        quantities: &[Quantity::Displacement],
        errors: no_others,
    },
    Plate = Entry {
        name: "plate",
        slot: Slot::Size(optional!(plate)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 1,
            value_name: Some("XxY"),
            text: Text::Fixed(
                "A rigid base plate, such as 240x190 (x by y), centred on the columns and rows. Moments, \
                 compression and {at} need one"
            )
        },
        field: Field {
            group: Group::Layout,
            row: 2,
            column: 1,
            label: "Plate, x by y",
            title: None,
            hint: Some("A plate such as 240x190 takes moments and compression.")
        },
        report_label: Some("Plate"),
        quantities: &[Quantity::Plate],
        errors: |error, fastening| match error {
            Error::NeedsPlate(_) | Error::NotConverged => true,
            Error::OutsidePlate { .. } => fastening.positions.is_empty(),
            Error::NoEquilibrium { .. } => fastening.stand_off.is_none(),
            _ => false,
        },
    },
    At = Entry {
        name: "at",
        slot: Slot::Points(always!(positions)),
        is_required: false,
        help: Help {
            heading: Heading::Fixture,
            place: 2,
            value_name: Some("X,Y"),
            text: Text::Fixed(
                "One anchor's place from the plate's centre, such as {at}=-75,50. Repeat it for up to nine, \
                 in place of columns and rows"
            )
        },
        field: Field {
            group: Group::Layout,
            row: 2,
            column: 2,
            label: "Or anchors at x/y",
            title: Some("Anchors at x/y"),
            hint: Some("Anchors may stand anywhere from its centre: -75/0; 75/0")
        },
        report_label: None,
        quantities: &[Quantity::Position, Quantity::Spacing],
        errors: |error, fastening| {
            matches!(error, Error::OutsidePlate { .. } | Error::AnchorCount(_)) && !fastening.positions.is_empty()
        },
    },
    ShearX = Entry {
        name: "shear_x",
        slot: Slot::Force(optional!(shear_x)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 4,
            value_name: Some("KN"),
            text: Text::Fixed("Design shear toward +x (the right). With {shear_y}, in place of {shear} and {angle}")
        },
        field: Field { group: Group::Loads, row: 2, column: 1, label: "Or V_x", title: Some("V_x"), hint: None },
        report_label: None,
        quantities: &[Quantity::ShearX],
        errors: no_others,
    },
    ShearY = Entry {
        name: "shear_y",
        slot: Slot::Force(optional!(shear_y)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 5,
            value_name: Some("KN"),
            text: Text::Fixed("Design shear toward +y (the top)")
        },
        field: Field { group: Group::Loads, row: 2, column: 2, label: "V_y", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::ShearY],
        errors: no_others,
    },
    Mx = Entry {
        name: "mx",
        slot: Slot::Moment(optional!(mx)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 6,
            value_name: Some("KNM"),
            text: Text::Fixed("Design moment about x. A positive one lifts the plate's +y side")
        },
        field: Field {
            group: Group::Loads,
            row: 2,
            column: 3,
            label: "M_x",
            title: None,
            hint: Some("M_x lifts the top side, M_y the left side, and M_z turns anticlockwise.")
        },
        report_label: None,
        quantities: &[Quantity::Mx],
        errors: no_others,
    },
    My = Entry {
        name: "my",
        slot: Slot::Moment(optional!(my)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 7,
            value_name: Some("KNM"),
            text: Text::Fixed("Design moment about y. A positive one lifts the plate's -x side")
        },
        field: Field { group: Group::Loads, row: 2, column: 4, label: "M_y", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::My],
        errors: no_others,
    },
    Mz = Entry {
        name: "mz",
        slot: Slot::Moment(optional!(mz)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 8,
            value_name: Some("KNM"),
            text: Text::Fixed("Design torsion. A positive one turns the plate anticlockwise")
        },
        field: Field { group: Group::Loads, row: 2, column: 5, label: "M_z", title: None, hint: None },
        report_label: None,
        quantities: &[Quantity::Mz],
        errors: |error, _| matches!(error, Error::Torsion(_)),
    },
    Standard = Entry {
        name: "standard",
        slot: Slot::Word(&Words {
            access: optional!(standard),
            keywords: Standard::ALL,
            spellings: &[
                ("ETAG 001", Standard::Etag),
                ("ETAG 001 Annex C", Standard::Etag),
                ("EN 1992-4", Standard::En1992_4),
                ("EN 1992-4:2018", Standard::En1992_4)
            ],
            clear: None
        }),
        is_required: false,
        help: Help {
            heading: Heading::Rules,
            place: 1,
            value_name: Some("STANDARD"),
            text: Text::Fixed(
                "ETAG 001 Annex C with TR 029, or EN 1992-4:2018 [default: the one that the anchor is \
                 approved for]"
            )
        },
        field: Field { group: Group::Rules, row: 1, column: 1, label: "Standard", title: None, hint: None },
        report_label: Some("Standard"),
        quantities: &[],
        errors: |error, _| matches!(error, Error::SeismicStandard),
    },
    GammaC = Entry {
        name: "gamma_c",
        slot: Slot::Ratio(optional!(gamma_c)),
        is_required: false,
        help: Help {
            heading: Heading::Rules,
            place: 3,
            value_name: Some("FACTOR"),
            text: Text::Fixed(
                "Partial factor of concrete under EN 1992-4, which a national annex may change [default: 1.5]"
            )
        },
        field: Field {
            group: Group::Rules,
            row: 2,
            column: 1,
            label: "Partial factor γ_c",
            title: None,
            hint: Some("For EN 1992-4 only.")
        },
        report_label: Some("Partial factor"),
        quantities: &[Quantity::GammaC],
        errors: no_others,
    },
    Sustained = Entry {
        name: "sustained",
        slot: Slot::Ratio(optional!(sustained)),
        is_required: false,
        help: Help {
            heading: Heading::Loads,
            place: 9,
            value_name: Some("SHARE"),
            text: Text::Fixed("Sustained share of the tension, from 0 to 1, for bond under EN 1992-4 [default: 1]")
        },
        field: Field { group: Group::Rules, row: 2, column: 2, label: "Sustained share of N", title: None, hint: None },
        report_label: Some("Sustained share"),
        quantities: &[Quantity::Sustained],
        errors: no_others,
    },
    EdgeReinforcement = Entry {
        name: "edge_reinforcement",
        slot: Slot::Flag(always!(edge_reinforcement)),
        is_required: false,
        help: Help {
            heading: Heading::Concrete,
            place: 6,
            value_name: None,
            text: Text::Fixed(
                "Each edge has a bar of 12 mm, with stirrups at most 100 mm and twice the edge distance apart \
                 (EN 1992-4)"
            )
        },
        field: Field {
            group: Group::Reinforcement,
            row: 3,
            column: 1,
            label: "The edges have a bar and close stirrups (EN 1992-4)",
            title: None,
            hint: None
        },
        report_label: Some("Edge reinforcement"),
        quantities: &[],
        errors: no_others,
    },
];

const IS_CRACKED: Access<bool> = Access {
    get: |fastening| Some(fastening.concrete.state == CrackState::Cracked),
    set: |fastening, is_cracked| {
        fastening.concrete.state = if is_cracked { CrackState::Cracked } else { CrackState::Uncracked };
    },
};

/// For an input that errors point at only through its quantities, if at all.
fn no_others(_: Error, _: &Fastening) -> bool {
    false
}

/// An error does not say which edge it is about, so the edge is known by its `distance`.
fn is_about_edge(error: Error, distance: Option<Mm>) -> bool {
    let refused = match error {
        Error::Invalid { quantity: Quantity::EdgeDistance, value }
        | Error::TooSmall { quantity: Quantity::EdgeDistance, value, .. }
        | Error::TooLarge { quantity: Quantity::EdgeDistance, value, .. } => value,
        Error::EdgeAndSpacing { edge, .. } => edge.0,
        _ => return false,
    };
    // The refused distance may be NaN, which `==` would not find.
    distance.is_some_and(|distance| distance.0.total_cmp(&refused).is_eq())
}
