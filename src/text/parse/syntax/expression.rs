//! What the syntax stage makes of a unit: a flat list of factors, each with its exponent.

use arrayvec::ArrayVec;

use crate::dimension::Exponent;
use crate::metrology::Term;
use crate::text::parse::MAX_FACTORS;
use crate::text::parse::span::Span;

/// How far a `/` reaches, where no quantity is asked for that could decide it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SlashRule {
    /// `a/b*c` is `(a/b)*c`, as in a programming language.
    LeftToRight,
    /// `a/b*c` is `a/(b*c)`, as in `J/kg K`.
    RestIsDenominator,
}

/// An exponent under each [`SlashRule`].
#[derive(Clone, Copy)]
pub(crate) struct ByRule {
    pub(super) left_to_right: Exponent,
    pub(super) rest_is_denominator: Exponent,
}

impl ByRule {
    pub(super) const fn both(exponent: Exponent) -> Self {
        Self { left_to_right: exponent, rest_is_denominator: exponent }
    }

    pub(crate) fn under(self, rule: SlashRule) -> Exponent {
        match rule {
            SlashRule::LeftToRight => self.left_to_right,
            SlashRule::RestIsDenominator => self.rest_is_denominator,
        }
    }

    pub(super) fn times(self, other: Self) -> Option<Self> {
        Some(Self {
            left_to_right: self.left_to_right.times(other.left_to_right)?,
            rest_is_denominator: self.rest_is_denominator.times(other.rest_is_denominator)?,
        })
    }
}

/// What a factor raises to its exponent.
#[derive(Clone, Copy)]
pub(crate) enum Base<A> {
    /// Digits, or π.
    Number,
    /// A word, with its usual meaning.
    Unit(Term<A>),
    /// A word that has no usual meaning. It may still have another, as `KM` has.
    Unknown,
    /// `{request}`, which counts as one.
    Annotation,
}

/// A base and its exponent, which is the product of `attached` and `outer`.
#[derive(Clone, Copy)]
pub(crate) struct Factor<A> {
    pub(crate) base: Base<A>,
    /// Where the base is in the text, without its exponent.
    pub(crate) span: Span,
    /// The exponent written on the base itself. It is kept apart because a word may turn out to be two units, and the
    /// `-1` of `ms-1` then belongs to the `s` alone.
    pub(crate) attached: Exponent,
    /// The exponent that the brackets and slashes around it give it.
    pub(crate) outer: ByRule,
}

impl<A: Copy> Factor<A> {
    pub(crate) fn is_number(&self) -> bool {
        matches!(self.base, Base::Number)
    }

    /// The usual meaning of its word, if it is a word that has one.
    pub(crate) fn usual(&self) -> Option<Term<A>> {
        if let Base::Unit(term) = self.base { Some(term) } else { None }
    }

    /// Its whole exponent. The grammar has checked that this is in range.
    pub(crate) fn exponent(&self, rule: SlashRule) -> Exponent {
        match self.outer.under(rule) {
            Exponent::ONE => self.attached,
            outer => self.attached.times(outer).unwrap_or_default(),
        }
    }

    /// Whether it has no exponent and is under no slash.
    pub(crate) fn is_plain(&self) -> bool {
        [self.attached, self.outer.left_to_right, self.outer.rest_is_denominator] == [Exponent::ONE; 3]
    }
}

/// The factors of one unit, in the order of the text.
pub(crate) struct Expression<A> {
    pub(crate) factors: ArrayVec<Factor<A>, MAX_FACTORS>,
    pub(crate) span: Span,
    /// Whether it was marked with `Δ`.
    pub(crate) is_change: bool,
}

impl<A: Copy> Expression<A> {
    pub(crate) fn new() -> Self {
        Self { factors: ArrayVec::new(), span: Span::default(), is_change: false }
    }

    /// Makes an empty expression the one word at `span`, which means `term`.
    pub(crate) fn set_to_word(&mut self, term: Term<A>, span: Span) -> Option<()> {
        self.span = span;
        let (attached, outer) = (Exponent::ONE, ByRule::both(Exponent::ONE));
        self.factors.try_push(Factor { base: Base::Unit(term), span, attached, outer }).ok()
    }

    /// Whether the slash rules differ on it, as on `J/kg K`.
    pub(crate) fn depends_on_slash_rule(&self) -> bool {
        self.factors.iter().any(|factor| factor.outer.left_to_right != factor.outer.rest_is_denominator)
    }
}
