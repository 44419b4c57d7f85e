//! Dimensions as types, their algebra, and the same facts as values.
//!
//! The `D` of `Quantity<D>` is a *marker*: a type without values that stands for a dimension. rustc must work out the
//! marker of a product, and an error must call it `Force` and not print eight binary numerals. So a marker has a name on
//! the outside and typenum exponents within, and every operation goes from names to exponents and back.
//!
//! A marker is *plain* if eight whole exponents are all there is to it, one for each *axis*: mass `M`, length `L`,
//! time `T`, current `I`, temperature `K`, amount `N`, luminous intensity `J` and angle `A`. An exponent that is a type is
//! a *degree*, and one that is a value is an [`Exponent`]. typenum writes the degrees 1, 0 and −2 as `P1`, `Z0` and `N2`.
//! The *catalogue* is the list of built-in quantities, and *the macro*, in `units-macros`, expands it and `define!`.
//!
//! # One product
//!
//! `mass * acceleration` asks for `<Mass as DimMul<Acceleration>>::Output`.
//!
//! 1. **Take the markers apart** (`algebra`). `Mass` has the degrees `(P1, Z0, Z0, …)`, and `Acceleration` has
//!    `(Z0, P1, N2, …)`. The catalogue's macro wrote both.
//! 2. **Add on each axis** (`counting`), which gives `(P1, P1, N2, …)`.
//! 3. **Check the limit** (`degree`). Each sum must be within ±32, or the product does not compile.
//! 4. **Look the name up** (`naming`), in a trie with a level for each axis. The path J⁰ N⁰ A⁰ K⁰ I⁰ M¹ L¹ T⁻² ends at
//!    `Found<Force>`, so the output is `Force`.
//! 5. **If the path ends at `Miss`, build a marker** that is still readable: `TimesRadian<Velocity>` where only the angle
//!    is amiss (`radians`), and otherwise the likes of `Dim<(M<1>, L<5>)>` (`unnamed`).
//!
//! Steps 4 and 5 depend on the exponents alone. So a dimension has exactly one marker, and to compare dimensions is to
//! compare types. Start with `algebra`, and follow the steps.
//!
//! # The other files
//!
//! | File | Holds |
//! |---|---|
//! | `root` | `Root<D>`, for half exponents |
//! | `user_base`, `base_key` | `With<Money, 1, Rest>`, for the bases that users declare, and the order in which those nest |
//! | `base` | the four markers that `Quantity` itself must name, which are not the base dimensions |
//! | `marker` | `Copy`, `Debug` and the like for markers |
//! | `exponent`, `exponents`, `description` | dimensions as values, for `const` checks, text and run-time units |
//!
//! Exponents do not tell every quantity apart, so two more sorts of marker are not plain. A *kind* has the exponents of
//! a plain marker but does not mix with it, as `Activity` does not with `Frequency`. It has only the products that the
//! macro writes for it. A *point* is a position on a scale, such as an altitude, and has no products. The exception is
//! an absolute temperature, called a *reading*, whose products are in `catalogue::readings`.
//!
//! # Habits of this code
//!
//! - An error must show no typenum numeral. `#[diagnostic::do_not_recommend]` stops rustc from explaining a failure by
//!   the bounds of an impl, and an intermediate result is a parameter of its impl, so that it fails as one of those bounds.
//! - A generic associated type is a function on types. One that picks among its parameters, as `IfEven<Then, Else>`
//!   does, is an `if`.
//! - rustc tries impls before it has inferred the operands. It gives up at once on a bound whose `Self` is unknown, but
//!   searches on if only a parameter is. So an impl for a wrapper such as `Root<X>` puts `X` in the `Self` of its bound, and
//!   sometimes swaps the factors to do so. Otherwise rustc would try `Root<Root<…>>` without end.
//!
//! `algebra`, `degree`, `naming`, `radians` and `unnamed` import one another, and must. The marker that a product gives can
//! be a factor in turn, so the traits that calculate name the markers, and those markers implement the traits.

pub(crate) mod algebra;
pub(crate) mod base;
pub(crate) mod base_key;
mod counting;
pub(crate) mod degree;
mod description;
pub(crate) mod exponent;
mod exponents;
pub(crate) mod marker;
pub(crate) mod naming;
pub(crate) mod radians;
pub(crate) mod root;
pub(crate) mod unnamed;
pub(crate) mod user_base;

pub use description::{BaseFactor, Class, Description, Points};
pub use exponent::Exponent;
pub use exponents::{Axis, Exponents};
