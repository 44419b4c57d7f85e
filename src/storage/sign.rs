//! Signs and remainders, for types that cannot have the traits of num-traits.
//!
//! `Signed` and `Euclid` require a product of the same type, which a `Scaled` integer lacks: thousandths times
//! thousandths are millionths. These traits ask only for what a quantity needs.

use num_traits::{Euclid, Signed};

/// Every `num_traits::Signed` type, and scaled integers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no sign to drop",
    note = "in generic code, add the bound `num_traits::Signed`"
)]
pub trait Abs {
    fn abs(self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<V: Signed> Abs for V {
    #[inline(always)]
    fn abs(self) -> Self {
        Signed::abs(&self)
    }
}

/// Every `num_traits::Signed` type, and scaled integers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no sign",
    note = "in generic code, add the bound `num_traits::Signed`"
)]
pub trait Signum {
    /// A type that holds ±1, which a scaled integer may not.
    type Sign;

    fn sign(self) -> Self::Sign;
}

#[diagnostic::do_not_recommend]
impl<V: Signed> Signum for V {
    type Sign = V;

    #[inline(always)]
    fn sign(self) -> V {
        self.signum()
    }
}

/// Every `num_traits::Euclid` type, and scaled integers.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no Euclidean remainder",
    note = "in generic code, add the bound `num_traits::Euclid`"
)]
pub trait RemEuclid {
    fn remainder(self, divisor: Self) -> Self;
}

#[diagnostic::do_not_recommend]
impl<V: Euclid> RemEuclid for V {
    #[inline(always)]
    fn remainder(self, divisor: V) -> V {
        self.rem_euclid(&divisor)
    }
}
