//! Asking a human-readable format for the text of a quantity.
//!
//! A file may say `0.72` where it could say `"72%"`, and the format then hands over a number. That is printed back into
//! text, so that one parser reads both and gives both the same errors.

use core::fmt::{self, Write};

use serde::de::{self, Deserializer, Visitor};

use super::source::{is_csv_field, is_json_core};
use crate::text::buffer::Buffer;

/// Asks for text, in a way that lets a bare number through as well, where the format has one.
pub(super) fn text_or_number<'de, De: Deserializer<'de>, V: Visitor<'de>>(
    deserializer: De,
    visitor: V,
) -> Result<V::Value, De::Error> {
    if is_csv_field::<De>() {
        deserializer.deserialize_str(visitor)
    } else if is_json_core::<De>() {
        // It is the one request at which that crate looks at what comes. It hands over a text or a map, but no number.
        deserializer.deserialize_ignored_any(visitor)
    } else {
        deserializer.deserialize_any(visitor)
    }
}

/// A bare number goes through the parser too: it is a pure number, or it gets the same error as text.
///
/// This writes the `visit_*` methods for numbers. The visitor needs a method `is_finer_than(&self, f64) -> bool`, which
/// says whether its storage type has digits that the format may have lost in making that `f64`.
macro_rules! visit_numbers {
    () => {
        fn visit_f64<E: de::Error>(self, number: f64) -> Result<Self::Value, E> {
            if $crate::interop::serde::text::looks_rounded(number) && self.is_finer_than(number) {
                return match $crate::interop::serde::exact::misread_decimal(number) {
                    Some(decimal) => $crate::interop::serde::text::visit_printed(self, &decimal),
                    None => Err($crate::interop::serde::text::lost_digits(number)),
                };
            }
            $crate::interop::serde::text::visit_printed(self, &number)
        }

        $crate::interop::serde::text::visit_numbers!(visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128);
    };
    ($($visit:ident $integer:ty),*) => {$(
        fn $visit<E: de::Error>(self, number: $integer) -> Result<Self::Value, E> {
            $crate::interop::serde::text::visit_printed(self, &number)
        }
    )*};
}

pub(super) use visit_numbers;

pub(super) fn visit_printed<'de, V: Visitor<'de>, E: de::Error>(
    visitor: V,
    number: &dyn fmt::Debug,
) -> Result<V::Value, E> {
    let mut text = Buffer::<48>::EMPTY;
    write!(text, "{number:?}").map_err(E::custom)?;
    visitor.visit_str(text.as_str())
}

/// Whether `number` has more digits than are sure to survive the trip from text to `f64`.
pub(super) fn looks_rounded(number: f64) -> bool {
    let mut text = Buffer::<32>::EMPTY;
    let digits = |text: &str| text.bytes().take_while(|&byte| byte != b'e').filter(u8::is_ascii_digit).count();
    write!(text, "{number:e}").is_ok() && digits(text.as_str()) > f64::DIGITS as usize
}

pub(super) fn lost_digits<E: de::Error>(number: f64) -> E {
    E::custom(format_args!(
        "the format read `{number:?}` as a float, which has fewer digits than this field; store it as a string"
    ))
}
