//! Writes the items for a checked `Model`.
//!
//! Each file formats Rust as text, in which `__p` stands for the library's `__private` module. `code` turns that into tokens
//! that point at the declaration. A user's items stand where the macro was called, and the catalogue's go into a module for
//! each section of `generate`, where a reader should start.
//!
//! Take `kind Exergy = Energy { EXERGY_JOULE "Jx" = JOULE; }` and `rule Exergy / Time = Power;`.
//!
//! | File | Writes | Here |
//! |---|---|---|
//! | `quantities` | markers, their impls, and aliases | `enum Exergy {}` in `mod exergy_kind`, and `type Exergy<V = f64>` |
//! | `rules` | the products of kinds | `impl DimDiv<Time> for Exergy`, and its rearrangements |
//! | `units` | unit constants and literal methods | `const EXERGY_JOULE`, and `trait ExergyLiterals` |
//! | `declaration` | what run-time units need to know | its rule and its unit, as data |
//! | `docs` | the rustdoc of those items | a table of the units of `Exergy` |
//!
//! `points`, `bases` and `constants` write what is special to those declarations, and `values` has expressions that several files
//! need. The rest serve the catalogue alone: `trie` leads from exponents to names, `tables` and `index` hold it as data, and
//! `single` repeats its names for `f32`.

mod bases;
mod code;
mod constants;
mod declaration;
mod docs;
mod index;
mod points;
mod quantities;
mod rules;
mod single;
mod tables;
mod trie;
mod units;
mod values;

use proc_macro::{Span, TokenStream, TokenTree};

pub use self::code::Code;
pub use self::trie::empty_trie;
use crate::resolve::Model;

pub fn generate(model: &Model, library: Option<TokenTree>) -> TokenStream {
    let section = |write: fn(&Model, &mut Code)| {
        let mut code = Code::new(library.clone());
        write(model, &mut code);
        code.finish()
    };
    let sections = [
        ("dim", section(quantities::markers)),
        ("quantities", section(quantities::aliases)),
        ("rules", section(rules::rules)),
        ("unit", section(units::constants)),
        ("literals", section(units::literals)),
        ("constants", section(constants::constants)),
    ];
    if !model.is_catalogue {
        return sections.into_iter().map(|(_, items)| items).collect();
    }
    let catalogue_sections = [
        ("later_quantities", section(quantities::later_aliases)),
        ("trie", section(trie::trie)),
        ("tables", section(tables::tables)),
        ("index", section(index::index)),
        ("prelude", section(units::prelude)),
    ];
    let mut modules: TokenStream =
        sections.into_iter().chain(catalogue_sections).map(|(name, items)| code::module(name, items)).collect();

    // Cargo builds this crate once for all who use it, so the library's own feature has the last word.
    for (name, write) in single::SECTIONS.into_iter().filter(|_| cfg!(feature = "f32")) {
        let condition = Code::at(Span::call_site(), "#[cfg(feature = \"f32\")]");
        modules.extend([condition, code::module(name, section(write))]);
    }
    modules
}
