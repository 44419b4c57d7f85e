//! The methods of quantities that are stored in integers. Nothing here passes through a float.
//!
//! An integer cannot hold the result of most conversions, so `units` has `try_new` and `try_get`, which take a rounding and
//! can fail. For `Length::<Milli<i32>>::try_new(10, FOOT, Exact)` the conversion becomes the fraction 1524/5 at compile time, and
//! what runs is one multiplication and one division, giving 3048. `overflow` has the checked and saturating operators, and
//! `power` has `powi`.

mod overflow;
mod power;
mod units;
