//! Whether a text spells one given unit.
//!
//! A unit is a product of terms, each a named unit with a prefix and an exponent: km/h is km¹ and h⁻¹. The text must have
//! one factor for each term, in any order. Nothing is looked up, since a term carries its own spellings.

use crate::dimension::Description;
use crate::metrology::{Form, Prefix, Region, Role, Serves, SpellingContext, Term, Terms};
use crate::text::parse::meaning::Leniency;
use crate::text::parse::number::read_integer;
use crate::text::parse::scanner::{SLASHES, Scanner, TIMES_SIGNS};

/// How surely a text means a unit. Of two listed units, the greater wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Closeness {
    /// Some word means its unit only for this quantity, as `F` means °F, or only in another region.
    Second,
    Usual,
    /// Some word means its unit in the reader's region: `gal` in Britain.
    Local,
}

/// What decides which spellings count.
#[derive(Clone, Copy)]
pub(super) struct SpellingRules {
    pub(super) wanted: &'static Description,
    pub(super) region: Option<Region>,
    pub(super) leniency: Leniency,
}

pub(super) struct Matcher<'a> {
    scanner: Scanner<'a>,
    rules: SpellingRules,
    /// That of the last word which was not a usual spelling.
    closeness: Closeness,
    /// Whether a slash has been passed. All that follows one is in the denominator.
    divides: bool,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(scanner: Scanner<'a>, rules: SpellingRules) -> Self {
        Self { scanner, rules, closeness: Closeness::Usual, divides: false }
    }

    /// Matches each of `terms` once and then the end, as in `km/h`, `J/(kg·K)`, `m*s^-2`, `1/s` or `metres per second`.
    ///
    /// Returns `None` if the text is not this unit.
    pub(super) fn match_unit(&mut self, terms: &Terms) -> Option<Closeness> {
        let mut is_bracketed = false;
        let mut seen = 0;
        for _ in terms.iter() {
            if self.eat_operator() {
                is_bracketed |= !self.divides && self.scanner.eat_byte(b'(');
                self.divides = true;
            }
            seen |= self.match_factor(terms, seen)?;
            self.scanner.skip_space();
        }

        let is_closed = !is_bracketed || self.scanner.eat_byte(b')');
        self.scanner.skip_space();
        (is_closed && self.scanner.peek_byte().is_none()).then_some(self.closeness)
    }

    /// Moves past what comes before a factor, and returns whether it is `/`, `1/` or `per`.
    fn eat_operator(&mut self) -> bool {
        let scanner = &mut self.scanner;
        let divides = !scanner.eat_any(&TIMES_SIGNS)
            && (scanner.eat_any(&SLASHES) || scanner.eat("1/") || scanner.eat_word("per"));
        scanner.skip_space();
        divides
    }

    /// Matches a factor such as `km`, `s²`, `√Hz` or `(100 km)⁻¹` with a term that has not been matched yet.
    ///
    /// `seen` has a bit set for each term that has. The result is the bit of this one.
    fn match_factor(&mut self, terms: &Terms, seen: u32) -> Option<u32> {
        let start = self.scanner.at;
        let closeness = self.closeness;
        for (index, term) in terms.iter().enumerate() {
            let exponent = if self.divides { term.exponent.negated() } else { term.exponent };
            if seen >> index & 1 == 0
                && self
                    .match_power(&term)
                    .is_some_and(|(numerator, denominator)| exponent.is_fraction(numerator, denominator))
            {
                return Some(1 << index);
            }
            self.scanner.at = start;
            self.closeness = closeness;
        }
        None
    }

    /// Matches the word of `term`, and returns the numerator and the denominator of the exponent that it is written with.
    fn match_power(&mut self, term: &Term) -> Option<(i32, i32)> {
        let is_root = self.scanner.eat("√");
        let is_bracketed = self.scanner.eat_byte(b'(');
        self.match_word(term)?;
        if is_bracketed && !self.scanner.eat_byte(b')') {
            return None;
        }
        if is_root { Some((1, 2)) } else { read_exponent(&mut self.scanner) }
    }

    /// Matches the longest spelling of `term`, so that `deg C` is not cut short at `deg`.
    fn match_word(&mut self, term: &Term) -> Option<()> {
        let atom = term.atom;
        let start = self.scanner.at;
        let mut end = start;
        let mut closeness = Closeness::Usual;

        // The two symbols and the two names that it prints with come first, and then its other spellings.
        let printed = [&atom.symbol, &atom.ascii, &atom.name, &atom.plural];
        for index in 0..printed.len() + atom.spellings.len() {
            let (text, form) = match atom.spellings.get(index.wrapping_sub(printed.len())) {
                Some(spelling) => (&spelling.text, &spelling.form),
                None if index < 2 => (printed[index], &const { Form::usual(false, 1) }),
                None => (printed[index % printed.len()], &const { Form::usual(true, 1) }),
            };
            self.scanner.at = start;
            if let Some(found) = self.rules.closeness(&form.role)
                && eat_spelling(&mut self.scanner, term.prefix, text, form)
                && self.scanner.at > end
            {
                end = self.scanner.at;
                closeness = found;
            }
        }

        self.scanner.at = end;
        if closeness != Closeness::Usual {
            self.closeness = closeness;
        }
        (end > start).then_some(())
    }
}

impl SpellingRules {
    /// How surely a spelling in this role means its unit, or `None` if it does not count.
    fn closeness(&self, role: &Role) -> Option<Closeness> {
        match *role {
            Role::Usual => Some(Closeness::Usual),
            Role::Regional(region) if Some(region) == self.region => Some(Closeness::Local),
            Role::Regional(_) => Some(Closeness::Second),
            Role::Second(SpellingContext::Anywhere, serves) if self.leniency != Leniency::Strict => match serves {
                Serves::Only(served) if !served.iter().any(|one| one.exponents == self.wanted.exponents) => None,
                // A second meaning that is declared more broadly, as °F is for `F`, needs no check here. The caller
                // still tests that the unit measures the quantity wanted.
                _ => Some(Closeness::Second),
            },
            Role::Second(..) => None,
        }
    }
}

/// Takes a prefix and a spelling as a whole word: `km`, or `kilometres` in any case.
fn eat_spelling(scanner: &mut Scanner<'_>, prefix: Option<Prefix>, text: &str, form: &Form) -> bool {
    let Form { is_name, takes_prefixes, .. } = *form;
    let has_prefix = match prefix {
        None => true,
        Some(Prefix::Micro) if !is_name => scanner.eat_any(&['µ', 'μ', 'u']),
        Some(prefix) => scanner.eat_bytes(prefix_text(prefix, is_name), is_name),
    };

    let is_possible = !text.is_empty() && (takes_prefixes || prefix.is_none());
    is_possible && has_prefix && scanner.eat_bytes(text.as_bytes(), is_name) && !scanner.sees_word()
}

/// The name or the symbol of a prefix, from a table that is a third the size of one of `&str`.
fn prefix_text(prefix: Prefix, is_name: bool) -> &'static [u8] {
    const NAME_BYTES: usize = 6;
    /// A name and then a symbol, each filled up with zeros.
    static ROWS: [[u8; 8]; Prefix::ALL.len()] = {
        let mut rows = [[0; 8]; Prefix::ALL.len()];
        let mut index = 0;
        while index < rows.len() {
            let prefix = Prefix::ALL[index];
            let (name, symbol) = rows[prefix as usize].split_at_mut(NAME_BYTES);
            name.split_at_mut(prefix.name().len()).0.copy_from_slice(prefix.name().as_bytes());
            symbol.split_at_mut(prefix.symbol().len()).0.copy_from_slice(prefix.symbol().as_bytes());
            index += 1;
        }
        rows
    };

    let (name, symbol) = ROWS[prefix as usize].split_at(NAME_BYTES);
    let mut text = if is_name { name } else { symbol };
    while let [rest @ .., 0] = text {
        text = rest;
    }
    text
}

/// Reads `²`, `^-2`, `^(1/2)` or the `2` of `m2`, as a numerator and a denominator. No exponent counts as 1/1.
fn read_exponent(scanner: &mut Scanner<'_>) -> Option<(i32, i32)> {
    let start = scanner.at;
    let has_caret = scanner.eat_byte(b'^');
    let is_bracketed = has_caret && scanner.eat_byte(b'(');
    let numerator = read_integer(scanner, !has_caret && !scanner.peek_byte().is_some_and(|byte| byte.is_ascii()));
    if scanner.at == start {
        return Some((1, 1));
    }

    // The last digit of `6'1` or `5V1` is no exponent.
    let numerator = numerator.filter(|&numerator| has_caret || numerator != 1)?;
    let denominator = if is_bracketed && scanner.eat_byte(b'/') { read_integer(scanner, false)? } else { 1 };
    (!is_bracketed || scanner.eat_byte(b')')).then_some((numerator, denominator))
}
