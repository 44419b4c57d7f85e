//! `#[derive(Space)]`, which lets a struct of quantities index the library's vectors and matrices.
//!
//! A vector stores bare numbers, so the library must know where each field's numbers lie and what type they have. Take
//! `struct Track { position: Length, speed: Velocity }`.
//!
//! 1. `parse` finds the name, and each field with its visibility and type.
//! 2. [`Writer::constants`] writes `Track::POSITION` and `Track::SPEED`, which carry a field's type and its offset. A field may
//!    be a vector itself, so the offsets are sums of widths that rustc works out.
//! 3. [`Writer::space`] implements `Space`: the size, the labels, and copying the struct to and from a slice of numbers.
//! 4. [`Writer::without_points`] marks the struct if every field counts from zero.
//!
//! The code is written as text with placeholders such as `__struct`, and [`substitute`] puts the user's tokens in for them. So a
//! field's type keeps its span, and an error points at it. Start with [`derive()`].

mod parse;

use proc_macro::{Group, Span, TokenStream, TokenTree};

use self::parse::{Field, Struct};
use crate::error::Result;

pub fn derive(input: TokenStream) -> Result<TokenStream> {
    let space = parse::structure(input)?;
    let state = match &space.library {
        Some(library) => [library.clone(), lex("::state")].into_iter().collect(),
        None => lex("::units::state"),
    };
    let writer = Writer { space: &space, state };
    Ok([writer.constants(), writer.space(), writer.without_points()].into_iter().collect())
}

struct Writer<'a> {
    space: &'a Struct,
    /// The path of the library's `state` module.
    state: TokenStream,
}

impl Writer<'_> {
    /// A `Field` for each field, which is as visible as that is.
    fn constants(&self) -> TokenStream {
        let mut constants = TokenStream::new();
        let mut offset = lex("0");

        for field in &self.space.fields {
            let constant = constant_of(field);
            let text = format!(
                "#[doc = \"Names `{}` in a vector or a matrix.\"] #[allow(dead_code)]
                __visibility const {constant}: __state::Field<Self, __type> = __state::Field::__at(__position);",
                plain_name(field)
            );
            constants.extend(substitute(self.for_field(field, &text), &[("__position", offset)], field.span));
            offset = self.for_field(field, &format!("Self::{constant}.__offset() + __field::WIDTH"));
        }
        self.fill("impl __struct { __constants }", &[("__constants", constants)], Span::call_site())
    }

    /// The impl of `Space`.
    fn space(&self) -> TokenStream {
        let each = |text: &dyn Fn(&Field) -> String| -> TokenStream {
            self.space.fields.iter().flat_map(|field| self.for_field(field, &text(field))).collect()
        };
        let parts = [
            ("__scalar", self.scalar()),
            ("__widths", each(&|_| "+ __field::WIDTH".into())),
            ("__labels", each(&|field| format!("__field::__label({:?}),", plain_name(field)))),
            ("__writes", each(&|field| format!("__field::__write(self.__name, &mut {});", entries_of(field)))),
            ("__reads", each(&|field| format!("__name: __field::__read(&{}),", entries_of(field)))),
        ];
        let entries = ("__entries", lex("entries"));

        let text = "impl __state::Space for __struct {
            type Scalar = __scalar;
            type Dual = __state::Dual<Self>;
            type Struct = Self;
            type Size = __state::__private::Const<{ 0 __widths }>;
            type Power = __state::__private::Direct;
            fn __label(index: usize) -> ::core::option::Option<__state::__private::Label> { [__labels].get(index).copied() }
            #[inline] fn __write(self, __entries: &mut [Self::Scalar]) { __writes }
            #[inline] fn __read(__entries: &[Self::Scalar]) -> Self { Self { __reads } }
        }";
        self.fill(text, &[&parts[..], &[entries]].concat(), Span::call_site())
    }

    /// The impl of `WithoutPoints`, which holds only if every field counts from zero.
    ///
    /// The unused lifetime lets a bound be false, where rustc would otherwise refuse the impl.
    fn without_points(&self) -> TokenStream {
        let bounds = self
            .space
            .fields
            .iter()
            .flat_map(|field| self.for_field(field, "for<'a> __type: __state::__private::FromZero,"));
        let text = "#[diagnostic::do_not_recommend] impl __state::WithoutPoints for __struct where __bounds {}";
        self.fill(text, &[("__bounds", bounds.collect())], Span::call_site())
    }

    /// The number type of the first field. The library's `state/first_field.rs` explains how it is found.
    fn scalar(&self) -> TokenStream {
        let first = &self.space.fields[0];
        let text = "<() as __state::__private::Precision<{
            #[allow(unused_imports)] use __state::__private::Otherwise as _;
            __state::__private::First::<__type>::IS_SINGLE
        }>>::Scalar";
        self.fill(text, &[("__type", first.ty.clone())], first.span)
    }

    /// The tokens of `text` for one field, whose errors point at its type. `__field` stands for that type as a `FieldOf`.
    fn for_field(&self, field: &Field, text: &str) -> TokenStream {
        let text = &text.replace("__field", "<__type as __state::FieldOf<<__struct as __state::Space>::Scalar>>");
        let parts = [
            ("__visibility", field.visibility.clone()),
            ("__name", TokenTree::from(field.name.clone()).into()),
            ("__type", field.ty.clone()),
            ("__entries", lex("entries")),
        ];
        self.fill(text, &parts, field.span)
    }

    /// The tokens of `text`, with `parts`, `__state` and `__struct` put in.
    fn fill(&self, text: &str, parts: &[(&str, TokenStream)], span: Span) -> TokenStream {
        let state = self.state.clone().into_iter().map(|token| located_at(token, span)).collect();
        let shared = [("__state", state), ("__struct", TokenTree::from(self.space.name.clone()).into())];
        substitute(lex(text), &[parts, &shared].concat(), span)
    }
}

fn plain_name(field: &Field) -> String {
    field.name.to_string().trim_start_matches("r#").into()
}

fn constant_of(field: &Field) -> String {
    plain_name(field).to_uppercase()
}

fn entries_of(field: &Field) -> String {
    format!("__entries[Self::{}.__offset()..]", constant_of(field))
}

/// Makes errors in `token` point at `span`, and leaves what its name refers to as it was.
fn located_at(mut token: TokenTree, span: Span) -> TokenTree {
    token.set_span(token.span().located_at(span));
    token
}

/// Replaces each identifier that `parts` lists, and locates every other token at `span`.
fn substitute(tokens: TokenStream, parts: &[(&str, TokenStream)], span: Span) -> TokenStream {
    let replace = |token: TokenTree| match &token {
        TokenTree::Group(group) => {
            located_at(Group::new(group.delimiter(), substitute(group.stream(), parts, span)).into(), span).into()
        }
        TokenTree::Ident(ident) => match parts.iter().find(|(name, _)| *name == ident.to_string()) {
            Some((_, part)) => part.clone(),
            None => located_at(token, span).into(),
        },
        _ => TokenStream::from(located_at(token, span)),
    };
    tokens.into_iter().map(replace).collect()
}

fn lex(text: &str) -> TokenStream {
    text.parse().expect("generated code has balanced brackets")
}
