//! The syntax of a unit: from text to a flat list of factors with their exponents.

use core::ops::Range;

use super::lexicon::{Lexicon, MAX_WORD_BYTES, Vocabulary};
use super::number::{self, starts_number};
use super::scanner::{MINUS_SIGNS, SLASHES, Scanner, TIMES_SIGNS, is_word};
use super::{MAX_EXPONENT, MAX_FACTORS, MAX_NESTING, ParseError, Problem, power, traps};
use crate::dimension::Exponent;
use crate::units::Term;

/// The most words in one name, as in `pounds force per square inch`.
const MAX_SEGMENTS: usize = 6;

const LEADING_POWERS: [(&str, Exponent); 7] = [
    ("square", Exponent::whole(2)),
    ("sq", Exponent::whole(2)),
    ("cubic", Exponent::whole(3)),
    ("cu", Exponent::whole(3)),
    ("root", Exponent::HALF),
    ("sqrt", Exponent::HALF),
    ("reciprocal", Exponent::whole(-1)),
];

#[derive(Clone, Copy)]
pub(crate) enum Base<A> {
    Number,
    /// With its usual meaning, if it has one.
    Word(Option<Term<A>>),
}

#[derive(Clone, Copy)]
pub(crate) struct Factor<A> {
    pub(crate) base: Base<A>,
    start: u16,
    end: u16,
    /// The exponent written on the word itself, which in `ms-1` belongs to the `s` alone.
    pub(crate) own: Exponent,
    /// What brackets and slashes add, under each [`SlashRule`](super::SlashRule).
    pub(crate) outer: [Exponent; 2],
}

impl<A> Factor<A> {
    pub(crate) fn range(&self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

pub(crate) struct Expression<A> {
    factors: [Factor<A>; MAX_FACTORS],
    len: usize,
    pub(crate) range: Range<usize>,
    /// Whether it was marked with `Δ`.
    pub(crate) is_change: bool,
}

impl<A: Copy> Expression<A> {
    #[inline]
    pub(crate) fn new() -> Self {
        let unused = Factor { base: Base::Number, start: 0, end: 0, own: Exponent::ZERO, outer: [Exponent::ZERO; 2] };
        Self { factors: [unused; MAX_FACTORS], len: 0, range: 0..0, is_change: false }
    }

    #[inline]
    pub(crate) fn factors(&self) -> &[Factor<A>] {
        &self.factors[..self.len]
    }

    #[inline]
    pub(crate) fn has_two_readings(&self) -> bool {
        self.factors().iter().any(|factor| factor.outer[0] != factor.outer[1])
    }
}

pub(crate) struct Grammar<'a, 't, V: Vocabulary> {
    pub(crate) scanner: &'a mut Scanner<'t>,
    pub(crate) lexicon: &'a Lexicon<V>,
    pub(crate) out: &'a mut Expression<V::Atom>,
    /// After a number, a further number starts the next part and is no factor of the unit.
    pub(crate) follows_number: bool,
    /// Whether two words, with digits between them, are parts as in `1h30min`. The flag says that it has no spaces.
    pub(crate) are_parts: &'a dyn Fn([&str; 2], bool) -> bool,
}

impl<V: Vocabulary> Grammar<'_, '_, V> {
    /// Reads as much as makes a unit, which may be nothing.
    pub(crate) fn unit(&mut self) -> Result<(), ParseError> {
        let start = self.scanner.at;
        self.product(0)?;
        self.out.range = start..self.scanner.at;
        Ok(())
    }

    fn product(&mut self, depth: usize) -> Result<(), ParseError> {
        let (mut is_first, mut has_divided, first) = (true, false, self.out.len);
        loop {
            let mut ahead = *self.scanner;
            ahead.skip_space();
            let operator_start = ahead.at;
            let divides = ahead.eat_any(&SLASHES) || self.eat_per(&mut ahead);
            let is_touching = !is_first && operator_start == self.scanner.at;
            let is_explicit = divides
                || (!is_first && ahead.eat_any(&TIMES_SIGNS))
                || (is_touching && ahead.attempt(|next| self.eat_joiner(next)).is_some());
            let operator = operator_start..ahead.at;
            ahead.skip_space();
            let takes_number =
                is_explicit || depth > 0 || !self.follows_number || (is_first && ahead.rest().starts_with("1/"));
            if !self.starts_factor(&ahead, takes_number) {
                return if is_explicit { Err(ahead.error(Problem::MissingUnit, operator)) } else { Ok(()) };
            }
            // Read as a factor, the number of `1 609 m`, `9 kΩ (5%)` or `1/2/2024` would change the value.
            let continues_number =
                is_first && depth == 0 && self.follows_number && ahead.text[operator].starts_with(SLASHES);
            if (continues_number || !(is_first || is_explicit))
                && let Some(number) = traps::number_here(ahead)
            {
                return Err(ahead.error(Problem::StrayNumber, number));
            }
            *self.scanner = ahead;
            let first_new = self.out.len;
            self.factor(depth)?;
            if divides
                && self.out.factors()[first..].iter().all(|factor| matches!(factor.base, Base::Number))
                && !is_first
            {
                // The slash of `5/9 K` belongs to the fraction.
                self.raise(first_new, [Exponent::whole(-1); 2], self.scanner.at)?;
                continue;
            }
            // A number clings to the unit after it: L/100 km.
            let mut ahead = *self.scanner;
            ahead.skip_space();
            if divides
                && matches!(self.out.factors()[first_new..], [Factor { base: Base::Number, .. }])
                && ahead.sees(is_word)
            {
                *self.scanner = ahead;
                self.factor(depth)?;
            }
            has_divided |= divides;
            let signs = [divides, has_divided].map(|negative| Exponent::whole(if negative { -1 } else { 1 }));
            if has_divided {
                self.raise(first_new, signs, self.scanner.at)?;
            }
            is_first = false;
        }
    }

    /// The dot of `kg.m` or `10^2.2^10`, or the hyphen of `ft-lb`.
    fn eat_joiner(&self, scanner: &mut Scanner<'_>) -> Option<()> {
        let is_dot = scanner.eat(".");
        // After a unit, as in `12°.5`, a dot before digits is a decimal point.
        let takes_number = is_dot && matches!(self.out.factors().last(), Some(Factor { base: Base::Number, .. }));
        ((is_dot || scanner.eat_any(&['-', '‑', '–'])) && self.starts_factor(scanner, takes_number)).then_some(())
    }

    /// `per`, unless it begins a name such as `per cent`.
    fn eat_per(&self, scanner: &mut Scanner<'_>) -> bool {
        let start = *scanner;
        scanner.attempt(|ahead| (ahead.eat_word("per") && self.word_end(start) == ahead.at).then_some(())).is_some()
    }

    #[inline]
    fn starts_factor(&self, scanner: &Scanner<'_>, takes_number: bool) -> bool {
        let joins_parts = self.follows_number && { *scanner }.eat_word("and");
        (scanner.sees(|c| is_word(c) || matches!(c, '(' | '[' | '√')) && !joins_parts)
            || (takes_number && scanner.sees_digit())
    }

    fn factor(&mut self, depth: usize) -> Result<(), ParseError> {
        let (start, first_new) = (self.scanner.at, self.out.len);
        if depth > MAX_NESTING {
            return Err(self.scanner.error_here(Problem::TooDeep));
        }
        if let Some(power) = self.leading_power() {
            if !self.starts_factor(self.scanner, true) {
                return Err(self.scanner.error(Problem::MissingUnit, start..self.scanner.at));
            }
            self.factor(depth + 1)?;
            return self.raise(first_new, [power; 2], start);
        }
        if let Some(closing) =
            [("(", ")"), ("[", "]")].into_iter().find_map(|(open, close)| self.scanner.eat(open).then_some(close))
        {
            self.product(depth + 1)?;
            self.scanner.skip_space();
            if self.scanner.peek().is_none() {
                return Err(self.scanner.error(Problem::UnclosedBracket, start..start + 1));
            }
            if self.out.len == first_new || !self.scanner.eat(closing) {
                return Err(self.scanner.error_here(Problem::Unexpected));
            }
            let power = power::exponent(self.scanner, true)?;
            return self.raise(first_new, [power; 2], start);
        }
        let (base, start) = if self.scanner.sees_digit() {
            number::plain(self.scanner);
            if self.scanner.sees(|c| c == ',') && starts_number(self.scanner) {
                self.scanner.eat_while(|c| c == ',' || c.is_ascii_digit());
                return Err(self.scanner.error(Problem::StrayNumber, start..self.scanner.at));
            }
            (Base::Number, start)
        } else {
            self.word()
        };
        let end = self.scanner.at;
        let is_word = matches!(base, Base::Word(_));
        let follows_number = self.follows_number && is_word && depth == 0 && first_new == 0;
        let own = if follows_number && self.part_follows(start..end) {
            Exponent::ONE
        } else if follows_number && let Some(digits) = traps::unlabelled_part(*self.scanner, start..end) {
            return Err(self.scanner.error(Problem::NoUnit, digits));
        } else {
            power::exponent(self.scanner, is_word)?
        };
        let Some(slot) = self.out.factors.get_mut(first_new) else {
            return Err(self.scanner.error(Problem::TooManyFactors, start..end));
        };
        *slot = Factor { base, start: start as u16, end: end as u16, own, outer: [Exponent::ONE; 2] };
        self.out.len += 1;
        Ok(())
    }

    /// `√`, `square`, `cu` and their like.
    fn leading_power(&mut self) -> Option<Exponent> {
        let start = *self.scanner;
        if !start.sees(|c| matches!(c.to_ascii_lowercase(), 's' | 'c' | 'r' | '√')) {
            return None;
        }
        let mut ahead = start;
        let power = if ahead.eat("√") {
            Exponent::HALF
        } else {
            LEADING_POWERS.into_iter().find(|(word, _)| ahead.eat_word(word))?.1
        };
        // A user's own unit may be called `root` or `square`.
        if self.lexicon.quick(&start.text[start.at..ahead.at]).is_some() {
            return None;
        }
        ahead.eat_any(&['.', '-']);
        ahead.skip_space();
        *self.scanner = ahead;
        Some(power)
    }

    fn word(&mut self) -> (Base<V::Atom>, usize) {
        let marked = self.scanner.attempt(|ahead| {
            let is_marked =
                ahead.eat_any(&['Δ', '∆']) || ahead.eat("delta_") || (ahead.eat_word("delta") && ahead.skip_space());
            (is_marked && ahead.sees(is_word)).then_some(())
        });
        self.out.is_change |= marked.is_some();
        let start = self.scanner.at;
        self.scanner.at = self.word_end(*self.scanner);
        match &self.scanner.text[start..self.scanner.at] {
            "pi" | "π" => (Base::Number, start),
            word => (Base::Word(self.lexicon.usual(word)), start),
        }
    }

    /// The end of the longest known spelling here, or else of the first run of letters.
    fn word_end(&self, mut scanner: Scanner<'_>) -> usize {
        let start = scanner.at;
        scanner.eat_while(is_word);
        let (mut ends, mut count) = ([scanner.at; MAX_SEGMENTS + 1], 1);
        while count < ends.len() && scanner.at - start < MAX_WORD_BYTES {
            if scanner.attempt(next_segment).is_none() {
                // `l.y.` ends in its dot.
                if scanner.eat(".") && count > 1 {
                    (ends[count], count) = (ends[count - 1] + 1, count + 1);
                }
                break;
            }
            (ends[count], count) = (scanner.at, count + 1);
        }
        let longer = ends[1..count].iter().rev().find(|&&end| self.lexicon.knows_phrase(&scanner.text[start..end]));
        *longer.unwrap_or(&ends[0])
    }

    /// Whether digits that touch the first word begin the next part, as in `1h30min` and `5'4"`.
    fn part_follows(&self, word: Range<usize>) -> bool {
        let (mut ahead, text) = (*self.scanner, self.scanner.text);
        if text[word.clone()].ends_with(['\'', '’', '′']) {
            ahead.eat("-");
        }
        if !starts_number(&ahead) || number::magnitude(&mut ahead, None).is_err() {
            return false;
        }
        ahead.skip_space();
        let next = ahead.at..self.word_end(ahead);
        let is_tight = [word.start, next.start].iter().all(|&start| traps::touches_digit(text, start));
        ahead.at = next.end;
        let has_exponent = ahead.sees(|c| MINUS_SIGNS.contains(&c) || SLASHES.contains(&c) || matches!(c, '^' | '⁻'));
        !next.is_empty() && !has_exponent && (self.are_parts)([&text[word], &text[next]], is_tight)
    }

    fn raise(&mut self, from: usize, powers: [Exponent; 2], start: usize) -> Result<(), ParseError> {
        for factor in &mut self.out.factors[from..self.out.len] {
            for (outer, power) in factor.outer.iter_mut().zip(powers) {
                let fits =
                    |raised: &Exponent| raised.times(factor.own).is_some_and(|total| total.is_within(MAX_EXPONENT));
                *outer = outer.times(power).filter(fits).ok_or_else(|| {
                    let range = start.min(factor.start.into())..self.scanner.at;
                    self.scanner.error(Problem::ExponentTooLarge, range)
                })?;
            }
        }
        Ok(())
    }
}

/// Whether the grammar would take `text` as one word, if it were the spelling of a unit.
#[cfg(feature = "runtime")]
pub(crate) fn is_one_word(text: &str) -> bool {
    const RESERVED: [&str; 9] = ["per", "and", "squared", "cubed", "delta", "pi", "π", "inf", "nan"];
    let mut scanner = Scanner { text, at: 0 };
    let first = scanner.eat_while(is_word);
    let is_keyword = |keyword: &str| first.eq_ignore_ascii_case(keyword);
    let is_reserved = if first == text {
        RESERVED.into_iter().any(is_keyword)
    } else {
        LEADING_POWERS.iter().map(|(word, _)| *word).chain(["and", "delta"]).any(is_keyword)
    };
    let is_marked = text.starts_with(['Δ', '∆']) || text.starts_with("delta_");
    for _ in 0..MAX_SEGMENTS {
        scanner.attempt(next_segment);
    }
    let fits = text.len() + "quetta".len() <= MAX_WORD_BYTES;
    !first.is_empty() && scanner.at == text.len() && fits && !is_reserved && !is_marked
}

/// A further piece of a spelling: a joiner or digits, and then letters.
fn next_segment(scanner: &mut Scanner<'_>) -> Option<()> {
    scanner.eat(".");
    let _ = scanner.skip_space() || scanner.eat_any(&['-', '‑']);
    scanner.eat_digits();
    (!scanner.eat_while(is_word).is_empty()).then_some(())
}
