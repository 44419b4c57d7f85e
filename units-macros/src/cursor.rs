//! Reading tokens one at a time.
//!
//! A method that begins with `eat` or `try` takes the next token only if it fits. `punct`, `ident` and `string` fail if it does not.

use proc_macro::{Delimiter, Span, TokenStream, TokenTree};

use crate::error::{Result, fail};

/// An identifier or the contents of a string, with its span.
#[derive(Clone)]
pub struct Word {
    pub text: String,
    pub span: Span,
}

impl PartialEq for Word {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

pub enum Token {
    Ident(String),
    Punct(char),
    /// As written, with any quotes.
    Literal(String),
    Group(Delimiter, TokenStream),
}

pub struct Cursor {
    /// In reverse, so that the next token is the last.
    rest: Vec<(Token, Span)>,
    /// The span of the token that was taken last.
    previous: Span,
}

impl Cursor {
    pub fn new(tokens: TokenStream, span: Span) -> Self {
        let mut rest = Vec::new();
        flatten(tokens, &mut rest);
        rest.reverse();
        Self { rest, previous: span }
    }

    pub fn peek(&self) -> Option<&Token> {
        self.rest.last().map(|(token, _)| token)
    }

    pub fn is_empty(&self) -> bool {
        self.rest.is_empty()
    }

    /// The span of the next token, or of the last one at the end.
    pub fn span(&self) -> Span {
        self.rest.last().map_or(self.previous, |(_, span)| *span)
    }

    fn advance(&mut self) -> Span {
        self.previous = self.span();
        self.rest.pop();
        self.previous
    }

    pub fn expected<T>(&self, what: &str) -> Result<T> {
        fail(self.span(), format!("expected {what}"))
    }

    pub fn eat(&mut self, punct: char) -> bool {
        let found = matches!(self.peek(), Some(Token::Punct(next)) if *next == punct);
        if found {
            self.advance();
        }
        found
    }

    pub fn eat_keyword(&mut self, keyword: &str) -> bool {
        let found = matches!(self.peek(), Some(Token::Ident(next)) if next == keyword);
        if found {
            self.advance();
        }
        found
    }

    pub fn punct(&mut self, punct: char) -> Result<()> {
        if self.eat(punct) { Ok(()) } else { self.expected(&format!("`{punct}`")) }
    }

    pub fn try_ident(&mut self) -> Option<Word> {
        let Some(Token::Ident(text)) = self.peek() else { return None };
        Some(Word { text: text.clone(), span: self.advance() })
    }

    pub fn ident(&mut self, what: &str) -> Result<Word> {
        self.try_ident().map_or_else(|| self.expected(what), Ok)
    }

    pub fn try_number(&mut self) -> Option<Word> {
        let Some(Token::Literal(text)) = self.peek() else { return None };
        let text = text.starts_with(|c: char| c.is_ascii_digit()).then(|| text.replace('_', ""))?;
        Some(Word { text, span: self.advance() })
    }

    pub fn try_string(&mut self) -> Option<Word> {
        let Some(Token::Literal(text)) = self.peek() else { return None };
        Some(Word { text: unquote(text)?, span: self.advance() })
    }

    pub fn string(&mut self) -> Result<Word> {
        self.try_string().map_or_else(|| self.expected("a string"), Ok)
    }

    /// One string or more.
    pub fn strings(&mut self) -> Result<Vec<Word>> {
        let first = self.string()?;
        Ok(std::iter::once(first).chain(std::iter::from_fn(|| self.try_string())).collect::<Vec<_>>())
    }

    /// A cursor over the contents of the next token, if that is a group in these brackets.
    pub fn group(&mut self, delimiter: Delimiter) -> Option<Self> {
        match self.peek() {
            Some(Token::Group(found, tokens)) if *found == delimiter => {
                let tokens = tokens.clone();
                Some(Self::new(tokens, self.advance()))
            }
            _ => None,
        }
    }

    /// The text of the doc comments that come next.
    pub fn docs(&mut self) -> Result<String> {
        let mut docs = String::new();
        while self.eat('#') {
            let Some(mut attribute) = self.group(Delimiter::Bracket) else { return self.expected("a doc comment") };
            if !(attribute.eat_keyword("doc") && attribute.eat('=')) {
                return fail(self.previous, "only doc comments may stand before a declaration");
            }
            let line = attribute.string()?.text;
            docs += line.strip_prefix(' ').unwrap_or(&line);
            docs += "\n";
        }
        Ok(docs)
    }
}

/// Opens the invisible groups that `macro_rules!` puts around its fragments.
fn flatten(tokens: TokenStream, out: &mut Vec<(Token, Span)>) {
    for tree in tokens {
        let span = tree.span();
        let token = match tree {
            TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
                flatten(group.stream(), out);
                continue;
            }
            TokenTree::Group(group) => Token::Group(group.delimiter(), group.stream()),
            TokenTree::Ident(ident) => Token::Ident(ident.to_string()),
            TokenTree::Punct(punct) => Token::Punct(punct.as_char()),
            TokenTree::Literal(literal) => Token::Literal(literal.to_string()),
        };
        out.push((token, span));
    }
}

/// The value of a string literal. It is `None` for any other literal, and for an escape that is not supported.
fn unquote(literal: &str) -> Option<String> {
    if let Some(raw) = literal.strip_prefix('r') {
        return Some(raw.trim_matches('#').strip_prefix('"')?.strip_suffix('"')?.to_owned());
    }
    let mut chars = literal.strip_prefix('"')?.strip_suffix('"')?.chars();
    let mut text = String::new();
    while let Some(c) = chars.next() {
        text.push(match if c == '\\' { chars.next() } else { None } {
            None => c,
            Some('n') => '\n',
            Some('t') => '\t',
            Some('u') => {
                let hex: String = chars.by_ref().skip(1).take_while(|&c| c != '}').collect();
                char::from_u32(u32::from_str_radix(&hex, 16).ok()?)?
            }
            Some(c @ ('\\' | '"' | '\'')) => c,
            Some(_) => return None,
        });
    }
    Some(text)
}
