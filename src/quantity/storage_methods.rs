//! Methods that only some storage types have, such as `powi` for integers and `lerp` for vectors.
//!
//! `Quantity` has a `powi` and a `lerp` for floats, and Rust refuses a second inherent method of the same name. A trait would
//! have to be imported, since the prelude takes no new names. So these methods are on a wrapper that a quantity dereferences
//! to, where method lookup finds them last. That also lets a user's method of the same name outrank ours.

use core::ops::Deref;
use core::ptr;

use super::Quantity;

/// Holds the methods of quantities of integers, vectors and matrices. Call them on the quantity, and not on this type.
#[repr(transparent)]
pub struct StorageMethods<D, V>(pub(crate) Quantity<D, V>);

/// A storage type whose quantities dereference to [`StorageMethods`].
pub trait HasMethods {}

// With a second impl, no method could be called on a quantity whose storage is not yet inferred.
#[diagnostic::do_not_recommend]
impl<D, V: HasMethods> Deref for Quantity<D, V> {
    type Target = StorageMethods<D, V>;

    #[inline(always)]
    #[allow(unsafe_code, reason = "safe code cannot wrap what it borrows")]
    fn deref(&self) -> &StorageMethods<D, V> {
        // SAFETY: `StorageMethods` is transparent around `Self`.
        unsafe { &*ptr::from_ref(self).cast() }
    }
}
