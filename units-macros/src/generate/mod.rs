//! Writes the items. The catalogue's go into modules; a user's stand where the macro was called.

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
    let own = [
        ("later_quantities", section(quantities::later_aliases)),
        ("trie", section(trie::trie)),
        ("tables", section(tables::tables)),
        ("index", section(index::index)),
        ("prelude", section(units::prelude)),
    ];
    let mut modules: TokenStream =
        sections.into_iter().chain(own).map(|(name, items)| code::module(name, items)).collect();

    // Cargo builds this crate once for all who use it, so the library's own feature has the last word.
    for (name, write) in single::SECTIONS.into_iter().filter(|_| cfg!(feature = "f32")) {
        let condition = Code::at(Span::call_site(), "#[cfg(feature = \"f32\")]");
        modules.extend([condition, code::module(name, section(write))]);
    }
    modules
}
