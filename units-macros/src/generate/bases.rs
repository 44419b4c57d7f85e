//! Users' base dimensions.
//!
//! `base Money` makes a type `money_base::Money`, with a key and a description. That type is no marker itself: the marker of
//! the quantity `Money` is `With<money_base::Money, 1, Dimensionless>`.

use std::hash::{DefaultHasher, Hash, Hasher};

use super::declaration::{self, LINK};
use super::{Code, values};
use crate::cursor::Word;
use crate::resolve::Model;
use crate::syntax::Quantity;
use crate::words;

/// typenum has a name for each number up to this.
const KEY_LIMIT: u64 = 1024;

/// How many digits of six bits the last part of a key has.
const TIE_BREAKING_DIGITS: u32 = 6;

fn module(name: &Word) -> String {
    format!("{}_base", words::snake_case(&name.text))
}

/// The marker of the base to the first power.
pub fn marker(name: &Word) -> String {
    format!("__p::With<{}::{}, 1, __p::Dimensionless>", module(name), name.text)
}

/// The type that puts this base in order among others. `dimension/base_key.rs` in the library explains its parts.
fn key(name: &Word) -> String {
    let initials = name.text.bytes().chain([0]).take(2).fold(0, |code, byte| code * 32 + u64::from(byte % 32));
    let location = (name.span.file(), name.span.line(), name.span.column());
    let leading = [initials, hash(&name.text), hash(&location)].map(|n| format!("__p::typenum::U{}", n % KEY_LIMIT));

    let seed = hash(&(&name.text, &location));
    let tie_breakers = (0..TIE_BREAKING_DIGITS)
        .map(|position| format!("__p::DegreeOf<{{ __p::key_digit({seed}, ::core::module_path!(), {position}) }}>"));

    leading.into_iter().chain(tie_breakers).rfold("()".into(), |rest, number| format!("({number}, {rest})"))
}

fn hash(value: &impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

/// Writes the items of a base. `declaration` is the text of its `enum`.
pub fn base(model: &Model, quantity: &Quantity, declaration: &str, code: &mut Code) {
    let name = &quantity.name;
    let Some(si_unit) = model.si_unit(quantity) else { return };
    let base = format!("{}::{}", module(name), name.text);
    let no_exponents = "<__p::Dimensionless as __p::Measure>::DESCRIPTION.exponents()";

    let text = format!(
        "#[doc(hidden)] pub mod {} {{ {declaration} }}
        impl __p::Keyed for {base} {{ type Key = {}; }}
        impl __p::UserBase for {base} {{
            const DESCRIPTION: &'static __p::Description = {}{LINK};
            const SI_TERMS: &'static __p::Terms = {};
            const UNITS: &'static [&'static __p::Definition] = &[{}];
        }}
        const _: &__p::Terms = <{base} as __p::UserBase>::SI_TERMS;
        {}",
        module(name),
        key(name),
        values::description(quantity, no_exponents, "Kind(::core::module_path!())"),
        values::si_terms(si_unit),
        values::definitions(model),
        declaration::declaration(model, quantity, &base, "__p::Dimensionless", "<Self as __p::UserBase>::SI_TERMS"),
    );
    code.add_with_spans(name.span, [si_unit], &text);
}
