//! Whether a text spells one given unit.

use crate::dimension::Description;
use crate::metrology::{Form, Prefix, Region, Role, Serves, SpellingContext, Term, Terms};
use crate::text::parse::meaning::Leniency;
use crate::text::parse::number::integer;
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
pub(super) struct Setting {
    pub(super) wanted: &'static Description,
    pub(super) region: Option<Region>,
    pub(super) leniency: Leniency,
}

pub(super) struct Matcher<'a> {
    scanner: Scanner<'a>,
    setting: Setting,
    closeness: Closeness,
    /// Whether a slash has been passed.
    divides: bool,
}

impl<'a> Matcher<'a> {
    pub(super) fn new(scanner: Scanner<'a>, setting: Setting) -> Self {
        Self { scanner, setting, closeness: Closeness::Usual, divides: false }
    }

    /// `km/h`, `J/(kg·K)`, `m*s^-2`, `1/s`, `metres per second`: each of `terms` once, and then the end.
    #[inline(never)]
    pub(super) fn unit(&mut self, terms: &Terms) -> Option<Closeness> {
        let mut is_bracketed = false;
        let mut seen = 0;
        for _ in terms.iter() {
            if self.slash() {
                is_bracketed |= !self.divides && self.scanner.eat_byte(b'(');
                self.divides = true;
            }
            seen |= self.factor(terms, seen)?;
            self.scanner.skip_space();
        }

        let is_closed = !is_bracketed || self.scanner.eat_byte(b')');
        self.scanner.skip_space();
        (is_closed && self.scanner.peek_byte().is_none()).then_some(self.closeness)
    }

    /// Moves past what comes before a factor, and returns whether it is `/`, `1/` or `per`.
    fn slash(&mut self) -> bool {
        let scanner = &mut self.scanner;
        let divides = !scanner.eat_any(&TIMES_SIGNS)
            && (scanner.eat_any(&SLASHES) || scanner.eat("1/") || scanner.eat_word("per"));
        scanner.skip_space();
        divides
    }

    /// `km`, `s²`, `√Hz`, `(100 km)⁻¹`. Each term has a bit, and this returns that of one not yet `seen`.
    fn factor(&mut self, terms: &Terms, seen: u32) -> Option<u32> {
        let start = self.scanner.at;
        let closeness = self.closeness;
        for (index, term) in terms.iter().enumerate() {
            let exponent = if self.divides { term.exponent.negated() } else { term.exponent };
            if seen >> index & 1 == 0
                && self.power_of(&term).is_some_and(|(top, bottom)| exponent.is_fraction(top, bottom))
            {
                return Some(1 << index);
            }
            self.scanner.at = start;
            self.closeness = closeness;
        }
        None
    }

    /// The word of `term`, and the power that it is written with, as a fraction.
    fn power_of(&mut self, term: &Term) -> Option<(i32, i32)> {
        let is_root = self.scanner.eat("√");
        let is_bracketed = self.scanner.eat_byte(b'(');
        self.word(term)?;
        if is_bracketed && !self.scanner.eat_byte(b')') {
            return None;
        }
        if is_root { Some((1, 2)) } else { exponent(&mut self.scanner) }
    }

    /// The longest spelling of `term`: `deg C` before `deg`.
    fn word(&mut self, term: &Term) -> Option<()> {
        let atom = term.atom;
        let start = self.scanner.at;
        let mut end = start;
        let mut closeness = Closeness::Usual;

        let own = [&atom.symbol, &atom.ascii, &atom.name, &atom.plural];
        for index in 0..own.len() + atom.spellings.len() {
            let (text, form) = match atom.spellings.get(index.wrapping_sub(own.len())) {
                Some(spelling) => (&spelling.text, &spelling.form),
                None if index < 2 => (own[index], &const { Form::usual(false, 1) }),
                None => (own[index % own.len()], &const { Form::usual(true, 1) }),
            };
            self.scanner.at = start;
            if let Some(own) = self.setting.closeness(&form.role)
                && eat_spelling(&mut self.scanner, term.prefix, text, form)
                && self.scanner.at > end
            {
                end = self.scanner.at;
                closeness = own;
            }
        }

        self.scanner.at = end;
        if closeness != Closeness::Usual {
            self.closeness = closeness;
        }
        (end > start).then_some(())
    }
}

impl Setting {
    /// `None` for a spelling that does not count.
    fn closeness(&self, role: &Role) -> Option<Closeness> {
        match *role {
            Role::Usual => Some(Closeness::Usual),
            Role::Regional(region) if Some(region) == self.region => Some(Closeness::Local),
            Role::Regional(_) => Some(Closeness::Second),
            Role::Second(SpellingContext::Anywhere, serves) if self.leniency != Leniency::Strict => match serves {
                Serves::Only(served) if !served.iter().any(|one| one.exponents == self.wanted.exponents) => None,
                // A word that serves a whole field is no other unit in it, as `F` is no other temperature.
                _ => Some(Closeness::Second),
            },
            Role::Second(..) => None,
        }
    }
}

/// `km` or `kilometres`, as a whole word.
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

/// The name or the symbol, from a table that is a third the size of one of `&str`.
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

/// `²`, `^-2`, `^(1/2)`, the `2` of `m2`, or nothing.
fn exponent(scanner: &mut Scanner<'_>) -> Option<(i32, i32)> {
    let start = scanner.at;
    let has_caret = scanner.eat_byte(b'^');
    let is_bracketed = has_caret && scanner.eat_byte(b'(');
    let top = integer(scanner, !has_caret && !scanner.peek_byte().is_some_and(|byte| byte.is_ascii()));
    if scanner.at == start {
        return Some((1, 1));
    }

    // The last digit of `6'1` or `5V1` is no exponent.
    let top = top.filter(|&top| has_caret || top != 1)?;
    let bottom = if is_bracketed && scanner.eat_byte(b'/') { integer(scanner, false)? } else { 1 };
    (!is_bracketed || scanner.eat_byte(b')')).then_some((top, bottom))
}
