//! Turns text into tokens that point at the declaration they came from.

use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

use crate::cursor::Word;

/// In the text, `__p` stands for the library's `__private` module.
pub struct Code {
    library: Option<TokenTree>,
    tokens: Vec<TokenStream>,
    unplaced: String,
}

impl Code {
    pub fn new(library: Option<TokenTree>) -> Self {
        Self { library, tokens: Vec::new(), unplaced: String::new() }
    }

    pub fn at(span: Span, text: &str) -> TokenStream {
        Self::new(None).place(lex(text), span, &[])
    }

    /// Adds items that rustc may report. Each of `words` keeps its own place; the rest gets `span`.
    pub fn checked<'a>(&mut self, span: Span, words: impl IntoIterator<Item = &'a Word>, text: &str) {
        let words: Vec<_> = words.into_iter().collect();
        self.tokens.push(self.place(lex(text), span, &words));
    }

    /// As `checked`, for items that cannot be wrong in the catalogue, where placing them is skipped
    /// for speed.
    pub fn add<'a>(&mut self, span: Span, words: impl IntoIterator<Item = &'a Word>, text: &str) {
        if self.library.is_some() { self.checked(span, words, text) } else { self.catalogue_only(text) }
    }

    pub fn catalogue_only(&mut self, text: &str) {
        self.unplaced += text;
    }

    pub fn finish(self) -> TokenStream {
        self.tokens.into_iter().chain([lex(&self.unplaced)]).collect()
    }

    fn place(&self, tokens: TokenStream, span: Span, words: &[&Word]) -> TokenStream {
        let mut out = Vec::new();
        for mut token in tokens {
            let mut own = span;
            match &token {
                TokenTree::Group(group) => {
                    token = Group::new(group.delimiter(), self.place(group.stream(), span, words)).into()
                }
                TokenTree::Ident(ident) if self.library.is_some() => {
                    let text = ident.to_string();
                    if text == "__p" {
                        out.extend(self.library.clone().map(|mut library| {
                            library.set_span(library.span().located_at(span));
                            library
                        }));
                        out.extend(Self::at(span, "::__private"));
                        continue;
                    }
                    own = words.iter().find(|word| word.text == text).map_or(span, |word| word.span);
                }
                _ => {}
            }
            token.set_span(own);
            out.push(token);
        }
        out.into_iter().collect()
    }
}

/// A module of the catalogue, which sees the markers and the units.
pub fn module(name: &str, items: TokenStream) -> TokenStream {
    let imports = lex("#[allow(unused_imports)] use {crate::__private as __p, super::{dim, unit::*}};");
    let mut module = lex(&format!("pub(crate) mod {name}"));
    let imports = if name == "unit" { lex("use {crate::__private as __p, super::dim};") } else { imports };
    module.extend([TokenTree::from(Group::new(Delimiter::Brace, [imports, items].into_iter().collect()))]);
    module
}

fn lex(text: &str) -> TokenStream {
    text.parse().expect("generated code has balanced brackets")
}
