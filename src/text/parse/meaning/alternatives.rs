//! What each word of a unit may mean, besides what it spells.

use core::ops::Deref;

use arrayvec::ArrayVec;

use super::mending::{self, Lettering, Mend};
use super::{Context, Leniency};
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

#[derive(Clone, Copy)]
pub(super) enum Body<A> {
    One(Term<A>),
    /// Two units that run together: `kgK`.
    Two(Term<A>, Term<A>),
    /// A prefix of the next word.
    Prefix(Prefix),
}

/// How an alternative departs from the text, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Departure {
    /// The word is right as it stands, but if another has lost its case, so may this one: the `MS` of `MS/M`.
    Doubt,
    Meaning,
    Case,
    /// Case, to a unit that has no constant of its own.
    UnusualCase,
    Spacing,
}

#[derive(Clone, Copy)]
pub(super) struct Alternative<A> {
    /// The place of its word among the factors.
    pub(super) place: u8,
    pub(super) body: Body<A>,
    pub(super) departure: Departure,
    pub(super) standing: Standing,
}

/// Decides between alternatives that depart equally.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Standing {
    OwnRegion,
    Usual,
    Second,
    /// Where the reader has no system, or one that lacks the word.
    OtherRegion,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Purpose {
    Parsing,
    /// What a refused text may have meant: any second meaning, and any everyday unit in another case.
    Suggesting,
}

/// In the order of their words.
pub(super) struct Alternatives<A> {
    list: ArrayVec<Alternative<A>, MAX_ALTERNATIVES>,
    /// Some did not fit the list, so that no choice among the rest can be trusted.
    pub(super) is_incomplete: bool,
}

impl<A> Deref for Alternatives<A> {
    type Target = [Alternative<A>];

    #[inline]
    fn deref(&self) -> &Self::Target {
        &self.list
    }
}

impl<A: Atom> Alternatives<A> {
    #[inline]
    pub(super) fn new() -> Self {
        Self { list: ArrayVec::new(), is_incomplete: false }
    }

    pub(super) fn clear(&mut self) {
        self.list.clear();
        self.is_incomplete = false;
    }

    pub(super) fn collect<V: Vocabulary<Atom = A>, G: Goal<A>>(
        &mut self,
        context: &Context<'_, V, G>,
        purpose: Purpose,
    ) {
        self.clear();
        let lettering = Lettering::of(context.expression.span.of(context.text));

        for (place, factor) in context.expression.factors.iter().enumerate().filter(|(_, own)| !own.is_number()) {
            let word = Word { context, purpose, lettering, factor, place, text: factor.span.of(context.text) };
            word.each_alternative(&mut |body, departure, standing| {
                let alternative = Alternative { place: place as u8, body, departure, standing };
                self.is_incomplete |= self.list.try_push(alternative).is_err();
            });
        }
    }

    pub(super) fn has_any_for(&self, place: usize) -> bool {
        self.list.iter().any(|alternative| usize::from(alternative.place) == place)
    }
}

type Offer<'a, A> = &'a mut dyn FnMut(Body<A>, Departure, Standing);

struct Word<'a, V: Vocabulary, G> {
    context: &'a Context<'a, V, G>,
    purpose: Purpose,
    /// That of the whole unit.
    lettering: Lettering,
    factor: &'a Factor<V::Atom>,
    place: usize,
    text: &'a str,
}

impl<V: Vocabulary, G: Goal<V::Atom>> Word<'_, V, G> {
    fn each_alternative(&self, offer: Offer<'_, V::Atom>) {
        let is_open = self.factor.usual().is_none() || self.lettering == Lettering::Capitals;
        let may_mend = is_open || self.purpose == Purpose::Suggesting;

        let mut has_lost_case = false;
        self.context.lexicon.each_interpretation(self.text, &mut |reading| {
            if reading.is_spelt_right() {
                self.other_meaning(reading, offer);
            } else if may_mend && self.is_lenient() {
                has_lost_case |= reading.term().is_everyday() && Lettering::of(self.text) != Lettering::Mixed;
                self.mended(reading, offer);
            }
        });

        if self.purpose == Purpose::Parsing && self.is_lenient() {
            self.detached_prefix(offer);
            // `kpa` is a kilopascal, and never a kilopond times a year.
            if (self.factor.usual().is_none() && !has_lost_case) || self.is_declared_joined() {
                self.halves(offer);
            }
        }
    }

    fn is_lenient(&self) -> bool {
        self.context.leniency != Leniency::Strict || self.purpose == Purpose::Suggesting
    }

    /// `F` as °F, `ton` as any ton, or `PS` as the petasiemens that prints so.
    fn other_meaning(&self, reading: &Interpretation<'_, V::Atom>, offer: Offer<'_, V::Atom>) {
        let Some(standing) = self.standing(reading) else { return };
        let term = reading.term();
        let Some(usual) = self.factor.usual() else { return offer(Body::One(term), Departure::Meaning, standing) };

        if !self.is_lenient() {
            return;
        }

        let is_under_whole = term.prefix.is_some() && usual.prefix.is_none();
        let is_other = match standing {
            Standing::Usual => !usual.atom.same_dimension(&term.atom) && (reading.entry.is_printed || !is_under_whole),
            // `Pa` is never a peta-annum, nor `Mb` a megabar.
            Standing::Second => term.prefix.is_none() || !(is_under_whole || mending::is_counted(&usual.atom)),
            Standing::OwnRegion | Standing::OtherRegion => false,
        };

        if is_other && self.context.wanted().is_some() {
            offer(Body::One(term), Departure::Meaning, standing);
        } else if standing == Standing::Usual
            && self.lettering != Lettering::Mixed
            && let Some(twin) = mending::milli_or_mega(reading)
        {
            offer(Body::One(twin), Departure::Doubt, standing);
        }
    }

    /// `KM` as km.
    fn mended(&self, reading: &Interpretation<'_, V::Atom>, offer: Offer<'_, V::Atom>) {
        let Some(standing) = self.standing(reading) else { return };
        let term = reading.term();
        let is_unit = self.factor.usual().is_some();
        // A second meaning of a word that is a unit in another case would be a guess upon a guess.
        if is_unit && standing == Standing::Second {
            return;
        }

        if self.purpose == Purpose::Suggesting {
            if term.is_everyday() {
                offer(Body::One(term), Departure::Case, standing);
            }
            return;
        }

        let is_stored = self.context.leniency == Leniency::Stored;
        let has_goal = self.context.wanted().is_some();
        let departure = match mending::judge(reading, self.text, self.context.lexicon) {
            Mend::Never => return,
            Mend::Everyday if is_unit && !has_goal => Departure::Doubt,
            Mend::Everyday if !has_goal && !is_stored && self.text.len() == 1 => return,
            Mend::Everyday => Departure::Case,
            Mend::Unusual if is_stored && !is_unit => Departure::UnusualCase,
            Mend::Unusual => return,
        };
        offer(Body::One(term), departure, standing);

        // An everyday twin is a reading of its own.
        if Lettering::of(self.text) != Lettering::Mixed
            && let Some(twin) = mending::milli_or_mega(reading).filter(|twin| !twin.is_everyday())
        {
            offer(Body::One(twin), departure, standing);
        }
    }

    /// `None` for a second meaning that does not hold here.
    fn standing(&self, reading: &Interpretation<'_, V::Atom>) -> Option<Standing> {
        match reading.entry.form.role {
            Role::Usual => Some(Standing::Usual),
            Role::Regional(region) if self.context.lexicon.region == Some(region) => Some(Standing::OwnRegion),
            Role::Regional(_) => Some(Standing::OtherRegion),
            Role::Second(..) if self.purpose == Purpose::Suggesting => Some(Standing::Second),
            Role::Second(..) if self.is_per_annum() => {
                (self.is_lenient() && reading.entry.atom.exponents().is(&Exponents::TIME)).then_some(Standing::Second)
            }
            Role::Second(place, serves) => {
                (self.is_lenient() && self.is_at(place) && self.is_served(serves)).then_some(Standing::Second)
            }
        }
    }

    /// The `a` of `mm/a` or `kg m-2 a-1`.
    fn is_per_annum(&self) -> bool {
        let rule = self.context.slash_rule.unwrap_or(SlashRule::RestIsDenominator);
        self.text == ANNUM && self.factor.exponent(rule).is_negative()
    }

    fn is_at(&self, place: SpellingContext) -> bool {
        let is_alone = self.context.expression.factors.len() == 1;
        let is_whole_part = is_alone && self.factor.is_plain();
        match place {
            SpellingContext::Anywhere => true,
            SpellingContext::Compound => !is_alone,
            SpellingContext::Part => is_whole_part && self.context.is_one_of_parts,
            SpellingContext::Touching => is_whole_part && (self.context.is_one_of_parts || self.touches_number()),
        }
    }

    fn touches_number(&self) -> bool {
        self.place == 0 && self.factor.span.touches_digit(self.context.text)
    }

    /// With no quantity asked for, a word that has no usual meaning takes its only other one, as `y` does.
    fn is_served(&self, serves: &Serves) -> bool {
        self.context.wanted().is_none_or(|wanted| serves.includes(wanted))
    }

    /// The `k` of `4.7k ohm`.
    fn detached_prefix(&self, offer: Offer<'_, V::Atom>) {
        let Some(next) = self.context.expression.factors.get(1).filter(|_| self.touches_number()) else { return };
        let between = self.context.text.get(self.factor.span.end()..next.span.start()).unwrap_or_default();
        let is_apart = Scanner { text: between, at: 0 }.sees_only_space() && next.is_plain() && !next.is_number();
        let is_free = self.factor.usual().is_none() || self.context.wanted().is_some();

        if let Some((_, prefix)) = DETACHED.iter().find(|(symbol, _)| *symbol == self.text)
            && is_apart
            && is_free
        {
            offer(Body::Prefix(*prefix), Departure::Spacing, Standing::Usual);
        }
    }

    fn is_declared_joined(&self) -> bool {
        JOINED.iter().any(|joined| joined.word == self.text && self.is_served(&joined.serves))
    }

    /// `kgK` as kg·K: two everyday units of different dimensions.
    fn halves(&self, offer: Offer<'_, V::Atom>) {
        let Some(wanted) = self.context.wanted() else { return };
        let lexicon = self.context.lexicon;

        let cuts = (1..self.text.len()).filter_map(|cut| self.text.split_at_checked(cut));
        for (first, last) in cuts.take(MAX_FIRST_HALF) {
            let Some(first) = lexicon.look_up(first).filter(Term::is_everyday) else { continue };

            let mut offer_with = |last: Term<V::Atom>, standing| {
                if last.is_everyday() && !first.atom.same_dimension(&last.atom) {
                    offer(Body::Two(first, last), Departure::Spacing, standing);
                }
            };
            if let Some(last) = lexicon.look_up(last) {
                offer_with(last, Standing::Usual);
            }
            if last.len() == 1 {
                lexicon.each_interpretation(last, &mut |reading| {
                    if is_second_within(reading, wanted) {
                        offer_with(reading.term(), Standing::Second);
                    }
                });
            }
        }
    }
}

/// Whether it is like the `C` of `J/kgC`.
fn is_second_within<A: Atom>(reading: &Interpretation<'_, A>, wanted: &Exponents) -> bool {
    let role = reading.entry.form.role;
    reading.is_spelt_right()
        && matches!(role, Role::Second(SpellingContext::Anywhere, serves @ Serves::Within(_)) if serves.includes(wanted))
}
