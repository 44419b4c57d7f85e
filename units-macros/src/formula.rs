//! The right side of a declaration, flattened to a product of powers.
//!
//! `VOLT / sqrt(1000 HERTZ)` becomes VOLT¹ · 1000^(−1/2) · HERTZ^(−1/2), so no later stage walks a tree. The grammar is:
//!
//! ```text
//! formula = factor { ("*" | "/") factor }          after a number, the "*" may be left out
//! factor  = primary [ "^" integer ]
//! primary = name | number | "PI" | "SI" | [ "sqrt" ] "(" formula ")"
//! ```
//!
//! `PI` counts as a number there. An omitted `*` binds no tighter than a written one, so `10 / 33 METRE` is a length.

use proc_macro::{Delimiter, Span};

use crate::cursor::{Cursor, Token, Word};
use crate::error::{Result, fail};

const MAX_EXPONENT: i32 = 64;

/// What a [`Power`] raises.
#[derive(Clone)]
pub enum Base {
    Name(Word),
    /// Digits, and the power of ten that they are multiplied by.
    Number(i128, i32),
    Pi,
    /// The coherent SI unit of what is being declared.
    Si,
}

/// `base^(numerator / denominator)`.
#[derive(Clone)]
pub struct Power {
    pub base: Base,
    pub numerator: i32,
    pub denominator: i32,
}

#[derive(Clone)]
pub struct Formula {
    pub powers: Vec<Power>,
    /// As it was written, for the docs.
    pub text: String,
}

impl Formula {
    pub fn parse(cursor: &mut Cursor) -> Result<Self> {
        let mut formula = Self::factor(cursor)?;
        loop {
            let (sign, operator) = if cursor.eat('*') {
                (1, " * ")
            } else if cursor.eat('/') {
                (-1, " / ")
            } else if formula.ends_in_number() && formula_goes_on(cursor) {
                (1, " ")
            } else {
                return Ok(formula);
            };
            let span = cursor.span();
            let next = Self::factor(cursor)?;
            formula.text += operator;
            formula.text += &next.text;
            formula.powers.extend(next.raised(sign, 1, span)?.powers);
        }
    }

    fn ends_in_number(&self) -> bool {
        matches!(self.powers.last(), Some(Power { base: Base::Number(..) | Base::Pi, .. }))
    }

    fn factor(cursor: &mut Cursor) -> Result<Self> {
        let span = cursor.span();
        let mut formula = Self::primary(cursor)?;
        if cursor.eat('^') {
            let sign = if cursor.eat('-') { -1 } else { 1 };
            let Some(power) = cursor.try_number().and_then(|word| word.text.parse::<i32>().ok()) else {
                return fail(span, "expected a whole exponent after `^`; a square root is `sqrt(…)`");
            };
            formula.text += &format!("^{}", sign * power);
            formula = formula.raised(sign * power, 1, span)?;
        }
        Ok(formula)
    }

    fn primary(cursor: &mut Cursor) -> Result<Self> {
        let span = cursor.span();
        let is_root = cursor.eat_keyword("sqrt");
        if let Some(mut inner) = cursor.group(Delimiter::Parenthesis) {
            let mut formula = Self::parse(&mut inner)?;
            if !inner.is_empty() {
                return inner.expected("`*`, `/` or `)`");
            }
            formula.text = format!("{}({})", if is_root { "sqrt" } else { "" }, formula.text);
            return formula.raised(1, if is_root { 2 } else { 1 }, span);
        }
        if is_root {
            return cursor.expected("`(`");
        }
        let sign = if cursor.eat('-') { "-" } else { "" };
        let (base, text) = match cursor.try_number() {
            Some(number) => {
                let text = format!("{sign}{}", number.text);
                let Some(base) = decimal(&text) else {
                    return fail(number.span, "expected a decimal number of at most 38 digits, without a suffix");
                };
                (base, text)
            }
            None if sign.is_empty() => match cursor.ident("a name, a number or `(`")? {
                word if word.text == "PI" => (Base::Pi, word.text),
                word if word.text == "SI" => (Base::Si, word.text),
                word => (Base::Name(word.clone()), word.text),
            },
            None => return cursor.expected("a number"),
        };
        Ok(Self { powers: vec![Power { base, numerator: 1, denominator: 1 }], text })
    }

    /// The whole formula to the power `numerator / denominator`.
    pub fn raised(mut self, numerator: i32, denominator: i32, span: Span) -> Result<Self> {
        for power in &mut self.powers {
            power.numerator = power.numerator.saturating_mul(numerator);
            power.denominator *= denominator;
            if !(-MAX_EXPONENT..=MAX_EXPONENT).contains(&power.numerator) || power.denominator > 4 {
                return fail(span, format!("exponents are limited to ±{MAX_EXPONENT}, and roots to two deep"));
            }
        }
        Ok(self)
    }

    pub fn names(&self) -> impl Iterator<Item = &Word> {
        self.powers.iter().filter_map(|power| if let Base::Name(name) = &power.base { Some(name) } else { None })
    }

    /// Whether it is made of names alone, with no number but the 1 of `1 / SECOND`.
    pub fn is_only_names(&self) -> bool {
        self.powers.iter().all(|power| matches!(power.base, Base::Name(_) | Base::Number(1, 0)))
    }
}

/// Whether a factor follows without an operator, as in `12 INCH`.
fn formula_goes_on(cursor: &Cursor) -> bool {
    match cursor.peek() {
        Some(Token::Ident(word)) => word != "at",
        Some(Token::Group(delimiter, _)) => *delimiter == Delimiter::Parenthesis,
        _ => false,
    }
}

/// A number such as `2.54e-2`, exactly. It is `None` if that has a suffix or too many digits.
fn decimal(text: &str) -> Option<Base> {
    let (digits, power) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let power = i32::from(power.parse::<i16>().ok()?) - fraction.len() as i32;
    Some(Base::Number(format!("{whole}{fraction}").parse().ok()?, power))
}
