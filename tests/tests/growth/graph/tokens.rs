//! Finds paths in the tokens of macros and attributes, which `syn` leaves unparsed.

use proc_macro2::{TokenStream, TokenTree};

use super::module::Mention;

/// The code inside these is written for another crate.
pub const QUOTING_MACROS: [&str; 3] = ["quote", "quote_spanned", "parse_quote"];

/// The keys after which serde takes a path in a string, as in `with = "crate::saved"`.
const KEYS_OF_PATHS: [&str; 8] =
    ["with", "serialize_with", "deserialize_with", "skip_serializing_if", "default", "from", "try_from", "into"];

pub fn paths(stream: TokenStream) -> Vec<Mention> {
    paths_after(&[], stream)
}

/// The paths in `stream`, each joined to `prefix`. The braces of `use a::{B, C}` have the prefix `a`.
fn paths_after(prefix: &[String], stream: TokenStream) -> Vec<Mention> {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let mut mentions = Vec::new();
    let mut next = 0;
    while let Some(token) = tokens.get(next) {
        let before = &tokens[..next];
        next += 1;
        match token {
            TokenTree::Group(group) => mentions.extend(paths(group.stream())),
            TokenTree::Ident(first) if starts_path(before, first) => {
                let mut path = prefix.to_vec();
                path.push(first.to_string());
                while let Some(TokenTree::Ident(segment)) = after_colons(&tokens[next..]) {
                    path.push(segment.to_string());
                    next += 3;
                }
                let rest = &tokens[next..];
                let is_macro_call = starts_with(rest, "!") && !starts_with(rest, "!=");
                let is_field_name = path.len() == 1 && starts_with(rest, ":") && !starts_with(rest, "::");
                if let Some(TokenTree::Group(leaves)) = after_colons(rest) {
                    mentions.extend(paths_after(&path, leaves.stream()));
                    next += 3;
                } else if is_macro_call && QUOTING_MACROS.contains(&path.last().unwrap().as_str()) {
                    next += 2;
                } else if !is_field_name {
                    mentions.push(Mention { path, is_macro_call });
                }
            }
            _ => {}
        }
    }
    mentions
}

/// The paths among an attribute's arguments. A lone word in lower case is an option, not a path.
pub fn paths_in_attribute(stream: TokenStream) -> Vec<Mention> {
    let mut mentions = paths(stream.clone());
    mentions.retain(|mention| mention.path.len() > 1 || mention.path[0].starts_with(char::is_uppercase));
    mentions.extend(paths_in_strings(stream));
    mentions
}

fn paths_in_strings(stream: TokenStream) -> Vec<Mention> {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let mut mentions = Vec::new();
    for start in 0..tokens.len() {
        match &tokens[start..] {
            [TokenTree::Group(group), ..] => mentions.extend(paths_in_strings(group.stream())),
            [TokenTree::Ident(key), TokenTree::Punct(_), TokenTree::Literal(string), ..]
                if KEYS_OF_PATHS.contains(&key.to_string().as_str()) =>
            {
                let code = string.to_string().trim_matches('"').parse().unwrap_or_default();
                for mut mention in paths(code) {
                    // `with` names a module, and serde calls a function in it.
                    if key == "with" {
                        mention.path.push("deserialize".to_owned());
                    }
                    mentions.push(mention);
                }
            }
            _ => {}
        }
    }
    mentions
}

/// Whether `name` starts a path. It does not as a field, a method, a lifetime or a macro's variable.
fn starts_path(before: &[TokenTree], name: &proc_macro2::Ident) -> bool {
    if ends_with(before, "$") {
        return name == "crate";
    }
    let is_member = ends_with(before, ".") && !ends_with(before, "..");
    !is_member && !ends_with(before, "'") && !ends_with(before, "::")
}

/// The token after a leading `::`.
fn after_colons(tokens: &[TokenTree]) -> Option<&TokenTree> {
    if starts_with(tokens, "::") { tokens.get(2) } else { None }
}

fn starts_with(tokens: &[TokenTree], marks: &str) -> bool {
    tokens.len() >= marks.len() && tokens.iter().zip(marks.chars()).all(|(token, mark)| is_mark(token, mark))
}

fn ends_with(tokens: &[TokenTree], marks: &str) -> bool {
    starts_with(&tokens[tokens.len().saturating_sub(marks.len())..], marks)
}

fn is_mark(token: &TokenTree, mark: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == mark)
}
