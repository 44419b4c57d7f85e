//! The algebra of dimensions that have users' own bases in them.
//!
//! Each base wraps the rest of the dimension, in the order of their keys, so a dimension has one type
//! however its factors came. As with roots, what a marker wraps is the `Self` of each bound, where an
//! unknown type stops the trait solver.

use core::marker::PhantomData;
use core::ops::{Add, Mul};

use typenum::{Equal, Greater, Less};

use super::algebra::{DimCbrt, DimDiv, DimMul, DimPow, DimSqrt, Divides, Multiplies, Plain};
use super::base_key::{Keyed, Order};
use super::degree::{Decimal, Degree, DegreeOf, Family, Int, MultipleOfThree};
use super::naming::{Found, Only, Outcome, Row, Step};
use super::root::Root;

/// What errors show for the dimension `Rest` times a base of your own to the power `E`.
///
/// A price per energy is `With<Money, 1, …>`. Name it by a `quantity` in [`define!`](crate::define), or by
/// [`Product`](crate::Product) and [`Quotient`](crate::Quotient), and do not write this type out.
pub struct With<Base, const E: i8, Rest>(PhantomData<(Base, Rest)>);

crate::__marker_traits!([Base, const E: i8, Rest] With<Base, E, Rest>;);

impl<B, Rest> Family for With<B, 0, Rest> {
    type To<const E: i8> = With<B, E, Rest>;
}

/// `Rest` times `B` to the power `P`, where `B` comes before any base in `Rest`.
type Wrapped<B, P, Rest> = <<Step<P, Only<0, Found<Rest>>> as Row>::Outcome as Outcome>::Within<
    (),
    <P as Degree>::InDecimal<With<B, 0, Rest>>,
>;

/// Multiplies a dimension by the base `B` to the power `E`.
pub trait Include<B, const E: i8> {
    type Output;
}

impl<D: Plain, B, const E: i8> Include<B, E> for D {
    type Output = With<B, E, D>;
}

impl<D, B, const E: i8> Include<B, E> for Root<D> {
    type Output = With<B, E, Self>;
}

impl<First: Keyed, const F: i8, Rest, B: Keyed<Key: Order<First::Key, Output = Place>>, const E: i8, Place>
    Include<B, E> for With<First, F, Rest>
where
    Place: IncludeHere<B, E, Self>,
{
    type Output = Place::Output;
}

/// [`Include`], where `Self` is the order of `B` against the first base of `D`.
pub trait IncludeHere<B, const E: i8, D> {
    type Output;
}

impl<B, const E: i8, D> IncludeHere<B, E, D> for Less {
    type Output = With<B, E, D>;
}

impl<B, const E: i8, const F: i8, Rest, Sum: Degree> IncludeHere<B, E, With<B, F, Rest>> for Equal
where
    Int<E>: Decimal<Degree: Add<DegreeOf<F>, Output = Sum>>,
    Int<F>: Decimal,
{
    type Output = Wrapped<B, Sum, Rest>;
}

impl<B, const E: i8, First, const F: i8, Rest: Include<B, E>> IncludeHere<B, E, With<First, F, Rest>> for Greater {
    type Output = With<First, F, Rest::Output>;
}

/// The products of a dimension with bases and one of the form `$other`, which has none.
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

#[diagnostic::do_not_recommend]
impl<X, B, const E: i8, Rest: DimMul<X>> Multiplies<X> for With<B, E, Rest> {
    type Output = With<B, E, Rest::Output>;
}

#[diagnostic::do_not_recommend]
impl<X, B, const E: i8, Rest, Inverse: DimMul<X>> Divides<X> for With<B, E, Rest>
where
    Self: DimPow<-1, Output = Inverse>,
{
    type Output = Inverse::Output;
}

/// A root on the left hands itself to the bases, as a plain marker does.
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

#[diagnostic::do_not_recommend]
impl<A, const E: i8, Left, B, const F: i8, Right, Rest> DimMul<With<B, F, Right>> for With<A, E, Left>
where
    Right: DimMul<Self, Output = Rest>,
    Rest: Include<B, F>,
{
    type Output = Rest::Output;
}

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
