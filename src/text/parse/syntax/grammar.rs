//! Reads the factors of a unit, and works out the exponent of each.
//!
//! It is a parser by recursive descent, but it builds no tree, since there is no allocator. Each factor is appended to one
//! list. When a bracket closes or a divisor ends, the exponents of the factors that it added are multiplied in place.
//!
//! `product`, `factor` and `group` call each other once for each level of brackets. The functions beside
//! them are `inline(never)` so that their variables do not enlarge those frames, which firmware has little stack for.

use super::annotation::{self, Effect};
use super::expression::{Base, ByRule, Expression, Factor};
use super::{digits, power, word};
use crate::dimension::Exponent;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::scanner::{SLASHES, Scanner, TIMES_SIGNS, is_word};
use crate::text::parse::span::{Fault, Span};
use crate::text::parse::{MAX_EXPONENT, MAX_NESTING, Problem};

const INVERSE: Exponent = Exponent::whole(-1);

/// Whether a unit follows a number.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Position {
    /// It belongs to a quantity. A further number starts the next part, as the `4` of `5 ft 4 in` does.
    AfterNumber,
    /// It is the whole text. A number in it is a factor, as in `100 km`.
    Alone,
}

/// What stands before a factor.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Link {
    /// Space at most, which multiplies.
    Nothing,
    Times,
    Over,
}

/// Reads as much text as makes a unit, which may be none, and appends its factors to the empty `expression`.
///
/// The caller lends that list because it has several hundred bytes, and returning it would copy them on the stack.
pub(crate) fn read_unit<V: Vocabulary>(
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
    /// Reads factors for as long as they are linked: `kg·m/s²`, `J/kg K`, `/s`.
    fn product(&mut self) -> Result<(), Fault> {
        let first = self.count();
        let mut is_after_slash = false;

        while self.scanner.peek_byte().is_some()
            && let Some(link) = self.link(first)?
        {
            let first_new = self.count();
            self.factor()?;

            if link == Link::Over {
                is_after_slash |= self.divisor(first, first_new)?;
            } else if is_after_slash {
                // This is the `K` of `J/kg K`, on which the slash rules differ.
                self.raise(first_new, ByRule { left_to_right: Exponent::ONE, rest_is_denominator: INVERSE }, None)?;
            }
        }
        Ok(())
    }

    /// Inverts the factors from `first_new` on, which follow a slash. A lone number takes the next word along, so that all
    /// of the `100 km` in `L/100 km` divides. `first` is the first factor of the product.
    ///
    /// Returns whether the slash may reach further factors. That of `5/9 K` belongs to the fraction, and does not.
    #[inline(never)]
    fn divisor(&mut self, first: usize, first_new: usize) -> Result<bool, Fault> {
        let factors = &self.expression.factors;
        let is_fraction = first_new > first && factors[first..].iter().all(Factor::is_number);

        if !is_fraction && matches!(&factors[first_new..], [only] if only.is_number()) {
            let has_unit = self.scanner.attempt(|ahead| {
                ahead.skip_space();
                ahead.sees(is_word).then_some(())
            });
            has_unit.map_or(Ok(()), |()| self.factor())?;
        }

        self.raise(first_new, ByRule::both(INVERSE), None)?;
        Ok(!is_fraction)
    }

    /// Moves to the next factor, past any annotations and a link such as ` `, `·` or ` per `. `None` if the product ends here.
    ///
    /// `first` is the first factor of the product.
    #[inline(never)]
    fn link(&mut self, first: usize) -> Result<Option<Link>, Fault> {
        let is_first = self.count() == first;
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

        // After the number of a quantity, digits are a factor only after an operator, or in the `1/s` of `50 1/s`.
        let follows_number = self.follows_number();
        let takes_number = link != Link::Nothing || !follows_number || (is_first && ahead.rest().starts_with("1/"));
        if !self.starts_factor(&ahead, takes_number) {
            return if link == Link::Nothing { Ok(None) } else { Err(operator.has(Problem::MissingUnit)) };
        }

        // A stray number would change the value if it were read as a factor. Such are the `609` of the unit `1 609 m`,
        // and the last numbers of `9 kΩ (5%)` and `1/2/2024`.
        let refuses_number = match link {
            Link::Nothing => !is_first,
            _ => is_first && follows_number && operator.of(ahead.text).starts_with(SLASHES),
        };
        if refuses_number
            && let Some(number) = digits::number_here(ahead)
            && !self.scales_bracketed_unit(ahead, first)
        {
            return Err(number.has(Problem::StrayNumber));
        }

        *self.scanner = ahead;
        Ok(Some(link))
    }

    /// Whether the product so far is one number, and `ahead` is at a unit in brackets that has a number of its own.
    ///
    /// A run-time unit such as `100 km` is written so when it gets a prefix: `1000 (100 km)`.
    fn scales_bracketed_unit(&self, ahead: Scanner<'_>, first: usize) -> bool {
        matches!(&self.expression.factors[first..], [only] if only.is_number()) && digits::sees_bracketed_unit(ahead)
    }

    /// Takes `/`, `per`, `·` or `*`, if one is there. `is_touching` says that no space came before it.
    fn operator(&self, ahead: &mut Scanner<'_>, is_first: bool, is_touching: bool) -> Link {
        match ahead.peek_byte() {
            Some(b'p' | b'P') if word::eat_per(ahead, self.lexicon) => Link::Over,
            Some(b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9') => Link::Nothing,
            _ if ahead.eat_any(&SLASHES) => Link::Over,
            _ if is_first => Link::Nothing,
            _ if ahead.eat_any(&TIMES_SIGNS) || (is_touching && self.eat_joiner(ahead)) => Link::Times,
            _ => Link::Nothing,
        }
    }

    /// Takes the dot of `kg.m` or `10^2.2^10`, or the hyphen of `ft-lb`, if a factor follows it at once.
    fn eat_joiner(&self, scanner: &mut Scanner<'_>) -> bool {
        let joiner = scanner.attempt(|ahead| {
            let is_dot = ahead.eat(".");
            // After a unit, as in `12°.5`, a dot before digits is a decimal point.
            let takes_number = is_dot && self.expression.factors.last().is_some_and(Factor::is_number);
            ((is_dot || ahead.eat_any(&['-', '‑', '–'])) && self.starts_factor(ahead, takes_number)).then_some(())
        });
        joiner.is_some()
    }

    /// Whether a factor begins here. The `and` of `2 hours and 5 minutes` is none.
    fn starts_factor(&self, scanner: &Scanner<'_>, takes_number: bool) -> bool {
        match scanner.peek() {
            Some('0'..='9') => takes_number,
            Some('a' | 'A') if self.position == Position::AfterNumber => !{ *scanner }.eat_word("and"),
            Some(c) => is_word(c) || matches!(c, '(' | '[' | '{' | '√'),
            None => false,
        }
    }

    /// Reads one factor with its exponent: `m²`, `100`, `(kg·K)`, `√Hz`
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
            Some(0x80..) if self.scanner.eat("√") => self.raised_factor(Exponent::HALF, start),
            _ => self.word(),
        }
    }

    /// Reads a product in brackets, and its exponent: `(kg·K)`, `[m/s]²`.
    fn group(&mut self, closing: &str) -> Result<(), Fault> {
        let start = self.scanner.at;
        let first_new = self.count();
        self.scanner.at += 1;

        self.depth += 1;
        self.product()?;
        self.depth -= 1;

        self.scanner.skip_space();
        if self.scanner.peek_byte().is_none() {
            return Err(Span::new(start, start + 1).has(Problem::UnclosedBracket));
        }
        if self.count() == first_new || !self.scanner.eat(closing) {
            return Err(self.scanner.fault_here(Problem::Unexpected));
        }

        match power::read_after_unit(self.scanner)? {
            Exponent::ONE => Ok(()),
            power => self.raise(first_new, ByRule::both(power), Some(start)),
        }
    }

    /// Reads an annotation that is a factor by itself: the `{request}` of `{request}/s`.
    #[inline(never)]
    fn annotation(&mut self) -> Result<(), Fault> {
        let start = self.scanner.at;
        let note = annotation::read_note(self.scanner)?;
        let span = self.scanner.since(start);

        if annotation::names_variant::<V::Atom>(note, &[]) {
            return Err(span.has(Problem::Variant));
        }
        self.push(Base::Annotation, span, Exponent::ONE)
    }

    /// Reads an annotation on the last factor: the `{dry}` of `kg{dry}`, or the `{US}²` of `ft{US}²`.
    fn annotation_of_last(&mut self) -> Result<(), Fault> {
        let start = self.scanner.at;
        let note = annotation::read_note(self.scanner)?;
        let span = self.scanner.since(start);

        let last_index = self.count().saturating_sub(1);
        let Some(last) = self.expression.factors.last_mut() else { return Ok(()) };
        let touches_last = last.span.end() == start;
        let effect = match last.base {
            Base::Number | Base::Annotation => Effect::Nothing,
            _ => annotation::effect_on(last.span.of(self.scanner.text), last.usual(), note, self.lexicon),
        };

        match effect {
            // The meaning stage looks up the text of a span for other meanings. The span takes in the note, so that
            // `gal{UK}` cannot be taken there for another `gal`.
            Effect::Picks(term) => {
                last.base = Base::Unit(term);
                last.span = self.scanner.since(last.span.start());
            }
            Effect::Nothing if !annotation::names_variant(note, &self.expression.factors) => {}
            _ => return Err(span.has(Problem::Variant)),
        }

        // After a bracket or an exponent, it would be unclear what a further one raises.
        let power = if touches_last { power::read_after_number(self.scanner)? } else { Exponent::ONE };
        self.raise(last_index, ByRule::both(power), None)
    }

    /// Reads the factor after the `√` of `√Hz` or the `sq` of `sq. ft`, and raises it. That sign or word began at `start`.
    fn raised_factor(&mut self, power: Exponent, start: usize) -> Result<(), Fault> {
        self.scanner.eat_any(&['.', '-']);
        self.scanner.skip_space();
        if !self.starts_factor(self.scanner, true) {
            return Err(self.scanner.since(start).has(Problem::MissingUnit));
        }

        let first_new = self.count();
        self.depth += 1;
        self.factor()?;
        self.depth -= 1;
        self.raise(first_new, ByRule::both(power), Some(start))
    }

    /// Reads a number that is a factor: `60`, `1e-3`, `10^3`.
    #[inline(never)]
    fn number(&mut self) -> Result<(), Fault> {
        let span = digits::read_factor(self.scanner)?;
        let attached = power::read_after_number(self.scanner)?;
        self.push(Base::Number, span, attached)
    }

    /// Reads a word and its exponent: `km`, `s-1`, `nautical miles`, `Δ°C`, `π` or `square feet`.
    #[inline(never)]
    fn word(&mut self) -> Result<(), Fault> {
        self.expression.is_change |= word::eat_change_mark(self.scanner);
        let start = self.scanner.at;
        let usual = word::read_spelling(self.scanner, self.lexicon);
        let span = self.scanner.since(start);

        if word::is_pi(self.scanner.bytes_from(start)) {
            let attached = power::read_after_number(self.scanner)?;
            return self.push(Base::Number, span, attached);
        }
        if usual.is_none()
            && let Some(power) = word::leading_power(span.of(self.scanner.text))
        {
            return self.raised_factor(power, start);
        }

        // The `30` of `1h30min` is no exponent.
        let may_end_part = self.count() == 0 && self.follows_number();
        let ends_part = may_end_part && digits::begin_next_part(*self.scanner, self.lexicon, span, usual)?;
        let attached = if ends_part { Exponent::ONE } else { power::read_after_unit(self.scanner)? };
        self.push(usual.map_or(Base::Unknown, Base::Unit), span, attached)
    }

    /// Whether a number here would start the next part.
    fn follows_number(&self) -> bool {
        self.position == Position::AfterNumber && self.depth == 0
    }

    /// How many factors have been read, which is also the index of the next.
    fn count(&self) -> usize {
        self.expression.factors.len()
    }

    fn push(&mut self, base: Base<V::Atom>, span: Span, attached: Exponent) -> Result<(), Fault> {
        let factor = Factor { base, span, attached, outer: ByRule::both(Exponent::ONE) };
        self.expression.factors.try_push(factor).map_err(|_| span.has(Problem::TooManyFactors))
    }

    /// Raises the factors from index `first` on. The span of an error begins at `start`, or else at the factor at fault.
    fn raise(&mut self, first: usize, power: ByRule, start: Option<usize>) -> Result<(), Fault> {
        for factor in &mut self.expression.factors[first..] {
            // The exponents under the two rules differ in sign alone, so it is enough to check one.
            let is_in_range = |outer: &ByRule| {
                outer.left_to_right.times(factor.attached).is_some_and(|total| total.is_within(MAX_EXPONENT))
            };
            let span = self.scanner.since(start.unwrap_or(factor.span.start()));
            factor.outer = factor.outer.times(power).filter(is_in_range).ok_or(span.has(Problem::ExponentTooLarge))?;
        }
        Ok(())
    }
}
