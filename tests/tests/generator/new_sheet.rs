//! Follows `docs/data.md`: adds an invented stud sheet and an invented bonded sheet through CSV
//! files alone, builds the command from them, and uses it.

use std::{
    env, fs,
    path::{Path, PathBuf},
    process::{Command, Output},
};

use anchors_tests::{
    assert_near,
    scratch::{Scratch, copy, files, replace},
};
use serde_json::Value;

fn invented(folder: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/generator/invented").join(folder)
}

/// Adds the sheets' folders to `data`, and their rows to its lists.
fn add_sheets(data: &Path) {
    for file in files(&invented("data-csv")) {
        let (target, text) = (data.join(file.strip_prefix(invented("data-csv")).unwrap()), fs::read_to_string(&file));
        fs::create_dir_all(target.parent().unwrap()).unwrap();
        let list = fs::read_to_string(&target).map(|list| list + text.as_ref().unwrap().split_once('\n').unwrap().1);
        fs::write(target, list.or(text).unwrap()).unwrap();
    }
}

#[test]
fn invented_sheets_generate() {
    let tables = Scratch::tables();
    add_sheets(tables.path());
    let files = anchors_codegen::generate(tables.path()).unwrap();
    for (name, constant) in
        [("anchors-zenith.rs", "ZENITH_WEDGE_MARINE_A4_M14"), ("anchors-quartz.rs", "QB_THREADED_ROD_10_9_M36")]
    {
        let code = &files.iter().find(|file| file.name == name).unwrap().code;
        assert!(code.contains(&format!("pub const {constant}: Anchor")), "{name}");
    }
}

/// A copy of the product with the invented sheets. Its place is fixed, so that its dependencies are built once.
struct Product(PathBuf);

impl Product {
    fn new() -> Self {
        let (root, copied) = (Path::new(env!("CARGO_MANIFEST_DIR")).join(".."), env!("CARGO_TARGET_TMPDIR"));
        let copied = Path::new(copied).join("new-sheets");
        for entry in fs::read_dir(&copied).into_iter().flatten().flatten().filter(|entry| entry.file_name() != "target")
        {
            fs::remove_dir_all(entry.path()).or_else(|_| fs::remove_file(entry.path())).unwrap();
        }
        let manifest = fs::read_to_string(root.join("Cargo.toml")).unwrap();
        let (before, rest) = manifest.split_once("members = [").unwrap();
        let (members, after) = rest.split_once(']').unwrap();
        let members: Vec<_> =
            members.split('"').skip(1).step_by(2).filter(|member| !["tests", "tools/web"].contains(member)).collect();
        members.iter().for_each(|member| copy(&root.join(member), &copied.join(member)));
        for file in ["Cargo.lock", "README.md"] {
            fs::copy(root.join(file), copied.join(file)).unwrap();
        }
        fs::write(copied.join("Cargo.toml"), format!("{before}members = {members:?}{after}")).unwrap();
        add_sheets(&copied.join("data-csv"));
        let manual = env::var_os("ANCHORS_MANUAL").expect("ANCHORS_MANUAL names the texts' folder");
        copy(manual.as_ref(), &copied.join("manual"));
        copy(&invented("manual"), &copied.join("manual"));
        Self(copied)
    }

    /// Arguments stand between spaces, and `_` is a space inside one.
    fn run(&self, args: &str) -> Output {
        let mut cargo = Command::new(env!("CARGO"));
        cargo
            .current_dir(&self.0)
            .env("CARGO_TARGET_DIR", self.0.join("target"))
            .env("CARGO_PROFILE_DEV_DEBUG", "false");
        cargo.args(["run", "--quiet", "--bin", "anchors", "--"]);
        cargo.args(args.split(' ').map(|arg| arg.replace('_', " "))).output().unwrap()
    }

    #[track_caller]
    fn says(&self, args: &str, code: i32, wanted: &[&str]) {
        let Output { status, stdout, stderr } = self.run(args);
        let text = String::from_utf8([stdout, stderr].concat()).unwrap();
        let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
        assert!(
            status.code() == Some(code) && wanted.iter().all(|part| words.contains(part)),
            "{args}: {status}\n{text}"
        );
    }

    fn json(&self, args: &str) -> Value {
        let output = self.run(&format!("{args} --format json"));
        serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)))
    }

    fn column(&self, args: &str, name: &str) -> Vec<String> {
        let output = self.run(&format!("{args} --format csv"));
        let mut reader = csv::Reader::from_reader(output.stdout.as_slice());
        let at = reader.headers().unwrap().iter().position(|each| each == name).unwrap_or_else(|| panic!("{output:?}"));
        reader.records().map(|record| record.unwrap()[at].to_owned()).collect()
    }
}

#[test]
#[ignore = "needs the manual, and builds the command again"]
fn invented_sheets_need_only_csv_files() {
    let product = Product::new();
    lookups(&product);
    designs(&product);
    selections(&product);
    audit(&product);
}

fn lookups(product: &Product) {
    let sizes = ["ZENITH-WEDGE-MARINE-A4 M7", "ZENITH-WEDGE-MARINE-A4 M14"];
    assert_eq!(product.column("list --family zenith --corrosion A4", "anchor"), sizes);
    product.says("show zenith_wedge_m_14 --hef 100 --sources", 0, &["XTA-00/0001", "75 Nm", "zenith/pull-out"]);
    product.says("show Hilti_quartz-bond_300_+_QB-THREADED-ROD_(10,9)_M22 --temperature 20", 0, &["20 min 540 min"]);
    product.says("show qb-threaded-rod-e-r_m36", 0, &["QB-THREADED-ROD-R M36"]);
    product.says("table quartz/cone", 0, &["quartz-bond:73-75", "192.7"]);
    for wrong in ["ZENITH-WEDGE-MARINE-A4_M33", "ZENITH-WEDGE-MARINE_M7", "HIT-HY_150_MAX_+_QB-THREADED-ROD-R_M9"] {
        product.says(&format!("show {wrong}"), 2, &[]);
    }
    product.says("show QUARTZ-BOND_300_+_HIT-V-R_M12", 2, &[]);
}

fn designs(product: &Product) {
    let kn = |result: &Value, field: &str| result[field].as_f64().unwrap() as f32;

    // f_B = 1.21655. Pull-out 15.0 f_B. Splitting 17.2 f_B × (0.7 + 0.3 × 90/130) × 0.5 (1 + 90/130) = 16.071.
    // Edge 15.0 f_B × √(130/135) × (90/64)^1.5 × 0.05 (64/14)^1.68 × (14/90)^0.19
    // = 18.248 × 0.98131 × 1.66761 × 0.64249 × 0.70220.
    let stud =
        product.json("design zenith-wedge-m14 --hef 64 --concrete C30/37 --uncracked --thickness 130 --edge-top 90");
    assert_eq!((stud["anchor"].as_str(), stud["n_mode"].as_str()), (Some("ZENITH-WEDGE M14"), Some("splitting")));
    assert_near(kn(&stud, "n_rd"), 16.071);
    assert_near(kn(&stud, "v_rd"), 13.472);

    // Bond 39.4 × (37/25)^0.1 × 150/190 = 32.349, and pry-out twice that. The cone is 53.68.
    let rod = "design QB-THREADED-ROD-R_M22 --hef 150 --concrete C30/37 --cracked --thickness 400 --temperature-range";
    let bonded = product.json(&format!("{rod} II"));
    assert_near(kn(&bonded, "n_rd"), 32.349);
    assert_near(kn(&bonded, "v_rd"), 64.698);
    product.says(&format!("{rod} III"), 2, &["III"]);
    product.says(&format!("{rod} I --plate 200x200 --columns 2 --spacing-x 120 --my 1 --tension 5"), 0, &["passes"]);
}

fn selections(product: &Product) {
    // Pull-out of M14 is 9.0 kN at 64 mm and 18.0 kN at 100 mm. M33 needs a thicker member.
    let stud =
        "select --family ZENITH --concrete C20/25 --cracked --splitting-reinforcement --thickness 300 --tension 17";
    assert_eq!(product.column(stud, "anchor"), ["ZENITH-WEDGE M14", "ZENITH-WEDGE-MARINE-A4 M14"]);
    assert_eq!(product.column(stud, "h_ef"), ["100", "100"]);

    // Bond of M22 is 52.5 kN × h_ef / 190, which reaches 50 kN at 181 mm. M36's cone, 137.4 kN × (h_ef / 320)^1.5,
    // does at 164 mm.
    let rod = "select --family QB --corrosion A4 --concrete C20/25 --cracked --splitting-reinforcement --thickness 400 \
        --tension 50 --temperature-range I";
    assert_eq!(product.column(rod, "h_ef"), ["181", "164"]);
}

fn audit(product: &Product) {
    product.says("audit --manual manual", 0, &["The audit passes."]);

    // It covers the new sheets, and fails an erratum whose fault has been mended.
    let data = product.0.join("data-csv");
    replace(&data.join("zenith/cone.csv"), "17.2", "19.2");
    replace(&data.join("quartz/pull-out.csv"), "65.7", "95.7");
    replace(&data.join("hit-tz/mean-ultimate.csv"), ",12.0,17.9", ",11.6,17.9");
    let failures = [
        "cone-depth: zenith/cone (zenith-2020:81)",
        "temperature-order: quartz/pull-out (quartz-bond:65)",
        "transcription: quartz/pull-out (quartz-bond:66)",
        "hit-tz-mean-shear no longer applies",
    ];
    product.says("audit --manual manual", 1, &failures);

    // Bad data stops the build itself.
    replace(&data.join("zenith/cone.csv"), "19.2", "lots");
    product.says("list", 101, &["data-csv/zenith/cone.csv:4, column `M14 h_ef=64`: `lots` is not a figure in [kN]"]);
}
