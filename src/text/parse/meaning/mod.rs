//! The meaning of a unit: from an [`Expression`] to a [`ResolvedUnit`] unit.
//!
//! A unit that is spelt right, and fits, means what it says. Only otherwise are the `alternatives` of its
//! words listed: declared second meanings, and case that was plainly lost. `choice` takes the one that
//! departs least from the text, if there is just one, and `refusal` says what is wrong.

mod alternatives;
mod choice;
mod mending;
mod refusal;
mod suggest;

use self::alternatives::{Alternative, Alternatives, Body, Purpose};
use self::choice::{Choice, Outcome};
use super::lexicon::Lexicon;
use super::lexicon::vocabulary::Vocabulary;
use super::resolved::{Goal, ResolvedUnit};
use super::scanner::Scanner;
use super::span::Fault;
use super::syntax::{Base, Expression, Factor, SlashRule};
use super::{ParseError, Problem, number};
use crate::catalogue::words::misleading;
use crate::dimension::{Exponent, Exponents};
use crate::metrology::{Prefix, Role, Scale, SpellingContext, Term, Unreduced};
use crate::text::atom::{Atom, exponents_of};

/// How far a reader may depart from what is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Leniency {
    /// No second meanings, and no mending of case.
    Strict,
    Usual,
    /// What definition files and stored texts were promised: case is mended on single letters too, and
    /// with any prefix from pico to tera.
    #[cfg_attr(not(feature = "runtime"), allow(dead_code))]
    Stored,
}

/// The unit of the part before, which the next part must measure the same as.
pub(super) struct Previous<A> {
    pub(super) exponents: Exponents,
    /// Its only named unit, if it has just one.
    pub(super) atom: Option<A>,
}

/// One unit in a text, with all that bears on its meaning.
pub(super) struct Context<'a, V: Vocabulary, G> {
    pub(super) text: &'a str,
    pub(super) expression: &'a Expression<V::Atom>,
    pub(super) lexicon: &'a Lexicon<V>,
    pub(super) goal: &'a G,
    pub(super) leniency: Leniency,
    pub(super) slash_rule: Option<SlashRule>,
    pub(super) previous: Option<&'a Previous<V::Atom>>,
    pub(super) is_one_of_parts: bool,
}

impl<V: Vocabulary, G: Goal<V::Atom>> Context<'_, V, G> {
    /// After a `WrongQuantity` error, `unit` is the one at fault.
    #[inline]
    pub(super) fn resolve(&self, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), ParseError> {
        unit.is_change = self.expression.is_change;
        if let &[rule] = self.rules()
            && self.fill(unit, &[], Choice::as_written(rule)).map_err(|fault| fault.in_text(self.text))?
            && self.fits(unit)
        {
            return Ok(());
        }
        self.resolve_further(unit)
    }

    #[inline(never)]
    fn resolve_further(&self, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), ParseError> {
        let in_text = |fault: Fault| fault.in_text(self.text);
        let mut alternatives = Alternatives::new();

        let mut outcome = Outcome::Nothing;
        if self.rules().len() > 1 {
            outcome = self.choose(unit, &alternatives).map_err(in_text)?;
        }
        if matches!(outcome, Outcome::Nothing) {
            self.check_misleading().map_err(in_text)?;
            alternatives.collect(self, Purpose::Parsing);
            outcome = self.choose(unit, &alternatives).map_err(in_text)?;
        }

        match outcome {
            Outcome::One(_) => Ok(()),
            Outcome::Several(rivals) => Err(self.ambiguous(&alternatives, &rivals)),
            Outcome::Nothing => Err(self.refusal(unit, &mut alternatives)),
        }
    }

    /// Refuses a word such as `psig`, which must not be mended or split.
    fn check_misleading(&self) -> Result<(), Fault> {
        self.expression.factors.iter().try_for_each(|factor| match misleading(factor.span.of(self.text)) {
            Some(rule) if !self.is_unit_of_points(factor) => Err(factor.span.has(Problem::Misleading(rule))),
            _ => Ok(()),
        })
    }

    /// Where gauge pressures are known, `PSIG` is a slip of case like any other.
    #[cold]
    fn is_unit_of_points(&self, factor: &Factor<V::Atom>) -> bool {
        let mut is_known = false;
        self.lexicon.each_interpretation(factor.span.of(self.text), &mut |reading| {
            is_known |= reading.entry.atom.measure().is_some_and(|own| own.points().is_some());
        });
        is_known
    }

    /// The ways in which its slashes can be read.
    #[inline]
    fn rules(&self) -> &'static [SlashRule] {
        match self.slash_rule {
            Some(SlashRule::RestIsDenominator) => &[SlashRule::RestIsDenominator],
            None if self.expression.depends_on_slash_rule() => &[SlashRule::LeftToRight, SlashRule::RestIsDenominator],
            _ => &[SlashRule::LeftToRight],
        }
    }

    /// The dimension that is asked for, by the caller or by the part before.
    #[inline]
    fn wanted(&self) -> Option<&Exponents> {
        self.goal.exponents().or(self.previous.map(|previous| &previous.exponents))
    }

    #[inline]
    fn fits(&self, unit: &ResolvedUnit<V::Atom>) -> bool {
        self.previous.is_none_or(|previous| self.follows(previous, unit)) && self.goal.accepts(unit)
    }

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

    /// Makes `unit` what `choice` says. False if that leaves a word without a meaning.
    #[inline]
    fn fill(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &[Alternative<V::Atom>],
        choice: Choice,
    ) -> Result<bool, Fault> {
        unit.clear();
        let mut detached = None;

        for (place, factor) in self.expression.factors.iter().enumerate() {
            let exponent = factor.exponent(choice.rule);
            let is_taken = match (choice.body(alternatives, place), factor.base) {
                (None, Base::Number) => self.multiply(unit, factor, exponent).map(Some)?,
                (None, Base::Unknown) => None,
                (None, Base::Annotation) => Some(()),
                (None, Base::Unit(term)) | (Some(Body::One(term)), _) => {
                    with_detached(term, detached.take()).and_then(|term| unit.push(term, exponent))
                }
                (Some(Body::Two(first, last)), _) => with_detached(first, detached.take())
                    .and_then(|first| unit.push(first, factor.outer.under(choice.rule)))
                    .and_then(|()| unit.push(last, exponent)),
                (Some(Body::Prefix(prefix)), _) => {
                    detached = Some(prefix);
                    Some(())
                }
            };
            if is_taken.is_none() {
                return Ok(false);
            }
        }
        Ok(true)
    }

    #[inline(never)]
    fn multiply(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        factor: &Factor<V::Atom>,
        exponent: Exponent,
    ) -> Result<(), Fault> {
        let mut scanner = Scanner { text: self.text, at: factor.span.start() };
        let number =
            if scanner.sees_digit() { number::read_plain(&mut scanner) } else { Some(Unreduced::from(Scale::PI)) };
        number.and_then(|mut number| unit.multiply(&mut number, exponent)).ok_or(factor.span.has(Problem::OutOfRange))
    }
}

/// Puts the `k` of `4.7k ohm` on its unit; `None` if that cannot take it.
#[inline]
fn with_detached<A: Atom>(term: Term<A>, prefix: Option<Prefix>) -> Option<Term<A>> {
    match prefix {
        None => Some(term),
        Some(own) => (term.prefix.is_none() && term.atom.prefixes().allows(own)).then_some(Term { prefix, ..term }),
    }
}

/// Makes forces of the pounds in `foot-pounds` and `pound feet`, where no quantity is asked for that could.
///
/// Spelt out beside a length, nobody means a mass. The symbols stay, since `lb·ft` is how a mass times a
/// length prints.
#[inline(never)]
pub(super) fn weigh_spelt_out<V: Vocabulary>(text: &str, lexicon: &Lexicon<V>, expression: &mut Expression<V::Atom>) {
    let is_of = |factor: &Factor<V::Atom>, exponents: Exponents| {
        factor.is_plain() && factor.usual().is_some_and(|term| term.atom.exponents().is(&exponents))
    };
    let weight = match &mut *expression.factors {
        [length, weight, ..] if is_of(length, Exponents::LENGTH) && is_of(weight, Exponents::MASS) => weight,
        [weight, length] if is_of(length, Exponents::LENGTH) && is_of(weight, Exponents::MASS) => weight,
        _ => return,
    };

    lexicon.each_interpretation(weight.span.of(text), &mut |reading| {
        if reading.entry.form.is_name && matches!(reading.entry.form.role, Role::Second(SpellingContext::Compound, _)) {
            weight.base = Base::Unit(reading.term());
        }
    });
}
