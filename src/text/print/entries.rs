//! Vectors as `[1, 2]`, and matrices by rows as `[[1, 2], [3, 4]]`.

use core::any::Any;
use core::fmt::{self, Write};

use crate::storage::{Shape, Storage};

/// Writes each entry with `write`. `None` for one number, and for entries of a type that `recognise` does not know.
pub(super) fn write<Entry: ?Sized>(
    value: &impl Storage,
    out: &mut dyn Write,
    recognise: impl Fn(&dyn Any) -> Option<&Entry>,
    write: impl Fn(&Entry, &mut dyn Write) -> fmt::Result,
) -> Option<fmt::Result> {
    let entry = |row, column, out: &mut dyn Write| write(recognise(value.__entry(row, column)).ok_or(fmt::Error)?, out);
    let is_known = |count: usize| count == 0 || recognise(value.__entry(0, 0)).is_some();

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
