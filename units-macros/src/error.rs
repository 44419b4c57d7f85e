//! A mistake in a declaration.

use proc_macro::{Span, TokenStream};

pub struct Error {
    span: Span,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

pub fn fail<T>(span: Span, message: impl Into<String>) -> Result<T> {
    Err(Error { span, message: message.into() })
}

impl Error {
    /// A `compile_error!` that points at the mistake.
    pub fn into_tokens(self) -> TokenStream {
        let call = format!("::core::compile_error! {{ {:?} }}", self.message);
        let tokens: TokenStream = call.parse().expect("the message is one string literal");

        let spanned = tokens.into_iter().map(|mut token| {
            token.set_span(self.span);
            token
        });
        spanned.collect()
    }
}
