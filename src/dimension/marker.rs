//! The traits of `core` on markers, so that `#[derive]` works on a struct that is generic over one.

/// Implements them for each marker, which follows its generic parameters.
///
/// A marker has no values, so these bodies are the shortest that compile. Derived ones take longer to build.
/// `inline` spares the compiler from generating machine code for methods that nothing calls.
#[doc(hidden)]
#[macro_export]
macro_rules! __marker_traits {
    ($([$($generics:tt)*] $marker:ty;)*) => {$(
        #[automatically_derived]
        impl<$($generics)*> ::core::marker::Copy for $marker {}

        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::Eq for $marker {}

        #[automatically_derived]
        impl<$($generics)*> ::core::clone::Clone for $marker {
            #[inline]
            fn clone(&self) -> Self { *self }
        }

        #[automatically_derived]
        impl<$($generics)*> ::core::fmt::Debug for $marker {
            #[inline]
            fn fmt(&self, _: &mut ::core::fmt::Formatter) -> ::core::fmt::Result { $crate::__private::no_value() }
        }

        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::PartialEq for $marker {
            #[inline]
            fn eq(&self, _: &Self) -> bool { true }
        }

        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::PartialOrd for $marker {
            #[inline]
            fn partial_cmp(&self, _: &Self) -> ::core::option::Option<::core::cmp::Ordering> { $crate::__private::no_value() }
        }

        #[automatically_derived]
        impl<$($generics)*> ::core::cmp::Ord for $marker {
            #[inline]
            fn cmp(&self, _: &Self) -> ::core::cmp::Ordering { ::core::cmp::Ordering::Equal }
        }

        #[automatically_derived]
        impl<$($generics)*> ::core::hash::Hash for $marker {
            fn hash<State>(&self, _: &mut State) {}
        }

        #[automatically_derived]
        impl<$($generics)*> ::core::default::Default for $marker {
            #[inline]
            fn default() -> Self { $crate::__private::no_value() }
        }
    )*};
}

/// Only `default` can get here, since all the other methods take a value.
pub fn no_value() -> ! {
    panic!("the marker of a dimension has no values; hold a `Quantity<D>` or a `PhantomData<D>`, not a `D`")
}
