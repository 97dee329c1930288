//! Reads a crate's modules, from its root down through each `mod`.

use std::{
    fs,
    path::{Path, PathBuf},
};

use syn::{
    Attribute, Ident, ImplItem, Item, Meta, Token, UseTree, Visibility,
    punctuated::Punctuated,
    visit::{self, Visit},
};

use super::{
    module::{Binding, Import, Mention, Module, Modules},
    tokens,
};

pub fn modules(folder: &Path) -> Modules {
    let root = first_file(folder, &["src/lib.rs", "src/main.rs", "lib.rs", "main.rs"]);
    let mut modules = Modules::new();
    read_file(&root, "crate", root.parent().unwrap(), &mut modules);
    modules
}

fn first_file(folder: &Path, names: &[&str]) -> PathBuf {
    let found = names.iter().map(|name| folder.join(name)).find(|file| file.is_file());
    found.unwrap_or_else(|| panic!("{} has none of {names:?}", folder.display()))
}

/// Reads the module `path` from `file`. The files of its children are in `folder`.
fn read_file(file: &Path, path: &str, folder: &Path, modules: &mut Modules) {
    let text = fs::read_to_string(file).unwrap();
    let parsed = syn::parse_file(&text).unwrap_or_else(|error| panic!("{}: {error}", file.display()));
    if !is_test_only(&parsed.attrs) {
        let module = Module { path: path.to_owned(), file: path.to_owned(), ..Module::default() };
        read_items(&parsed.items, module, folder, modules);
    }
}

fn read_items(items: &[Item], module: Module, folder: &Path, modules: &mut Modules) {
    let mut reader = Reader { module, folder, modules, variables: Vec::new() };
    for item in items {
        reader.visit_item(item);
    }
    reader.modules.insert(reader.module.path.clone(), reader.module);
}

struct Reader<'a> {
    module: Module,
    folder: &'a Path,
    modules: &'a mut Modules,
    /// The local variables in scope. Each hides an item of the same name.
    variables: Vec<String>,
}

impl Reader<'_> {
    fn mention(&mut self, mention: Mention) {
        let is_variable = matches!(&mention.path[..], [name] if self.variables.contains(name));
        if mention.is_macro_call || !is_variable {
            self.module.mentions.push(mention);
        }
    }

    /// Runs `visit`, and then forgets the variables that it met.
    fn in_scope(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer_count = self.variables.len();
        visit(self);
        self.variables.truncate(outer_count);
    }

    /// Adds each leaf of `tree`, which follows `prefix`.
    fn import(&mut self, prefix: &[String], tree: &UseTree, is_re_export: bool) {
        let joined = |name: &Ident| {
            let mut path = prefix.to_vec();
            if name != "self" || prefix.is_empty() {
                path.push(name.to_string());
            }
            path
        };
        match tree {
            UseTree::Path(step) => self.import(&joined(&step.ident), &step.tree, is_re_export),
            UseTree::Group(group) => {
                for tree in &group.items {
                    self.import(prefix, tree, is_re_export);
                }
            }
            UseTree::Name(leaf) => {
                let path = joined(&leaf.ident);
                let binding = Binding::Name(path.last().unwrap().clone());
                self.module.imports.push(Import { path, binding, is_re_export });
            }
            UseTree::Rename(leaf) => {
                let binding = Binding::Name(leaf.rename.to_string());
                self.module.imports.push(Import { path: joined(&leaf.ident), binding, is_re_export });
            }
            UseTree::Glob(_) => {
                self.module.imports.push(Import { path: prefix.to_vec(), binding: Binding::Glob, is_re_export });
            }
        }
    }
}

impl Visit<'_> for Reader<'_> {
    fn visit_item(&mut self, item: &Item) {
        if is_test_only(attributes(item)) {
            return;
        }
        if let Some(name) = defined_name(item) {
            self.module.items.insert(name.to_string());
        }
        self.in_scope(|reader| visit::visit_item(reader, item));
    }

    fn visit_impl_item(&mut self, item: &ImplItem) {
        let is_left_out = match item {
            ImplItem::Const(item) => is_test_only(&item.attrs),
            ImplItem::Fn(item) => is_test_only(&item.attrs),
            _ => false,
        };
        if !is_left_out {
            self.in_scope(|reader| visit::visit_impl_item(reader, item));
        }
    }

    fn visit_item_mod(&mut self, item: &syn::ItemMod) {
        let name = item.ident.to_string();
        let path = format!("{}::{name}", self.module.path);
        let folder = self.folder.join(&name);
        if let Some((_, items)) = &item.content {
            let module = Module { path, file: self.module.file.clone(), ..Module::default() };
            read_items(items, module, &folder, self.modules);
        } else {
            let file = first_file(self.folder, &[&format!("{name}.rs"), &format!("{name}/mod.rs")]);
            read_file(&file, &path, &folder, self.modules);
        }
    }

    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        let is_re_export = !matches!(item.vis, Visibility::Inherited);
        self.import(&[], &item.tree, is_re_export);
    }

    fn visit_item_macro(&mut self, item: &syn::ItemMacro) {
        if let Some(name) = &item.ident {
            self.module.macros.insert(name.to_string());
        } else {
            self.module.has_unseen_items = true;
            self.module.has_include |= item.mac.path.is_ident("include");
        }
        visit::visit_item_macro(self, item);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.mention(Mention { path: segments(&call.path), is_macro_call: true });
        let name = call.path.segments.last().unwrap().ident.to_string();
        if !tokens::QUOTING_MACROS.contains(&name.as_str()) {
            for mention in tokens::paths(call.tokens.clone()) {
                self.mention(mention);
            }
        }
    }

    fn visit_attribute(&mut self, attribute: &Attribute) {
        if let Meta::List(list) = &attribute.meta {
            self.module.mentions.extend(tokens::paths_in_attribute(list.tokens.clone()));
        } else if let Meta::NameValue(pair) = &attribute.meta {
            self.visit_expr(&pair.value);
        }
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.leading_colon.is_none() {
            self.mention(Mention { path: segments(path), is_macro_call: false });
        }
        visit::visit_path(self, path);
    }

    fn visit_pat_ident(&mut self, pattern: &syn::PatIdent) {
        let name = pattern.ident.to_string();
        let is_constant_or_variant = name.starts_with(char::is_uppercase);
        if is_constant_or_variant {
            self.mention(Mention { path: vec![name], is_macro_call: false });
        } else {
            self.variables.push(name);
        }
        visit::visit_pat_ident(self, pattern);
    }

    /// Reads the value before the pattern, as `let width = width();` calls a function.
    fn visit_local(&mut self, local: &syn::Local) {
        if let Some(value) = &local.init {
            self.visit_local_init(value);
        }
        self.visit_pat(&local.pat);
    }

    fn visit_block(&mut self, block: &syn::Block) {
        self.in_scope(|reader| visit::visit_block(reader, block));
    }

    fn visit_arm(&mut self, arm: &syn::Arm) {
        self.in_scope(|reader| visit::visit_arm(reader, arm));
    }

    fn visit_expr_closure(&mut self, closure: &syn::ExprClosure) {
        self.in_scope(|reader| visit::visit_expr_closure(reader, closure));
    }
}

fn segments(path: &syn::Path) -> Vec<String> {
    path.segments.iter().map(|segment| segment.ident.to_string()).collect()
}

fn defined_name(item: &Item) -> Option<&Ident> {
    match item {
        Item::Const(item) => Some(&item.ident),
        Item::Enum(item) => Some(&item.ident),
        Item::Fn(item) => Some(&item.sig.ident),
        Item::Static(item) => Some(&item.ident),
        Item::Struct(item) => Some(&item.ident),
        Item::Trait(item) => Some(&item.ident),
        Item::Type(item) => Some(&item.ident),
        Item::Union(item) => Some(&item.ident),
        _ => None,
    }
}

fn attributes(item: &Item) -> &[Attribute] {
    match item {
        Item::Const(item) => &item.attrs,
        Item::Enum(item) => &item.attrs,
        Item::Fn(item) => &item.attrs,
        Item::Impl(item) => &item.attrs,
        Item::Macro(item) => &item.attrs,
        Item::Mod(item) => &item.attrs,
        Item::Static(item) => &item.attrs,
        Item::Struct(item) => &item.attrs,
        Item::Trait(item) => &item.attrs,
        Item::Type(item) => &item.attrs,
        Item::Union(item) => &item.attrs,
        Item::Use(item) => &item.attrs,
        _ => &[],
    }
}

fn is_test_only(attributes: &[Attribute]) -> bool {
    let mut conditions = attributes.iter().filter(|attribute| attribute.path().is_ident("cfg"));
    conditions.any(|attribute| attribute.parse_args().is_ok_and(|condition| requires_test(&condition)))
}

/// Whether `condition` is `test` or `all(test, ..)`.
fn requires_test(condition: &Meta) -> bool {
    match condition {
        Meta::Path(path) => path.is_ident("test"),
        Meta::List(list) if list.path.is_ident("all") => {
            let parts = list.parse_args_with(Punctuated::<Meta, Token![,]>::parse_terminated).unwrap();
            parts.iter().any(requires_test)
        }
        _ => false,
    }
}
