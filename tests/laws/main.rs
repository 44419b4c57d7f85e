//! Laws that hold wherever features meet: for every storage type, every sort of quantity and every size.
//!
//! `table` is the place to start. A new storage type is one more row there, and an impl of `Sample` in `samples`.

#[macro_use]
#[allow(dead_code, unused_macros, reason = "the other test binary uses the rest")]
#[path = "../suite/support.rs"]
mod support;

#[macro_use]
mod arithmetic;
#[macro_use]
mod reading_back;

mod inverses;
mod run_time;
mod samples;
mod sorts;
mod table;
