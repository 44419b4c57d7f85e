//! Lets the derive find the number type of a space from its first field.
//!
//! The plain way is `<Field as FieldType>::Scalar`. But if that field is no quantity, rustc repeats the error at every
//! use of the type. So the derive asks whether the field is of single precision. Any type can answer
//! `First::<Field>::IS_SINGLE`, and a wrong field gets its one error elsewhere.

use core::marker::PhantomData;

use super::field::FieldType;

/// Asks about the field `Q`. Its inherent constant outranks that of [`Otherwise`].
pub struct First<Q>(PhantomData<Q>);

impl<Q: FieldType<Scalar = f32>> First<Q> {
    /// Whether it is of `f32`.
    pub const IS_SINGLE: bool = true;
}

/// The answer for any other type.
pub trait Otherwise {
    /// Whether it is of `f32`.
    const IS_SINGLE: bool = false;
}

impl<Q> Otherwise for First<Q> {}

/// Turns that answer into a type.
pub trait Precision<const IS_SINGLE: bool> {
    /// The number type.
    type Scalar;
}

impl Precision<true> for () {
    type Scalar = f32;
}

impl Precision<false> for () {
    type Scalar = f64;
}
