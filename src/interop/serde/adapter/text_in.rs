//! A quantity as text in a declared unit.

use core::fmt::{self, Write};
use core::marker::PhantomData;

use serde::ser::Error as _;
use serde::{Deserializer, Serializer};

use super::declared::DeclaredUnit;
use super::form::{Load, Store};
use crate::backports::display_with;
use crate::interop::serde::exact::{exact_value, is_same};
use crate::interop::serde::text::text_or_number;
use crate::interop::serde::visitor::QuantityVisitor;
use crate::metrology::{AnyUnit, Measure};
use crate::quantity::Quantity;
use crate::storage::Number;
use crate::text::buffer::Buffer;
use crate::text::print::InUnit;
use crate::text::print::digits::Digits;
use crate::text::print::format::NumberFormat;
use crate::text::print::layout::amount;
use crate::text::{Parser, Printable, Style};

/// The most digits that are tried. The parser holds them exactly.
const MOST_DIGITS: i32 = 36;

type Line = Buffer<255>;

/// The form of the quantity `Q` as text in the unit `U`.
pub struct TextIn<Q, U>(PhantomData<(Q, U)>);

impl<D: Measure, V: Number + Printable, W, U: DeclaredUnit> Store<TextIn<Quantity<D, W>, U>> for Quantity<D, V> {
    fn store<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let [unit] = U::UNIT;
        let if_faithful = |text: &dyn fmt::Display| {
            let mut line = Line::EMPTY;
            write!(line, "{text}").ok()?;
            is_same(parser::<U>().parse::<D, V>(line.as_str()).ok()?.0, self.0).then_some(line)
        };

        let line = if_faithful(&InUnit::new(self.0, *unit))
            .or_else(|| with_ever_more_digits(self.0, unit).find_map(|digits| if_faithful(&with_unit(digits, unit))))
            .or_else(|| if_faithful(self))
            .ok_or_else(|| S::Error::custom(format_args!("no text in the adapter's unit reads back as `{self}`")))?;

        serializer.serialize_str(line.as_str())
    }
}

impl<'de, D: Measure, V: Number, W, U: DeclaredUnit> Load<'de, TextIn<Quantity<D, W>, U>> for Quantity<D, V> {
    fn load<De: Deserializer<'de>>(deserializer: De) -> Result<Self, De::Error> {
        let text = QuantityVisitor::new(parser::<U>());
        if deserializer.is_human_readable() {
            text_or_number(deserializer, text)
        } else {
            deserializer.deserialize_str(text)
        }
    }
}

/// A parser that knows the adapter's unit, even if a user defined that.
pub(super) fn parser<U: DeclaredUnit>() -> &'static Parser<'static> {
    const { &Parser::new().units(U::UNIT).rounding(U::ROUNDING) }
}

/// The value `si` as a number of `unit`, rounded to one more digit each time. The caller takes the first that reads back.
pub(super) fn with_ever_more_digits<V: Number>(si: V, unit: &AnyUnit) -> impl Iterator<Item = Digits> {
    let exact = exact_value(si).map(|si| unit.conversion_from_si().apply_exactly(&si));
    let exact = exact.filter(|exact| !exact.is_zero());
    let fewest = if size_of::<V>() <= size_of::<f32>() { f32::DIGITS } else { f64::DIGITS };

    (fewest as i32..=MOST_DIGITS).map_while(move |count| Digits::significant(exact.as_ref()?, count))
}

fn with_unit(digits: Digits, unit: &AnyUnit) -> impl fmt::Display {
    display_with(move |f| {
        amount(f, &|out| digits.write(NumberFormat::default(), false, out), unit.terms.iter(), Style::new())
    })
}
