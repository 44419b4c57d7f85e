//! A user's struct as the rows or the columns of a matrix, and the spaces that come from it.

use core::marker::PhantomData;

use super::field::Label;
use super::size::{Scalar, Size};
use crate::dimension::algebra::DimPow;
use crate::dimension::base::Dimensionless;

/// A struct of quantities, which says what the entries of a [`Vector`](super::Vector) measure. Derive it.
///
/// It is the only bound that generic code needs. Add `Scalar = f64` to scale by numbers and quantities.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a space",
    note = "add `#[derive(Space)]` to a struct of quantities"
)]
pub trait Space: Sized + 'static {
    /// The number type of every field.
    type Scalar: Scalar;

    /// The space whose fields are the reciprocals of these.
    type Dual: Space<Scalar = Self::Scalar, Dual = Self, Size = Self::Size>;

    /// The struct whose fields it has.
    type Struct: Space;

    #[doc(hidden)]
    type Size: Size;

    #[doc(hidden)]
    type Power: Power;

    // The labels are for printing. They come from a function, since every `cargo check` would evaluate a constant.
    #[doc(hidden)]
    fn __label(field: usize) -> Option<Label>;

    #[doc(hidden)]
    fn __write(self, entries: &mut [Self::Scalar]);

    #[doc(hidden)]
    fn __read(entries: &[Self::Scalar]) -> Self;
}

/// A [`Space`] whose fields all count from zero, so that its struct can also hold differences. The derive adds it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has a point or a temperature reading in it, which cannot state a deviation",
    label = "a deviation is a difference",
    note = "begin with `Covariance::zeros()`, and use `with_deviation` for each field"
)]
pub trait WithoutPoints: Space {}

/// The space whose fields are the reciprocals of those of `S`. A transpose turns a space into it, and back.
pub struct Dual<S>(PhantomData<S>);

/// The space with a pure number for each entry of `S`, such as so many standard deviations.
pub struct Normalised<S>(PhantomData<S>);

/// To what power a space has the fields of its struct.
pub trait Power {
    const VALUE: i8;
}

/// The dimension of an entry whose field has the dimension `D`.
pub trait PowerOf<D> {
    type Output;
}

/// The power 1, which a user's struct has.
pub enum Direct {}

/// The power −1, which a [`Dual`] has.
pub enum Reciprocal {}

/// The power 0, which a [`Normalised`] has.
pub enum Neutral {}

impl Power for Direct {
    const VALUE: i8 = 1;
}

impl Power for Reciprocal {
    const VALUE: i8 = -1;
}

impl Power for Neutral {
    const VALUE: i8 = 0;
}

impl<D> PowerOf<D> for Direct {
    type Output = D;
}

impl<D: DimPow<-1>> PowerOf<D> for Reciprocal {
    type Output = D::Output;
}

impl<D> PowerOf<D> for Neutral {
    type Output = Dimensionless;
}

/// Implements `Space` for a space that is made from another. It only tags a matrix, so it has no fields to write or read.
macro_rules! derived_space {
    ($space:ident, $dual:ty, $power:ty where $($bound:tt)+) => {
        impl<S: $($bound)+> Space for $space<S> {
            type Scalar = S::Scalar;
            type Dual = $dual;
            type Struct = S::Struct;
            type Size = S::Size;
            type Power = $power;

            fn __label(field: usize) -> Option<Label> {
                S::__label(field)
            }

            fn __write(self, _: &mut [S::Scalar]) {}

            fn __read(_: &[S::Scalar]) -> Self {
                Self(PhantomData)
            }
        }
    };
}

derived_space!(Dual, S, Reciprocal where Space<Dual = Self>);
derived_space!(Normalised, Self, Neutral where Space);
