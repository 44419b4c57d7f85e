//! Turns text into tokens that point at the declaration they came from.
//!
//! Code is easiest to write as text, but rustc reports an error in parsed text at the whole macro call. So each token gets a
//! span afterwards. A name that the user wrote gets the span of that word, so that a misspelt `METR` is underlined itself.

use proc_macro::{Delimiter, Group, Span, TokenStream, TokenTree};

use crate::cursor::Word;

/// The items of one section. In their text, `__p` stands for the library's `__private` module.
pub struct Code {
    /// The `$crate` of `define!`. It is `None` for the catalogue, whose modules import `__p`.
    library: Option<TokenTree>,
    tokens: Vec<TokenStream>,
    without_spans: String,
}

impl Code {
    pub fn new(library: Option<TokenTree>) -> Self {
        Self { library, tokens: Vec::new(), without_spans: String::new() }
    }

    /// The tokens of `text`, all with `span`.
    pub fn at(span: Span, text: &str) -> TokenStream {
        Self::new(None).with_spans(lex(text), span, &[])
    }

    /// Adds items that rustc may report. Each of `words` keeps its span, and the rest gets `span`.
    pub fn add_with_spans<'a>(&mut self, span: Span, words: impl IntoIterator<Item = &'a Word>, text: &str) {
        let words: Vec<_> = words.into_iter().collect();
        self.tokens.push(self.with_spans(lex(text), span, &words));
    }

    /// As `add_with_spans`, for items that cannot be wrong in the catalogue. There it skips the spans, which are slow to set.
    pub fn add<'a>(&mut self, span: Span, words: impl IntoIterator<Item = &'a Word>, text: &str) {
        if self.library.is_some() { self.add_with_spans(span, words, text) } else { self.catalogue_only(text) }
    }

    /// Adds text as it is, so `__p` is not replaced. Brackets may close in a later call.
    pub fn catalogue_only(&mut self, text: &str) {
        self.without_spans += text;
    }

    pub fn finish(self) -> TokenStream {
        self.tokens.into_iter().chain([lex(&self.without_spans)]).collect()
    }

    fn with_spans(&self, tokens: TokenStream, span: Span, words: &[&Word]) -> TokenStream {
        let mut out = Vec::new();
        for mut token in tokens {
            let mut token_span = span;
            match &token {
                TokenTree::Group(group) => {
                    token = Group::new(group.delimiter(), self.with_spans(group.stream(), span, words)).into()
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
                    token_span = words.iter().find(|word| word.text == text).map_or(span, |word| word.span);
                }
                _ => {}
            }
            token.set_span(token_span);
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
