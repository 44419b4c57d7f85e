//! The typed entries of a matrix, and those of a vector or a matrix that has a common factor.
//!
//! A *common factor* is a dimension that multiplies every entry. A state divided by a time is no `Vector<S>`, and no
//! struct has its fields. So it becomes a `Frequency<Vector<S>>`, a quantity whose storage is the vector.

use super::field::{Block, Field, FieldType, Numbers};
use super::matrix::Matrix;
use super::size::Entrywise;
use super::space::{PowerOf, Space};
use super::vector::Vector;
use crate::dimension::algebra::{DimDiv, DimMul};
use crate::dimension::base::Dimensionless;
use crate::quantity::Quantity;

/// Where the field `P` of the rows meets the field `Q` of the columns, in a matrix that has the factor `F`.
pub trait Entry<P, Q, F> {
    type Dimension;
    type Storage;

    fn read(&self, row: usize, column: usize) -> Self::Storage;
    fn write(&mut self, row: usize, column: usize, block: &Self::Storage);
}

type Shape<Q> = <<Q as FieldType>::Storage as Numbers>::Shape;

impl<R: Space, C: Space, P: FieldType, Q: FieldType, F, Above, Below, Ratio> Entry<P, Q, F> for Matrix<R, C>
where
    R::Power: PowerOf<P::Plain, Output = Above>,
    C::Power: PowerOf<Q::Plain, Output = Below>,
    Above: DimDiv<Below, Output = Ratio>,
    Ratio: DimMul<F>,
    Shape<P>: Block<Shape<Q>, Scalar = R::Scalar>,
{
    type Dimension = Ratio::Output;
    type Storage = <Shape<P> as Block<Shape<Q>>>::Storage;

    #[inline(always)]
    fn read(&self, row: usize, column: usize) -> Self::Storage {
        Shape::<P>::from_fn(|down, across| self.0[(row + down, column + across)])
    }

    #[inline(always)]
    fn write(&mut self, row: usize, column: usize, block: &Self::Storage) {
        Shape::<P>::each(block, |down, across, entry| self.0[(row + down, column + across)] = entry);
    }
}

/// Holds only where `Given` is `Self`. It lets a compile error say which dimension an entry has, and is not meant for
/// use in code.
#[diagnostic::on_unimplemented(
    message = "this entry is a `Quantity<{Self}>`, and not a `Quantity<{Given}>`",
    label = "a `Quantity<{Self}>` belongs here",
    note = "an entry is its row's field over its column's, or in a covariance their product, times any common factor"
)]
pub trait Takes<Given> {}

#[diagnostic::do_not_recommend]
impl<D> Takes<D> for D {}

type EntryOf<M, P, Q, F> = Quantity<<M as Entry<P, Q, F>>::Dimension, <M as Entry<P, Q, F>>::Storage>;

/// The methods for entries, on a type whose matrix is at `$path` and has the common factor `$factor`.
macro_rules! entries {
    ($factor:ty, $($path:tt)*) => {
        /// One entry. Where a field is a vector, it is a block of nalgebra's.
        #[inline]
        pub fn at<P, Q>(self, row: Field<R::Struct, P>, column: Field<C::Struct, Q>) -> EntryOf<Matrix<R, C>, P, Q, $factor>
        where
            Matrix<R, C>: Entry<P, Q, $factor>,
        {
            Quantity::from_si(self$($path)*.read(row.offset, column.offset))
        }

        /// This matrix with one entry or block replaced. In a covariance, set its mirror image too.
        #[inline]
        pub fn with<P, Q, D>(
            mut self,
            row: Field<R::Struct, P>,
            column: Field<C::Struct, Q>,
            value: Quantity<D, <Matrix<R, C> as Entry<P, Q, $factor>>::Storage>,
        ) -> Self
        where
            Matrix<R, C>: Entry<P, Q, $factor, Dimension: Takes<D>>,
        {
            self$($path)*.write(row.offset, column.offset, &value.0);
            self
        }

        /// This matrix with the block of two vectors replaced by `value` times the identity.
        #[inline]
        pub fn with_diagonal<P: FieldType, Q: FieldType<Storage: Numbers<Shape = Shape<P>>>, D>(
            mut self,
            row: Field<R::Struct, P>,
            column: Field<C::Struct, Q>,
            value: Quantity<D, R::Scalar>,
        ) -> Self
        where
            Matrix<R, C>: Entry<P, Q, $factor, Dimension: Takes<D>>,
        {
            let width = P::Storage::WIDTH;
            for (down, across) in (0..width).flat_map(|down| (0..width).map(move |across| (down, across))) {
                let entry = if down == across { value.0 } else { num_traits::zero() };
                self$($path)*.0[(row.offset + down, column.offset + across)] = entry;
            }
            self
        }
    };
}

impl<R: Space, C: Space> Matrix<R, C> {
    entries!(Dimensionless,);
}

/// A matrix with a common factor, such as the `Frequency<Matrix<S, S>>` of a linear system.
impl<F, R: Space, C: Space> Quantity<F, Matrix<R, C>> {
    entries!(F, .0);
}

/// A vector with a common factor, such as the `Frequency<Vector<S>>` that is a state's rate of change.
impl<F, S: Space<Struct = S>> Quantity<F, Vector<S>> {
    /// One field, times the factor.
    #[inline]
    pub fn at<Q, V>(self, field: Field<S, Q>) -> Quantity<<Q::Plain as DimMul<F>>::Output, V>
    where
        Q: FieldType<Plain: DimMul<F>, Storage = V>,
        V: Numbers<Scalar = S::Scalar>,
    {
        Quantity::from_si(V::from_fn(|index| self.0.0.entries()[field.offset + index]))
    }

    /// This vector with one field replaced.
    #[inline]
    pub fn with<Q, D, V>(mut self, field: Field<S, Q>, value: Quantity<D, V>) -> Self
    where
        Q: FieldType<Plain: DimMul<F, Output: Takes<D>>, Storage = V>,
        V: Numbers<Scalar = S::Scalar>,
    {
        (0..V::WIDTH).for_each(|index| self.0.0.entries_mut()[field.offset + index] = value.0.get(index));
        self
    }
}
