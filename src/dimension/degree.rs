//! The typenum integers that may be exponents, and what the algebra needs to know about each.
//!
//! typenum spells 5 as `PInt<UInt<UInt<UInt<UTerm, B1>, B0>, B1>>`, so no type that an error can show may contain one. Those
//! types carry a `const` integer instead, as `L<5>` does. Stable Rust cannot calculate with such a parameter, so the algebra
//! converts: [`DegreeOf<5>`](DegreeOf) is `P5`, and `P5::InDecimal<L<0>>` is `L<5>`.
//!
//! A type cannot be matched on either. So each question about a degree (is it even? which child of a trie's node does it
//! select?) is an associated type of [`Degree`], and the table below answers them all for each of the 65 degrees.

use typenum::Integer;

use super::naming::{Miss, Row};
use super::radians::{PerRadian, Radians, TimesRadian};
use super::unnamed::AxisPowers;

/// A typenum integer from -32 to 32.
pub trait Degree: Integer {
    /// The member of `F` that carries this number in decimal: `P5::InDecimal<L<0>>` is `L<5>`.
    type InDecimal<F: Family>;
    /// Half of an even number. An odd one has zero here, which `IfEven` keeps from being used.
    type Half: Degree;
    /// `Then` if this number is even, and otherwise `Else`.
    type IfEven<Then, Else>;
    /// The child of the trie's node `R` that this exponent selects. Beyond ±6 it is always `Miss`.
    type Column<R: Row>: Row;
    /// `Rest`, with axis `A` to this power in front of it unless the power is zero.
    type Prepend<A: Family, Rest: AxisPowers>: AxisPowers;
    /// The wrapper for a dimension with this power of angle and no name: `TimesRadian<()>` for 1, and `()` for none.
    type Radians: Radians;
}

/// Types that differ in a decimal exponent alone, such as `L<1>` and `L<5>`. The one with exponent 0 stands for them all.
pub trait Family {
    /// The member with the exponent `E`.
    type To<const E: i8>;
}

/// A [`Degree`] that three divides.
pub trait MultipleOfThree {
    type Third: Degree;
}

/// An integer that prints in decimal.
pub enum Int<const N: i8> {}

/// The way from [`Int`] back to typenum. Only the integers within ±32 have it.
pub trait Decimal {
    type Degree: Degree;
}

/// The typenum integer for `N`: `DegreeOf<-2>` is `N2`.
pub type DegreeOf<const N: i8> = <Int<N> as Decimal>::Degree;

/// Implements [`Degree`] and [`Decimal`] for each entry. An arm that begins with `@` writes the associated types of that name.
macro_rules! degrees {
    ($($n:literal $degree:ident $half:ident $column:ident;)*) => {$(
        impl Degree for typenum::$degree {
            type InDecimal<F: Family> = F::To<$n>;
            degrees!(@half $half);
            degrees!(@column $column);
            degrees!(@prepend $degree $n);
            degrees!(@radians $degree);
        }
        impl Decimal for Int<$n> {
            type Degree = typenum::$degree;
        }
    )*};
    (@radians P1) => { type Radians = TimesRadian<()>; };
    (@radians P2) => { type Radians = TimesRadian<TimesRadian<()>>; };
    (@radians N1) => { type Radians = PerRadian<()>; };
    (@radians N2) => { type Radians = PerRadian<PerRadian<()>>; };
    (@radians $degree:ident) => { type Radians = (); };
    (@half odd) => { type Half = typenum::Z0; type IfEven<Then, Else> = Else; };
    (@half $half:ident) => { type Half = typenum::$half; type IfEven<Then, Else> = Then; };
    (@column none) => { type Column<R: Row> = Miss; };
    (@column $column:ident) => { type Column<R: Row> = R::$column; };
    (@prepend Z0 $n:literal) => { type Prepend<A: Family, Rest: AxisPowers> = Rest; };
    (@prepend $degree:ident $n:literal) => {
        type Prepend<A: Family, Rest: AxisPowers> = Rest::Prepend<A::To<$n>>;
    };
}

// Each entry: the number, its typenum name, its half or `odd`, and its column in the trie or `none`.
degrees! {
    -32 N32 N16 none; -31 N31 odd none; -30 N30 N15 none; -29 N29 odd none;
    -28 N28 N14 none; -27 N27 odd none; -26 N26 N13 none; -25 N25 odd none;
    -24 N24 N12 none; -23 N23 odd none; -22 N22 N11 none; -21 N21 odd none;
    -20 N20 N10 none; -19 N19 odd none; -18 N18 N9 none; -17 N17 odd none;
    -16 N16 N8 none; -15 N15 odd none; -14 N14 N7 none; -13 N13 odd none;
    -12 N12 N6 none; -11 N11 odd none; -10 N10 N5 none; -9 N9 odd none;
    -8 N8 N4 none; -7 N7 odd none; -6 N6 N3 N6; -5 N5 odd N5;
    -4 N4 N2 N4; -3 N3 odd N3; -2 N2 N1 N2; -1 N1 odd N1;
    0 Z0 Z0 Z0; 1 P1 odd P1; 2 P2 P1 P2; 3 P3 odd P3;
    4 P4 P2 P4; 5 P5 odd P5; 6 P6 P3 P6; 7 P7 odd none;
    8 P8 P4 none; 9 P9 odd none; 10 P10 P5 none; 11 P11 odd none;
    12 P12 P6 none; 13 P13 odd none; 14 P14 P7 none; 15 P15 odd none;
    16 P16 P8 none; 17 P17 odd none; 18 P18 P9 none; 19 P19 odd none;
    20 P20 P10 none; 21 P21 odd none; 22 P22 P11 none; 23 P23 odd none;
    24 P24 P12 none; 25 P25 odd none; 26 P26 P13 none; 27 P27 odd none;
    28 P28 P14 none; 29 P29 odd none; 30 P30 P15 none; 31 P31 odd none;
    32 P32 P16 none;
}

macro_rules! thirds {
    ($($degree:ident $third:ident;)*) => {$(
        impl MultipleOfThree for typenum::$degree {
            type Third = typenum::$third;
        }
    )*};
}

// Each entry: a degree, and its third.
thirds! {
    N30 N10; N27 N9; N24 N8; N21 N7; N18 N6; N15 N5; N12 N4;
    N9 N3; N6 N2; N3 N1; Z0 Z0; P3 P1; P6 P2; P9 P3;
    P12 P4; P15 P5; P18 P6; P21 P7; P24 P8; P27 P9; P30 P10;
}
