//! The algebra of dimensions that have users' bases in them.
//!
//! A user may declare `base Money`, but a tuple of degrees has no room for a ninth axis, and a longer one would slow every
//! program. So a user's base wraps the rest of the dimension: money per time is `With<Money, 1, Frequency>`. Several bases
//! nest like a linked list, which ends in a plain marker or a root.
//!
//! A dimension must have one marker however its factors came, so the list is sorted by the bases' keys (see `base_key`), and
//! holds no zero power. A product inserts each base of the right side into the list of the left, with [`Include`]:
//!
//! ```text
//! With<Money, 1, Frequency>  ×  With<Pixels, 2, Time>    =  With<Money, 1, With<Pixels, 2, Dimensionless>>
//! With<Money, 1, Frequency>  ×  With<Money, -1, Length>  =  Velocity
//! ```
//!
//! Each impl has what a marker wraps as the `Self` of its bound, for the reason that the overview of this folder gives.

use core::marker::PhantomData;
use core::ops::{Add, Mul};

use typenum::{Equal, Greater, Less};

use super::algebra::{DimCbrt, DimDiv, DimMul, DimPow, DimSqrt, Divides, Multiplies, Plain};
use super::base_key::{Keyed, Order};
use super::degree::{Decimal, Degree, DegreeOf, Family, Int, MultipleOfThree};
use super::naming::IfDegreeIs;
use super::root::Root;

/// What errors show for the dimension `Rest` times a base of your own to the power `E`.
///
/// A price per energy is `With<Money, 1, …>`. Name it by a `quantity` in [`define!`](crate::define!), or by
/// [`Product`](crate::Product) and [`Quotient`](crate::Quotient), and do not write this type out.
pub struct With<Base, const E: i8, Rest>(PhantomData<(Base, Rest)>);

crate::__marker_traits!([Base, const E: i8, Rest] With<Base, E, Rest>;);

impl<B, Rest> Family for With<B, 0, Rest> {
    type To<const E: i8> = With<B, E, Rest>;
}

/// `Rest` times `B` to the power of the degree `P`, which is `Rest` alone if `P` is zero.
///
/// `B` must come before every base in `Rest`.
type Wrapped<B, P, Rest> = IfDegreeIs<P, 0, Rest, <P as Degree>::InDecimal<With<B, 0, Rest>>>;

/// Multiplies a dimension by the base `B` to the power `E`: an insertion into the sorted list of its bases.
pub trait Include<B, const E: i8> {
    type Output;
}

impl<D: Plain, B, const E: i8> Include<B, E> for D {
    type Output = With<B, E, D>;
}

impl<D, B, const E: i8> Include<B, E> for Root<D> {
    type Output = With<B, E, Self>;
}

impl<First: Keyed, const F: i8, Rest, B: Keyed<Key: Order<First::Key, Output = Ordering>>, const E: i8, Ordering>
    Include<B, E> for With<First, F, Rest>
where
    Ordering: IncludeHere<B, E, Self>,
{
    type Output = Ordering::Output;
}

/// The three cases of [`Include`] on a `D` that has bases. `Self` is the order of `B` against the first of them.
pub trait IncludeHere<B, const E: i8, D> {
    type Output;
}

// `B` comes first, so it goes in front.
impl<B, const E: i8, D> IncludeHere<B, E, D> for Less {
    type Output = With<B, E, D>;
}

// `B` is the first base, so the powers add.
impl<B, const E: i8, const F: i8, Rest, Sum: Degree> IncludeHere<B, E, With<B, F, Rest>> for Equal
where
    Int<E>: Decimal<Degree: Add<DegreeOf<F>, Output = Sum>>,
    Int<F>: Decimal,
{
    type Output = Wrapped<B, Sum, Rest>;
}

// `B` comes later, so it goes into the rest.
impl<B, const E: i8, First, const F: i8, Rest: Include<B, E>> IncludeHere<B, E, With<First, F, Rest>> for Greater {
    type Output = With<First, F, Rest::Output>;
}

/// A dimension with bases, times or over an `$other` that has none. The bases stay, and only the rest changes.
macro_rules! products {
    ($([$($generics:tt)*] $other:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<B, const E: i8, Rest: DimMul<$other>, $($generics)*> DimMul<$other> for With<B, E, Rest> {
            type Output = With<B, E, Rest::Output>;
        }

        #[diagnostic::do_not_recommend]
        impl<B, const E: i8, Rest: DimDiv<$other>, $($generics)*> DimDiv<$other> for With<B, E, Rest> {
            type Output = With<B, E, Rest::Output>;
        }
    )*};
}

products! {
    [D: Plain] D;
    [D] Root<D>;
}

// The same with the bases on the right.
#[diagnostic::do_not_recommend]
impl<X, B, const E: i8, Rest: DimMul<X>> Multiplies<X> for With<B, E, Rest> {
    type Output = With<B, E, Rest::Output>;
}

// X / Y = Y⁻¹ · X
#[diagnostic::do_not_recommend]
impl<X, B, const E: i8, Rest, Inverse: DimMul<X>> Divides<X> for With<B, E, Rest>
where
    Self: DimPow<-1, Output = Inverse>,
{
    type Output = Inverse::Output;
}

/// A root on the left hands the work to the bases on the right, as a plain marker does.
macro_rules! after_a_root {
    ($($op:ident $from_the_right:ident;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<D, B, const E: i8, Rest, Marker> $op<With<B, E, Rest>> for Root<D>
        where
            With<B, E, Rest>: $from_the_right<Self, Output = Marker>,
        {
            type Output = Marker;
        }
    )*};
}

after_a_root! {
    DimMul Multiplies;
    DimDiv Divides;
}

// Bases on both sides: multiply without the first base of the right side, and then insert that.
#[diagnostic::do_not_recommend]
impl<A, const E: i8, Left, B, const F: i8, Right, Rest> DimMul<With<B, F, Right>> for With<A, E, Left>
where
    Right: DimMul<Self, Output = Rest>,
    Rest: Include<B, F>,
{
    type Output = Rest::Output;
}

// X / Y = Y⁻¹ · X
#[diagnostic::do_not_recommend]
impl<A, const E: i8, Left, B, const F: i8, Right, Inverse: DimMul<Self>> DimDiv<With<B, F, Right>> for With<A, E, Left>
where
    With<B, F, Right>: DimPow<-1, Output = Inverse>,
{
    type Output = Inverse::Output;
}

#[diagnostic::do_not_recommend]
impl<B, const E: i8, Rest: DimPow<P>, const P: i8, Product: Degree> DimPow<P> for With<B, E, Rest>
where
    Int<E>: Decimal<Degree: Mul<DegreeOf<P>, Output = Product>>,
    Int<P>: Decimal,
{
    type Output = Wrapped<B, Product, Rest::Output>;
}

// A base has no half powers. `Half + Half = E` holds only for an even `E`.
#[diagnostic::do_not_recommend]
impl<B, const E: i8, Rest: DimSqrt, Half: Degree> DimSqrt for With<B, E, Rest>
where
    Int<E>: Decimal<Degree: Degree<Half = Half>>,
    Half: Add<Half, Output = DegreeOf<E>>,
{
    type Output = Wrapped<B, Half, Rest::Output>;
}

#[diagnostic::do_not_recommend]
impl<B, const E: i8, Rest: DimCbrt> DimCbrt for With<B, E, Rest>
where
    Int<E>: Decimal<Degree: MultipleOfThree>,
{
    type Output = Wrapped<B, <DegreeOf<E> as MultipleOfThree>::Third, Rest::Output>;
}
