//! The declaration macros of `named-units`. Use them through `units::define!`.
//!
//! The stages are `parse`, `resolve`, `check` and `generate`. The output is names and tables; the
//! arithmetic on them is `const` code in the library.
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

/// Expands the library's own catalogue.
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

fn expand(input: TokenStream, library: Option<TokenTree>) -> Result<TokenStream, Error> {
    let is_catalogue = library.is_none();
    let declarations = parse::declarations(input, is_catalogue)?;
    let model = resolve::resolve(&declarations, is_catalogue)?;
    check::check(&model)?;
    Ok(generate::generate(&model, library))
}
