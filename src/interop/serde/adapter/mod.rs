//! Adapters for `#[serde(with = "…")]`. Each stores every quantity of a field in one *form*, such as a number of feet.
//!
//! serde hands an adapter the whole field, which may be a `Vec<Option<Length>>`. So the traits `Store<Form>` and
//! `Load<Form>` walk through the containers, and take the form along as a type. At a quantity, the form's impl does the work.
//!
//! For example, `serde_unit!(in_feet: Length = FOOT)` makes a module whose `serialize` calls
//! `Store<NumberIn<Length, _>>`. The impl for `Vec` passes each item on, and the one in `number_in` converts it to feet.
//!
//! | File | Holds |
//! |---|---|
//! | `form` | the two traits; start here |
//! | `containers`, `collections` | their impls for containers, without and with an allocator |
//! | `si`, `number_in`, `text_in`, `pair_in` | one form each |
//! | `declared` | the macro `serde_unit!` |

#[cfg(any(feature = "std", feature = "runtime"))]
mod collections;
mod containers;
mod declared;
mod form;
mod number_in;
mod pair_in;
mod si;
mod text_in;

pub use self::declared::{DeclaredUnit, Typed};
pub use self::form::{Load, Store};
pub use self::number_in::NumberIn;
pub(in crate::interop) use self::pair_in::PairAsHeld;
#[cfg(feature = "runtime")]
pub(super) use self::pair_in::ValueField;
pub use self::pair_in::{PairIn, value_and_unit};
pub use self::si::{Si, si_number};
pub use self::text_in::TextIn;
