//! Addresses are filed as links, so each of these must keep its meaning. Add to them; change none.

use anchors_web::Calculator;
use serde_json::{Value, json};

/// An address, and what its calculation says. The figures are worked out by hand.
const FILED: [(&str, &[&str]); 9] = [
    (
        // 8.0 × √(37 / 25)
        "#anchor=HST+M12&concrete=C30/37&cracked=yes&thickness=200&edge_right=100&tension=5&shear=4",
        &["NRd = 9.73 kN", "right 100 mm", "NSd = 5 kN", "VSd = 4 kN"],
    ),
    (
        // As a mail program or a person may rewrite it.
        "#Anchor=hst%20m12&concrete=c30%2F37&cracked=true&thickness=200&edge-right=100&tension=4,5&shear=&",
        &["NRd = 9.73 kN", "right 100 mm", "NSd = 4.5 kN"],
    ),
    (
        "#anchor=HIT-V+8.8+M16&hef=130&temperature_range=II&concrete=C25/30&cracked=no&thickness=300&edge_right=201\
         &edge_top=202&edge_left=203&edge_bottom=204&columns=3&spacing_x=150&rows=2&spacing_y=160&shear=2&angle=-30\
         &dense_reinforcement=yes&filled_clearance=yes&method=full",
        &[
            "Methodfull",
            "C25/30, non-cracked, h = 300 mmDense reinforcementyes",
            "3 along x by 2 along y, sx = 150 mm, sy = 160 mm",
            "right 201 mm, top 202 mm, left 203 mm, bottom 204 mmEmbedmenthef = 130 mmFilled clearanceyes",
            "VSd = 2 kN at -30°",
            "Temperature rangeII;",
        ],
    ),
    (
        // 105 Nm / 25 mm / 1.25
        "#anchor=HST+M12&concrete=C20/25&cracked=yes&thickness=200&lever_arm=25",
        &["VRd = 3.36 kN"],
    ),
    (
        // l = 10 + 20 / 2 + 12 / 2
        "#anchor=HST+M12&concrete=C20/25&cracked=yes&thickness=200&stand_off=10&plate_thickness=20",
        &["l = 26 mm", "VRd = 3.23 kN"],
    ),
    (
        "#anchor=HST+M12&concrete=C20/25&cracked=yes&thickness=200&seismic=C2&max_displacement=3&splitting_reinforcement=yes",
        &["Splitting reinforcementyes", "Seismic categoryC2Displacement limit3 mm"],
    ),
    (
        // PROFIS's 18.542 kN, second hand.
        "#anchor=HIT-V+8.8+M12&hef=90&temperature_range=I&concrete=C25/30&cracked=yes&thickness=400&plate=240x190\
         &at=-95/-65;95/-65&at=-95,65&at=95,65&mx=5.5",
        &["4 at (-95, -65), (95, -65), (-95, 65), (95, 65)", "N 18.54"],
    ),
    (
        "#anchor=HST+M12&concrete=C20/25&cracked=yes&thickness=200&plate=300x250&columns=2&spacing_x=200&tension=-1\
         &shear_x=-2&shear_y=3&mx=-0.1&my=0.2&mz=-0.3&grout=4&standard=en1992-4&gamma_c=1.45&sustained=0.4&edge_reinforcement=yes",
        &[
            "StandardEN 1992-4:2018",
            "γc = 1.45",
            "Edge reinforcementyes",
            "300 mm along x by 250 mm along y",
            "Grout4 mm",
            "αsus = 0.4",
            "NSd = -1 kN, Vx = -2 kN, Vy = 3 kN, Mx = -0.1 kNm, My = 0.2 kNm, Mz = -0.3 kNm",
        ],
    ),
    (
        // 67.4 / 1.5
        "#anchor=Filed+rod+M12&hef=90&concrete=C20/25&cracked=no&thickness=200&approval=symbol,unit,M12%0Aproduct,,Filed+rod\
         %0Aapproval,,None%0Astandard,,EN+1992-4%0Akind,,bonded%0Ad,mm,12%0AA_s,mm2,84.3%0A%22h_ef,min%22,mm,70\
         %0A%22h_ef,max%22,mm,240%0Ah_min+-+h_ef,mm,30%0Ac_min,mm,45%0As_min,mm,60%0A%22c_cr,sp%22,mm,by+thickness\
         %0A%22N_Rk,s%22,kN,67.4%0A%22%CE%B3_Ms,N%22,-,1.5%0A%22V_Rk,s%22,kN,33.7%0A%22%CE%B3_Ms,V%22,-,1.25%0Ak_7,-,1.0\
         %0Ak_8,-,2.0%0A%CE%B3_inst,-,1.0%0A%22%CF%84_Rk,ucr%22,N/mm2,18%0A%CF%88_c+exponent,-,0.1",
        &["Filed rod M12", "NRd,s = 44.93 kN"],
    ),
];

fn ask(request: Value) -> Value {
    Calculator::default().answer(request.to_string().as_bytes()).unwrap()
}

fn open(address: &str) -> Value {
    ask(json!({ "open": { "address": address } }))
}

/// The result, without its tags.
fn words(view: &Value) -> String {
    let html = ["heading", "summary", "details"].map(|part| view["parts"][part].as_str().unwrap()).concat();
    html.split(['<', '>']).step_by(2).collect()
}

fn links(html: &Value) -> Vec<String> {
    let starts = html.as_str().unwrap().split("href=\"").skip(1);
    starts.map(|rest| rest.split('"').next().unwrap().replace("&amp;", "&")).collect()
}

#[test]
fn filed_addresses_keep_their_meaning() {
    for (address, passages) in FILED {
        let view = open(address);
        let calculation = words(&view);
        passages.iter().for_each(|passage| assert!(calculation.contains(passage), "no {passage} in {calculation}"));
        assert_eq!(open(view["address"].as_str().unwrap()), view, "as the page writes it");
    }
}

#[test]
fn every_input_has_a_field_and_a_filed_address() {
    let form = ask(json!({ "form": {} }));
    for key in anchors_input::Input::ALL.iter().map(|input| input.name()) {
        assert!(form.as_str().unwrap().contains(&format!(" name=\"{key}\"")), "no field for {key}");
        assert!(
            FILED.iter().any(|(address, _)| address.split(['#', '&']).any(|pair| pair.split('=').next() == Some(key))),
            "{key}"
        );
    }
}

#[test]
fn nothing_in_an_address_is_passed_over() {
    for (more, message) in [
        ("&vz=12", "unknown key, `vz`"),
        ("&12", "unknown key, `12`"),
        ("&tension=50", "gives tension again, as `50`"),
        ("&edge_left=1e", "Left edge: `1e` is not a number"),
        ("&filled_clearance=perhaps", "`perhaps` is not yes"),
        ("&approval=x", "approval file is refused"),
    ] {
        let view = open(&format!("{}{more}", FILED[0].0));
        assert!(view["state"] == "refused" && words(&view).contains(message), "{more}: {}", words(&view));
    }
}

#[test]
fn the_examples_and_every_suggestion_open_and_pass() {
    let base = "#anchor=HIT-V+8.8+M12&hef=90&temperature_range=I&concrete=C20/25&cracked=yes&thickness=400";
    let failing = [
        "&edge_left=70&edge_top=70&tension=7",
        "&columns=2&spacing_x=80&rows=2&spacing_y=80&plate=150x150&tension=30",
        "&at=-40/0;40/10&plate=150x150&tension=19",
    ];
    for address in failing.map(|more| base.to_owned() + more).iter().chain([&String::new()]) {
        let links = links(&open(address)["parts"]["summary"]);
        assert!(links.len() >= 2, "{address}: {links:?}");
        links.iter().for_each(|link| assert_eq!(open(link)["state"], "passes", "{link}"));
    }
}

#[test]
fn an_order_limits_the_fixture() {
    let base = "#anchor=HST+M12x115/20&concrete=C20/25&cracked=yes&thickness=200&tension=5";
    assert_eq!(open(&format!("{base}&plate_thickness=20"))["state"], "passes");
    let view = ask(json!({ "edit": { "address": base, "key": "plate_thickness", "value": "40" } }));
    assert_eq!(view["state"], "refused");
    assert!(words(&view).contains("40 mm thick, but HST M12x115/20 clamps at most 20 mm"), "{}", words(&view));
}

#[test]
fn a_suggestion_keeps_the_order_while_it_is_long_enough() {
    let view = open("#anchor=HSA+M10x83+20/10/-&hef=50&concrete=C20/25&cracked=no&thickness=200&tension=13");
    assert!(view["fields"].to_string().contains("ordered as HSA M10x83 20/10/-"));
    assert!(words(&view).contains("80 mm, with a longer anchor than HSA M10x83 20/10/-"), "{}", words(&view));
    let links = links(&view["parts"]["summary"]);
    links.iter().for_each(|link| assert_eq!(open(link)["state"], "passes", "{link}"));
    let link_with = |part: &str| links.iter().find(|link| link.contains(part)).unwrap();
    assert!(link_with("hef=80").starts_with("#anchor=HSA+M10&"));
    assert!(link_with("C25/30").starts_with("#anchor=HSA+M10x83+20/10/-&"));
}

#[test]
fn the_page_says_that_the_member_is_not_checked() {
    let without_anchor = "#concrete=C30/37&cracked=yes&thickness=200&tension=5";
    for address in [FILED[0].0, without_anchor] {
        assert_eq!(words(&open(address)).matches("The concrete member is not checked").count(), 1, "{address}");
    }
}

#[test]
fn a_larger_size_is_linked_with_its_own_lever_arm() {
    let view = open("#anchor=HST+M12&concrete=C20/25&cracked=yes&thickness=200&lever_arm=25&shear=4");
    let links = links(&view["parts"]["summary"]);
    let larger = links.iter().find(|link| link.contains("HST+M16")).unwrap();
    // The arm starts half a diameter below the surface: 25 + (16 - 12) / 2.
    assert!(larger.contains("&lever_arm=27&"), "{larger}");
}

#[test]
fn an_unknown_product_is_answered_in_the_pages_words() {
    let words = words(&open("#anchor=HST3+M12&concrete=C20/25&cracked=yes&thickness=200"));
    assert!(words.contains("Anchor: `HST3 M12` is not an anchor"), "{words}");
    assert!(words.contains("needs its own data: open its approval file"), "{words}");
}
