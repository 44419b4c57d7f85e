//! Vectors as `[1, 2]`, and matrices by rows as `[[1, 2], [3, 4]]`.

use core::any::Any;
use core::fmt::{self, Write};

use super::Printable;
use crate::storage::{Shape, Storage};

/// Writes each entry with `write`. `None` for one number, and for entries of a type that is not known here.
pub(super) fn write(
    value: &impl Storage,
    out: &mut dyn Write,
    write: impl Fn(&dyn Printable, &mut dyn Write) -> fmt::Result,
) -> Option<fmt::Result> {
    let entry = |row, column, out: &mut dyn Write| write(printable(value.__entry(row, column)).ok_or(fmt::Error)?, out);
    let is_known = |count: usize| count == 0 || printable(value.__entry(0, 0)).is_some();

    match value.__shape() {
        Shape::Vector { length } if is_known(length) => Some(list(length, out, &|row, out| entry(row, 0, out))),
        Shape::Matrix { rows, columns } if is_known(rows * columns) => {
            Some(list(rows, out, &|row, out| list(columns, out, &|column, out| entry(row, column, out))))
        }
        _ => None,
    }
}

fn list(count: usize, out: &mut dyn Write, item: &dyn Fn(usize, &mut dyn Write) -> fmt::Result) -> fmt::Result {
    out.write_char('[')?;
    for index in 0..count {
        out.write_str(if index == 0 { "" } else { ", " })?;
        item(index, out)?;
    }
    out.write_char(']')
}

/// Once it is inlined, only the type of the entries is linked.
#[inline(always)]
fn printable(entry: &dyn Any) -> Option<&dyn Printable> {
    macro_rules! try_types {
        ($($type:ty),*) => {$(
            if let Some(entry) = entry.downcast_ref::<$type>() {
                return Some(entry);
            }
        )*};
    }
    try_types!(f64, f32);
    #[cfg(feature = "num-complex")]
    try_types!(num_complex::Complex<f64>, num_complex::Complex<f32>);
    None
}
