//! Follows a path through modules, imports and globs to what it names.

use std::cell::RefCell;

use super::module::{Binding, Import, Mention, Module, Modules};

/// What a path names. It may name two things, such as a module and a function.
pub enum Target<'a> {
    Module(&'a Module),
    /// An item, or something inside it, such as a variant.
    Item {
        home: &'a Module,
        name: String,
    },
    /// Something of another crate or of the prelude.
    Foreign,
}

pub struct Resolver<'a> {
    modules: &'a Modules,
    /// The imports that are being followed. Imports may lead round in a circle.
    followed: RefCell<Vec<*const Import>>,
}

impl<'a> Resolver<'a> {
    pub fn new(modules: &'a Modules) -> Self {
        Self { modules, followed: RefCell::default() }
    }

    /// What `module` depends on through `mention`.
    pub fn mention(&self, module: &'a Module, mention: &Mention) -> Vec<Target<'a>> {
        match &mention.path[..] {
            [name] if mention.is_macro_call => self.macro_named(module, name),
            path => self.resolve(module, path),
        }
    }

    /// What `module` depends on through `import`, whatever its code mentions.
    pub fn import(&self, module: &'a Module, import: &Import) -> Vec<Target<'a>> {
        if import.binding != Binding::Glob {
            return self.follow(module, import);
        }
        // A glob counts by the names that are mentioned, unless some mentions or some names cannot be seen.
        let takes_every_name = import.is_re_export || module.has_include;
        let mut targets = Vec::new();
        for source in self.glob_sources(module, import) {
            let Target::Module(source) = source else {
                targets.push(source);
                continue;
            };
            if source.has_unseen_items || takes_every_name && !source.items.is_empty() {
                targets.push(item(source, "*"));
            }
            if takes_every_name {
                for passed_on in source.imports.iter().filter(|import| import.is_re_export) {
                    targets.extend(self.follow(source, passed_on));
                }
            }
        }
        targets
    }

    fn resolve(&self, module: &'a Module, path: &[String]) -> Vec<Target<'a>> {
        let (first, rest) = path.split_first().unwrap();
        let mut targets = self.look_up(module, first);
        if targets.is_empty() {
            return vec![Target::Foreign];
        }
        for name in rest {
            // A path that goes on past an item names a part of that item.
            let Some(parent) = targets.iter().find_map(as_module) else { break };
            targets = self.look_up(parent, name);
            if targets.is_empty() {
                targets = self.unseen(parent, name);
            }
        }
        targets
    }

    /// What `name` means in `module`, as far as the source shows.
    fn look_up(&self, module: &'a Module, name: &str) -> Vec<Target<'a>> {
        let mut targets = self.declared(module, name);
        if targets.is_empty() {
            for source in self.all_glob_sources(module).iter().filter_map(as_module) {
                targets.extend(self.declared(source, name));
            }
        }
        targets
    }

    /// What `module` defines or imports under `name`, without its globs.
    fn declared(&self, module: &'a Module, name: &str) -> Vec<Target<'a>> {
        let module_path = match name {
            "crate" => "crate".to_owned(),
            "self" => module.path.clone(),
            "super" => module.path.rsplit_once("::").unwrap_or_default().0.to_owned(),
            child => format!("{}::{child}", module.path),
        };
        let mut targets = Vec::new();
        if let Some(found) = self.modules.get(&module_path) {
            targets.push(Target::Module(found));
        }
        if module.items.contains(name) || module.macros.contains(name) {
            targets.push(item(module, name));
        }
        for import in &module.imports {
            // `pub use name;` only makes a macro or a crate visible.
            if matches!(&import.binding, Binding::Name(bound) if bound == name) && import.path != [name] {
                targets.extend(self.follow(module, import));
            }
        }
        targets
    }

    /// The home of `module::name` where no source shows it: an exported macro, or else a macro's or generator's output.
    fn unseen(&self, module: &'a Module, name: &str) -> Vec<Target<'a>> {
        if module.has_unseen_items {
            return vec![item(module, name)];
        }
        let mut targets = self.macros_anywhere(name);
        for source in self.all_glob_sources(module) {
            match source {
                Target::Module(home) if home.has_unseen_items => targets.push(item(home, name)),
                Target::Item { home, .. } => targets.push(item(home, name)),
                Target::Module(_) | Target::Foreign => {}
            }
        }
        targets
    }

    /// The macro that `name!` calls. `#[macro_use]` brings one into scope without an import.
    fn macro_named(&self, module: &'a Module, name: &str) -> Vec<Target<'a>> {
        if module.macros.contains(name) {
            return Vec::new();
        }
        let mut targets = self.look_up(module, name);
        targets.retain(|target| matches!(target, Target::Item { home, name } if home.macros.contains(name)));
        if targets.is_empty() { self.macros_anywhere(name) } else { targets }
    }

    fn macros_anywhere(&self, name: &str) -> Vec<Target<'a>> {
        let homes = self.modules.values().filter(|module| module.macros.contains(name));
        homes.map(|home| item(home, name)).collect()
    }

    fn all_glob_sources(&self, module: &'a Module) -> Vec<Target<'a>> {
        globs(module).flat_map(|glob| self.glob_sources(module, glob)).collect()
    }

    /// The module or enum that `glob` opens, and those that it opens in turn.
    fn glob_sources(&self, module: &'a Module, glob: &Import) -> Vec<Target<'a>> {
        let mut sources = self.follow(module, glob);
        if let Some(source) = sources.iter().find_map(as_module) {
            sources = vec![Target::Module(source)];
            let sees_private_imports = module.path.starts_with(&format!("{}::", source.path));
            for further in globs(source).filter(|further| further.is_re_export || sees_private_imports) {
                sources.extend(self.once(glob, || self.glob_sources(source, further)));
            }
        }
        sources
    }

    fn follow(&self, module: &'a Module, import: &Import) -> Vec<Target<'a>> {
        self.once(import, || self.resolve(module, &import.path))
    }

    /// Runs `search`, unless a search through `import` is already under way.
    fn once(&self, import: &Import, search: impl FnOnce() -> Vec<Target<'a>>) -> Vec<Target<'a>> {
        if self.followed.borrow().contains(&std::ptr::from_ref(import)) {
            return Vec::new();
        }
        self.followed.borrow_mut().push(import);
        let targets = search();
        self.followed.borrow_mut().pop();
        targets
    }
}

fn item<'a>(home: &'a Module, name: &str) -> Target<'a> {
    Target::Item { home, name: name.to_owned() }
}

fn as_module<'a>(target: &Target<'a>) -> Option<&'a Module> {
    match target {
        Target::Module(module) => Some(module),
        Target::Item { .. } | Target::Foreign => None,
    }
}

fn globs(module: &Module) -> impl Iterator<Item = &Import> {
    module.imports.iter().filter(|import| import.binding == Binding::Glob)
}
