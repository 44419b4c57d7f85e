//! `powi` for integers. That of `Quantity` takes any `Pow<i32>`, which no integer is.

use core::ops::Mul;

use num_traits::PrimInt;
use typenum::{IsGreaterOrEqual, True, Z0};

use crate::dimension::algebra::DimPow;
use crate::dimension::degree::{Decimal, Degree, Int};
use crate::quantity::Quantity;
use crate::quantity::storage_methods::{HasMethods, StorageMethods};
use crate::storage::{Integer, Primitive, Scaled};

impl<V: Integer> HasMethods for V {}

impl<D, V: Integer> StorageMethods<D, V> {
    /// The quantity to the power `P`, at the scale that as many products would have. It overflows as the integer's
    /// `pow` does.
    ///
    /// ```
    /// use units::prelude::*;
    /// use units::storage::{Centi, Micro};
    ///
    /// assert_eq!(Length::from_si(Centi::new(5_i32)).powi::<3>(), Volume::from_si(Micro::new(125)));
    /// ```
    ///
    /// A negative power would be cut to zero, so it does not compile.
    ///
    /// ```compile_fail,E0277
    /// let _ = units::Length::from_si(5_i32).powi::<-1>();
    /// ```
    #[inline(always)]
    pub fn powi<const P: i8>(&self) -> Quantity<D::Output, V::Output>
    where
        D: DimPow<P>,
        V: Raise<P>,
    {
        Quantity::from_si(Integer::__from_raw(self.0.0.__raw().pow(P.unsigned_abs().into())))
    }
}

#[diagnostic::on_unimplemented(
    message = "cannot raise `{Self}` to the power {P}",
    label = "the power of an integer must not be negative, and its scale must be from 10⁻³² to 10³²"
)]
pub trait Raise<const P: i8>: Integer {
    type Output: Integer<Raw = Self::Raw>;
}

#[diagnostic::do_not_recommend]
impl<I: Primitive, const P: i8> Raise<P> for I
where
    Int<P>: Decimal<Degree: IsGreaterOrEqual<Z0, Output = True>>,
{
    type Output = I;
}

#[diagnostic::do_not_recommend]
impl<I: Primitive + Raise<P>, Power: Degree, const A: i8, const P: i8> Raise<P> for Scaled<I, A>
where
    Int<A>: Decimal<Degree: Mul<<Int<P> as Decimal>::Degree, Output = Power>>,
    Int<P>: Decimal,
    Power::InDecimal<Scaled<I, 0>>: Integer<Raw = I>,
{
    type Output = Power::InDecimal<Scaled<I, 0>>;
}
