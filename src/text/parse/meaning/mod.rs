//! The meaning stage turns an [`Expression`](super::syntax::Expression) into a [`ResolvedUnit`], by settling on one
//! interpretation of each word and of the slashes.
//!
//! A unit that is spelt right, and fits the quantity asked for, means what it says. Most texts end there. But people also
//! write `68 F`, `5 KM` and `W/mK`. Trying every case and prefix until something fits would let `kg` pass as kilogauss, so
//! only a few *departures* from the text are allowed, and a text that could mean two things is refused.
//!
//! [`Context::resolve`] has the steps; start reading there.
//!
//! | Step | `5 KM` as a length | `0.04 W/mK` as a thermal conductivity |
//! |---|---|---|
//! | Take each word in its usual meaning. | `KM` has none. | Watts per millikelvin do not fit. |
//! | List the `alternatives` of each word. | `KM` may be `km` that has lost its case. | `mK` may be `m` and `K`, run together. |
//! | Make the `choice` that fits and departs least. | km | W·m⁻¹·K⁻¹ |
//!
//! If no choice fits, or two that differ fit equally well, `refusal` says what is wrong. `5 MM` ends so, since it could be
//! `mm` or `Mm`.
//!
//! | File | Job |
//! |---|---|
//! | `context` | holds what all steps need, and says whether a unit fits |
//! | `mending` | says when a symbol in the wrong case may stand for a unit |
//! | `suggest` | finds the name that an unknown word may be a slip for |
//! | `weight` | takes the pounds of `foot-pounds` as forces |
//!
//! A new second meaning, or a word that is two units, needs no code here: the catalogue declares it. A new sort of
//! departure is one more method of `Word` in `alternatives`, with its cost in `choice`.

mod alternatives;
mod choice;
mod context;
mod mending;
mod refusal;
mod suggest;
mod weight;

use self::alternatives::{Alternatives, Purpose};
use self::choice::Outcome;
pub(crate) use self::context::Leniency;
pub(super) use self::context::{Context, Previous};
pub(super) use self::weight::weigh_spelt_out;
use super::lexicon::vocabulary::Vocabulary;
use super::resolved::{Goal, ResolvedUnit};
use super::span::Fault;
use super::syntax::Factor;
use super::{ParseError, Problem};
use crate::catalogue::words::misleading;
use crate::text::atom::Atom;

impl<V: Vocabulary, G: Goal<V::Atom>> Context<'_, V, G> {
    /// Makes `unit` what the expression means. After a `WrongQuantity` error, `unit` is the one at fault.
    // Inlined, its list of alternatives would stay on the stack while the grammar recurses.
    #[inline(never)]
    pub(super) fn resolve(&self, unit: &mut ResolvedUnit<V::Atom>) -> Result<(), ParseError> {
        let in_text = |fault: Fault| fault.in_text(self.text);
        unit.is_change = self.expression.is_change;

        // With no alternatives, each word has its usual meaning, and only a slash can leave a choice.
        let mut alternatives = Alternatives::new();
        let mut outcome = self.choose(unit, &alternatives).map_err(in_text)?;

        if matches!(outcome, Outcome::Nothing) {
            self.check_misleading().map_err(in_text)?;
            alternatives.collect(self, Purpose::Parsing);
            outcome = self.choose(unit, &alternatives).map_err(in_text)?;
        }

        match outcome {
            Outcome::One(_) => Ok(()),
            Outcome::Several(rivals) => Err(self.explain_ambiguity(&alternatives, &rivals)),
            Outcome::Nothing => Err(self.explain_refusal(unit, &mut alternatives)),
        }
    }

    /// Refuses a word that only looks like a unit, as `psig` looks like `psi`. To mend its case or to split it would
    /// give a wrong value.
    fn check_misleading(&self) -> Result<(), Fault> {
        self.expression.factors.iter().try_for_each(|factor| match misleading(factor.span.of(self.text)) {
            Some(rule) if !self.is_unit_of_points(factor) => Err(factor.span.has(Problem::Misleading(rule))),
            _ => Ok(()),
        })
    }

    /// Whether the word is a unit of points, such as gauge pressures. Where those are known, `PSIG` misleads nobody, and
    /// is mended like any other word in the wrong case.
    fn is_unit_of_points(&self, factor: &Factor<V::Atom>) -> bool {
        let mut is_known = false;
        self.lexicon.each_interpretation(factor.span.of(self.text), &mut |candidate| {
            is_known |= candidate.entry.atom.measure().is_some_and(|quantity| quantity.points().is_some());
        });
        is_known
    }
}
