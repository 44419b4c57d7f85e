//! Checks that declarations agree with one another. The dimension of a unit is checked later, by
//! `const` code in the library, which also sees the units of other crates.

use std::collections::HashMap;

use crate::cursor::Word;
use crate::error::{Result, fail};
use crate::formula::{Base, Formula, Power};
use crate::resolve::{Model, QUARTERS};
use crate::syntax::{Form, Quantity, Release, Role, Serves, Shape, Spelling, Unit};
use crate::{prefix, words};

/// The library's `Row` has a column for each exponent up to this, either way.
pub const MAX_NAMED_EXPONENT: i32 = 6;

pub fn check(model: &Model) -> Result<()> {
    model.declared.units.iter().try_for_each(unit_options)?;
    spellings(&model.declared.units)?;
    rules(model)?;
    bases(model)?;
    model.declared.quantities.iter().try_for_each(|quantity| added_plain(model, quantity))?;
    if model.is_catalogue {
        model.declared.units.iter().try_for_each(second_meanings)?;
        one_marker_per_dimension(model)?;
    }
    Ok(())
}

/// A user's base has a unit to count in.
fn bases(model: &Model) -> Result<()> {
    let mut bases = model.declared.quantities.iter().filter(|quantity| matches!(quantity.shape, Shape::UserBase));
    match bases.find(|base| model.si_unit(base).is_none()) {
        Some(Quantity { name, .. }) => {
            fail(name.span, format!("a base needs a unit to count in: `base {} {{ UNIT \"symbol\" = 1; }}`", name.text))
        }
        None => Ok(()),
    }
}

/// A kind with `adds_plain` is a kind of one name of the catalogue. An impl must name what is added, and its header cannot
/// hold a product.
fn added_plain(model: &Model, quantity: &Quantity) -> Result<()> {
    let is_one_name = |formula: &Formula| match &formula.powers[..] {
        [Power { base: Base::Name(name), numerator: 1, denominator: 1 }] => {
            model.is_catalogue || model.primary(&name.text).is_none()
        }
        _ => false,
    };
    if quantity.adds_plain && !quantity.shape.formula().is_some_and(is_one_name) {
        return fail(
            quantity.name.span,
            "`adds_plain` needs a kind of one quantity of the catalogue, as in `kind Exergy = Energy`",
        );
    }
    Ok(())
}

/// In the catalogue, a second meaning of a word must list the quantities that it serves (see `spelling`).
fn second_meanings(unit: &Unit) -> Result<()> {
    match unit.options.spellings.iter().find(|spelling| matches!(spelling.form.role, Role::Second(_, Serves::Anything)))
    {
        Some(spelling) => fail(spelling.word.span, "say which quantities this serves, with `for` or `within`"),
        None => Ok(()),
    }
}

/// A unit's options agree with one another, and the parser could read each of its spellings.
fn unit_options(unit: &Unit) -> Result<()> {
    let (name, options) = (&unit.name, &unit.options);
    let needs_symbol = !unit.formula.is_only_names() || !options.prefix_sets.is_empty() || options.origin.is_some();
    if unit.symbol.is_none() && needs_symbol {
        return fail(
            name.span,
            format!("`{0}` is more than a product of units, so it needs a symbol: `{0} \"…\" = …`", name.text),
        );
    }
    if options.origin.is_some() && !options.prefix_sets.is_empty() {
        return fail(name.span, "a scale with a shifted zero takes no prefixes");
    }
    let radians_last = unit.formula.names().last().is_some_and(|last| last.text == "RADIAN");
    if options.hides_radians && !radians_last {
        return fail(name.span, "`hide_radians` needs a formula that ends in `RADIAN`");
    }
    for Spelling { word, .. } in unit.all_spellings() {
        let is_operator = |c: char| "*/^·⋅×()[]{}√,;+=<>²³⁻".contains(c) || c.is_control();
        if word.text.trim() != word.text
            || word.text.is_empty()
            || word.text.len() > 48
            || word.text.contains(is_operator)
        {
            return fail(
                word.span,
                "text could not read this back: a spelling has 1 to 48 bytes, and no operator or bracket",
            );
        }
    }
    Ok(())
}

impl Unit {
    /// The message that the library's `const` check gives if `formula` does not fit this unit.
    pub fn wrong_dimension(&self, formula: &Formula) -> String {
        let (name, quantity) = (&self.name.text, &self.quantity.text);
        format!("`{name}` is a unit of `{quantity}`, but `{}` has another dimension", formula.text)
    }

    /// The spellings besides the symbol, its ASCII form, the name and the plural. American forms are among them.
    pub fn extra_spellings(&self) -> Vec<Spelling> {
        let all = self.all_spellings();
        let mut extra: Vec<Spelling> = Vec::new();
        let main = all.len() - self.options.spellings.len();
        for (index, spelling) in all.iter().enumerate() {
            let twin = words::american(&spelling.word.text)
                .map(|text| Spelling { word: Word { text, ..spelling.word.clone() }, form: spelling.form.clone() });
            for candidate in (index >= main).then(|| spelling.clone()).into_iter().chain(twin) {
                if extra.iter().all(|known| known.word != candidate.word || known.form.role != candidate.form.role) {
                    extra.push(candidate);
                }
            }
        }
        extra
    }

    /// The release that brought the spelling `word`.
    fn release_of(&self, word: &Word) -> Release {
        let spelling = self.options.spellings.iter().find(|spelling| spelling.word.text == word.text);
        spelling.map_or(self.release, |spelling| spelling.form.release)
    }

    /// The symbol, its ASCII form, the name and the plural.
    pub fn main_spellings(&self) -> Vec<Spelling> {
        // A unit may have come to print with a later spelling, which then stays a later one.
        let usual = |word: Word, is_name| Spelling { form: Form::usual(is_name, self.release_of(&word)), word };
        let mut all: Vec<_> =
            self.symbol.iter().chain(&self.options.ascii).map(|word| usual(word.clone(), false)).collect();
        if self.symbol.is_some() {
            all.extend([self.singular(), self.plural()].map(|text| usual(Word { text, span: self.name.span }, true)));
        }
        all
    }

    fn all_spellings(&self) -> Vec<Spelling> {
        [self.main_spellings(), self.options.spellings.clone()].concat()
    }
}

/// Each usual spelling means one unit, with or without a prefix.
fn spellings(units: &[Unit]) -> Result<()> {
    let usual: Vec<(&Unit, Spelling)> = units
        .iter()
        .flat_map(|unit| unit.all_spellings().into_iter().map(move |spelling| (unit, spelling)))
        .filter(|(_, spelling)| spelling.form.role == Role::Usual)
        .collect();
    let key = |spelling: &Spelling| {
        if spelling.form.is_name { spelling.word.text.to_lowercase() } else { spelling.word.text.clone() }
    };
    // First the spellings as they are, and then each symbol with each prefix that it takes.
    let mut whole: HashMap<String, (&Unit, &Word)> = HashMap::new();
    for (unit, spelling) in &usual {
        let (owner, _) = *whole.entry(key(spelling)).or_insert((unit, &spelling.word));
        if !std::ptr::eq(owner, *unit) {
            return fail(spelling.word.span, format!("\"{}\" already means `{}`", spelling.word.text, owner.name.text));
        }
    }
    let mut prefixed: HashMap<String, &Unit> = HashMap::new();
    for (unit, spelling) in usual.iter().filter(|(_, spelling)| !spelling.form.is_name && spelling.form.takes_prefixes)
    {
        let prefixes = unit.options.prefix_sets.iter().flat_map(|set| prefix::in_set(set));
        for (name, symbol) in prefixes.flat_map(|prefix| prefix.symbols().map(|symbol| (prefix.name, symbol))) {
            let text = format!("{symbol}{}", spelling.word.text);
            let clash = || format!("\"{text}\" also reads as {name}-`{}`", unit.name.text);
            match whole.get(&text) {
                Some((owner, _)) if owner.options.shadows.iter().any(|word| word.text == text) => {}
                Some((owner, word)) if owner.release_of(word) > spelling.form.release => {
                    return fail(
                        word.span,
                        format!("{}, which is released; only a misreading may be corrected with `shadows`", clash()),
                    );
                }
                Some((_, word)) => {
                    return fail(word.span, format!("{}; add `shadows \"{text}\"` if this unit should win", clash()));
                }
                None => match prefixed.insert(text.clone(), unit) {
                    Some(other) if !std::ptr::eq(other, *unit) => {
                        return fail(
                            spelling.word.span,
                            format!("{}, and as a prefixed `{}`", clash(), other.name.text),
                        );
                    }
                    _ => {}
                },
            }
        }
    }
    Ok(())
}

/// Each rule has a kind in it, and no two rules give a result for the same operation.
fn rules(model: &Model) -> Result<()> {
    let mut results = HashMap::new();
    for rule in &model.declared.rules {
        if !rule.factors.iter().chain([&rule.product]).any(|name| model.is_kind(&name.text)) {
            return fail(
                rule.span,
                "a rule needs a kind that is declared beside it; plain quantities multiply without one",
            );
        }
        let is_formula =
            |name: &&Word| model.primary(&name.text).is_some_and(|quantity| matches!(quantity.shape, Shape::Plain(_)));
        if let Some(name) = rule.factors.iter().chain([&rule.product]).find(is_formula).filter(|_| !model.is_catalogue)
        {
            return fail(
                name.span,
                format!("a rule takes kinds and the catalogue's quantities; declare `{}` as a `kind`", name.text),
            );
        }
        let is_points =
            |name: &&Word| model.primary(&name.text).is_some_and(|quantity| matches!(quantity.shape, Shape::Points(_)));
        if let Some(name) = rule.factors.iter().chain([&rule.product]).find(is_points).filter(|_| !model.is_catalogue) {
            return fail(
                name.span,
                format!("points do not multiply; write the rule for what two of `{}` differ by", name.text),
            );
        }
        let forms = model.rearrangements(rule);
        if forms.is_empty() {
            return fail(rule.span, "a kind scales by numbers and divides by itself without a rule");
        }
        for (operator, [left, right, result]) in forms {
            let operation = format!("{} {operator} {}", model.marker(left), model.marker(right));
            if let Some(earlier) = results.insert(operation, rule) {
                let (left, right, result) = (&left.text, &right.text, &result.text);
                return fail(
                    rule.span,
                    format!(
                        "this makes `{left} {operator} {right}` a `{result}`, which `{}` settles already",
                        earlier.text
                    ),
                );
            }
        }
    }
    Ok(())
}

/// The trie can give one name for a dimension. So any other plain quantity with those exponents must say `same_as`.
fn one_marker_per_dimension(model: &Model) -> Result<()> {
    let mut owners = HashMap::new();
    for quantity in model.declared.quantities.iter().filter(|q| matches!(q.shape, Shape::Base(_) | Shape::Plain(_))) {
        let name = &quantity.name;
        let exponents = model.exponents[name.text.as_str()];
        if let Some(other) = &quantity.same_as {
            let owner = model.quantities[other.text.as_str()];
            if model.exponents[owner.name.text.as_str()] != exponents
                || owner.same_as.is_some()
                || model.is_kind(&other.text)
            {
                return fail(
                    other.span,
                    format!("`{}` is not the plain quantity with the dimension of `{}`", other.text, name.text),
                );
            }
        } else if let Some(owner) = owners.insert(exponents, &name.text) {
            return fail(
                name.span,
                format!("`{}` has the dimension of `{owner}`; add `same_as {owner}`, or declare a `kind`", name.text),
            );
        } else if exponents.iter().any(|exponent| exponent.abs() > MAX_NAMED_EXPONENT * QUARTERS) {
            return fail(name.span, format!("a named quantity has exponents within ±{MAX_NAMED_EXPONENT}"));
        }
    }
    Ok(())
}
