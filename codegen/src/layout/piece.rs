//! An expression as text, with the lists in it that may be broken over lines.

use quote::ToTokens;
use syn::{
    Expr, Lit, Token,
    parse::{Parse, ParseStream},
    punctuated::Punctuated,
};

pub enum Piece {
    Code(String),
    /// A string literal. A very long one goes on in further lines.
    Text {
        literal: String,
        value: String,
    },
    List(List),
}

pub struct List {
    pub kind: Kind,
    pub items: Vec<Vec<Piece>>,
    /// The whole list on one line, with its brackets.
    pub line: String,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// The arguments of a call.
    Arguments,
    Array,
    /// The fields of a struct.
    Fields,
    /// The entries of `phf_map!`.
    Entries,
}

impl Kind {
    pub const fn opening(self) -> &'static str {
        match self {
            Self::Arguments => "(",
            Self::Array => "[",
            Self::Fields | Self::Entries => "{",
        }
    }

    pub const fn closing(self) -> &'static str {
        match self {
            Self::Arguments => ")",
            Self::Array => "]",
            Self::Fields | Self::Entries => "}",
        }
    }
}

pub fn pieces(expr: &Expr) -> Vec<Piece> {
    match expr {
        Expr::Path(path) => vec![Piece::Code(path_text(&path.path))],
        Expr::Lit(syn::ExprLit { lit: Lit::Str(text), .. }) => {
            vec![Piece::Text { literal: text.token().to_string(), value: text.value() }]
        }
        Expr::Reference(reference) => after("&", pieces(&reference.expr)),
        Expr::Unary(unary) => after(&tokens_text(&unary.op), pieces(&unary.expr)),
        Expr::Cast(cast) => before(pieces(&cast.expr), &format!(" as {}", tokens_text(&cast.ty))),
        Expr::Array(array) => vec![list(Kind::Array, &array.elems)],
        Expr::Call(call) => called(pieces(&call.func), &call.args),
        Expr::MethodCall(call) => called(before(pieces(&call.receiver), &format!(".{}", call.method)), &call.args),
        Expr::Struct(literal) => struct_literal(literal),
        Expr::Macro(call) => map(&call.mac).unwrap_or_else(|| vec![Piece::Code(tokens_text(expr))]),
        _ => vec![Piece::Code(tokens_text(expr))],
    }
}

fn tokens_text(tokens: &impl ToTokens) -> String {
    tokens.to_token_stream().to_string()
}

fn path_text(path: &syn::Path) -> String {
    let segments: Vec<_> = path.segments.iter().map(tokens_text).collect();
    let root = if path.leading_colon.is_some() { "::" } else { "" };
    format!("{root}{}", segments.join("::"))
}

fn after(code: &str, mut pieces: Vec<Piece>) -> Vec<Piece> {
    pieces.insert(0, Piece::Code(code.to_owned()));
    pieces
}

fn before(mut pieces: Vec<Piece>, code: &str) -> Vec<Piece> {
    pieces.push(Piece::Code(code.to_owned()));
    pieces
}

fn list<'a>(kind: Kind, items: impl IntoIterator<Item = &'a Expr>) -> Piece {
    Piece::List(List::new(kind, items.into_iter().map(pieces).collect()))
}

/// A lone argument stays inside its brackets, as in `Some(Limits { ... })`.
fn called(mut function: Vec<Piece>, arguments: &Punctuated<Expr, Token![,]>) -> Vec<Piece> {
    match arguments.first() {
        Some(only) if arguments.len() == 1 => function.extend(after("(", before(pieces(only), ")"))),
        _ => function.push(list(Kind::Arguments, arguments)),
    }
    function
}

fn struct_literal(literal: &syn::ExprStruct) -> Vec<Piece> {
    let field = |field: &syn::FieldValue| after(&format!("{}: ", tokens_text(&field.member)), pieces(&field.expr));
    let mut items: Vec<_> = literal.fields.iter().map(field).collect();
    if let Some(rest) = &literal.rest {
        items.push(after("..", pieces(rest)));
    }
    vec![Piece::Code(format!("{} ", path_text(&literal.path))), Piece::List(List::new(Kind::Fields, items))]
}

/// `key => value`
struct Entry {
    key: Expr,
    value: Expr,
}

impl Parse for Entry {
    fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let key = input.parse()?;
        input.parse::<Token![=>]>()?;
        Ok(Self { key, value: input.parse()? })
    }
}

/// `None` unless the macro's body is a list of entries.
fn map(call: &syn::Macro) -> Option<Vec<Piece>> {
    let entries = call.parse_body_with(Punctuated::<Entry, Token![,]>::parse_terminated).ok()?;
    let entry = |entry: &Entry| {
        let mut all = before(pieces(&entry.key), " => ");
        all.extend(pieces(&entry.value));
        all
    };
    let items = entries.iter().map(entry).collect();
    Some(vec![Piece::Code(format!("{}! ", path_text(&call.path))), Piece::List(List::new(Kind::Entries, items))])
}

/// `pieces` on one line.
pub fn on_one_line(pieces: &[Piece]) -> String {
    let mut line = String::new();
    for piece in pieces {
        match piece {
            Piece::Code(code) | Piece::Text { literal: code, .. } => line.push_str(code),
            Piece::List(list) => line.push_str(&list.line),
        }
    }
    line
}

impl List {
    fn new(kind: Kind, items: Vec<Vec<Piece>>) -> Self {
        let texts: Vec<_> = items.iter().map(|item| on_one_line(item)).collect();
        let has_braces = matches!(kind, Kind::Fields | Kind::Entries);
        let padding = if has_braces && !items.is_empty() { " " } else { "" };
        let line = [kind.opening(), padding, &texts.join(", "), padding, kind.closing()].concat();
        Self { kind, items, line }
    }

    /// Whether a struct stands anywhere inside it.
    pub fn holds_a_struct(&self) -> bool {
        self.items.iter().flatten().any(|piece| match piece {
            Piece::List(inner) => inner.kind == Kind::Fields || inner.holds_a_struct(),
            Piece::Code(_) | Piece::Text { .. } => false,
        })
    }
}
