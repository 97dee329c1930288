//! The rows that a file may have, and the ways in which people spell them.

use std::fmt;

use anchors::{ConcreteClass, CrackState, TemperatureRange};

use crate::{error::quoted, product::Kind};

/// What may follow a symbol, and what it holds for.
const PLAIN: u8 = 0;
const BY_STATE: u8 = 1;
const NEEDS_STATE: u8 = 2 | BY_STATE;
const BY_RANGE: u8 = 4;
const BY_CLASS: u8 = 8;
/// One value for all depths of a size.
const OF_SIZE: u8 = 16;
/// Words about the whole product.
const WORDS: u8 = 32;
const BONDED: u8 = 64;
const MECHANICAL: u8 = 128;

macro_rules! symbols {
    ($($name:ident $usual:literal $(| $other:literal)*, $unit:literal, $traits:expr;)*) => {
        #[derive(Debug, Clone, Copy, PartialEq)]
        pub enum Symbol { $($name,)* }

        const SYMBOLS: &[(Symbol, &[&str], &str, u8)] = &[$((Symbol::$name, &[$usual, $($other),*], $unit, $traits),)*];
    };
}

symbols! {
    Product "product", "", WORDS;
    Approval "approval", "", WORDS;
    Standard "standard", "", WORDS;
    Kind "kind", "", WORDS;
    Corrosion "corrosion", "", WORDS;
    Mortar "mortar", "", WORDS | BONDED;
    Temperatures "temperature range", "", WORDS | BY_RANGE | BONDED;

    Diameter "d" | "d_nom", "mm", OF_SIZE;
    Area "A_s", "mm2", OF_SIZE;
    Depth "h_ef", "mm", PLAIN;
    LeastDepth "h_ef,min", "mm", BONDED;
    GreatestDepth "h_ef,max", "mm", BONDED;
    Thickness "h_min", "mm", PLAIN;
    Below "h_min - h_ef", "mm", PLAIN;
    Edge "c_min", "mm", BY_STATE;
    SpacingForEdge "s(c_min)" | "for s ≥" | "for s =" | "for s", "mm", BY_STATE;
    Spacing "s_min", "mm", BY_STATE;
    EdgeForSpacing "c(s_min)" | "for c ≥" | "for c =" | "for c", "mm", BY_STATE;
    ConeEdge "c_cr,N", "mm", PLAIN;
    ConeSpacing "s_cr,N", "mm", PLAIN;
    SplittingEdge "c_cr,sp", "mm", PLAIN;
    LeastSplittingEdge "c_cr,sp,min", "mm", PLAIN;
    GreatestSplittingEdge "c_cr,sp,max", "mm", PLAIN;
    SplittingSpacing "s_cr,sp", "mm", PLAIN;
    ShearLength "l_f", "mm", PLAIN;

    SteelTension "N_Rk,s", "kN", OF_SIZE;
    GammaTension "γ_Ms,N", "", OF_SIZE;
    SteelShear "V_Rk,s" | "V0_Rk,s", "kN", OF_SIZE;
    GammaShear "γ_Ms,V", "", OF_SIZE;
    Moment "M0_Rk,s", "Nm", OF_SIZE;
    Ductility "k_7", "", PLAIN;
    PryOut "k_8", "", PLAIN;
    GammaInstallation "γ_inst" | "γ_2", "", PLAIN;
    CrackedCone "k_cr,N" | "k_cr" | "k_1,cr", "", PLAIN;
    UncrackedCone "k_ucr,N" | "k_ucr" | "k_1,ucr", "", PLAIN;
    PullOut "N_Rk,p", "kN", NEEDS_STATE | MECHANICAL;
    Bond "τ_Rk" | "t_Rk", "N/mm2", NEEDS_STATE | BY_RANGE | BONDED;
    Splitting "N0_Rk,sp", "kN", BY_STATE;
    Exponent "ψ_c exponent", "", PLAIN;
    Increase "ψ_c", "", BY_CLASS;
    Sustained "ψ0_sus" | "ψ_sus0", "", BY_RANGE | BONDED;

    DrillBit "d_0", "mm", OF_SIZE;
    HoleDepth "h_1" | "h_0", "mm", PLAIN;
    NominalDepth "h_nom", "mm", PLAIN;
    ClearanceHole "d_f", "mm", OF_SIZE;
    Torque "T_inst", "Nm", OF_SIZE;
    GreatestTorque "T_max" | "T_inst,max" | "max T_inst", "Nm", OF_SIZE;
    WidthAcross "SW", "mm", OF_SIZE;
}

impl Symbol {
    fn has(self, traits: u8) -> bool {
        SYMBOLS[self as usize].3 & traits == traits
    }

    pub fn unit(self) -> &'static str {
        SYMBOLS[self as usize].2
    }

    pub fn is_words(self) -> bool {
        self.has(WORDS)
    }

    pub fn is_of_size(self) -> bool {
        self.has(OF_SIZE)
    }

    pub fn suits(self, kind: Kind) -> bool {
        !self.has(if kind == Kind::Bonded { MECHANICAL } else { BONDED })
    }

    pub fn takes_unit(self, typed: &str) -> bool {
        let typed = plain(typed).replace(['·', '*', '-'], "");
        typed == plain(self.unit()) || matches!((self, &*typed), (Self::Bond, "mpa") | (Self::Temperatures, "0c" | "c"))
    }

    pub fn when(self, state: CrackState) -> Key {
        Key { state: Some(state), ..self.into() }
    }
}

/// A symbol, with what a row limits it to.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Key {
    pub symbol: Symbol,
    pub state: Option<CrackState>,
    pub range: Option<TemperatureRange>,
    pub class: Option<ConcreteClass>,
}

impl From<Symbol> for Key {
    fn from(symbol: Symbol) -> Self {
        Self { symbol, state: None, range: None, class: None }
    }
}

impl Key {
    pub fn in_range(self, range: TemperatureRange) -> Self {
        Self { range: Some(range), ..self }
    }

    fn all() -> impl Iterator<Item = Self> {
        fn options<T: Copy>(all: &[T], allowed: bool, needed: bool) -> impl Iterator<Item = Option<T>> {
            (!needed).then_some(None).into_iter().chain(all.iter().filter(move |_| allowed).map(|&each| Some(each)))
        }
        SYMBOLS.iter().flat_map(|&(symbol, ..)| {
            options(CrackState::ALL, symbol.has(BY_STATE), symbol.has(NEEDS_STATE)).flat_map(move |state| {
                options(TemperatureRange::ALL, symbol.has(BY_RANGE), false).flat_map(move |range| {
                    let classes = options(ConcreteClass::ALL, symbol.has(BY_CLASS), false);
                    classes.map(move |class| Self { symbol, state, range, class })
                })
            })
        })
    }

    fn spelt(self, symbol: &str) -> String {
        let state = self.state.map_or("", |state| if state == CrackState::Cracked { ",cr" } else { ",ucr" });
        let last = self.range.map(TemperatureRange::name).or(self.class.map(ConcreteClass::name));
        format!("{symbol}{state}{}", last.map_or(String::new(), |last| format!(" {last}")))
    }
}

impl fmt::Display for Key {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.spelt(SYMBOLS[self.symbol as usize].1[0]))
    }
}

/// Every spelling of every key.
pub struct Spellings(Vec<(String, Key)>);

impl Spellings {
    pub fn new() -> Self {
        let of = |key: Key| SYMBOLS[key.symbol as usize].1.iter().map(move |symbol| (plain(&key.spelt(symbol)), key));
        Self(Key::all().flat_map(of).collect())
    }

    pub fn find(&self, typed: &str) -> Option<Key> {
        // A code page without Greek saves `?`, and another than the Western one shows strange letters.
        // The rest of the symbol settles which it was.
        let is_lost = |c: char| c == '?' || !(c.is_ascii() || ('Α'..='ω').contains(&c));
        let (whole, rest) = (plain(typed), typed.trim_start_matches(is_lost));
        let rest = (rest.len() < typed.len()).then(|| plain(rest));
        let is_meant = |known: &str| {
            let after_letter = ["gamma", "tau", "psi"].iter().find_map(|letter| known.strip_prefix(letter));
            let after_words = whole.strip_prefix(known).filter(|_| known.starts_with("for"));
            known == whole
                || (rest.is_some() && after_letter == rest.as_deref())
                || after_words.is_some_and(|sign| sign.chars().all(is_lost))
        };
        self.0.iter().find(|(known, _)| is_meant(known)).map(|&(_, key)| key)
    }

    pub fn unknown(&self, typed: &str) -> String {
        let start: String = plain(typed).chars().take(40).collect();
        let scored = self.0.iter().map(|(known, key)| (strsim::osa_distance(&start, known), key));
        let advice = match scored.min_by_key(|&(edits, _)| edits) {
            _ if ["seis", "eq", "c1", "c2"].iter().any(|end| start.ends_with(end)) => {
                "an approval file holds static values only".to_owned()
            }
            Some((edits, key)) if edits <= 1 + start.len() / 5 => format!("did you mean `{key}`?"),
            _ => "begin a remark with #".to_owned(),
        };
        format!("{} is an unknown symbol; {advice}", quoted(typed))
    }
}

/// Lower case, Greek spelt out, and no spaces or marks of subscripts.
pub fn plain(text: &str) -> String {
    let mut plain = String::new();
    for c in text.replace(">=", "≥").chars().flat_map(char::to_lowercase) {
        match c {
            'γ' | 'ɣ' => plain.push_str("gamma"),
            'τ' => plain.push_str("tau"),
            'ψ' => plain.push_str("psi"),
            '⁰' | '°' | 'º' => plain.push('0'),
            '²' => plain.push('2'),
            '₀'..='₉' => plain.extend(char::from_digit(c as u32 - '₀' as u32, 10)),
            '–' | '—' | '−' | '‐' | '‑' => plain.push('-'),
            _ if c.is_whitespace() || "_,.;:^()[]{}".contains(c) => {}
            _ => plain.push(c),
        }
    }
    plain
}
