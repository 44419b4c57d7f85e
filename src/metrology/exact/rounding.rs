//! The ways in which a user may have a result rounded to an integer.

/// What to do with a result that falls between two integers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Rounding {
    /// Return an error.
    Exact,
    /// Take the nearer one, and on a tie the one further from zero.
    Nearest,
    /// Toward negative infinity.
    Down,
    /// Toward positive infinity.
    Up,
    /// Drop the fraction.
    TowardZero,
}

impl Rounding {
    /// Whether a magnitude with a non-zero fractional part goes up; `None` if it may not move.
    #[inline]
    pub(crate) const fn raises_magnitude(self, negative: bool, at_least_half: bool) -> Option<bool> {
        match self {
            Self::Exact => None,
            Self::Nearest => Some(at_least_half),
            Self::Down => Some(negative),
            Self::Up => Some(!negative),
            Self::TowardZero => Some(false),
        }
    }
}
