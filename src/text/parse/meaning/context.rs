//! All that bears on the meaning of one unit in a text, and the test of whether a meaning fits there.

use crate::dimension::Exponents;
use crate::text::atom::{Atom, exponents_of};
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::resolved::{Goal, ResolvedUnit};
use crate::text::parse::syntax::{Expression, SlashRule};

/// How far a reader may depart from what is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Leniency {
    /// No second meanings, and no mending of case.
    Strict,
    /// Declared second meanings hold, and case is mended where it was plainly lost.
    Usual,
    /// For definition files and serialised texts, which must read as they did in earlier releases. Case is mended on
    /// single letters too, and with any prefix from pico to tera.
    #[cfg_attr(not(feature = "runtime"), allow(dead_code))]
    Stored,
}

/// The unit of the part before, which the next part must measure the same as.
pub(crate) struct Previous<A> {
    pub(crate) exponents: Exponents,
    /// Its only named unit, if it has just one.
    pub(crate) atom: Option<A>,
}

/// One unit in a text, with all that bears on its meaning.
pub(crate) struct Context<'a, V: Vocabulary, G> {
    /// The whole text, which spans refer to.
    pub(crate) text: &'a str,
    pub(crate) expression: &'a Expression<V::Atom>,
    pub(crate) lexicon: &'a Lexicon<V>,
    pub(crate) goal: &'a G,
    pub(crate) leniency: Leniency,
    pub(crate) slash_rule: Option<SlashRule>,
    pub(crate) previous: Option<&'a Previous<V::Atom>>,
    /// Whether the text has several parts, as `1h30m` has.
    pub(crate) is_one_of_parts: bool,
}

impl<V: Vocabulary, G: Goal<V::Atom>> Context<'_, V, G> {
    /// The slash rules to try: both, if the caller has set none and they differ on this unit.
    pub(super) fn rules(&self) -> &'static [SlashRule] {
        match self.slash_rule {
            Some(SlashRule::RestIsDenominator) => &[SlashRule::RestIsDenominator],
            None if self.expression.depends_on_slash_rule() => &[SlashRule::LeftToRight, SlashRule::RestIsDenominator],
            _ => &[SlashRule::LeftToRight],
        }
    }

    /// The dimension that is asked for, by the caller or by the part before.
    pub(super) fn wanted(&self) -> Option<&Exponents> {
        self.goal.exponents().or(self.previous.map(|previous| &previous.exponents))
    }

    /// Whether `unit` measures the quantity asked for, and the same as the part before.
    #[inline]
    pub(super) fn fits(&self, unit: &ResolvedUnit<V::Atom>) -> bool {
        self.previous.is_none_or(|previous| self.follows(previous, unit)) && self.goal.accepts(unit)
    }

    /// Whether `unit` may follow the part before. Where no quantity is asked for, each part must be one named unit.
    fn follows(&self, previous: &Previous<V::Atom>, unit: &ResolvedUnit<V::Atom>) -> bool {
        match (previous.atom, unit.lone()) {
            (Some(previous), Some(term)) => previous.same_dimension(&term.atom),
            _ => {
                self.goal.exponents().is_some()
                    && !unit.is_bare()
                    && exponents_of(unit.terms()) == Some(previous.exponents)
            }
        }
    }
}
