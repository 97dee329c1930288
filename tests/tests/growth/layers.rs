//! Each layer of the library names only itself and earlier ones.

use std::{
    collections::HashMap,
    fs,
    path::{Path, PathBuf},
};

use syn::{Item, UseTree, Visibility};

const LAYERS: [&str; 16] = [
    "base",
    "record",
    "error",
    "source",
    "factors",
    "tables",
    "anchor",
    "design::input",
    "design::loads",
    "design::groups",
    "design::standards",
    "design::checks",
    "design::outcome",
    "design",
    "rebar",
    "text",
];

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../anchors/src")
}

fn layer(path: &str) -> Option<usize> {
    LAYERS.iter().position(|layer| format!("{path}::").starts_with(&format!("{layer}::")))
}

fn files(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files(&path) } else { vec![path] }).collect()
}

/// Each name that `tree` imports, as a path from the crate's root. `at` is where the tree starts.
fn flatten(tree: &UseTree, at: &[String], paths: &mut Vec<String>) {
    let step = |name: String| match name.as_str() {
        "crate" => Vec::new(),
        "self" => at.to_vec(),
        "super" => at[..at.len() - 1].to_vec(),
        _ => [at, &[name]].concat(),
    };
    match tree {
        UseTree::Path(path) => flatten(&path.tree, &step(path.ident.to_string()), paths),
        UseTree::Group(group) => group.items.iter().for_each(|tree| flatten(tree, at, paths)),
        UseTree::Name(syn::UseName { ident }) | UseTree::Rename(syn::UseRename { ident, .. }) => {
            paths.push(step(ident.to_string()).join("::"));
        }
        UseTree::Glob(_) => paths.push(at.join("::")),
    }
}

/// What `items` import for themselves, or else what they pass on.
fn imports(items: &[Item], module: &[String], passed_on: bool) -> Vec<String> {
    let mut paths = Vec::new();
    for item in items {
        match item {
            Item::Use(it) if matches!(it.vis, Visibility::Public(_)) == passed_on => {
                flatten(&it.tree, module, &mut paths)
            }
            Item::Mod(syn::ItemMod { ident, content: Some((_, items)), .. }) => {
                paths.extend(imports(items, &[module, &[ident.to_string()]].concat(), passed_on));
            }
            _ => {}
        }
    }
    paths
}

fn parsed(file: &Path) -> (Vec<String>, Vec<Item>) {
    let path = file.strip_prefix(source()).unwrap().with_extension("");
    let names = path.iter().map(|name| name.to_str().unwrap().to_owned()).filter(|name| name != "mod" && name != "lib");
    (names.collect(), syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap().items)
}

#[test]
fn no_module_names_a_later_layer() {
    // A name at the crate's root counts for the layer that it comes from.
    let mut homes = HashMap::from([("catalogue".to_owned(), layer("anchor").unwrap())]);
    for (module, items) in ["lib.rs", "design/mod.rs"].map(|file| parsed(&source().join(file))) {
        let exports = imports(&items, &module, true);
        homes.extend(exports.iter().map(|path| (path.rsplit("::").next().unwrap().to_owned(), layer(path).unwrap())));
    }
    let (mut faults, mut count) = (Vec::new(), 0);
    for file in files(&source()).iter().filter(|file| !file.ends_with("lib.rs")) {
        let (module, items) = parsed(file);
        let own = layer(&module.join("::")).unwrap_or_else(|| panic!("{} is in no layer", file.display()));
        let text = fs::read_to_string(file).unwrap();
        let code = text
            .lines()
            .map(str::trim)
            .filter(|line| !line.starts_with("//") && !line.contains("use ") && !line.contains("pub(in "));
        let is_path = |c: char| c.is_alphanumeric() || "_:".contains(c);
        let spelt_out =
            code.flat_map(|line| line.split("crate::").skip(1)).filter_map(|rest| rest.split(|c| !is_path(c)).next());
        for path in imports(&items, &module, false)
            .into_iter()
            .chain(spelt_out.filter(|path| !path.is_empty()).map(str::to_owned))
        {
            let used = layer(&path).or_else(|| homes.get(path.split("::").next().unwrap()).copied());
            let used = used.unwrap_or_else(|| panic!("{} names {path}, which is in no layer", file.display()));
            count += usize::from(used != own);
            if used > own {
                faults.push(format!("{} uses {path} of {}", module.join("::"), LAYERS[used]));
            }
        }
    }
    assert!(faults.is_empty() && count > 300, "{count} names from other layers; {faults:#?}");
}
