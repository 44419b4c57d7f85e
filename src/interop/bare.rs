//! Products in which one side is *bare*: a vector, a matrix or a complex number that has no unit yet.
//!
//! The orphan rule allows no impl for every such type at once, so each storage type calls these macros.

/// Lets a bare vector or complex number become a quantity, by a unit or by a scalar quantity.
macro_rules! bare_operators {
    ([$($generics:tt)*] $bare:ty, $scalar:ty $(, where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<D, Zero, $($generics)*> Mul<Unit<D, Zero>> for $bare $(where $($bounds)*)? {
            type Output = Quantity<D, $bare>;

            #[inline]
            fn mul(self, unit: Unit<D, Zero>) -> Self::Output {
                Quantity::new(self, unit)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, $($generics)*> Mul<Quantity<D, $scalar>> for $bare $(where $($bounds)*)? {
            type Output = Quantity<D, $bare>;

            #[inline]
            fn mul(self, magnitude: Quantity<D, $scalar>) -> Self::Output {
                Quantity::from_si(self * magnitude.0)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<D: Dimension, $($generics)*> Mul<$bare> for Quantity<D, $scalar> $(where $($bounds)*)? {
            type Output = Quantity<D, $bare>;

            #[inline]
            fn mul(self, bare: $bare) -> Self::Output {
                Quantity::from_si(bare * self.0)
            }
        }
    };
}

/// Lets a bare rotation, matrix or complex number act on a quantity, which keeps its dimension.
macro_rules! acts_on {
    ([$($generics:tt)*] $bare:ty, $storage:ty $(, where $($bounds:tt)*)?) => {
        #[diagnostic::do_not_recommend]
        impl<D: Dimension, $($generics)*> Mul<Quantity<D, $storage>> for $bare
        where
            Self: Mul<$storage>,
            $($($bounds)*)?
        {
            type Output = Quantity<D, <Self as Mul<$storage>>::Output>;

            #[inline]
            fn mul(self, quantity: Quantity<D, $storage>) -> Self::Output {
                Quantity::from_si(<Self as Mul<$storage>>::mul(self, quantity.0))
            }
        }
    };
}

pub(super) use {acts_on, bare_operators};
