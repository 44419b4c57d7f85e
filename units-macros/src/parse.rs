//! From tokens to declarations, by recursive descent.
//!
//! `docs/defining.md` describes the syntax, and `CONTRIBUTING.md` what only the catalogue may say. No name is looked up here.

use proc_macro::{Delimiter, Span, TokenStream};

use crate::cursor::{Cursor, Word};
use crate::error::{Result, fail};
use crate::formula::Formula;
use crate::syntax::{Constant, Declarations, Quantity, Release, Rule, Shape, Unit, UnitOptions};
use crate::{prefix, spelling};

const AXES: [&str; 8] = ["M", "L", "T", "I", "K", "N", "J", "A"];

pub fn declarations(input: TokenStream, is_catalogue: bool) -> Result<Declarations> {
    let mut parser = Parser { is_catalogue, release: Release::FIRST, out: Declarations::default() };
    parser.items(Cursor::new(input, Span::call_site()))?;
    Ok(parser.out)
}

struct Parser {
    is_catalogue: bool,
    /// That of the enclosing `release 2 { … }`.
    release: Release,
    out: Declarations,
}

impl Parser {
    fn items(&mut self, mut cursor: Cursor) -> Result<()> {
        const EXPECTED: &str = "`quantity`, `kind`, `base`, `points`, `units`, `rule`, `constant` or `tags`";
        let mut tags = Vec::new();
        while !cursor.is_empty() {
            // Each file of the catalogue arrives as a group.
            if let Some(file) = cursor.group(Delimiter::Brace) {
                self.items(file)?;
                continue;
            }
            let docs = cursor.docs()?;
            let keyword = cursor.ident(EXPECTED)?;
            match keyword.text.as_str() {
                "quantity" | "kind" | "base" | "points" => self.quantity(&mut cursor, &keyword.text, docs, &tags)?,
                "units" => {
                    let quantity = cursor.ident("the name of a quantity")?;
                    let has_literals = !(self.is_catalogue && cursor.eat_keyword("without_literals"));
                    let Some(block) = cursor.group(Delimiter::Brace) else { return cursor.expected("`{`") };
                    self.units(block, &quantity, has_literals)?;
                }
                "release" if self.is_catalogue => self.release_block(&mut cursor)?,
                "rule" => self.out.rules.push(rule(&mut cursor, keyword.span, self.release)?),
                "constant" => self.out.constants.push(constant(&mut cursor, docs)?),
                "tags" => {
                    tags = dotted_names(&mut cursor)?;
                    cursor.punct(';')?;
                }
                _ => return fail(keyword.span, format!("expected {EXPECTED}")),
            }
        }
        Ok(())
    }

    fn release_block(&mut self, cursor: &mut Cursor) -> Result<()> {
        let outer = std::mem::replace(&mut self.release, release_number(cursor)?);
        let Some(block) = cursor.group(Delimiter::Brace) else { return cursor.expected("`{`") };
        self.items(block)?;
        self.release = outer;
        Ok(())
    }

    /// Reads what follows `quantity`, `kind`, `base` or `points`, with any units in braces.
    fn quantity(&mut self, cursor: &mut Cursor, keyword: &str, docs: String, tags: &[String]) -> Result<()> {
        let name = cursor.ident("a name")?;
        let shape = if keyword == "base" && !self.is_catalogue {
            Shape::UserBase
        } else if keyword == "base" {
            cursor.punct('=')?;
            let axis = cursor.ident("an axis")?;
            let Some(index) = AXES.iter().position(|known| *known == axis.text) else {
                return fail(axis.span, format!("expected one of {}", AXES.join(", ")));
            };
            Shape::Base(index)
        } else {
            cursor.punct('=')?;
            let formula = quantity_formula(cursor)?;
            match keyword {
                "kind" => Shape::Kind(formula),
                "points" => Shape::Points(formula),
                _ => Shape::Plain(formula),
            }
        };
        let mut quantity = Quantity {
            docs,
            name,
            shape,
            aliases: Vec::new(),
            tags: tags.to_vec(),
            same_as: None,
            si_unit: None,
            adds_plain: false,
            is_per_reading: false,
            release: self.release,
        };
        while cursor.eat(',') {
            let option = cursor.ident("an option")?;
            match option.text.as_str() {
                "alias" => quantity.aliases.extend(std::iter::from_fn(|| cursor.try_ident())),
                "tags" if self.is_catalogue || keyword != "quantity" => quantity.tags.extend(dotted_names(cursor)?),
                "tags" => {
                    return fail(
                        option.span,
                        "a plain quantity shares its type, so it has no tags of its own; declare a `kind`",
                    );
                }
                "same_as" if self.is_catalogue => quantity.same_as = Some(cursor.ident("a quantity")?),
                "prints_in" => quantity.si_unit = Some(cursor.ident("a unit")?),
                "adds_plain" if keyword == "kind" => quantity.adds_plain = true,
                "adds_plain" => return fail(option.span, "only a `kind` has a plain quantity to add"),
                "per_reading" if self.is_catalogue => quantity.is_per_reading = true,
                _ => return fail(option.span, "expected `alias`, `tags`, `prints_in` or `adds_plain`"),
            }
        }
        match cursor.group(Delimiter::Brace) {
            Some(block) => self.units(block, &quantity.name, true)?,
            None if cursor.eat(';') => {}
            None => return cursor.expected("`;`, or its units in `{ }`"),
        }
        self.out.quantities.push(quantity);
        Ok(())
    }

    fn units(&mut self, mut cursor: Cursor, quantity: &Word, has_literal: bool) -> Result<()> {
        while !cursor.is_empty() {
            let docs = cursor.docs()?;
            let name = cursor.ident("the name of a unit")?;
            if name.text != name.text.to_uppercase() {
                return fail(name.span, format!("a unit is named like its constant: `{}`", name.text.to_uppercase()));
            }
            let symbol = cursor.try_string();
            cursor.punct('=')?;
            let formula = Formula::parse(&mut cursor)?;
            let mut options = UnitOptions::default();
            while cursor.eat(',') {
                if self.is_catalogue && cursor.eat_keyword("carries") {
                    options.carries = Some(cursor.ident("a kind")?);
                    continue;
                }
                let is_later = self.is_catalogue && cursor.eat_keyword("release");
                let release = if is_later { release_number(&mut cursor)? } else { self.release };
                let (span, sets) = (cursor.span(), options.prefix_sets.len());
                unit_option(&mut cursor, &mut options, release)?;
                if is_later && options.prefix_sets.len() > sets {
                    return fail(
                        span,
                        "a released unit gains no set of prefixes; declare the prefixed unit on its own",
                    );
                }
            }
            cursor.punct(';')?;
            self.out.units.push(Unit {
                docs,
                name,
                quantity: quantity.clone(),
                symbol,
                formula,
                options,
                has_literal,
                release: self.release,
            });
        }
        Ok(())
    }
}

fn release_number(cursor: &mut Cursor) -> Result<Release> {
    match cursor.try_number().map(|number| number.text.parse()) {
        Some(Ok(number @ 2..)) => Ok(Release(number)),
        _ => cursor.expected("the number of a release after the first"),
    }
}

fn quantity_formula(cursor: &mut Cursor) -> Result<Formula> {
    let span = cursor.span();
    let formula = Formula::parse(cursor)?;
    if formula.is_only_names() {
        Ok(formula)
    } else {
        fail(span, "a quantity is a product of other quantities, without numbers")
    }
}

fn unit_option(cursor: &mut Cursor, options: &mut UnitOptions, release: Release) -> Result<()> {
    if let Some(spellings) = spelling::option(cursor, release)? {
        options.spellings.extend(spellings);
        return Ok(());
    }
    let option = cursor.ident("an option")?;
    match option.text.as_str() {
        "ascii" => options.ascii = Some(cursor.string()?),
        "name" => options.name = Some(cursor.string()?),
        "plural" => options.plural = Some(cursor.string()?),
        "method" => options.method = Some(cursor.ident("the name of a method")?),
        "alias" => options.aliases.extend(std::iter::from_fn(|| cursor.try_ident())),
        "shadows" => options.shadows.extend(cursor.strings()?),
        "prefixes" => prefixes(cursor, options, release)?,
        "reads" => {
            let shown = Formula::parse(cursor)?;
            if !cursor.eat_keyword("at") {
                return cursor.expected("`at`, as in `reads 32 at 273.15 KELVIN`");
            }
            options.origin = Some((shown, Formula::parse(cursor)?));
        }
        "absolute" => options.absolute = true,
        "hide_radians" => options.hides_radians = true,
        _ => {
            return fail(
                option.span,
                "expected one of `name`, `plural`, `method`, `alias`, `ascii`, `symbols`, `names`, `prefixes`, `shadows` or `reads`",
            );
        }
    }
    Ok(())
}

/// Reads the `metric(kilo milli) binary` that follows `prefixes`.
fn prefixes(cursor: &mut Cursor, options: &mut UnitOptions, release: Release) -> Result<()> {
    const EXPECTED: &str = "`metric`, `large` or `binary`";
    let mut next = Some(cursor.ident(EXPECTED)?);
    while let Some(set) = next {
        let members = prefix::in_set(&set.text);
        if members.is_empty() {
            return fail(set.span, format!("expected {EXPECTED}"));
        }
        if let Some(mut named) = cursor.group(Delimiter::Parenthesis) {
            while !named.is_empty() {
                let name = named.ident("a prefix")?;
                if members.iter().all(|known| known.name != name.text) {
                    return fail(name.span, format!("`{}` is not a {} prefix", name.text, set.text));
                }
                options.named_prefixes.push((name, release));
                named.eat(',');
            }
        }
        if !options.prefix_sets.contains(&set.text) {
            options.prefix_sets.push(set.text);
        }
        next = cursor.try_ident();
    }
    Ok(())
}

/// Reads tags such as `Domain.Financial Price`.
fn dotted_names(cursor: &mut Cursor) -> Result<Vec<String>> {
    let mut names = Vec::new();
    while let Some(Word { mut text, .. }) = cursor.try_ident() {
        while cursor.eat('.') {
            text = format!("{text}.{}", cursor.ident("the rest of a tag")?.text);
        }
        names.push(text);
    }
    Ok(names)
}

/// Reads `A * B = C;`. It stores `C / B = A;` as the same product.
fn rule(cursor: &mut Cursor, span: Span, release: Release) -> Result<Rule> {
    let left = cursor.ident("a quantity")?;
    let divides = cursor.eat('/');
    if !divides && !cursor.eat('*') {
        return cursor.expected("`*` or `/`");
    }
    let right = cursor.ident("a quantity")?;
    cursor.punct('=')?;
    let result = cursor.ident("a quantity")?;
    cursor.punct(';')?;
    let text = format!("{} {} {} = {}", left.text, if divides { '/' } else { '*' }, right.text, result.text);
    let (factors, product) = if divides { ([result, right], left) } else { ([left, right], result) };
    Ok(Rule { factors, product, text, span, release })
}

fn constant(cursor: &mut Cursor, docs: String) -> Result<Constant> {
    let name = cursor.ident("a name")?;
    cursor.punct(':')?;
    let quantity = quantity_formula(cursor)?;
    cursor.punct('=')?;
    let formula = Formula::parse(cursor)?;
    let mut uncertainty = None;
    if cursor.eat(',') {
        if !cursor.eat_keyword("uncertainty") {
            return cursor.expected("`uncertainty`");
        }
        uncertainty = Some(Formula::parse(cursor)?.text);
    }
    cursor.punct(';')?;
    Ok(Constant { docs, name, quantity, formula, uncertainty })
}
