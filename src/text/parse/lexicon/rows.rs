//! The catalogue's units as firmware holds them.
//!
//! A parser links every unit, and a `Definition` is large: it has two 128-bit integers, and pointers to its names and
//! spellings. Parsing needs little of that, so `const` code packs each definition into a [`Row`] of a few bytes, and the
//! linker drops the definitions. A [`CompactUnit`] answers from a row what an [`Atom`] must know.

use super::index::{self, FromIndex, UnitIndex};
use crate::catalogue::tables::DEFINITIONS;
use crate::dimension::{Description, Exponent, Exponents};
use crate::metrology::{Definition, Origin, Prefix, Prefixes, Scale};
use crate::text::atom::Atom;

const COUNT: usize = DEFINITIONS.len();

/// One unit. The fields are those of its `Definition` and its `Scale`.
#[derive(Clone, Copy)]
struct Row {
    measure: &'static Description,
    /// Where its [`Field`]s begin in [`NUMBERS`].
    numbers: u16,
    twos: i8,
    fives: i8,
    pi: i8,
    prefixes: Prefixes,
    /// Its index in [`WHOLE`] if its definition is kept whole, and otherwise an index that is out of range.
    whole: u8,
}

/// The numbers of a row, in their order. They are stored apart and vary in length, since most need only one byte.
#[derive(Clone, Copy)]
enum Field {
    Numerator,
    Denominator,
    EverydayPrefixes,
}

/// A number has seven bits to a byte, the highest first. This bit is set in all its bytes but the last.
const GOES_ON: u8 = 0x80;

impl Row {
    fn number(&self, which: Field) -> u64 {
        let bytes = NUMBERS.get(self.numbers.into()..).unwrap_or_default();
        let digits = bytes.split_inclusive(|byte| byte & GOES_ON == 0).nth(which as usize).unwrap_or_default();
        digits.iter().fold(0, |number, byte| number << 7 | u64::from(byte & !GOES_ON))
    }
}

/// Whether the unit keeps its whole definition. A row has no room for a shifted or an absolute zero, nor for a kind
/// other than the quantity that the unit was declared for. Few units have either.
const fn is_kept_whole(unit: &Definition) -> bool {
    let has_other_kind = match unit.kind {
        Some(kind) => !unit.measure.is_kind() || !kind.exponents.equals(&unit.measure.exponents),
        None => unit.measure.is_kind(),
    };
    unit.origin.is_some() || unit.absolute || has_other_kind
}

/// The tables while they are built, with room to spare.
struct Tables {
    rows: [Row; COUNT],
    numbers: [u8; 16 * COUNT],
    numbers_used: usize,
    whole: [&'static Definition; u8::MAX as usize],
    whole_used: usize,
}

impl Tables {
    const fn add_unit(&mut self, index: usize, unit: &'static Definition) {
        let Scale { numerator, denominator, twos, fives, pi, negative, rounded } = unit.scale;
        let fits = (numerator | denominator) >> 64 == 0 && twos.abs() < 128 && fives.abs() < 128;
        assert!(fits && !negative && !rounded, "the size of a catalogue unit must fit a row");

        self.rows[index] = Row {
            measure: unit.measure,
            numbers: self.numbers_used as u16,
            twos: twos as i8,
            fives: fives as i8,
            pi,
            prefixes: unit.prefixes,
            whole: if is_kept_whole(unit) { self.add_whole(unit) } else { u8::MAX },
        };
        self.add_number(numerator as u64, 0);
        self.add_number(denominator as u64, 0);
        self.add_number(unit.everyday_prefixes as u64, 0);
    }

    const fn add_whole(&mut self, unit: &'static Definition) -> u8 {
        self.whole[self.whole_used] = unit;
        self.whole_used += 1;
        (self.whole_used - 1) as u8
    }

    /// Appends `number`, with `last_mark` set in its last byte.
    const fn add_number(&mut self, number: u64, last_mark: u8) {
        if number >> 7 != 0 {
            self.add_number(number >> 7, GOES_ON);
        }
        self.numbers[self.numbers_used] = number as u8 & !GOES_ON | last_mark;
        self.numbers_used += 1;
    }
}

const TABLES: &Tables = &{
    let first = DEFINITIONS[0];
    let row = Row { measure: first.measure, numbers: 0, twos: 0, fives: 0, pi: 0, prefixes: first.prefixes, whole: 0 };
    let mut tables = Tables {
        rows: [row; COUNT],
        numbers: [0; 16 * COUNT],
        numbers_used: 0,
        whole: [first; u8::MAX as usize],
        whole_used: 0,
    };

    let mut index = 0;
    while index < COUNT {
        tables.add_unit(index, DEFINITIONS[index]);
        index += 1;
    }
    tables
};

static ROWS: [Row; COUNT] = TABLES.rows;
static NUMBERS: [u8; TABLES.numbers_used] = *TABLES.numbers.first_chunk().unwrap();
static WHOLE: [&Definition; TABLES.whole_used] = *TABLES.whole.first_chunk().unwrap();

/// A row of the catalogue, or a definition: a user's, or one that is kept whole.
#[derive(Clone, Copy)]
pub(crate) struct CompactUnit(Source);

#[derive(Clone, Copy)]
enum Source {
    Row(UnitIndex),
    Definition(&'static Definition),
}

impl FromIndex for CompactUnit {
    fn from_index(unit: UnitIndex) -> Option<Self> {
        let whole = WHOLE.get(usize::from(ROWS.get(unit.get())?.whole));
        Some(Self(whole.copied().map_or(Source::Row(unit), Source::Definition)))
    }
}

impl From<&'static Definition> for CompactUnit {
    fn from(definition: &'static Definition) -> Self {
        Self(Source::Definition(definition))
    }
}

/// Answers from the row, or else as the definition does.
macro_rules! either {
    ($self:ident, $row:ident => $from_row:expr, $($method:tt)+) => {
        match &$self.0 {
            Source::Row(index) => {
                let $row = &ROWS[index.get()];
                $from_row
            }
            Source::Definition(definition) => definition.$($method)+,
        }
    };
}

impl Atom for CompactUnit {
    fn symbol(&self, ascii: bool) -> &str {
        match &self.0 {
            Source::Row(unit) => printed(*unit, false).unwrap_or_default(),
            Source::Definition(definition) => definition.symbol(ascii),
        }
    }

    fn name(&self, plural: bool) -> &str {
        match &self.0 {
            Source::Row(unit) => printed(*unit, true).unwrap_or_else(|| self.symbol(false)),
            Source::Definition(definition) => definition.name(plural),
        }
    }

    fn prefixes(&self) -> Prefixes {
        either!(self, row => row.prefixes, prefixes)
    }

    fn is_everyday_with(&self, prefix: Prefix) -> bool {
        either!(self, row => row.number(Field::EverydayPrefixes) as u32 >> prefix as u8 & 1 != 0, is_everyday_with(prefix))
    }

    fn scale(&self) -> Scale {
        either!(self, row => Scale {
            numerator: row.number(Field::Numerator).into(),
            denominator: row.number(Field::Denominator).into(),
            twos: row.twos.into(),
            fives: row.fives.into(),
            pi: row.pi,
            ..Scale::ONE
        }, scale)
    }

    fn origin(&self) -> Option<&Origin> {
        either!(self, _row => None, origin)
    }

    fn exponents(&self) -> &Exponents {
        either!(self, row => &row.measure.exponents, exponents())
    }

    fn same_dimension(&self, other: &Self) -> bool {
        self.exponents() == other.exponents()
    }

    fn takes_readings(&self) -> bool {
        either!(self, row => row.measure.is_reading(), takes_readings())
    }

    fn measure(&self) -> Option<&'static Description> {
        either!(self, row => Some(row.measure), measure())
    }

    fn each_kind(&self, visit: &mut dyn FnMut(&'static Description, Exponent)) {
        either!(self, row => if row.measure.is_kind() { visit(row.measure, Exponent::ONE) }, each_kind(visit))
    }
}

/// The shortest name or symbol that a unit prints with. A row has none, so this searches all spellings, for messages only.
fn printed(unit: UnitIndex, is_name: bool) -> Option<&'static str> {
    let printed = index::all_spellings().filter(|spelling| spelling.unit == unit && spelling.is_printed);
    let texts = printed.filter(|spelling| spelling.form.is_name == is_name).map(|spelling| spelling.text);
    core::str::from_utf8(texts.min_by_key(|text| text.len())?).ok()
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    fn facts(unit: &impl Atom) -> std::string::String {
        let mut kind = None;
        unit.each_kind(&mut |found, _| kind = Some(found));
        let everyday =
            Prefix::ALL.iter().fold(0_u64, |bits, &prefix| bits << 1 | u64::from(unit.is_everyday_with(prefix)));
        let zero = unit.origin().map(|origin| (origin.shown.exact, origin.si.exact));
        std::format!(
            "{:?}",
            (unit.scale(), unit.measure(), unit.prefixes(), unit.takes_readings(), everyday, zero, kind)
        )
    }

    #[test]
    fn each_row_says_what_its_definition_does() {
        for spelling in index::all_spellings() {
            let definition = DEFINITIONS[spelling.unit.get()];
            let compact = CompactUnit::from_index(spelling.unit).unwrap();

            assert_eq!(facts(&compact), facts(&definition));
            assert!([definition.symbol, definition.ascii].contains(&compact.symbol(false)));
            assert!([definition.name(false), definition.name(true)].contains(&compact.name(false)));
        }
    }
}
