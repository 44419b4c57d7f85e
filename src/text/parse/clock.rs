//! Durations as a clock shows them: `01:30:00`, `4:30 min/km`.

use super::number;
use super::scanner::Scanner;
use crate::dimension::Exponents;
use crate::metrology::{Scale, Term, Unreduced};
use crate::text::atom::Atom;

const SIXTY: u64 = 60;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fields {
    Two,
    Three,
}

impl Fields {
    /// Whether the first field can count this unit.
    pub(super) fn can_count<A: Atom>(self, term: &Term<A>) -> bool {
        let is_time = term.atom.exponents().is(&Exponents::TIME) && term.prefix.is_none() && term.exponent == 1;
        let scale = term.atom.scale();
        is_time
            && (scale == const { Scale::decimal(3600, 0) }
                || (self == Self::Two && scale == const { Scale::decimal(60, 0) }))
    }
}

/// The `:30` of `1:30` or the `:30:15.5` of `1:30:15.5`, which it adds to the `first` field.
pub(super) fn add_fields(scanner: &mut Scanner<'_>, first: &mut Unreduced) -> Option<Fields> {
    const SIXTIETH: &Unreduced = &Unreduced::ratio(1, SIXTY, 0, 0, 0);

    let mut rest = field(scanner)?;
    let mut fields = Fields::Two;
    if scanner.peek_byte() == Some(b':') {
        let mut last = field(scanner)?;
        last.multiply(SIXTIETH)?;
        rest.add(&last)?;
        fields = Fields::Three;
    }

    rest.multiply(SIXTIETH)?;
    first.add(&rest)?;
    Some(fields)
}

/// `:05`, or as the last field `:59.25`
fn field(scanner: &mut Scanner<'_>) -> Option<Unreduced> {
    let [b':', b'0'..=b'5', b'0'..=b'9', ..] = scanner.bytes() else { return None };
    let start = scanner.at + 1;
    scanner.at += 3;

    let has_decimals = matches!(scanner.bytes(), [b'.', b'0'..=b'9', ..]) && scanner.eat_byte(b'.');
    let decimals = scanner.skip_digits();
    if (decimals > 0 && !has_decimals) || (has_decimals && scanner.peek_byte() == Some(b':')) {
        return None;
    }
    number::plain(&mut Scanner { text: scanner.since(start).of(scanner.text), at: 0 })
}
