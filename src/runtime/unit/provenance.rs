//! Which registry a private unit came from.
//!
//! A registry that is cloned and then extended forks. What was defined before the fork belongs to
//! both sides; what each defines afterwards must not meet.

use crate::runtime::sync::Arc;

/// A point in the history of a registry.
#[derive(Clone, Default)]
pub(crate) struct Provenance {
    line: Arc<Line>,
    definitions: usize,
}

#[derive(Default)]
struct Line {
    forked_from: Option<Provenance>,
}

impl Provenance {
    pub(crate) fn fork(&self) -> Self {
        Self { line: Arc::new(Line { forked_from: Some(self.clone()) }), definitions: self.definitions }
    }

    pub(crate) fn advance(&mut self) {
        self.definitions += 1;
    }

    fn includes(&self, other: &Self) -> bool {
        let mut history = core::iter::successors(Some(self), |point| point.line.forked_from.as_ref());
        history.any(|point| Arc::ptr_eq(&point.line, &other.line) && other.definitions <= point.definitions)
    }

    /// The one of two states that knows all that the other does. `None` if they are on different sides of a fork.
    pub(crate) fn later_of<'a>(&'a self, other: &'a Self) -> Option<&'a Self> {
        if self.includes(other) { Some(self) } else { other.includes(self).then_some(other) }
    }
}

// A long history must not be dropped by recursion.
impl Drop for Line {
    fn drop(&mut self) {
        let mut next = self.forked_from.take();
        while let Some(mut line) = next.and_then(|point| Arc::into_inner(point.line)) {
            next = line.forked_from.take();
        }
    }
}
