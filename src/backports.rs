//! What later versions of `core` have, and the oldest supported compiler lacks.

use core::fmt::{self, Display, Formatter};

/// A value that prints by calling `write`, as `fmt::from_fn` makes.
pub(crate) fn display_with(write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> impl Display {
    struct With<F>(F);

    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for With<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }

    With(write)
}

/// The last boundary between characters that is not past `index`.
#[inline]
pub(crate) fn floor_char_boundary(text: &str, index: usize) -> usize {
    (0..=index.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_boundary_is_never_inside_a_character() {
        // The characters take one, two and three bytes.
        assert_eq!([0, 1, 2, 3, 4, 5, 6, 7].map(|index| floor_char_boundary("aµ‰", index)), [0, 1, 1, 3, 3, 3, 6, 6]);
    }
}
