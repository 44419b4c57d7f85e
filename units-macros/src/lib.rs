//! The declaration macros of `named-units`. Use them through `units::define!`.
//!
//! They turn declarations into Rust items: for the library's *catalogue*, and for a user's `define!`. Both go through the
//! same stages. The catalogue has a few more keywords, and also gets the tables that the library looks names up in.
//!
//! # The stages
//!
//! Take `units Length { SHAKU "尺" = 10 / 33 METRE; }`.
//!
//! 1. `parse` reads the tokens, through a `cursor`, into the plain structs of `syntax`. This one is a `Unit` with the name
//!    `SHAKU`, the symbol `尺`, and a `formula` that is flattened to 10¹ · 33⁻¹ · METRE¹. Each word keeps its span.
//! 2. `resolve` makes a `Model`, which finds declarations by name, and refuses duplicates and cycles. It derives the method
//!    `shakus` with the English in `words`. `METRE` and `Length` are not declared here, so they are left for rustc to find.
//! 3. `check` refuses declarations that disagree, such as a second unit that is spelt `尺`.
//! 4. `generate` writes the items as text, and gives the tokens the spans of the declaration. In outline:
//!
//! ```text
//! pub const SHAKU: Unit<<Length as HasMarker>::Marker> = declare::named(&Definition { symbol: "尺", scale: …, … });
//! pub trait LengthLiterals: Literal { fn shakus(self) -> Length<Self::Storage> { … } }
//! ```
//!
//! The first mistake ends the expansion, and becomes a `compile_error!` at its span (`error`). Start reading at `expand`.
//!
//! The macro does no arithmetic on sizes, and does not check the dimension of a unit, since it cannot see `METRE`. The
//! library's `const` code does both when rustc evaluates `SHAKU`.
//!
//! `spelling` parses the options that add spellings, and `prefix` lists the prefixes. `space` is a derive macro that shares
//! none of these stages.
//!
//! This crate has no dependencies because every user's cold build waits for it.

mod check;
mod cursor;
mod error;
mod formula;
mod generate;
mod parse;
mod prefix;
mod resolve;
#[cfg(feature = "space")]
mod space;
mod spelling;
mod syntax;
mod words;

use proc_macro::{Span, TokenStream, TokenTree};

use crate::error::Error;

/// Expands the library's catalogue.
#[doc(hidden)]
#[proc_macro]
pub fn catalogue(input: TokenStream) -> TokenStream {
    expand(input, None).unwrap_or_else(|error| [error.into_tokens(), generate::empty_trie()].into_iter().collect())
}

/// Calls the macro that it is given with the list of prefixes.
#[doc(hidden)]
#[proc_macro]
pub fn with_prefixes(then: TokenStream) -> TokenStream {
    let call = generate::Code::at(Span::call_site(), &format!("! {{ {} }}", prefix::listing()));
    [then, call].into_iter().collect()
}

/// Expands a user's declarations. The first token is the library's `$crate`.
#[doc(hidden)]
#[proc_macro]
pub fn define(input: TokenStream) -> TokenStream {
    let mut tokens = input.into_iter();
    let library = tokens.next();
    expand(tokens.collect(), library).unwrap_or_else(Error::into_tokens)
}

/// Makes a struct of quantities a space, with a constant that names each field.
///
/// Where the library has another name than `units`, add `#[space(crate = that_name)]`.
#[cfg(feature = "space")]
#[proc_macro_derive(Space, attributes(space))]
pub fn space(input: TokenStream) -> TokenStream {
    space::derive(input).unwrap_or_else(Error::into_tokens)
}

/// Runs the stages. `library` is the path of the library in a user's crate, and `None` for the catalogue.
fn expand(input: TokenStream, library: Option<TokenTree>) -> Result<TokenStream, Error> {
    let is_catalogue = library.is_none();
    let declarations = parse::declarations(input, is_catalogue)?;
    let model = resolve::resolve(&declarations, is_catalogue)?;
    check::check(&model)?;
    Ok(generate::generate(&model, library))
}
