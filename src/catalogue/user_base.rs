//! The description and SI unit of a dimension that has users' bases in it.
//!
//! `With<Money, 1, Rest>` can be any product, so nobody declares these for it. They are put together from those of the base and
//! of `Rest`: a price per energy prints in the base's first unit over the joule, as `€/J`.

use crate::dimension::algebra::DimPow;
use crate::dimension::base_key::Keyed;
use crate::dimension::user_base::With;
use crate::dimension::{BaseFactor, Class, Description, Exponent, Exponents};
use crate::metrology::{Definition, Dimension, Measure, Terms, UserUnits};

/// A base dimension of a user's. The macro implements it.
#[allow(missing_docs, reason = "public for generated code alone")]
pub trait UserBase: Keyed + 'static {
    /// It describes the base as a kind without a dimension, which is how text treats it.
    const DESCRIPTION: &'static Description;
    /// Its first unit, which it counts in.
    const SI_TERMS: &'static Terms;
    /// All the units of the `define!` that declared it.
    const UNITS: &'static [&'static Definition];
}

impl<B: UserBase, const E: i8, Rest: Dimension + DimPow<-1, Output: Measure>> Measure for With<B, E, Rest> {
    type Difference = Self;
    type Underlying = Self;

    const DESCRIPTION: &'static Description = &Description {
        class: Class::WithBase(&BaseFactor {
            base: B::DESCRIPTION,
            power: Exponent::whole(E),
            rest: Rest::DESCRIPTION,
        }),
        name: if E == 1 && is_number(Rest::DESCRIPTION) { B::DESCRIPTION.name } else { "" },
        tags: B::DESCRIPTION.tags,
        ..Description::unnamed(Rest::DESCRIPTION.exponents)
    };

    const SI_TERMS: &'static Terms = &match Terms::NONE.times_power(B::SI_TERMS, Exponent::whole(E), true) {
        Some(base) if is_better_inverted(Rest::DESCRIPTION, Rest::Output::DESCRIPTION) => {
            base.times_power(Rest::Output::SI_TERMS, Exponent::whole(-1), true)
        }
        Some(base) => base.times_power(Rest::SI_TERMS, Exponent::ONE, true),
        None => None,
    }
    .expect("the SI unit of this dimension has more than 8 named units");

    const __USER_UNITS: Option<&'static UserUnits> = Some(&UserUnits { units: B::UNITS, more: Rest::__USER_UNITS });
}

#[diagnostic::do_not_recommend]
impl<B: UserBase, const E: i8, Rest: Dimension + DimPow<-1, Output: Measure>> Dimension for With<B, E, Rest> {}

const fn is_number(dimension: &Description) -> bool {
    dimension.first_base().is_none() && dimension.exponents.equals(&Exponents::NONE)
}

/// Whether to divide by the unit of the `inverse`. People write €/J and €/s, and not €·s²/(kg·m²) or €·Hz.
const fn is_better_inverted(dimension: &Description, inverse: &Description) -> bool {
    inverse.exponents.equals(&Exponents::TIME) && inverse.first_base().is_none()
        || (dimension.name().is_none() && inverse.name().is_some())
}
