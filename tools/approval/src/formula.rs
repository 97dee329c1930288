//! Lengths as annexes print them: `45`, `1,5 h_ef`, `h_ef + 2 d_0 ≥ 100`, `max(100; 2 h_ef)`.

/// A sum of millimetres and of multiples of h_ef, h and the mode's c_cr.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Sum {
    pub mm: f32,
    pub h_ef: f32,
    pub h: f32,
    pub c_cr: f32,
}

/// The diameters that a formula may name.
#[derive(Clone, Copy)]
pub struct Diameters {
    pub d: f32,
    pub d_0: Option<f32>,
}

/// The sums of which the greatest holds. `critical` is the subscript of the c_cr that they may name.
pub fn parse(text: &str, diameters: Diameters, critical: &str) -> Option<Vec<Sum>> {
    let text = text.to_lowercase().replace('_', "").replace(">=", "≥").replace(['–', '−'], "-");
    let text = text.replace(critical, "cr").replace(", ", ";").replace(['·', '×', '*', 'x'], " ");
    // The `x` of `max` has gone with the signs of multiplication.
    let list = text.strip_prefix("ma ").and_then(|rest| rest.trim().strip_prefix(['(', '{'])?.strip_suffix([')', '}']));
    let parts: Vec<_> = list.map_or_else(|| text.split('≥').collect(), |list| list.split(';').collect());
    parts.into_iter().map(|part| product(part).or_else(|| sum(part, diameters))).collect()
}

fn sum(text: &str, Diameters { d, d_0 }: Diameters) -> Option<Sum> {
    let mut sum = Sum::default();
    for term in text.replace('-', "+-").split('+') {
        let (factor, name) = match term.trim().strip_prefix('-') {
            Some(term) => multiple(term).map(|(factor, name)| (-factor, name))?,
            None => multiple(term)?,
        };
        match name.as_str() {
            "" | "mm" => sum.mm += factor,
            "d" | "dnom" | "ø" => sum.mm += factor * d,
            "d0" => sum.mm += factor * d_0?,
            "hef" => sum.h_ef += factor,
            "h" => sum.h += factor,
            "ccr" => sum.c_cr += factor,
            _ => return None,
        }
    }
    Some(sum)
}

/// `2 h_ef (2,5 - h / h_ef)`
fn product(text: &str) -> Option<Sum> {
    let (outside, inside) = text.trim().strip_suffix(')')?.split_once('(')?;
    let (first, second) = inside.split_once('-')?;
    let ((factor, name), (constant, nothing), (share, ratio)) =
        (multiple(outside)?, multiple(first)?, multiple(second)?);
    let sum = Sum { h_ef: factor * constant, h: -factor * share, ..Sum::default() };
    ([&*name, &*nothing, &*ratio] == ["hef", "", "h/hef"]).then_some(sum)
}

/// A number, a name, or one times the other.
fn multiple(term: &str) -> Option<(f32, String)> {
    let term = Some(term.trim()).filter(|term| !term.is_empty())?;
    let (digits, name) =
        term.split_at(term.find(|c: char| !c.is_ascii_digit() && !".,".contains(c)).unwrap_or(term.len()));
    let factor = if digits.is_empty() { 1.0 } else { decimal(digits)? };
    Some((factor, name.split_whitespace().collect()))
}

/// Within a formula either mark is decimal.
pub fn decimal(digits: &str) -> Option<f32> {
    digits.trim().replace(',', ".").parse().ok().filter(|value: &f32| value.is_finite())
}
