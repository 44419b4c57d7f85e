//! Significant digits for a float in its SI unit, and for a storage type that is known only by its `Display`.
//!
//! `core::fmt` has no option for significant digits. So the number is printed into a buffer and read back as `Digits`,
//! which can be rounded.

use core::fmt::{Display, Write};

use super::digits::Digits;
use crate::text::buffer::Buffer;

/// The number that `value` prints; `None` if that is no decimal, as `inf` and `1+2i` are not.
pub(super) fn read_decimal(value: &dyn Display) -> Option<Digits> {
    let mut text = Buffer::<64>::EMPTY;
    write!(text, "{value}").ok()?;
    parse_decimal(text.as_str())
}

/// Reads a text such as `-12.5` or `1.25e-7`.
fn parse_decimal(text: &str) -> Option<Digits> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once('e').unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    if whole.is_empty() {
        return None;
    }

    let mut figures = whole.bytes().chain(fraction.bytes()).map(|byte| char::from(byte).to_digit(10));
    let number = figures.try_fold(0_u128, |number, figure| number.checked_mul(10)?.checked_add(figure?.into()))?;
    let power = i32::from(exponent.parse::<i16>().ok()?) - fraction.len() as i32;
    Some(Digits { negative: unsigned.len() < text.len(), mantissa: number, exponent: power }.trimmed())
}
