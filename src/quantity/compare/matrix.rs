//! `min`, `max` and `clamp` of nalgebra's matrices, by component. This is one of the four guesses at a type.
//!
//! **The problem.** These methods take any `PartialOrd`, and return one of their arguments. nalgebra's vectors are
//! `PartialOrd`, but neither of `[1, 5]` and `[3, 2]` is the lesser, and the answer that users expect is `[1, 2]`.
//!
//! **Why no plain way works.** The methods are released with that bound alone, which cannot build a value from parts of two.
//! Rust has no specialisation, so matrices cannot have an impl beside it, and `Any` would add the bound `'static`.
//!
//! **Why it is sound.** `typeid` compares types without their lifetimes, and a matrix of primitives has none. So a match means
//! the very same type, whose layout is an array of its components. Any other type takes the ordinary path, which panics with
//! advice where neither argument is the answer, and never returns a wrong one.

#![allow(unsafe_code, reason = "`Any` would add the bound `'static` to released methods")]

use core::any::TypeId;
use core::{ptr, slice};

use nalgebra::SMatrix;

use super::choice::Choice;

/// Applies `choice` to each pair of components. It returns false, and changes nothing, for any other type.
#[inline]
pub(super) fn merge<V>(current: &mut V, other: &V, choice: Choice) -> bool {
    merge_as::<f64, V>(current, other, choice)
        || merge_as::<f32, V>(current, other, choice)
        || merge_as::<i32, V>(current, other, choice)
        || merge_as::<i64, V>(current, other, choice)
}

#[inline]
fn merge_as<T: PartialOrd + Copy + 'static, V>(current: &mut V, other: &V, choice: Choice) -> bool {
    let count = size_of::<V>() / size_of::<T>();
    if !is_matrix_of::<T>(typeid::of::<V>(), count) {
        return false;
    }

    // SAFETY: `V` is an `SMatrix` of `T`, which has no lifetime for `typeid` to ignore. That is `repr(C)`, and
    // holds only a transparent `[[T; R]; C]`. The slices replace the two borrows.
    let current = unsafe { slice::from_raw_parts_mut(ptr::from_mut(current).cast::<T>(), count) };
    let other = unsafe { slice::from_raw_parts(ptr::from_ref(other).cast::<T>(), count) };

    for (current, other) in current.iter_mut().zip(other) {
        if choice.takes_other(current, other) {
            *current = *other;
        }
    }
    true
}

/// Whether `id` is that of a matrix of `count` components, in a shape that nalgebra has a name for.
#[inline(always)]
fn is_matrix_of<T: 'static>(id: TypeId, count: usize) -> bool {
    macro_rules! any_shape {
        ($($rows:literal)*) => { $(any_shape!($rows by 1 2 3 4 5 6))||* };
        ($rows:literal by $($columns:literal)*) => {
            $((count == $rows * $columns && id == TypeId::of::<SMatrix<T, $rows, $columns>>()))||*
        };
    }

    any_shape!(1 2 3 4 5 6)
}
