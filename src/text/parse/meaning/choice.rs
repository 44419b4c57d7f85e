//! Chooses among the interpretations of a whole unit: of its slashes, and of each of its words.
//!
//! Whether an alternative fits depends on the other words, so every combination is tried. Each has a cost, which says how
//! far it departs from the text. The cheapest one that fits wins, unless another of that cost gives another value.

use arrayvec::ArrayVec;

use super::alternatives::{Alternative, Alternatives, Departure, MAX_ALTERNATIVES, Replacement, Standing};
use super::context::Context;
use crate::dimension::Exponent;
use crate::metrology::{Prefix, Scale, Term, Unreduced};
use crate::text::atom::{Atom, exponents_of};
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::resolved::{Goal, ResolvedUnit};
use crate::text::parse::scanner::Scanner;
use crate::text::parse::span::Fault;
use crate::text::parse::syntax::{Base, Factor, SlashRule};
use crate::text::parse::{Problem, number};

/// The most ways to combine the alternatives of a unit's words. With more, it is taken as written or refused.
const MAX_COMBINATIONS: usize = 256;

/// One interpretation of a whole unit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Choice {
    /// A bit for each alternative that is taken, at most one for each word. A word with none has its usual meaning.
    taken: u16,
    pub(super) rule: SlashRule,
}

const _: () = assert!(MAX_ALTERNATIVES <= u16::BITS as usize);

impl Choice {
    pub(super) fn as_written(rule: SlashRule) -> Self {
        Self { taken: 0, rule }
    }

    /// The alternatives that it takes, in the order of their words.
    pub(super) fn taken<A>(self, alternatives: &[Alternative<A>]) -> impl Iterator<Item = &Alternative<A>> + Clone {
        let indexed = alternatives.iter().enumerate();
        indexed.filter(move |(index, _)| self.taken >> index & 1 != 0).map(|(_, alternative)| alternative)
    }

    /// What it takes a word for; `None` if the word keeps its usual meaning.
    pub(super) fn replacement<A: Copy>(
        self,
        alternatives: &[Alternative<A>],
        factor_index: usize,
    ) -> Option<Replacement<A>> {
        self.taken(alternatives)
            .find(|taken| usize::from(taken.factor_index) == factor_index)
            .map(|taken| taken.replacement)
    }

    /// The next combination of alternatives, or `None` after the last.
    ///
    /// It turns as an odometer does. The first word moves on to its next alternative. If it has no more, it goes back to
    /// what it was in the `first` combination, and the second word moves on, and so forth.
    fn next<A>(mut self, first: Self, alternatives: &[Alternative<A>]) -> Option<Self> {
        let mut start = 0;
        for word in alternatives.chunk_by(|a, b| a.factor_index == b.factor_index) {
            // These are the bits of this word. Its one set bit moves up, and drops out at the end.
            let bits = u16::MAX >> (u16::BITS as usize - word.len()) << start;
            let next = if self.taken & bits == 0 { 1 << start } else { (self.taken & bits) << 1 & bits };

            self.taken &= !bits;
            if next != 0 {
                return Some(Self { taken: self.taken | next, ..self });
            }
            self.taken |= first.taken & bits;
            start += word.len();
        }
        None
    }

    /// How far it departs from the text; `None` if it doubts a word's case though no other has lost its own.
    fn cost<A>(self, alternatives: &[Alternative<A>]) -> Option<u16> {
        let mut total = 0;
        let mut has_doubt = false;
        let mut is_mended = false;

        for alternative in self.taken(alternatives) {
            total += cost(alternative);
            has_doubt |= alternative.departure == Departure::Doubt;
            is_mended |= matches!(alternative.departure, Departure::Case | Departure::UnusualCase);
        }
        (is_mended || !has_doubt).then_some(total)
    }
}

/// The sort of departure counts most, and the standing decides within one sort.
fn cost<A>(alternative: &Alternative<A>) -> u16 {
    let standing = match alternative.standing {
        Standing::HomeRegion => 1,
        Standing::Usual => 2,
        Standing::Second | Standing::OtherRegion => 3,
    };
    match alternative.departure {
        Departure::Doubt => 0,
        Departure::Meaning => standing,
        Departure::Case => standing + 8,
        Departure::UnusualCase => standing + 12,
        Departure::Spacing => standing + 64,
    }
}

/// Choices that fit equally well and differ in value. A message has room for three.
pub(super) type Rivals = ArrayVec<Choice, 3>;

/// How many choices are the best.
pub(super) enum Outcome {
    Nothing,
    One(Choice),
    Several(Rivals),
}

impl<V: Vocabulary, G: Goal<V::Atom>> Context<'_, V, G> {
    /// Finds the choices that fit and depart least from the text.
    ///
    /// Each is built in `unit` to be tested. If just one is best, `unit` is left as that one.
    pub(super) fn choose(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &Alternatives<V::Atom>,
    ) -> Result<Outcome, Fault> {
        let mut least = u16::MAX;
        let mut rivals = Rivals::new();
        // The best choice so far, for as long as `unit` holds it.
        let mut in_unit = None;
        let rules = self.rules();

        for words in self.combinations(alternatives) {
            // The text as it is written has been tried before any alternative was listed.
            if words.taken == 0 && !alternatives.is_empty() {
                continue;
            }
            let Some(cost) = words.cost(alternatives).filter(|&cost| cost <= least) else { continue };

            for &rule in rules {
                let choice = Choice { rule, ..words };
                in_unit = None;
                if !(self.fill(unit, alternatives, choice)? && self.fits(unit)) {
                    continue;
                }

                if cost < least {
                    least = cost;
                    rivals.clear();
                    rivals.push(choice);
                    in_unit = Some(choice);
                } else if !rivals.is_full() && self.is_new(unit, alternatives, choice, &rivals)? {
                    rivals.push(choice);
                }
            }
        }

        match *rivals {
            [] => Ok(Outcome::Nothing),
            [only] if in_unit == Some(only) => Ok(Outcome::One(only)),
            [only] => self.fill(unit, alternatives, only).map(|_| Outcome::One(only)),
            _ => Ok(Outcome::Several(rivals)),
        }
    }

    /// Whether `unit`, which `choice` has made, differs in value from each of `rivals`. It overwrites `unit`.
    fn is_new(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &Alternatives<V::Atom>,
        choice: Choice,
        rivals: &Rivals,
    ) -> Result<bool, Fault> {
        // With no goal, even `J/kg·bit` is ambiguous, though under both rules its sizes and dimensions agree.
        if self.wanted().is_none() && rivals.iter().all(|rival| rival.rule != choice.rule) {
            return Ok(true);
        }

        // Units that fit one goal can differ in dimension only by a radian that one leaves out, which does not count.
        let dimension_of = |unit: &ResolvedUnit<V::Atom>| self.wanted().is_none().then(|| exponents_of(unit.terms()));
        let dimension = dimension_of(unit);
        let inverse = unit.size().and_then(|mut size| size.invert().map(|()| size));

        for &rival in rivals.iter() {
            self.fill(unit, alternatives, rival)?;
            let ratio = unit.size().zip(inverse).and_then(|(mut size, inverse)| size.multiply(&inverse).map(|()| size));
            if ratio.is_some_and(|ratio| ratio.is_one()) && dimension_of(unit) == dimension {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Each combination of the words' alternatives, or none if they are too many. Its slash rule is yet to be set.
    fn combinations(&self, alternatives: &Alternatives<V::Atom>) -> impl Iterator<Item = Choice> {
        let first = self.first_combination(alternatives, SlashRule::LeftToRight);
        let are_few = 1 << alternatives.len() <= MAX_COMBINATIONS;
        let from = |start| core::iter::successors(start, move |choice: &Choice| choice.next(first, alternatives));

        let is_bounded = are_few || from(Some(first)).nth(MAX_COMBINATIONS).is_none();
        from((is_bounded && !alternatives.is_incomplete).then_some(first))
    }

    /// Gives each word its usual meaning, or its first alternative if it has no usual meaning.
    pub(super) fn first_combination(&self, alternatives: &[Alternative<V::Atom>], rule: SlashRule) -> Choice {
        let mut choice = Choice::as_written(rule);
        let mut previous = None;

        for (index, Alternative { factor_index, .. }) in alternatives.iter().enumerate() {
            let is_unknown =
                self.expression.factors.get(usize::from(*factor_index)).is_some_and(|factor| factor.usual().is_none());
            choice.taken |= u16::from(is_unknown && previous != Some(factor_index)) << index;
            previous = Some(factor_index);
        }
        choice
    }

    /// Makes `unit` what `choice` says. False if that leaves a word without a meaning.
    pub(super) fn fill(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &[Alternative<V::Atom>],
        choice: Choice,
    ) -> Result<bool, Fault> {
        unit.clear();
        // A prefix that was written apart, and waits for the next unit.
        let mut detached = None;

        for (factor_index, factor) in self.expression.factors.iter().enumerate() {
            let exponent = factor.exponent(choice.rule);
            let is_taken = match (choice.replacement(alternatives, factor_index), factor.base) {
                (None, Base::Number) => self.multiply(unit, factor, exponent).map(Some)?,
                (None, Base::Unknown) => None,
                (None, Base::Annotation) => Some(()),
                (None, Base::Unit(term)) | (Some(Replacement::Unit(term)), _) => {
                    with_detached(term, detached.take()).and_then(|term| unit.push(term, exponent))
                }
                (Some(Replacement::TwoUnits(first, last)), _) => with_detached(first, detached.take())
                    .and_then(|first| unit.push(first, factor.outer.under(choice.rule)))
                    .and_then(|()| unit.push(last, exponent)),
                (Some(Replacement::Prefix(prefix)), _) => {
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

    /// Multiplies `unit` by a factor that is a number: digits, or else π.
    fn multiply(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        factor: &Factor<V::Atom>,
        exponent: Exponent,
    ) -> Result<(), Fault> {
        let mut scanner = Scanner { text: self.text, at: factor.span.start() };
        let number =
            if scanner.sees_digit() { number::read_plain(&mut scanner) } else { Some(Unreduced::from(Scale::PI)) };
        number.and_then(|number| unit.multiply(number, exponent)).ok_or(factor.span.has(Problem::OutOfRange))
    }
}

/// Puts the `k` of `4.7k ohm` on its unit; `None` if that cannot take it.
fn with_detached<A: Atom>(term: Term<A>, prefix: Option<Prefix>) -> Option<Term<A>> {
    match prefix {
        None => Some(term),
        Some(detached) => {
            (term.prefix.is_none() && term.atom.prefixes().allows(detached)).then_some(Term { prefix, ..term })
        }
    }
}
