//! The markers of dimensions that are a named one but for a radian or two.
//!
//! Angle is a dimension, so ω × r is not a velocity. An error that showed `Dim<(L<1>, T<-1>, A<1>)>` would leave the reader to
//! work that out. So where exponents have no name and the angle's is ±1 or ±2, they are looked up again without it, and
//! the error shows `TimesRadian<Velocity>`.

use core::marker::PhantomData;
use core::ops::Add;

use typenum::{N1, P1, Z0};

use super::algebra::Plain;
use super::degree::Degree;
use super::naming::{Catalogue, Lookup, Names, Outcome, Wrap};
use super::unnamed::Unnamed;

/// What errors show for `D` with a radian too many, as ωr is for a velocity.
///
/// [`per_radian`](crate::Quantity::per_radian) takes the radian off, and [methods](crate::manual::angles) such as
/// `velocity_at` never put it on. As with [`Dim`](super::unnamed::Dim), do not write this type out.
pub struct TimesRadian<D>(PhantomData<D>);

/// What errors show for `D` with a radian too few, as τ/r is for a force.
///
/// [`times_radian`](crate::Quantity::times_radian) puts the radian back, and [methods](crate::manual::angles) such as
/// `force_at` never lose it. As with [`Dim`](super::unnamed::Dim), do not write this type out.
pub struct PerRadian<D>(PhantomData<D>);

crate::__marker_traits!([D] TimesRadian<D>; [D] PerRadian<D>;);

/// Makes the marker of exponents that have no name.
///
/// `Self` is the wrapper that the angle's degree calls for, around `()`. A bare `()` calls for none.
pub trait Radians {
    type Marker<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree>;
}

impl Radians for () {
    type Marker<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> =
        Unnamed<M, L, T, I, K, N, J, A>;
}

macro_rules! radians {
    ($($marker:ident $power:ident;)*) => {$(
        impl<Inner: Wrap> Wrap for $marker<Inner> {
            type Around<D> = $marker<Inner::Around<D>>;
        }

        // The name of the same exponents without the angle, wrapped, or else a `Dim`.
        impl<Inner: Wrap> Radians for $marker<Inner> {
            type Marker<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> =
                <Lookup<<Catalogue as Names>::Trie, M, L, T, I, K, N, J, Z0> as Outcome>::Within<
                    Self,
                    Unnamed<M, L, T, I, K, N, J, A>,
                >;
        }

        // The way back to degrees, so that this marker can be a factor.
        impl<D: Plain<Degrees = (M, L, T, I, K, N, J, A)>, M, L, T, I, K, N, J, A: Add<$power>> Plain for $marker<D> {
            type Degrees = (M, L, T, I, K, N, J, A::Output);
        }
    )*};
}

radians! {
    TimesRadian P1;
    PerRadian N1;
}
