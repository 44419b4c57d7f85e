//! The declarations. `units::define!` documents their syntax.

#[macro_use]
mod chemistry;
#[macro_use]
mod codata;
#[macro_use]
mod electricity;
#[macro_use]
mod fluids;
#[macro_use]
mod geometry;
#[macro_use]
mod heat;
#[macro_use]
mod information;
#[macro_use]
mod light;
#[macro_use]
mod magnetism;
#[macro_use]
mod mechanics;
#[macro_use]
mod motion;
#[macro_use]
mod noise;
#[macro_use]
mod numbers;
#[macro_use]
mod radiation;
#[macro_use]
mod rotation;
#[macro_use]
mod time;
