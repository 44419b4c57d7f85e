//! Vectors and matrices whose entries have different dimensions.
#![doc = include_str!("../../docs/states.md")]

// How the source is laid out. A state such as a position and a velocity has no single dimension, so no `Quantity` can
// hold it. A *space* is a user's struct of quantities, which gives each entry its own. `#[derive(Space)]` numbers its
// fields, and a `Vector` or a `Matrix` is nalgebra's, tagged with such spaces. Arithmetic only compares the tags. A
// dimension is worked out when one entry is read or set.
//
// An entry has the dimension of its row over that of its column. Take a space `Train` with a position and a velocity,
// and its covariance `p`, which is a `Matrix<Train, Dual<Train>>`. In `p.at(Train::POSITION, Train::VELOCITY)`, the two
// `Field` constants give the row and the column. The row is a length. `Dual` has the reciprocals of the fields, so the
// column is one over a velocity, and the entry is in m²/s.
//
// Start at `space` and `field`, then `vector`, `matrix` and `operators`. `entries` has the typed entries, `size` reaches nalgebra
// from generic code, `first_field` serves the derive, and `table` prints.

mod entries;
mod field;
mod first_field;
mod matrix;
mod operators;
mod size;
mod space;
mod table;
mod vector;

pub use entries::Takes;
pub use field::{Field, FieldOf, FieldType};
pub use matrix::{Covariance, Jacobian, Matrix};
pub use size::Scalar;
pub use space::{Dual, Normalised, Space, WithoutPoints};
pub use units_macros::Space;
pub use vector::Vector;

/// What the derive refers to. It is no part of the public interface.
#[doc(hidden)]
pub mod __private {
    pub use nalgebra::Const;

    pub use super::field::{FromZero, Label};
    pub use super::first_field::{First, Otherwise, Precision};
    pub use super::space::Direct;
}
