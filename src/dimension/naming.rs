//! From exponents back to the one marker that has them.
//!
//! The names sit in a trie with a level per axis. An exponent selects its column of a row through
//! a generic associated type, so a lookup is one projection per axis and involves no search.

use core::marker::PhantomData;

use super::degree::Degree;
use super::unnamed::Unnamed;

/// The trie of names, which the catalogue supplies for [`Catalogue`].
pub trait Names {
    type Top: Row;
}

pub enum Catalogue {}

/// The end of a lookup. The fallback is passed as exponents so that it is built only on a miss.
pub trait Outcome {
    type Or<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree>;
}

/// Where the exponents have no name.
pub enum Miss {}

/// Where the exponents are those of `D`.
pub struct Found<D>(PhantomData<D>);

impl Outcome for Miss {
    type Or<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> =
        Unnamed<M, L, T, I, K, N, J, A>;
}

impl<D> Outcome for Found<D> {
    type Or<M: Degree, L: Degree, T: Degree, I: Degree, K: Degree, N: Degree, J: Degree, A: Degree> = D;
}

macro_rules! rows {
    ($($column:ident)*) => {
        /// A node of the trie, with a child for each exponent that a named dimension may have.
        pub trait Row {
            $(type $column: Row;)*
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

type Step<E, R> = <E as Degree>::Column<R>;

// Rarely used axes come first, which keeps the trie small.
type Leaf<M, L, T, I, K, N, J, A> =
    Step<T, Step<L, Step<M, Step<I, Step<K, Step<A, Step<N, Step<J, <Catalogue as Names>::Top>>>>>>>>;

/// The one marker with these exponents.
pub type Canonical<M, L, T, I, K, N, J, A> =
    <<Leaf<M, L, T, I, K, N, J, A> as Row>::Outcome as Outcome>::Or<M, L, T, I, K, N, J, A>;
