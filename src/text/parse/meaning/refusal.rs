//! Says why a unit has no interpretation that fits, or several.
//!
//! A good message names the word at fault and what to write instead. To find that, the words are tried once more under
//! freer rules than parsing allows, and what then fits becomes a suggestion.

use core::fmt::{self, Write};

use super::alternatives::{Alternatives, Purpose, Replacement, Standing};
use super::choice::{Choice, Outcome, Rivals};
use super::context::Context;
use super::suggest;
use crate::catalogue::words::{MONTHS, is_among_words};
use crate::metrology::{Prefix, Term};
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

    /// The error for `rivals` that fit equally well. They differ in a slash, in a region, or else in case.
    pub(super) fn explain_ambiguity(&self, alternatives: &Alternatives<V::Atom>, rivals: &Rivals) -> ParseError {
        let span = self.expression.span;
        if rivals.windows(2).any(|pair| pair[0].rule != pair[1].rule) {
            return self.error(Problem::AmbiguousSlash, span);
        }

        let mut taken = rivals.iter().flat_map(|rival| rival.taken(alternatives));
        let Some(regional) = taken.find(|taken| taken.standing == Standing::OtherRegion) else {
            let mut error = self.error(Problem::AmbiguousCase, span);
            for &rival in rivals {
                error.add_suggestion(&|out| self.write_choice(alternatives, rival, span, out));
            }
            return error;
        };

        let factor_index = usize::from(regional.factor_index);
        let mut error = self.error(Problem::AmbiguousRegion, self.expression.factors[factor_index].span);
        for rival in rivals {
            if let Some(Replacement::Unit(term)) = rival.replacement(alternatives, factor_index) {
                error.add_suggestion(&|out| out.write_str(term.atom.name(false)));
            }
        }
        error
    }

    /// The error for a unit of which no interpretation fits.
    ///
    /// After a `WrongQuantity` error, `unit` is what it seems to be.
    pub(super) fn explain_refusal(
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

        if let Some((_, factor)) = unknown.find(|(factor_index, _)| !alternatives.has_any_for(*factor_index)) {
            return self.explain_unknown_word(factor, unit);
        }

        let meant = match self.choose(unit, alternatives) {
            Ok(Outcome::One(choice)) => Some(choice),
            _ => None,
        };
        match (first_unknown, meant) {
            (Some((_, factor)), Some(meant)) if self.changes_only_unknown_words(alternatives, meant) => {
                let error = self.error(Problem::UnknownUnit, factor.span);
                error.suggest(|out| self.write_choice(alternatives, meant, factor.span, out))
            }
            (Some((_, factor)), _) if self.wanted().is_none() => self.error(Problem::UnknownUnit, factor.span),
            _ => self.explain_wrong_quantity(unit, alternatives, meant),
        }
    }

    fn changes_only_unknown_words(&self, alternatives: &Alternatives<V::Atom>, choice: Choice) -> bool {
        choice
            .taken(alternatives)
            .all(|taken| self.expression.factors[usize::from(taken.factor_index)].usual().is_none())
    }

    /// The error for a word that is no unit, whatever its case. `unit` is only room in which to test suggestions.
    fn explain_unknown_word(&self, factor: &Factor<V::Atom>, unit: &mut ResolvedUnit<V::Atom>) -> ParseError {
        if is_among_words(factor.span.of(self.text).as_bytes(), MONTHS, true) {
            return self.error(Problem::Month, factor.span);
        }

        let is_alone = self.expression.factors.len() == 1;
        let mut fits = |term| {
            unit.clear();
            !is_alone || (unit.push(term, factor.attached).is_some() && self.fits(unit))
        };

        let error = self.error(Problem::UnknownUnit, factor.span);
        match suggest::nearest_name(factor.span.of(self.text), self.lexicon, &mut fits) {
            Some(name) => error.suggest(|out| out.write_str(name.as_str())),
            None => error,
        }
    }

    /// The error for a unit of another quantity. It suggests what was perhaps `meant`, and leaves `unit` as it is written.
    fn explain_wrong_quantity(
        &self,
        unit: &mut ResolvedUnit<V::Atom>,
        alternatives: &Alternatives<V::Atom>,
        meant: Option<Choice>,
    ) -> ParseError {
        let span = self.expression.span;
        let mut error = self.error(Problem::WrongQuantity, span);

        if let Some(meant) = meant {
            let is_filled = matches!(self.fill(unit, alternatives, meant), Ok(true));
            // Where that is the SI unit, it is suggested as the quantity prints it.
            let si = self.goal.si_terms().filter(|_| is_filled && is_coherent(unit));
            error.add_suggestion(&|out| match si {
                Some(si) => symbols(out, si.iter(), Style::new()),
                None => self.write_choice(alternatives, meant, span, out),
            });
        }

        let rule = self.slash_rule.unwrap_or(SlashRule::RestIsDenominator);
        if !matches!(self.fill(unit, alternatives, self.first_combination(alternatives, rule)), Ok(true)) {
            unit.clear();
        }
        error
    }

    /// Writes `span` of the text, with each word that `choice` departs from as it would print.
    fn write_choice(
        &self,
        alternatives: &Alternatives<V::Atom>,
        choice: Choice,
        span: Span,
        out: &mut dyn Write,
    ) -> fmt::Result {
        let mut at = span.start();
        for alternative in choice.taken(alternatives) {
            let word = self.expression.factors[usize::from(alternative.factor_index)].span;
            if span.range().contains(&word.start()) {
                out.write_str(Span::new(at, word.start()).of(self.text))?;
                write_replacement(&alternative.replacement, out)?;
                at = word.end();
            }
        }
        out.write_str(Span::new(at, span.end()).of(self.text))
    }
}

/// Whether it is one named unit, of size one in SI.
fn is_coherent<A: Atom>(unit: &ResolvedUnit<A>) -> bool {
    unit.lone().is_some_and(|term| term.atom.origin().is_none()) && unit.size().is_some_and(|size| size.is_one())
}

fn write_replacement<A: Atom>(replacement: &Replacement<A>, out: &mut dyn Write) -> fmt::Result {
    let write_term = |term: &Term<A>, out: &mut dyn Write| {
        out.write_str(term.prefix.map_or("", Prefix::symbol))?;
        out.write_str(term.atom.symbol(false))
    };
    match replacement {
        Replacement::Unit(term) => write_term(term, out),
        Replacement::Prefix(prefix) => out.write_str(prefix.symbol()),
        Replacement::TwoUnits(first, last) => {
            write_term(first, out)?;
            out.write_str("·")?;
            write_term(last, out)
        }
    }
}
