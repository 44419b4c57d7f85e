//! A way to write a unit, and when it means that unit.
//!
//! One word may spell several units. `F` is usually the farad, but it is °F where a temperature is asked for, and `gal`
//! depends on the region. So each [`Spelling`] has a [`Role`]. The macro writes these values from a unit's options, such as
//! `british symbols "gal"`, and the parser reads them.

#![allow(missing_docs, reason = "public for generated code alone")]

use crate::dimension::{Description, Exponents};

#[derive(Clone, Copy, Debug)]
pub struct Spelling {
    pub text: &'static str,
    pub form: Form,
}

/// How a spelling may be used. Many spellings share one form.
#[derive(Clone, Copy, Debug)]
pub struct Form {
    /// Names ignore case and take prefixes in full; symbols do neither.
    pub is_name: bool,
    /// False where a prefix would hide a product: `m°K` is no millikelvin.
    pub takes_prefixes: bool,
    pub role: Role,
    /// The release of the catalogue that brought it, counted from 1.
    pub release: u8,
}

impl Form {
    pub(crate) const fn usual(is_name: bool, release: u8) -> Self {
        Self { is_name, takes_prefixes: true, role: Role::Usual, release }
    }

    /// Whether it came after the first release. A user may then have taken the word before the catalogue did, and keeps it.
    pub(crate) const fn is_later(&self) -> bool {
        self.release > 1
    }
}

/// When a spelling means its unit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// Wherever nothing stronger applies.
    Usual,
    /// Where the parser has the system of this region: `gal` in Britain.
    Regional(Region),
    /// As a *second meaning*: only in this context, for these quantities, and if the usual meaning does not fit.
    Second(SpellingContext, &'static Serves),
}

/// Whose customary units a word such as `ton` means.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Metric,
    British,
    Us,
}

/// Where in a text a second meaning may stand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SpellingContext {
    Anywhere,
    /// Beside other units: `lb` in `lb·ft`.
    Compound,
    /// In one of several parts: `min` in `12 deg 30 min`.
    Part,
    /// In one of several parts, or touching its number: `m` in `30m`.
    Touching,
}

/// The quantities for which a word has a second meaning.
#[derive(Debug, PartialEq, Eq)]
pub enum Serves {
    Anything,
    /// Just these. Radians are not compared, since datasheets leave them out.
    Only(&'static [&'static Description]),
    /// Those that have this one's base dimensions in them, as a specific heat has a temperature.
    Within(&'static Description),
}

impl Serves {
    pub(crate) fn includes(&self, wanted: &Exponents) -> bool {
        match self {
            Self::Anything => true,
            Self::Only(quantities) => quantities.iter().any(|served| served.exponents.equals_but_for_angle(wanted)),
            Self::Within(inner) => {
                inner.exponents.0.iter().zip(wanted.0).all(|(inner, wanted)| inner.is_zero() || !wanted.is_zero())
            }
        }
    }
}
