//! Which registry a defined unit came from.
//!
//! Two clones of a registry may define `USD` at different rates, and converting one to the other would be a silent
//! mistake. Yet both may share an `EUR` from before they were cloned, which must convert with either.
//!
//! So a registry has a history, which forks when a clone adds to it, and each unit records the state in which it was
//! defined. Two units may meet if one state lies in the past of the other.

use crate::runtime::sync::Arc;

/// A state in the history of a registry: a branch, and the number of definitions so far.
#[derive(Clone, Default)]
pub(crate) struct Provenance {
    branch: Arc<Branch>,
    definitions: usize,
}

#[derive(Default)]
struct Branch {
    forked_from: Option<Provenance>,
}

impl Provenance {
    pub(crate) fn fork(&self) -> Self {
        Self { branch: Arc::new(Branch { forked_from: Some(self.clone()) }), definitions: self.definitions }
    }

    pub(crate) fn advance(&mut self) {
        self.definitions += 1;
    }

    /// Whether `other` is this state or an earlier one.
    fn includes(&self, other: &Self) -> bool {
        let mut history = core::iter::successors(Some(self), |state| state.branch.forked_from.as_ref());
        history.any(|state| Arc::ptr_eq(&state.branch, &other.branch) && other.definitions <= state.definitions)
    }

    /// The one of two states that knows all that the other does. `None` if they are on different sides of a fork.
    pub(crate) fn later_of<'a>(&'a self, other: &'a Self) -> Option<&'a Self> {
        if self.includes(other) { Some(self) } else { other.includes(self).then_some(other) }
    }
}

// A long history must not be dropped by recursion.
impl Drop for Branch {
    fn drop(&mut self) {
        let mut next = self.forked_from.take();
        while let Some(mut branch) = next.and_then(|state| Arc::into_inner(state.branch)) {
            next = branch.forked_from.take();
        }
    }
}
