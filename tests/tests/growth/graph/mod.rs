//! Which file of a crate names an item of which other file.
//!
//! Names are followed through re-exports to the file that defines them. Code under `#[cfg(test)]` is left out.
//! Types are not inferred, so a call of a method does not point at the file of its `impl`.

pub mod invented;
mod module;
mod read;
mod resolve;
mod tests;
mod tokens;

use std::{collections::BTreeSet, path::Path};

use self::{
    module::Module,
    resolve::{Resolver, Target},
};

/// One file's use of a name from another. A file goes by its module's path, such as `crate` or `crate::design::input`.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edge {
    pub from: String,
    pub to: String,
    /// The name where it is defined, or `*` for a whole module.
    pub name: String,
    pub kind: Kind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    /// The file imports the name for itself, or has it in its code.
    Use,
    /// The file passes the name on, with `pub use` of any reach.
    ReExport,
}

pub struct Graph {
    pub files: BTreeSet<String>,
    pub edges: BTreeSet<Edge>,
}

impl Graph {
    /// Reads the crate in `folder`, which is absolute or starts at the top of the repository.
    pub fn of(folder: impl AsRef<Path>) -> Self {
        let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("..").join(folder);
        let modules = read::modules(&folder);
        let resolver = Resolver::new(&modules);
        let mut graph = Self { files: BTreeSet::new(), edges: BTreeSet::new() };
        for module in modules.values() {
            graph.files.insert(module.file.clone());
            for import in &module.imports {
                let kind = if import.is_re_export { Kind::ReExport } else { Kind::Use };
                graph.add(module, kind, resolver.import(module, import));
            }
            for mention in &module.mentions {
                graph.add(module, Kind::Use, resolver.mention(module, mention));
            }
        }
        graph
    }

    fn add(&mut self, from: &Module, kind: Kind, targets: Vec<Target>) {
        for target in targets {
            let (home, name) = match target {
                Target::Item { home, name } => (home, name),
                Target::Module(module) if kind == Kind::ReExport => (module, "*".to_owned()),
                // An imported module counts by the items that are named through it.
                Target::Module(_) | Target::Foreign => continue,
            };
            if home.file != from.file {
                self.edges.insert(Edge { from: from.file.clone(), to: home.file.clone(), name, kind });
            }
        }
    }
}
