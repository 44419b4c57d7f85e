//! Reads an option that adds spellings, such as `rare symbols "g" for Acceleration`.
//!
//! ```text
//! [region | context] ["unprefixed"] ("symbols" | "names") "text"… ["for" Quantity… | "within" Quantity]
//! ```
//!
//! A region makes the spellings regional, and a context makes them second meanings. Each name brings its plural. The
//! library's `metrology::spelling` says what the roles mean.

use crate::cursor::{Cursor, Word};
use crate::error::{Result, fail};
use crate::syntax::{Form, Release, Role, Serves, Spelling};
use crate::words;

/// Each keyword, with its variant of the library's `Region`.
const REGIONS: [(&str, &str); 3] = [("metric", "Metric"), ("british", "British"), ("us", "Us")];
/// Each keyword, with its variant of the library's `SpellingContext`.
const CONTEXTS: [(&str, &str); 4] =
    [("rare", "Anywhere"), ("compound", "Compound"), ("part", "Part"), ("touching", "Touching")];

/// The spellings that the next option adds; `None` if it is an option of another sort.
pub fn option(cursor: &mut Cursor, release: Release) -> Result<Option<Vec<Spelling>>> {
    let role = role(cursor);
    let takes_prefixes = !cursor.eat_keyword("unprefixed");
    let is_name = cursor.eat_keyword("names");
    if !is_name && !cursor.eat_keyword("symbols") {
        let is_other = role == Role::Usual && takes_prefixes;
        return if is_other { Ok(None) } else { cursor.expected("`symbols` or `names`") };
    }

    let written = cursor.strings()?;
    let form = Form { is_name, takes_prefixes, role: with_quantities(cursor, role)?, release };

    let mut spellings = Vec::new();
    for word in written {
        if is_name {
            let plural = Word { text: words::plural(&word.text), span: word.span };
            spellings.push(Spelling { word: plural, form: form.clone() });
        }
        spellings.push(Spelling { word, form: form.clone() });
    }
    Ok(Some(spellings))
}

/// Reads a region or a context, if one is there.
fn role(cursor: &mut Cursor) -> Role {
    let mut eat_one_of = |choices: &[(&str, &'static str)]| {
        choices.iter().find(|(keyword, _)| cursor.eat_keyword(keyword)).map(|(_, variant)| *variant)
    };
    match eat_one_of(&REGIONS) {
        Some(region) => Role::Regional(region),
        None => eat_one_of(&CONTEXTS).map_or(Role::Usual, |context| Role::Second(context, Serves::Anything)),
    }
}

/// Reads `for Torque Pressure` or `within TemperatureChange`, if it is there, and limits `role` to those quantities.
fn with_quantities(cursor: &mut Cursor, role: Role) -> Result<Role> {
    let span = cursor.span();
    let serves = if cursor.eat_keyword("for") {
        let first = cursor.ident("a quantity")?;
        Serves::Only(std::iter::once(first).chain(std::iter::from_fn(|| cursor.try_ident())).collect::<Vec<_>>())
    } else if cursor.eat_keyword("within") {
        Serves::Within(cursor.ident("a quantity")?)
    } else {
        return Ok(role);
    };

    match role {
        Role::Second(context, _) => Ok(Role::Second(context, serves)),
        _ => fail(span, "only a second meaning names the quantities that it serves; begin with `rare`"),
    }
}
