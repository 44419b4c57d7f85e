//! The description and SI unit of the markers that the algebra builds: `Dim`, `TimesRadian`, `PerRadian` and `Root`.
//!
//! They print in base units, as `kg·m⁵`. Those units are the catalogue's, so these impls cannot be in `dimension`. A root may
//! also have a name and a unit, such as V/√Hz. The trie holds whole exponents alone, so that name is found in a table.

use super::tables::{ROOT_DESCRIPTIONS, ROOT_TERMS};
use super::unit::{AMPERE, CANDELA, KELVIN, KILOGRAM, METRE, MOLE, RADIAN, SECOND};
use crate::dimension::algebra::{Degrees, Plain};
use crate::dimension::radians::{PerRadian, TimesRadian};
use crate::dimension::root::Root;
use crate::dimension::unnamed::Dim;
use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{AnyUnit, Dimension, Measure, Terms};

/// In the order of the axes.
pub(crate) const BASE_UNITS: [AnyUnit; 8] =
    [KILOGRAM.any(), METRE.any(), SECOND.any(), AMPERE.any(), KELVIN.any(), MOLE.any(), CANDELA.any(), RADIAN.any()];

/// The product of `units`, one per axis, that has these exponents.
pub(crate) const fn product_of(units: &[AnyUnit; 8], exponents: &Exponents) -> Option<Terms> {
    let (mut terms, mut axis) = (Terms::NONE, 0);
    while axis < 8 {
        if !exponents.0[axis].is_zero() {
            terms = tri!(terms.times_power(&units[axis].terms, exponents.0[axis], true));
        }
        axis += 1;
    }
    Some(terms)
}

/// The coherent SI unit of a dimension, written in base units.
pub(crate) const fn base_terms(description: &Description) -> Terms {
    product_of(&BASE_UNITS, &description.exponents).expect("each axis has one term")
}

macro_rules! unnamed {
    ($($marker:ident)*) => {$(
        impl<Inner: 'static> Measure for $marker<Inner>
        where
            Self: Plain<Degrees: Degrees>,
        {
            type Difference = Self;
            type Underlying = Self;
            const DESCRIPTION: &'static Description = &Description::unnamed(<Self as Plain>::Degrees::EXPONENTS);
            const SI_TERMS: &'static Terms = &base_terms(Self::DESCRIPTION);
        }

        #[diagnostic::do_not_recommend]
        impl<Inner: 'static> Dimension for $marker<Inner> where Self: Plain<Degrees: Degrees> {}
    )*};
}

unnamed!(Dim TimesRadian PerRadian);

const fn halved(square: &Description) -> Exponents {
    Exponents::NONE.times_power(&square.exponents, Exponent::HALF).expect("square roots nest at most four deep")
}

/// The index among the catalogue's named roots of the root of `square`.
const fn named_root(square: &Description) -> Option<usize> {
    let mut index = 0;
    while index < ROOT_DESCRIPTIONS.len() {
        if ROOT_DESCRIPTIONS[index].exponents.equals(&halved(square)) {
            return Some(index);
        }
        index += 1;
    }
    None
}

const fn root_description(square: &Description) -> Description {
    match named_root(square) {
        Some(index) => *ROOT_DESCRIPTIONS[index],
        None => Description::unnamed(halved(square)),
    }
}

const fn root_terms(square: &Description, root: &Description) -> Terms {
    if let Some(index) = named_root(square)
        && let Some(terms) = ROOT_TERMS[index]
    {
        *terms
    } else {
        base_terms(root)
    }
}

impl<D: Measure> Measure for Root<D> {
    type Difference = Self;
    type Underlying = Self;
    const DESCRIPTION: &'static Description = &root_description(D::DESCRIPTION);
    const SI_TERMS: &'static Terms = &root_terms(D::DESCRIPTION, Self::DESCRIPTION);
}

#[diagnostic::do_not_recommend]
impl<D: Measure> Dimension for Root<D> {}
