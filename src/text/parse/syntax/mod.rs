//! The syntax of a unit: from text to an [`Expression`].
//!
//! It asks the lexicon where a word ends and what it spells, and knows nothing of the quantity asked for.

mod annotation;
mod digits;
mod expression;
mod power;
mod word;

use self::annotation::Effect;
use self::expression::ByRule;
pub use self::expression::SlashRule;
pub(crate) use self::expression::{Base, Expression, Factor};
#[cfg(feature = "runtime")]
pub(crate) use self::word::is_one_word;
use super::lexicon::Lexicon;
use super::lexicon::vocabulary::Vocabulary;
use super::scanner::{SLASHES, Scanner, TIMES_SIGNS, is_word};
use super::span::{Fault, Span};
use super::{MAX_EXPONENT, MAX_NESTING, Problem};
use crate::dimension::Exponent;

const INVERSE: Exponent = Exponent::whole(-1);

/// Where a unit stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Position {
    /// A further number then starts the next part, and is no factor of the unit.
    AfterNumber,
    Alone,
}

/// What leads to a factor.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Link {
    Nothing,
    Times,
    Over,
}

/// Reads as much as makes a unit, which may be nothing, into an empty `expression`.
#[inline]
pub(crate) fn unit<V: Vocabulary>(
    scanner: &mut Scanner<'_>,
    lexicon: &Lexicon<V>,
    position: Position,
    expression: &mut Expression<V::Atom>,
) -> Result<(), Fault> {
    let start = scanner.at;
    Grammar { scanner, lexicon, position, depth: 0, expression }.product()?;
    expression.span = scanner.since(start);
    Ok(())
}

struct Grammar<'a, 't, V: Vocabulary> {
    scanner: &'a mut Scanner<'t>,
    lexicon: &'a Lexicon<V>,
    position: Position,
    /// How many brackets and roots are open.
    depth: usize,
    expression: &'a mut Expression<V::Atom>,
}

impl<V: Vocabulary> Grammar<'_, '_, V> {
    /// `kg·m/s²`, `J/kg K`, `/s`
    fn product(&mut self) -> Result<(), Fault> {
        let first = self.count();
        let mut is_after_slash = false;

        while self.scanner.peek_byte().is_some()
            && let Some(link) = self.link(self.count() == first)?
        {
            let new = self.count();
            self.factor()?;

            if link == Link::Over {
                is_after_slash |= self.divisor(first, new)?;
            } else if is_after_slash {
                self.raise(new, ByRule { left_to_right: Exponent::ONE, rest_is_denominator: INVERSE }, None)?;
            }
        }
        Ok(())
    }

    /// Finishes the `s` of `m/s` or the `100 km` of `L/100 km`. False for the `9` of `5/9 K`, whose slash
    /// belongs to the fraction and reaches no further.
    fn divisor(&mut self, first: usize, new: usize) -> Result<bool, Fault> {
        let factors = &self.expression.factors;
        let is_fraction = new > first && factors[first..].iter().all(Factor::is_number);

        if !is_fraction && matches!(&factors[new..], [only] if only.is_number()) {
            let has_unit = self.scanner.attempt(|ahead| {
                ahead.skip_space();
                ahead.sees(is_word).then_some(())
            });
            has_unit.map_or(Ok(()), |()| self.factor())?;
        }

        self.raise(new, ByRule::both(INVERSE), None)?;
        Ok(!is_fraction)
    }

    /// Moves to the next factor, past ` `, `·` or ` per `; `None` if the product ends here.
    fn link(&mut self, is_first: bool) -> Result<Option<Link>, Fault> {
        let mut ahead = *self.scanner;
        let mut is_touching = !ahead.skip_space();
        while !is_first && ahead.peek_byte() == Some(b'{') {
            self.scanner.at = ahead.at;
            self.annotation_of_last()?;
            ahead = *self.scanner;
            is_touching = !ahead.skip_space();
        }

        let start = ahead.at;
        let link = self.operator(&mut ahead, is_first, is_touching);
        let operator = ahead.since(start);
        ahead.skip_space();

        let follows_number = self.follows_number();
        let takes_number = link != Link::Nothing || !follows_number || (is_first && ahead.rest().starts_with("1/"));
        if !self.starts_factor(&ahead, takes_number) {
            return if link == Link::Nothing { Ok(None) } else { Err(operator.has(Problem::MissingUnit)) };
        }

        // Read as a factor, the number of `1 609 m`, `9 kΩ (5%)` or `1/2/2024` would change the value.
        let refuses_number = match link {
            Link::Nothing => !is_first,
            _ => is_first && follows_number && operator.of(ahead.text).starts_with(SLASHES),
        };
        if refuses_number && let Some(number) = digits::number_here(ahead) {
            return Err(number.has(Problem::StrayNumber));
        }

        *self.scanner = ahead;
        Ok(Some(link))
    }

    /// `/`, `per`, `·`, `*`, or nothing
    fn operator(&self, ahead: &mut Scanner<'_>, is_first: bool, is_touching: bool) -> Link {
        if ahead.eat_any(&SLASHES) || word::eat_per(ahead, self.lexicon) {
            Link::Over
        } else if !is_first && (ahead.eat_any(&TIMES_SIGNS) || (is_touching && self.eat_joiner(ahead))) {
            Link::Times
        } else {
            Link::Nothing
        }
    }

    /// The dot of `kg.m` or `10^2.2^10`, or the hyphen of `ft-lb`.
    fn eat_joiner(&self, scanner: &mut Scanner<'_>) -> bool {
        let joiner = scanner.attempt(|ahead| {
            let is_dot = ahead.eat(".");
            // After a unit, as in `12°.5`, a dot before digits is a decimal point.
            let takes_number = is_dot && self.expression.factors.last().is_some_and(Factor::is_number);
            ((is_dot || ahead.eat_any(&['-', '‑', '–'])) && self.starts_factor(ahead, takes_number)).then_some(())
        });
        joiner.is_some()
    }

    fn starts_factor(&self, scanner: &Scanner<'_>, takes_number: bool) -> bool {
        match scanner.peek() {
            Some('0'..='9') => takes_number,
            Some('a' | 'A') if self.position == Position::AfterNumber => !{ *scanner }.eat_word("and"),
            Some(c) => is_word(c) || matches!(c, '(' | '[' | '{' | '√'),
            None => false,
        }
    }

    /// `m²`, `100`, `(kg·K)`, `√Hz`
    fn factor(&mut self) -> Result<(), Fault> {
        if self.depth > MAX_NESTING {
            return Err(self.scanner.fault_here(Problem::TooDeep));
        }

        let start = self.scanner.at;
        match self.scanner.peek_byte() {
            Some(b'(') => self.group(")"),
            Some(b'[') => annotation::check_brackets(self.scanner, self.lexicon).and_then(|()| self.group("]")),
            Some(b'{') => self.annotation(),
            Some(b'0'..=b'9') => self.number(),
            Some(0xe2) if self.scanner.eat("√") => self.raised_factor(Exponent::HALF, start),
            _ => self.word(),
        }
    }

    /// `(kg·K)`, `[m/s]²`
    #[inline(never)]
    fn group(&mut self, closing: &str) -> Result<(), Fault> {
        let start = self.scanner.at;
        let new = self.count();
        self.scanner.at += 1;

        self.depth += 1;
        self.product()?;
        self.depth -= 1;

        self.scanner.skip_space();
        if self.scanner.peek_byte().is_none() {
            return Err(Span::new(start, start + 1).has(Problem::UnclosedBracket));
        }
        if self.count() == new || !self.scanner.eat(closing) {
            return Err(self.scanner.fault_here(Problem::Unexpected));
        }

        match power::after_unit(self.scanner)? {
            Exponent::ONE => Ok(()),
            power => self.raise(new, ByRule::both(power), Some(start)),
        }
    }

    /// The `{request}` of `{request}/s`.
    #[cold]
    #[inline(never)]
    fn annotation(&mut self) -> Result<(), Fault> {
        let start = self.scanner.at;
        let note = annotation::note(self.scanner)?;
        let span = self.scanner.since(start);

        if annotation::names_variant::<V::Atom>(note, &[]) {
            return Err(span.has(Problem::Variant));
        }
        self.push(Base::Annotation, span, Exponent::ONE)
    }

    /// The `{dry}` of `kg{dry}`, or the `{US}²` of `ft{US}²`.
    #[cold]
    #[inline(never)]
    fn annotation_of_last(&mut self) -> Result<(), Fault> {
        let start = self.scanner.at;
        let note = annotation::note(self.scanner)?;
        let span = self.scanner.since(start);

        let place = self.count().saturating_sub(1);
        let Some(last) = self.expression.factors.last_mut() else { return Ok(()) };
        let touches_last = last.span.end() == start;
        let effect = match last.base {
            Base::Number | Base::Annotation => Effect::Nothing,
            _ => annotation::effect(last.span.of(self.scanner.text), last.usual(), note, self.lexicon),
        };

        match effect {
            // With the note in its span, the word has no second meaning that would drop the note.
            Effect::Picks(term) => {
                last.base = Base::Unit(term);
                last.span = self.scanner.since(last.span.start());
            }
            Effect::Nothing if !annotation::names_variant(note, &self.expression.factors) => {}
            _ => return Err(span.has(Problem::Variant)),
        }

        // After a bracket or an exponent, it would be unclear what a further one raises.
        let power = if touches_last { power::after_number(self.scanner)? } else { Exponent::ONE };
        self.raise(place, ByRule::both(power), None)
    }

    /// What follows the `√` of `√Hz`, or the `sq` of `sq. ft`.
    #[inline(never)]
    fn raised_factor(&mut self, power: Exponent, start: usize) -> Result<(), Fault> {
        self.scanner.eat_any(&['.', '-']);
        self.scanner.skip_space();
        if !self.starts_factor(self.scanner, true) {
            return Err(self.scanner.since(start).has(Problem::MissingUnit));
        }

        let new = self.count();
        self.depth += 1;
        self.factor()?;
        self.depth -= 1;
        self.raise(new, ByRule::both(power), Some(start))
    }

    /// `60`, `1e-3`, `10^3`
    #[inline(never)]
    fn number(&mut self) -> Result<(), Fault> {
        let span = digits::factor(self.scanner)?;
        let own = power::after_number(self.scanner)?;
        self.push(Base::Number, span, own)
    }

    /// `km`, `s-1`, `nautical miles`, `Δ°C`, `π`, or the `square` of `square feet`
    fn word(&mut self) -> Result<(), Fault> {
        self.expression.is_change |= word::eat_change_mark(self.scanner);
        let start = self.scanner.at;
        let usual = word::spelling(self.scanner, self.lexicon);
        let span = self.scanner.since(start);

        if word::is_pi(self.scanner.bytes_from(start)) {
            let own = power::after_number(self.scanner)?;
            return self.push(Base::Number, span, own);
        }
        if usual.is_none()
            && let Some(power) = word::leading_power(span.of(self.scanner.text))
        {
            return self.raised_factor(power, start);
        }

        let may_end_part = self.count() == 0 && self.follows_number();
        let ends_part = may_end_part && digits::begin_next_part(*self.scanner, self.lexicon, span, usual)?;
        let own = if ends_part { Exponent::ONE } else { power::after_unit(self.scanner)? };
        self.push(usual.map_or(Base::Unknown, Base::Unit), span, own)
    }

    /// Whether a number here would start the next part.
    #[inline]
    fn follows_number(&self) -> bool {
        self.position == Position::AfterNumber && self.depth == 0
    }

    #[inline]
    fn count(&self) -> usize {
        self.expression.factors.len()
    }

    #[inline]
    fn push(&mut self, base: Base<V::Atom>, span: Span, own: Exponent) -> Result<(), Fault> {
        let factor = Factor { base, span, own, outer: ByRule::both(Exponent::ONE) };
        self.expression.factors.try_push(factor).map_err(|_| span.has(Problem::TooManyFactors))
    }

    /// Raises the factors from `first` on. An error begins at `start`, or else at the factor.
    fn raise(&mut self, first: usize, power: ByRule, start: Option<usize>) -> Result<(), Fault> {
        for factor in &mut self.expression.factors[first..] {
            // The rules differ in sign alone.
            let is_in_range = |outer: &ByRule| {
                outer.left_to_right.times(factor.own).is_some_and(|total| total.is_within(MAX_EXPONENT))
            };
            let span = self.scanner.since(start.unwrap_or(factor.span.start()));
            factor.outer = factor.outer.times(power).filter(is_in_range).ok_or(span.has(Problem::ExponentTooLarge))?;
        }
        Ok(())
    }
}
