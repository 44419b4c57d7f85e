//! Reads the struct that `#[derive(Space)]` stands on.

use proc_macro::{Delimiter, Ident, Span, TokenStream, TokenTree};

use crate::error::{Result, fail};

pub struct Struct {
    pub name: Ident,
    pub fields: Vec<Field>,
    /// What `#[space(crate = path)]` gives.
    pub library: Option<TokenStream>,
}

pub struct Field {
    pub visibility: TokenStream,
    pub name: Ident,
    pub ty: TokenStream,
    /// The span of its type.
    pub span: Span,
}

fn is_punct(token: &TokenTree, wanted: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if *punct == wanted)
}

fn is_word(token: &TokenTree, wanted: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident.to_string() == wanted)
}

pub fn structure(input: TokenStream) -> Result<Struct> {
    let tokens: Vec<TokenTree> = input.into_iter().collect();
    let Some(keyword) = tokens.iter().position(|token| is_word(token, "struct")) else {
        return fail(Span::call_site(), "a space is a struct of quantities");
    };

    match &tokens[keyword + 1..] {
        [TokenTree::Ident(name), TokenTree::Group(body)] if body.delimiter() == Delimiter::Brace => {
            let fields = split_fields(body.stream()).iter().map(|tokens| field(tokens)).collect::<Result<Vec<_>>>()?;
            if fields.is_empty() {
                return fail(name.span(), "a space needs a field");
            }
            Ok(Struct { name: name.clone(), fields, library: tokens[..keyword].iter().find_map(library) })
        }
        [_, next, ..] if is_punct(next, '<') => {
            fail(next.span(), "a space cannot be generic, since the size of its matrices must be known")
        }
        rest => fail(rest.first().map_or_else(Span::call_site, TokenTree::span), "a space needs named fields"),
    }
}

/// The `path` of `[space(crate = path)]`.
fn library(attribute: &TokenTree) -> Option<TokenStream> {
    let TokenTree::Group(attribute) = attribute else { return None };
    match &attribute.stream().into_iter().collect::<Vec<_>>()[..] {
        [name, TokenTree::Group(arguments)] if is_word(name, "space") => {
            Some(arguments.stream().into_iter().skip_while(|token| !is_punct(token, '=')).skip(1).collect())
        }
        _ => None,
    }
}

/// Splits at the commas that are outside `<` and `>`.
fn split_fields(body: TokenStream) -> Vec<Vec<TokenTree>> {
    let mut fields = vec![Vec::new()];
    let mut depth = 0;

    for token in body {
        depth += i32::from(is_punct(&token, '<')) - i32::from(is_punct(&token, '>'));
        match fields.last_mut() {
            Some(field) if depth > 0 || !is_punct(&token, ',') => field.push(token),
            _ => fields.push(Vec::new()),
        }
    }
    fields.retain(|field| !field.is_empty());
    fields
}

/// `#[doc = "…"] pub position: Length`
fn field(mut tokens: &[TokenTree]) -> Result<Field> {
    while let [hash, _, rest @ ..] = tokens
        && is_punct(hash, '#')
    {
        tokens = rest;
    }

    let colon = tokens.iter().position(|token| is_punct(token, ':')).unwrap_or(0);
    match tokens.split_at(colon) {
        ([visibility @ .., TokenTree::Ident(name)], [_, ty @ ..]) if !ty.is_empty() => Ok(Field {
            visibility: visibility.iter().cloned().collect(),
            name: name.clone(),
            ty: ty.iter().cloned().collect(),
            span: ty[0].span(),
        }),
        _ => fail(tokens.first().map_or_else(Span::call_site, TokenTree::span), "expected `name: Quantity`"),
    }
}
