//! From exponents back to the one marker that has them.
//!
//! The algebra gives eight degrees, and errors should say `Force`. rustc makes this look-up for every product, so it must
//! not search. The catalogue's names therefore sit in a trie of types, with a level for each axis. A node is a [`Row`], whose
//! children are its associated types `N6` to `P6`, its *columns*. A degree selects its column, so a look-up is eight steps.
//!
//! ```text
//! J     N     A     K     I     M     L     T
//! Z0 ── Z0 ── Z0 ── Z0 ── Z0 ── P1 ── P1 ─┬ N2 ── Found<Force>
//!                                         ├ N1 ── Found<Momentum>
//!                                         └ P5 ── Miss
//! ```
//!
//! Every column of [`Miss`] is `Miss`, so a path that leaves the trie needs no special case. The macro writes the trie of
//! names. A small one made of [`Only`] also serves to match on degrees, as [`IfDegreeIs`] does.

use core::marker::PhantomData;

use super::degree::Degree;
use super::radians::Radians;

/// The trie of names, which the catalogue supplies for [`Catalogue`].
pub trait Names {
    /// The node at which every look-up starts.
    type Trie: Row;
}

/// Stands for the catalogue. That imports this module, so its trie cannot be imported here. It implements `Names` for
/// this type instead.
pub enum Catalogue {}

/// The end of a look-up: an `Option` on types, where [`Found`] is `Some` and [`Miss`] is `None`.
pub trait Outcome {
    /// What was found, or else the marker of these exponents, which is built only on a miss.
    type Or<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree>;
    /// What was found, wrapped in `Wrapper`, or else `Fallback`. This is `map_or`, and with `()` it is `unwrap_or`.
    type Within<Wrapper: Wrap, Fallback>;
}

/// Makes one marker from another: `TimesRadian<()>` makes `TimesRadian<D>` from `D`.
pub trait Wrap {
    type Around<D>;
}

/// Leaves a marker as it is.
impl Wrap for () {
    type Around<D> = D;
}

/// Where the exponents have no name.
pub enum Miss {}

/// Where the exponents are those of `D`.
pub struct Found<D>(PhantomData<D>);

impl Outcome for Miss {
    type Or<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> =
        <A::Radians as Radians>::Marker<M, L, T, I, K, N, J, A>;
    type Within<Wrapper: Wrap, Fallback> = Fallback;
}

impl<D> Outcome for Found<D> {
    type Or<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> = D;
    type Within<Wrapper: Wrap, Fallback> = Wrapper::Around<D>;
}

macro_rules! rows {
    ($($column:ident)*) => {
        /// A node of the trie, with a child for each exponent that a named dimension may have.
        pub trait Row {
            $(type $column: Row;)*
            /// The result of a look-up that ends here.
            type Outcome: Outcome;
        }
        impl Row for Miss {
            $(type $column = Miss;)*
            type Outcome = Miss;
        }
        impl<D> Row for Found<D> {
            $(type $column = Miss;)*
            type Outcome = Self;
        }
    };
}

rows!(N6 N5 N4 N3 N2 N1 Z0 P1 P2 P3 P4 P5 P6);

/// A node whose one child is at the exponent `E`. Most nodes are such, and share these impls.
pub struct Only<const E: i8, Child>(PhantomData<Child>);

/// Implements [`Row`] for each `Only<E, _>`. It walks along the columns, with those that it has passed in the brackets.
macro_rules! single_rows {
    ([$($before:ident)*]) => {};
    ([$($before:ident)*] $exponent:literal $column:ident $($later_exponent:literal $after:ident)*) => {
        impl<Child: Row> Row for Only<$exponent, Child> {
            $(type $before = Miss;)*
            type $column = Child;
            $(type $after = Miss;)*
            type Outcome = Miss;
        }
        single_rows!([$($before)* $column] $($later_exponent $after)*);
    };
}

single_rows!([] -6 N6 -5 N5 -4 N4 -3 N3 -2 N2 -1 N1 0 Z0 1 P1 2 P2 3 P3 4 P4 5 P5 6 P6);

/// The child of the node `R` at the degree `E`.
type Step<E, R> = <E as Degree>::Column<R>;

/// `Then` if the degree `E` is `VALUE`, and otherwise `Else`. `VALUE` must be within ±6.
pub(crate) type IfDegreeIs<E, const VALUE: i8, Then, Else> =
    <<Step<E, Only<VALUE, Found<Then>>> as Row>::Outcome as Outcome>::Within<(), Else>;

/// Where these exponents lead from the node `Trie`. Rarely used axes come first, which keeps the trie small.
pub(crate) type Lookup<Trie, M, L, T, I, K, N, J, A> =
    <Step<T, Step<L, Step<M, Step<I, Step<K, Step<A, Step<N, Step<J, Trie>>>>>>>> as Row>::Outcome;

/// The one marker with these exponents.
pub type Canonical<M, L, T, I, K, N, J, A> =
    <Lookup<<Catalogue as Names>::Trie, M, L, T, I, K, N, J, A> as Outcome>::Or<M, L, T, I, K, N, J, A>;
