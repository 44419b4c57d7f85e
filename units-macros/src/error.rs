//! A mistake in a declaration.

use proc_macro::{Span, TokenStream};

use crate::generate::Code;

pub struct Error {
    span: Span,
    message: String,
}

pub type Result<T> = std::result::Result<T, Error>;

pub fn fail<T>(span: Span, message: impl Into<String>) -> Result<T> {
    Err(Error { span, message: message.into() })
}

impl Error {
    pub fn into_tokens(self) -> TokenStream {
        Code::at(self.span, &format!("::core::compile_error! {{ {:?} }}", self.message))
    }
}
