//! The rule by which `min`, `max` and `clamp` pick one of two values.

/// Which of two values to keep.
#[derive(Clone, Copy)]
pub(super) enum Choice {
    Lesser,
    Greater,
    /// As `Lesser`, but a NaN stays.
    AtMost,
    /// As `Greater`, but a NaN stays.
    AtLeast,
}

impl Choice {
    /// Whether `other` replaces `current`.
    #[inline(always)]
    #[track_caller]
    pub(super) fn takes_other<V: PartialOrd>(self, current: &V, other: &V) -> bool {
        match self {
            Self::Lesser => exceeds(current, other) || is_nan(current),
            Self::Greater => exceeds(other, current) || is_nan(current),
            Self::AtMost => exceeds(current, other),
            Self::AtLeast => exceeds(other, current),
        }
    }
}

#[inline(always)]
fn is_nan<V: PartialOrd>(value: &V) -> bool {
    value.partial_cmp(value).is_none()
}

/// Whether `a` is the greater, even where that shows in only some components of a vector.
///
/// `PartialOrd` cannot build a value from the parts of two, so a pair without an order has no right answer.
#[inline(always)]
#[track_caller]
fn exceeds<V: PartialOrd>(a: &V, b: &V) -> bool {
    let (at_most, at_least) = (a <= b, a >= b);
    assert!(
        (at_most | at_least) | (is_nan(a) | is_nan(b)),
        "neither value is the greater; for vectors, use `component_min`, `component_max` or `component_clamp`"
    );

    at_least & !at_most
}
