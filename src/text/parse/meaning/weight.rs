//! The pounds of `foot-pounds` are forces, though a pound is usually a mass.
//!
//! Where an energy or a torque is asked for, the mass does not fit, and so the second meaning is found. Where no
//! quantity is asked for, anything fits, so this rule picks the force beforehand.

use crate::dimension::Exponents;
use crate::metrology::{Role, SpellingContext};
use crate::text::atom::Atom;
use crate::text::parse::lexicon::Lexicon;
use crate::text::parse::lexicon::vocabulary::Vocabulary;
use crate::text::parse::syntax::{Base, Expression, Factor};

/// Makes forces of the pounds in `foot-pounds` and `pound feet`.
///
/// Spelt out beside a length, nobody means a mass. The symbols stay, since `lb·ft` is how a mass times a
/// length prints.
pub(crate) fn weigh_spelt_out<V: Vocabulary>(text: &str, lexicon: &Lexicon<V>, expression: &mut Expression<V::Atom>) {
    let is_of = |factor: &Factor<V::Atom>, exponents: Exponents| {
        factor.is_plain() && factor.usual().is_some_and(|term| *term.atom.exponents() == exponents)
    };
    let weight = match &mut *expression.factors {
        [length, weight, ..] if is_of(length, Exponents::LENGTH) && is_of(weight, Exponents::MASS) => weight,
        [weight, length] if is_of(length, Exponents::LENGTH) && is_of(weight, Exponents::MASS) => weight,
        _ => return,
    };

    lexicon.each_interpretation(weight.span.of(text), &mut |candidate| {
        if candidate.entry.form.is_name
            && matches!(candidate.entry.form.role, Role::Second(SpellingContext::Compound, _))
        {
            weight.base = Base::Unit(candidate.term());
        }
    });
}
