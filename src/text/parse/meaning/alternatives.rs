//! Lists what each word of a unit may mean, besides its usual meaning.
//!
//! The lexicon has many interpretations of a short word, and most are absurd. The rules here admit the few that people
//! do mean. Each rule is a method of [`Word`]:
//!
//! | Method | Offers |
//! |---|---|
//! | `offer_other_meaning` | a declared second or regional meaning: °F for `F` |
//! | `offer_mended` | a symbol in another case: km for `KM` |
//! | `offer_detached_prefix` | a prefix of the next word: the `k` of `4.7k ohm` |
//! | `offer_halves` | two units that run together: kg·K for `kgK` |

use core::ops::Deref;

use arrayvec::ArrayVec;

use super::context::{Context, Leniency};
use super::mending::{self, Lettering, Mend};
use crate::catalogue::words::{ANNUM, JOINED};
use crate::dimension::Exponents;
use crate::metrology::{Prefix, Role, Serves, SpellingContext, Term};
use crate::text::atom::Atom;
use crate::text::parse::lexicon::Interpretation;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::resolved::Goal;
use crate::text::parse::scanner::Scanner;
use crate::text::parse::syntax::{Factor, SlashRule};

/// The most alternatives of all the words of one unit together.
pub(super) const MAX_ALTERNATIVES: usize = 16;

/// The longest first half of two units that run together, as in `kilowatthour`.
const MAX_FIRST_HALF: usize = 8;

/// The prefixes that people write against the number, as in `4.7k ohm`. The others are common units.
const DETACHED: [(&str, Prefix); 9] = [
    ("p", Prefix::Pico),
    ("n", Prefix::Nano),
    ("u", Prefix::Micro),
    ("\u{b5}", Prefix::Micro),
    ("\u{3bc}", Prefix::Micro),
    ("k", Prefix::Kilo),
    ("K", Prefix::Kilo),
    ("M", Prefix::Mega),
    ("G", Prefix::Giga),
];

/// What an alternative takes its word for.
#[derive(Clone, Copy)]
pub(super) enum Replacement<A> {
    Unit(Term<A>),
    /// Two units that run together: `kgK`.
    TwoUnits(Term<A>, Term<A>),
    /// A prefix of the next word.
    Prefix(Prefix),
}

/// How an alternative departs from the text, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Departure {
    /// The word is right as it stands, but if another has lost its case, so may this one: the `MS` of `MS/M`.
    Doubt,
    /// The word is spelt right, but has another meaning than its usual one.
    Meaning,
    /// The word is an everyday unit in another case.
    Case,
    /// The word is a unit in another case, and not an everyday one.
    UnusualCase,
    /// A space is missing from the word, or stands between a prefix and its unit.
    Spacing,
}

/// One thing that one word may mean, other than its usual meaning.
#[derive(Clone, Copy)]
pub(super) struct Alternative<A> {
    /// The index of its word among the factors.
    pub(super) factor_index: u8,
    pub(super) replacement: Replacement<A>,
    pub(super) departure: Departure,
    pub(super) standing: Standing,
}

/// The role of an alternative's spelling, which decides between alternatives that depart equally.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    /// A meaning of the parser's region.
    HomeRegion,
    Usual,
    Second,
    /// A meaning of another region. It can win where the parser has no region, or one that lacks the word.
    OtherRegion,
}

/// What alternatives are listed for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    /// To find what a text means.
    Parsing,
    /// To guess what a refused text may have meant, which is freer: any second meaning, and any everyday unit in another case.
    Suggesting,
}

/// The alternatives of all the words of a unit, in the order of the words.
pub(super) struct Alternatives<A> {
    list: ArrayVec<Alternative<A>, MAX_ALTERNATIVES>,
    /// Some did not fit the list, so that no choice among the rest can be trusted.
    pub(super) is_incomplete: bool,
}

impl<A> Deref for Alternatives<A> {
    type Target = [Alternative<A>];

    fn deref(&self) -> &Self::Target {
        &self.list
    }
}

impl<A: Atom> Alternatives<A> {
    pub(super) fn new() -> Self {
        Self { list: ArrayVec::new(), is_incomplete: false }
    }

    pub(super) fn clear(&mut self) {
        self.list.clear();
        self.is_incomplete = false;
    }

    /// Replaces the list by the alternatives of the words in `context`.
    pub(super) fn collect<V: Vocabulary<Atom = A>, G: Goal<A>>(
        &mut self,
        context: &Context<'_, V, G>,
        purpose: Purpose,
    ) {
        self.clear();
        let lettering = Lettering::of(context.expression.span.of(context.text));

        for (factor_index, factor) in
            context.expression.factors.iter().enumerate().filter(|(_, factor)| !factor.is_number())
        {
            let word = Word { context, purpose, lettering, factor, factor_index, text: factor.span.of(context.text) };
            word.each_alternative(&mut |replacement, departure, standing| {
                let alternative = Alternative { factor_index: factor_index as u8, replacement, departure, standing };
                self.is_incomplete |= self.list.try_push(alternative).is_err();
            });
        }
    }

    pub(super) fn has_any_for(&self, factor_index: usize) -> bool {
        self.list.iter().any(|alternative| usize::from(alternative.factor_index) == factor_index)
    }
}

/// Receives each alternative of a word.
type Offer<'a, A> = &'a mut dyn FnMut(Replacement<A>, Departure, Standing);

/// A word whose alternatives are being listed.
struct Word<'a, V: Vocabulary, G> {
    context: &'a Context<'a, V, G>,
    purpose: Purpose,
    /// The lettering of the whole unit, and not of this word alone.
    lettering: Lettering,
    factor: &'a Factor<V::Atom>,
    factor_index: usize,
    text: &'a str,
}

impl<V: Vocabulary, G: Goal<V::Atom>> Word<'_, V, G> {
    fn each_alternative(&self, offer: Offer<'_, V::Atom>) {
        // A word that is a unit as it stands is taken for another case only in a text that is all capitals.
        let is_suspect = self.factor.usual().is_none() || self.lettering == Lettering::Capitals;
        let may_mend = is_suspect || self.purpose == Purpose::Suggesting;

        let mut has_lost_case = false;
        self.context.lexicon.each_interpretation(self.text, &mut |candidate| {
            if candidate.is_spelt_right() {
                self.offer_other_meaning(candidate, offer);
            } else if may_mend && self.is_lenient() {
                has_lost_case |= candidate.term().is_everyday() && Lettering::of(self.text) != Lettering::Mixed;
                self.offer_mended(candidate, offer);
            }
        });

        if self.purpose == Purpose::Parsing && self.is_lenient() {
            self.offer_detached_prefix(offer);
            // `kpa` is a kilopascal, and never a kilopond times a year.
            if (self.factor.usual().is_none() && !has_lost_case) || self.is_declared_joined() {
                self.offer_halves(offer);
            }
        }
    }

    fn is_lenient(&self) -> bool {
        self.context.leniency != Leniency::Strict || self.purpose == Purpose::Suggesting
    }

    /// Offers a `candidate` that is spelt right: °F for `F`, any ton for `ton`, or the petasiemens that prints as `PS`.
    fn offer_other_meaning(&self, candidate: &Interpretation<'_, V::Atom>, offer: Offer<'_, V::Atom>) {
        let Some(standing) = self.standing(candidate) else { return };
        let term = candidate.term();
        let Some(usual) = self.factor.usual() else {
            return offer(Replacement::Unit(term), Departure::Meaning, standing);
        };

        if !self.is_lenient() {
            return;
        }

        // The candidate has a prefix, and the word is also a whole spelling.
        let is_shadowed = term.prefix.is_some() && usual.prefix.is_none();
        let is_other = match standing {
            Standing::Usual => !usual.atom.same_dimension(&term.atom) && (candidate.entry.is_printed || !is_shadowed),
            // `Pa` is never a peta-annum, nor `Mb` a megabar.
            Standing::Second => term.prefix.is_none() || !(is_shadowed || mending::is_counted(&usual.atom)),
            Standing::HomeRegion | Standing::OtherRegion => false,
        };

        // Only a quantity that is asked for can show that the usual meaning is wrong.
        if is_other && self.context.wanted().is_some() {
            offer(Replacement::Unit(term), Departure::Meaning, standing);
        } else if standing == Standing::Usual
            && self.lettering != Lettering::Mixed
            && let Some(twin) = mending::milli_or_mega(candidate)
        {
            offer(Replacement::Unit(twin), Departure::Doubt, standing);
        }
    }

    /// Offers a `candidate` that differs from the word in case, such as km for `KM`.
    fn offer_mended(&self, candidate: &Interpretation<'_, V::Atom>, offer: Offer<'_, V::Atom>) {
        let Some(standing) = self.standing(candidate) else { return };
        let term = candidate.term();
        let is_unit = self.factor.usual().is_some();
        // A second meaning of a word that is a unit in another case would be a guess upon a guess.
        if is_unit && standing == Standing::Second {
            return;
        }

        if self.purpose == Purpose::Suggesting {
            if term.is_everyday() {
                offer(Replacement::Unit(term), Departure::Case, standing);
            }
            return;
        }

        let is_stored = self.context.leniency == Leniency::Stored;
        let has_goal = self.context.wanted().is_some();
        let departure = match mending::judge(candidate, self.text, self.context.lexicon) {
            Mend::Never => return,
            Mend::Everyday if is_unit && !has_goal => Departure::Doubt,
            Mend::Everyday if !has_goal && !is_stored && self.text.len() == 1 => return,
            Mend::Everyday => Departure::Case,
            Mend::Unusual if is_stored && !is_unit => Departure::UnusualCase,
            Mend::Unusual => return,
        };
        offer(Replacement::Unit(term), departure, standing);

        // Text in one case cannot tell milli from mega, so the twin is offered too, and makes `MM` ambiguous. An
        // everyday twin is not, since it comes as a candidate itself.
        if Lettering::of(self.text) != Lettering::Mixed
            && let Some(twin) = mending::milli_or_mega(candidate).filter(|twin| !twin.is_everyday())
        {
            offer(Replacement::Unit(twin), departure, standing);
        }
    }

    /// The standing of `candidate`; `None` for a second meaning that does not hold here.
    fn standing(&self, candidate: &Interpretation<'_, V::Atom>) -> Option<Standing> {
        match candidate.entry.form.role {
            Role::Usual => Some(Standing::Usual),
            Role::Regional(region) if self.context.lexicon.region == Some(region) => Some(Standing::HomeRegion),
            Role::Regional(_) => Some(Standing::OtherRegion),
            Role::Second(..) if self.purpose == Purpose::Suggesting => Some(Standing::Second),
            Role::Second(..) if self.is_per_annum() => {
                (self.is_lenient() && *candidate.entry.atom.exponents() == Exponents::TIME).then_some(Standing::Second)
            }
            Role::Second(context, serves) => {
                (self.is_lenient() && self.is_in(context) && self.is_served(serves)).then_some(Standing::Second)
            }
        }
    }

    /// Whether this is an `a` in a denominator, as in `mm/a` or `kg m-2 a-1`, where it can only be the year.
    fn is_per_annum(&self) -> bool {
        let rule = self.context.slash_rule.unwrap_or(SlashRule::RestIsDenominator);
        self.text == ANNUM && self.factor.exponent(rule).is_negative()
    }

    /// Whether the word stands where a second meaning was declared to hold.
    fn is_in(&self, context: SpellingContext) -> bool {
        let is_alone = self.context.expression.factors.len() == 1;
        let is_whole_part = is_alone && self.factor.is_plain();
        match context {
            SpellingContext::Anywhere => true,
            SpellingContext::Compound => !is_alone,
            SpellingContext::Part => is_whole_part && self.context.is_one_of_parts,
            SpellingContext::Touching => is_whole_part && (self.context.is_one_of_parts || self.touches_number()),
        }
    }

    fn touches_number(&self) -> bool {
        self.factor_index == 0 && self.factor.span.touches_digit(self.context.text)
    }

    /// Whether a second meaning serves the quantity asked for.
    ///
    /// With no quantity asked for, a word that has no usual meaning takes its only other one, as `y` does.
    fn is_served(&self, serves: &Serves) -> bool {
        self.context.wanted().is_none_or(|wanted| serves.includes(wanted))
    }

    /// Offers the `k` of `4.7k ohm` as a prefix of the next word.
    fn offer_detached_prefix(&self, offer: Offer<'_, V::Atom>) {
        let Some(next) = self.context.expression.factors.get(1).filter(|_| self.touches_number()) else { return };
        let between = self.context.text.get(self.factor.span.end()..next.span.start()).unwrap_or_default();
        let is_apart = Scanner { text: between, at: 0 }.sees_only_space() && next.is_plain() && !next.is_number();
        let is_free = self.factor.usual().is_none() || self.context.wanted().is_some();

        if let Some((_, prefix)) = DETACHED.iter().find(|(symbol, _)| *symbol == self.text)
            && is_apart
            && is_free
        {
            offer(Replacement::Prefix(*prefix), Departure::Spacing, Standing::Usual);
        }
    }

    /// Whether the catalogue says that this word, though a unit, may be two for the quantity asked for, as `mK` may.
    fn is_declared_joined(&self) -> bool {
        JOINED.iter().any(|joined| joined.word == self.text && self.is_served(&joined.serves))
    }

    /// Offers each way to cut the word into two everyday units of different dimensions, such as kg·K for `kgK`.
    fn offer_halves(&self, offer: Offer<'_, V::Atom>) {
        let Some(wanted) = self.context.wanted() else { return };
        let lexicon = self.context.lexicon;

        let cuts = (1..self.text.len()).filter_map(|cut| self.text.split_at_checked(cut));
        for (first, last) in cuts.take(MAX_FIRST_HALF) {
            let Some(first) = lexicon.look_up(first).filter(Term::is_everyday) else { continue };

            let mut offer_with = |last: Term<V::Atom>, standing| {
                if last.is_everyday() && !first.atom.same_dimension(&last.atom) {
                    offer(Replacement::TwoUnits(first, last), Departure::Spacing, standing);
                }
            };
            if let Some(last) = lexicon.look_up(last) {
                offer_with(last, Standing::Usual);
            }
            if last.len() == 1 {
                lexicon.each_interpretation(last, &mut |candidate| {
                    if is_second_within(candidate, wanted) {
                        offer_with(candidate.term(), Standing::Second);
                    }
                });
            }
        }
    }
}

/// Whether it is a second meaning that holds within compound units of `wanted`, as °C does for the `C` of `J/kgC`.
fn is_second_within<A: Atom>(candidate: &Interpretation<'_, A>, wanted: &Exponents) -> bool {
    let role = candidate.entry.form.role;
    candidate.is_spelt_right()
        && matches!(role, Role::Second(SpellingContext::Anywhere, serves @ Serves::Within(_)) if serves.includes(wanted))
}
