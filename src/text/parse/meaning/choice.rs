//! Chooses among the readings of a unit: of its slashes, and of each of its words.

use arrayvec::ArrayVec;

use super::Context;
use super::alternatives::{Alternative, Alternatives, Body, Departure, MAX_ALTERNATIVES, Standing};
use crate::metrology::Unreduced;
use crate::text::atom::exponents_of;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::resolved::{Goal, ResolvedUnit};
use crate::text::parse::span::Fault;
use crate::text::parse::syntax::SlashRule;

/// The most ways to combine the alternatives of a unit's words. With more, it is taken as written or refused.
const MAX_COMBINATIONS: usize = 256;

/// One reading of a whole unit.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Choice {
    /// A bit for each alternative that is taken. A word with none is taken as it is spelt.
    taken: u16,
    pub(super) rule: SlashRule,
}

const _: () = assert!(MAX_ALTERNATIVES <= u16::BITS as usize);

impl Choice {
    #[inline]
    pub(super) fn as_written(rule: SlashRule) -> Self {
        Self { taken: 0, rule }
    }

    #[inline]
    pub(super) fn taken<A>(self, alternatives: &[Alternative<A>]) -> impl Iterator<Item = &Alternative<A>> + Clone {
        let mut left = self.taken;
        core::iter::from_fn(move || {
            let lowest = left.trailing_zeros() as usize;
            left &= left.checked_sub(1)?;
            alternatives.get(lowest)
        })
    }

    /// What it takes the word at `place` for, if not what that spells.
    #[inline]
    pub(super) fn body<A: Copy>(self, alternatives: &[Alternative<A>], place: usize) -> Option<Body<A>> {
        if self.taken == 0 {
            return None;
        }
        self.taken(alternatives).find(|own| usize::from(own.place) == place).map(|own| own.body)
    }

    /// Counts on, with each word as one digit. A word that has run out goes back to its reading in `first`.
    fn next<A>(mut self, first: Self, alternatives: &[Alternative<A>]) -> Option<Self> {
        let mut start = 0;
        for word in alternatives.chunk_by(|a, b| a.place == b.place) {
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

fn cost<A>(alternative: &Alternative<A>) -> u16 {
    let standing = match alternative.standing {
        Standing::OwnRegion => 1,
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

/// Readings that fit equally well and differ in value. A message has room for three.
pub(super) type Rivals = ArrayVec<Choice, 3>;

pub(super) enum Outcome {
    Nothing,
    One(Choice),
    Several(Rivals),
}

impl<V: Vocabulary, G: Goal<V::Atom>> Context<'_, V, G> {
    /// The readings that fit and depart least from the text. It works in `unit`, and leaves an only one there.
    pub(super) fn choose(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &Alternatives<V::Atom>,
    ) -> Result<Outcome, Fault> {
        let mut least = u16::MAX;
        let mut rivals = Rivals::new();
        let mut in_unit = None;
        let rules = self.rules();

        for words in self.combinations(alternatives) {
            // The text as it is written has been tried before any alternative was listed.
            if words.taken == 0 && (rules.len() == 1 || !alternatives.is_empty()) {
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

    /// Whether `unit`, which `choice` has made, differs in value from each of `rivals`.
    #[inline(never)]
    fn is_new(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &Alternatives<V::Atom>,
        choice: Choice,
        rivals: &Rivals,
    ) -> Result<bool, Fault> {
        // With no goal, even `J/kg·bit` has two readings, though their sizes and dimensions agree.
        if self.wanted().is_none() && rivals.iter().all(|rival| rival.rule != choice.rule) {
            return Ok(true);
        }

        // Both fit a goal, so they can differ only in a radian that one leaves out.
        let dimension_of = |unit: &ResolvedUnit<V::Atom>| self.wanted().is_none().then(|| exponents_of(unit.terms()));
        let dimension = dimension_of(unit);
        let mut inverse = Unreduced::ONE;
        let has_size = unit.measure(&mut inverse).and_then(|()| inverse.invert()).is_some();

        for &rival in rivals.iter() {
            self.fill(unit, alternatives, rival)?;
            let mut ratio = Unreduced::ONE;
            let has_ratio = has_size && unit.measure(&mut ratio).and_then(|()| ratio.multiply(&inverse)).is_some();
            if has_ratio && ratio.is_one() && dimension_of(unit) == dimension {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Each way to read the words, or none if they are too many.
    fn combinations(&self, alternatives: &Alternatives<V::Atom>) -> impl Iterator<Item = Choice> {
        let first = self.first_combination(alternatives, SlashRule::LeftToRight);
        let are_few = 1 << alternatives.len() <= MAX_COMBINATIONS;
        let from = |start| core::iter::successors(start, move |choice: &Choice| choice.next(first, alternatives));

        let is_bounded = are_few || from(Some(first)).nth(MAX_COMBINATIONS).is_none();
        from((is_bounded && !alternatives.is_incomplete).then_some(first))
    }

    /// Leaves each word as it is spelt, where it can.
    pub(super) fn first_combination(&self, alternatives: &[Alternative<V::Atom>], rule: SlashRule) -> Choice {
        let mut choice = Choice::as_written(rule);
        let mut previous = None;

        for (index, Alternative { place, .. }) in alternatives.iter().enumerate() {
            let is_unknown = self.expression.factors.get(usize::from(*place)).is_some_and(|own| own.usual().is_none());
            choice.taken |= u16::from(is_unknown && previous != Some(place)) << index;
            previous = Some(place);
        }
        choice
    }
}
