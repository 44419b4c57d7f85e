//! The methods of quantities that are stored in integers. Nothing here passes through a float.
//!
//! An integer cannot hold the result of most conversions, so `units.rs` has `try_new`, `try_get` and `rescale`, which
//! take a rounding and can fail. For `Length::<Milli<i32>>::try_new(10, FOOT, Exact)` the optimiser folds the
//! conversion to 1524/5, the millimetres in a foot. What runs is one multiplication and one division, giving 3048.
//! `overflow` has the checked and saturating operators, and `power` has `powi`.

mod overflow;
mod power;
mod units;
