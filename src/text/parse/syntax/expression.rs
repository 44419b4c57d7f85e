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

    #[inline]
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

#[derive(Clone, Copy)]
pub(crate) enum Base<A> {
    /// Digits, or π.
    Number,
    /// A word, with what it means as it is spelt.
    Unit(Term<A>),
    /// A word that is no unit as it is spelt.
    Unknown,
    /// `{request}`, which counts as one.
    Annotation,
}

#[derive(Clone, Copy)]
pub(crate) struct Factor<A> {
    pub(crate) base: Base<A>,
    /// That of the base alone.
    pub(crate) span: Span,
    /// The exponent written on the base itself, which in `ms-1` belongs to the `s` alone.
    pub(crate) own: Exponent,
    /// What brackets and slashes add.
    pub(crate) outer: ByRule,
}

impl<A: Copy> Factor<A> {
    #[inline]
    pub(crate) fn is_number(&self) -> bool {
        matches!(self.base, Base::Number)
    }

    #[inline]
    pub(crate) fn usual(&self) -> Option<Term<A>> {
        if let Base::Unit(term) = self.base { Some(term) } else { None }
    }

    /// The grammar has checked that it is in range.
    #[inline]
    pub(crate) fn exponent(&self, rule: SlashRule) -> Exponent {
        match self.outer.under(rule) {
            Exponent::ONE => self.own,
            outer => self.own.times(outer).unwrap_or_default(),
        }
    }

    /// Whether it has no exponent and is under no slash.
    pub(crate) fn is_plain(&self) -> bool {
        [self.own, self.outer.left_to_right, self.outer.rest_is_denominator] == [Exponent::ONE; 3]
    }
}

pub(crate) struct Expression<A> {
    pub(crate) factors: ArrayVec<Factor<A>, MAX_FACTORS>,
    pub(crate) span: Span,
    /// Whether it was marked with `Δ`.
    pub(crate) is_change: bool,
}

impl<A: Copy> Expression<A> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self { factors: ArrayVec::new(), span: Span::default(), is_change: false }
    }

    /// Whether the slash rules differ on it, as on `J/kg K`.
    #[inline]
    pub(crate) fn depends_on_slash_rule(&self) -> bool {
        self.factors.iter().any(|factor| factor.outer.left_to_right != factor.outer.rest_is_denominator)
    }
}
