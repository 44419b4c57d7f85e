//! The pointer through which registries and units share what they hold.

// A target without atomic compare-and-swap, such as a Cortex-M0, has no `Arc`.
#[cfg(not(target_has_atomic = "ptr"))]
pub(super) use alloc::rc::Rc as Arc;
#[cfg(target_has_atomic = "ptr")]
pub(super) use alloc::sync::Arc;
