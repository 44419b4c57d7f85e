//! Puts users' bases in one order.
//!
//! Money × pixels must be the same type as pixels × money, so their bases must nest in one order. They may come from
//! crates that know nothing of each other, so no list can give that order. Each base therefore has a *key*, a list of
//! numbers such as `(U431, (U97, …, ()))`, and keys compare as words do in a dictionary.
//!
//! | Part of the key | Made by | Serves to |
//! |---|---|---|
//! | the first two letters of the name | the macro | print bases in about alphabetical order |
//! | 10 bits of a hash of the name | the macro | tell names apart |
//! | 10 bits of a hash of the source location | the macro | tell declarations of one name apart |
//! | 36 bits of a hash of the name, the source location and the module | [`key_digit`] | break the ties that remain |
//!
//! The first three parts must not change, since they decide the order in which a released program prints its bases.
//! Two bases with equal keys would not multiply; the chance of that is about 2⁻³⁶ at worst. A longer key would slow the
//! check of formulas, since a base is compared to the end with itself.

use typenum::{Cmp, Equal, Greater, Less};

/// A user's base, with its key. The macro implements it.
pub trait Keyed {
    /// typenum numbers in nested pairs, the most significant first: `(First, (Second, ()))`.
    type Key;
}

/// The digit at `position`, from 0 to 5, of the last part of a key. It has six bits, and is a valid `Degree`.
///
/// `seed` is the macro's hash of the name and the source location. Those are the same wherever one `macro_rules!`
/// declares a base, so the module counts too. A procedural macro cannot see it, and `const` code can.
pub const fn key_digit(seed: u64, module_path: &str, position: u32) -> i8 {
    const FNV_PRIME: u64 = 0x100_0000_01b3;

    let mut hash = seed;
    let mut bytes = module_path.as_bytes();
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u64).wrapping_mul(FNV_PRIME);
        bytes = rest;
    }
    ((hash >> (6 * position)) % 64) as i8 - 32
}

/// Compares two keys. `Output` is typenum's `Less`, `Equal` or `Greater`.
pub trait Order<Other> {
    type Output;
}

impl Order<()> for () {
    type Output = Equal;
}

impl<A: Cmp<B, Output = First>, B, First: Then<RestOfA, RestOfB>, RestOfA, RestOfB> Order<(B, RestOfB)>
    for (A, RestOfA)
{
    type Output = First::Output;
}

/// The order of two keys, where `Self` is that of their first numbers.
///
/// Only a tie goes on to the rest, so two different bases seldom cost rustc more than one comparison.
pub trait Then<RestOfA, RestOfB> {
    type Output;
}

impl<RestOfA, RestOfB> Then<RestOfA, RestOfB> for Less {
    type Output = Less;
}

impl<RestOfA: Order<RestOfB>, RestOfB> Then<RestOfA, RestOfB> for Equal {
    type Output = RestOfA::Output;
}

impl<RestOfA, RestOfB> Then<RestOfA, RestOfB> for Greater {
    type Output = Greater;
}
