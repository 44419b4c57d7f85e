//! Says why a unit has no reading, or several.

use core::fmt::{self, Write};

use super::alternatives::{Alternatives, Body, Purpose, Standing};
use super::choice::{Choice, Outcome, Rivals};
use super::{Context, suggest};
use crate::catalogue::words::{MONTHS, is_among_words};
use crate::metrology::{Prefix, Term, Unreduced};
use crate::text::Style;
use crate::text::atom::Atom;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::resolved::{Goal, ResolvedUnit};
use crate::text::parse::span::Span;
use crate::text::parse::syntax::{Base, Factor, SlashRule};
use crate::text::parse::{ParseError, Problem};
use crate::text::print::symbols::symbols;

impl<V: Vocabulary, G: Goal<V::Atom>> Context<'_, V, G> {
    fn error(&self, problem: Problem, span: Span) -> ParseError {
        span.has(problem).in_text(self.text)
    }

    #[cold]
    pub(super) fn ambiguous(&self, alternatives: &Alternatives<V::Atom>, rivals: &Rivals) -> ParseError {
        let span = self.expression.span;
        if rivals.windows(2).any(|pair| pair[0].rule != pair[1].rule) {
            return self.error(Problem::AmbiguousSlash, span);
        }

        let mut taken = rivals.iter().flat_map(|rival| rival.taken(alternatives));
        let Some(regional) = taken.find(|own| own.standing == Standing::OtherRegion) else {
            let mut error = self.error(Problem::AmbiguousCase, span);
            for &rival in rivals {
                error.add_suggestion(&|out| self.write(alternatives, rival, span, out));
            }
            return error;
        };

        let place = usize::from(regional.place);
        let mut error = self.error(Problem::AmbiguousRegion, self.expression.factors[place].span);
        for rival in rivals {
            if let Some(Body::One(term)) = rival.body(alternatives, place) {
                error.add_suggestion(&|out| out.write_str(term.atom.name(false)));
            }
        }
        error
    }

    /// For a unit that no reading fits. After a `WrongQuantity` error, `unit` is what it seems to be.
    #[cold]
    pub(super) fn refusal(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &mut Alternatives<V::Atom>,
    ) -> ParseError {
        let factors = &*self.expression.factors;

        // In a compound that is spelt right, another case of some word is seldom what was meant.
        let mut unknown = factors.iter().enumerate().filter(|(_, factor)| matches!(factor.base, Base::Unknown));
        let first_unknown = unknown.clone().next();
        if factors.len() == 1 || first_unknown.is_some() {
            alternatives.collect(self, Purpose::Suggesting);
        } else {
            alternatives.clear();
        }

        if let Some((_, factor)) = unknown.find(|(place, _)| !alternatives.has_any_for(*place)) {
            return self.unknown(factor, unit);
        }

        let meant = match self.choose(unit, alternatives) {
            Ok(Outcome::One(choice)) => Some(choice),
            _ => None,
        };
        match (first_unknown, meant) {
            (Some((_, factor)), Some(meant)) if self.changes_only_unknown_words(alternatives, meant) => {
                let error = self.error(Problem::UnknownUnit, factor.span);
                error.suggest(|out| self.write(alternatives, meant, factor.span, out))
            }
            (Some((_, factor)), _) if self.wanted().is_none() => self.error(Problem::UnknownUnit, factor.span),
            _ => self.wrong_quantity(unit, alternatives, meant),
        }
    }

    fn changes_only_unknown_words(&self, alternatives: &Alternatives<V::Atom>, choice: Choice) -> bool {
        choice.taken(alternatives).all(|own| self.expression.factors[usize::from(own.place)].usual().is_none())
    }

    fn unknown(&self, factor: &Factor<V::Atom>, unit: &mut ResolvedUnit<V::Atom>) -> ParseError {
        if is_among_words(factor.span.of(self.text).as_bytes(), MONTHS, true) {
            return self.error(Problem::Month, factor.span);
        }

        let is_alone = self.expression.factors.len() == 1;
        let mut fits = |term| {
            unit.clear();
            !is_alone || (unit.push(term, factor.own).is_some() && self.fits(unit))
        };

        let error = self.error(Problem::UnknownUnit, factor.span);
        match suggest::nearest_name(factor.span.of(self.text), self.lexicon, &mut fits) {
            Some(name) => error.suggest(|out| out.write_str(name.as_str())),
            None => error,
        }
    }

    fn wrong_quantity(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &Alternatives<V::Atom>,
        meant: Option<Choice>,
    ) -> ParseError {
        let span = self.expression.span;
        let mut error = self.error(Problem::WrongQuantity, span);

        if let Some(meant) = meant {
            let is_filled = matches!(self.fill(unit, alternatives, meant), Ok(true));
            let si = self.goal.si_terms().filter(|_| is_filled && is_coherent(unit));
            error.add_suggestion(&|out| match si {
                Some(si) => symbols(out, si.iter(), Style::new()),
                None => self.write(alternatives, meant, span, out),
            });
        }

        let rule = self.slash_rule.unwrap_or(SlashRule::RestIsDenominator);
        if !matches!(self.fill(unit, alternatives, self.first_combination(alternatives, rule)), Ok(true)) {
            unit.clear();
        }
        error
    }

    /// Writes `span` of the text, with each word that `choice` departs from as it would print.
    fn write(
        &self,
        alternatives: &Alternatives<V::Atom>,
        choice: Choice,
        span: Span,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let mut at = span.start();
        for alternative in choice.taken(alternatives) {
            let word = self.expression.factors[usize::from(alternative.place)].span;
            if span.range().contains(&word.start()) {
                out.write_str(Span::new(at, word.start()).of(self.text))?;
                write_body(&alternative.body, out)?;
                at = word.end();
            }
        }
        out.write_str(Span::new(at, span.end()).of(self.text))
    }
}

/// Whether it is one named unit, of size one in SI.
fn is_coherent<A: Atom>(unit: &ResolvedUnit<A>) -> bool {
    let mut size = Unreduced::ONE;
    unit.lone().is_some_and(|term| term.atom.origin().is_none()) && unit.measure(&mut size).is_some() && size.is_one()
}

fn write_body<A: Atom>(body: &Body<A>, out: &mut dyn Write) -> fmt::Result {
    let write_term = |term: &Term<A>, out: &mut dyn Write| {
        out.write_str(term.prefix.map_or("", Prefix::symbol))?;
        out.write_str(term.atom.symbol(false))
    };
    match body {
        Body::One(term) => write_term(term, out),
        Body::Prefix(prefix) => out.write_str(prefix.symbol()),
        Body::Two(first, last) => {
            write_term(first, out)?;
            out.write_str("·")?;
            write_term(last, out)
        }
    }
}
