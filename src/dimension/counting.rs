//! Adds and subtracts degrees.
//!
//! Every product in a program makes rustc add eight pairs of degrees, so this decides how quickly formulas check. typenum's
//! `Add` works through binary digits, and takes dozens of steps. But exponents are small and mostly zero, so it is far
//! quicker to count: move one operand a step toward zero and the other a step the opposite way, until the first is zero.
//!
//! ```text
//! N2::AddedTo<P1>  =  N1::AddedTo<Z0>  =  Z0::AddedTo<N1>  =  N1          −2 + 1 = −1
//! ```
//!
//! Counting past ±32 gives [`PastTheLimit`], which stays what it is and has no marker, so that product does not compile.

use typenum::consts::*;

/// A typenum integer within ±32, or [`PastTheLimit`].
pub trait Counted {
    /// `Self + 1`.
    type Next: Counted;
    /// `Self − 1`.
    type Previous: Counted;
    /// `X + Self`.
    type AddedTo<X: Counted>: Counted;
    /// `X − Self`.
    type TakenFrom<X: Counted>: Counted;
}

/// Where counting ends. It is no `Degree`, so no dimension has it.
pub enum PastTheLimit {}

impl Counted for PastTheLimit {
    type Next = Self;
    type Previous = Self;
    type AddedTo<X: Counted> = Self;
    type TakenFrom<X: Counted> = Self;
}

impl Counted for Z0 {
    type Next = P1;
    type Previous = N1;
    type AddedTo<X: Counted> = X;
    type TakenFrom<X: Counted> = X;
}

/// Implements [`Counted`] on one side of zero. The list runs outward from zero, so each `$number` stands between its
/// neighbours `$inner` and `$outer`. `$outward` is the step away from zero, which is `Next` for the positive numbers.
macro_rules! count {
    ($outward:ident $inward:ident: $last:ident PastTheLimit) => {};
    ($outward:ident $inward:ident: $inner:ident $number:ident $outer:ident $($rest:ident)*) => {
        impl Counted for $number {
            type $outward = $outer;
            type $inward = $inner;
            type AddedTo<X: Counted> = <$inner as Counted>::AddedTo<X::$outward>;
            type TakenFrom<X: Counted> = <$inner as Counted>::TakenFrom<X::$inward>;
        }
        count!($outward $inward: $number $outer $($rest)*);
    };
}

count!(Next Previous: Z0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 P16
    P17 P18 P19 P20 P21 P22 P23 P24 P25 P26 P27 P28 P29 P30 P31 P32 PastTheLimit);
count!(Previous Next: Z0 N1 N2 N3 N4 N5 N6 N7 N8 N9 N10 N11 N12 N13 N14 N15 N16
    N17 N18 N19 N20 N21 N22 N23 N24 N25 N26 N27 N28 N29 N30 N31 N32 PastTheLimit);
