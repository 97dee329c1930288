//! What a module's source says, before any name is looked up.

use std::collections::{BTreeMap, BTreeSet};

/// A crate's modules by their paths.
pub type Modules = BTreeMap<String, Module>;

#[derive(Default)]
pub struct Module {
    /// Such as `crate::design::input`.
    pub path: String,
    /// The path of the module whose file this is. It differs from `path` for `mod name { .. }`.
    pub file: String,
    /// The names of its own items, without modules and `macro_rules!`.
    pub items: BTreeSet<String>,
    pub macros: BTreeSet<String>,
    pub imports: Vec<Import>,
    pub mentions: Vec<Mention>,
    /// Whether it calls a macro in an item's place, which may define names that the source does not show.
    pub has_unseen_items: bool,
    /// Whether one such macro is `include!`, whose code may use any name that the module imports.
    pub has_include: bool,
}

/// One leaf of a `use` tree.
pub struct Import {
    pub path: Vec<String>,
    pub binding: Binding,
    pub is_re_export: bool,
}

#[derive(PartialEq)]
pub enum Binding {
    Name(String),
    Glob,
}

/// A path in code, in a type or in an attribute.
pub struct Mention {
    pub path: Vec<String>,
    pub is_macro_call: bool,
}
