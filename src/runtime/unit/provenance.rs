//! Which registry a private unit came from.
//!
//! A registry that is cloned and then extended forks. What was defined before the fork belongs to
//! both sides; what each defines afterwards must not meet.

use crate::runtime::sync::Arc;

/// A state in the history of a registry.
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
