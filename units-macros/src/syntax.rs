//! Declarations as they are written.

use crate::cursor::Word;
use crate::formula::Formula;

/// The release of the catalogue that brought a name or a spelling, counted from 1.
///
/// A user may have taken a word before the catalogue did. So later names stay out of the prelude, and later spellings
/// give way to a user's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Release(pub u8);

impl Release {
    /// What users declare has this one too.
    pub const FIRST: Self = Self(1);
}

#[derive(Default)]
pub struct Declarations {
    pub quantities: Vec<Quantity>,
    pub units: Vec<Unit>,
    pub rules: Vec<Rule>,
    pub constants: Vec<Constant>,
}

pub struct Quantity {
    pub docs: String,
    pub name: Word,
    pub shape: Shape,
    pub aliases: Vec<Word>,
    pub tags: Vec<String>,
    /// The quantity of the same dimension whose name errors show.
    pub same_as: Option<Word>,
    /// From `prints_in`: the unit it prints in, where that is not its first.
    pub si_unit: Option<Word>,
    /// Whether its plain quantity may be added to this kind or subtracted from it, as an energy may be to an enthalpy.
    pub adds_plain: bool,
    /// Whether it is a dimension per absolute temperature, as an entropy is. The library then gives it its products.
    pub is_per_reading: bool,
    pub release: Release,
}

/// Which keyword declared a quantity, and what it was declared as.
pub enum Shape {
    /// A `base` of the catalogue, with the index of its axis.
    Base(usize),
    /// A user's `base`, which has no axis.
    UserBase,
    /// A `quantity`: a name for the dimension of the formula.
    Plain(Formula),
    /// A `kind`: a separate type with the dimension of the formula.
    Kind(Formula),
    /// Points on the scale of another quantity.
    Points(Formula),
}

pub struct Unit {
    pub docs: String,
    pub name: Word,
    pub quantity: Word,
    /// Without one, the unit is *composed*: it is written as its formula, as `m/s` is.
    pub symbol: Option<Word>,
    pub formula: Formula,
    pub options: UnitOptions,
    /// Each method costs every user build time, so the catalogue's rarer units have none.
    pub has_literal: bool,
    pub release: Release,
}

#[derive(Default)]
pub struct UnitOptions {
    pub ascii: Option<Word>,
    pub name: Option<Word>,
    pub plural: Option<Word>,
    pub method: Option<Word>,
    pub aliases: Vec<Word>,
    pub spellings: Vec<Spelling>,
    pub prefix_sets: Vec<String>,
    /// The prefixed forms that get constants and methods.
    pub named_prefixes: Vec<(Word, Release)>,
    /// Its spellings that win over a prefixed unit which is spelt the same.
    pub shadows: Vec<Word>,
    /// From `reads 32 at 273.15 KELVIN`: what the scale shows, and the quantity at which it does.
    pub origin: Option<(Formula, Formula)>,
    /// The kind that it brings into a compound, where that is not its quantity: `varh` is `var·h`.
    pub carries: Option<Word>,
    /// Whether it counts from absolute zero, as the kelvin does, and so measures absolute temperatures too.
    pub absolute: bool,
    /// Whether its symbol leaves out a final `RADIAN`, as N·m does.
    pub hides_radians: bool,
}

#[derive(Clone)]
pub struct Spelling {
    pub word: Word,
    pub form: Form,
}

/// All of a spelling but its text.
#[derive(Clone, PartialEq)]
pub struct Form {
    pub is_name: bool,
    pub takes_prefixes: bool,
    pub role: Role,
    pub release: Release,
}

impl Form {
    pub fn usual(is_name: bool, release: Release) -> Self {
        Self { is_name, takes_prefixes: true, role: Role::Usual, release }
    }
}

/// When a spelling means its unit. The texts name variants of the library's `Region` and `SpellingContext`.
#[derive(Clone, PartialEq)]
pub enum Role {
    Usual,
    Regional(&'static str),
    Second(&'static str, Serves),
}

/// The quantities for which a word has its second meaning.
#[derive(Clone, PartialEq)]
pub enum Serves {
    Anything,
    Only(Vec<Word>),
    Within(Word),
}

/// `factors[0] * factors[1] = product`.
pub struct Rule {
    pub factors: [Word; 2],
    pub product: Word,
    pub text: String,
    pub span: proc_macro::Span,
    pub release: Release,
}

pub struct Constant {
    pub docs: String,
    pub name: Word,
    pub quantity: Formula,
    pub formula: Formula,
    pub uncertainty: Option<String>,
}
