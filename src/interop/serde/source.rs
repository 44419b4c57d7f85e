//! Recognises a few deserializers by the names of their types. This is one of the four guesses at a type in the crate.
//!
//! **The problem.** A binary format stores a quantity as its SI number, and a human-readable one as text, where a bare
//! number is refused. `is_human_readable` tells which to expect. But under `flatten`, and in tagged and untagged enums,
//! serde reads from a buffer that answers `true` whatever filled it, and so do some trees of values, such as
//! `rmpv::Value`. Two formats also need a request of their own: csv turns `"1.10"` into a float unless it is asked for
//! text, and serde-json-core has no `deserialize_any`.
//!
//! **Why no plain way works.** `Deserializer` has no method that names the format or the buffer, and the buffer's type is
//! private. Its error type is that of the format, so `type_name` is all that there is. Data that releases stored under
//! `flatten` must go on opening, so the forms cannot change to ones that need no guess.
//!
//! **Why it fails safe.** Besides those two requests, names decide only whether a bare number is taken as the stored
//! one, and that needs a match with a known binary format. A buffer from an unknown format refuses a doubtful number,
//! with advice. If serde renamed its buffer, a stored number with a unit would be refused in the same way. The one
//! misreading would be a count of a `Scaled` pure number, so `.ci/newest-serde` runs the tests of this file against the
//! newest serde.

use core::any::type_name;

use serde::Deserializer;

/// Crates whose formats hold a quantity as its stored number.
const BINARY_CRATES: [&str; 2] = ["rmp_serde::", "ciborium::"];
/// Crates, or families of them, whose formats hold a quantity as text.
const TEXT_CRATES: [&str; 4] = ["serde_json::", "toml", "csv", "serde_yaml"];
/// Crates whose trees of values claim to be human-readable, though a binary format may have filled them.
const TREE_CRATES: [&str; 2] = ["rmpv::", "serde_value::"];

/// What filled a buffer.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Format {
    Text,
    Binary,
    Unknown,
}

/// The format behind `De`, if that is a tree of values, or the buffer of `flatten` or of a tagged or untagged enum.
pub(super) fn buffered_format<'de, De: Deserializer<'de>>() -> Option<Format> {
    let name = type_name::<De>();
    // serde's buffer keeps the error type of the format, and a wrapper that of the tree inside it.
    let is_among = |crates: &[&str]| crates.iter().any(|name| type_name::<De::Error>().starts_with(name));
    let is_serdes = name.starts_with("serde::") && name.contains("::Content");
    // serde_value's deserializer may carry the error type of a format, so its own name is checked too.
    let is_tree = is_among(&TREE_CRATES) || name.starts_with("serde_value::");
    if !is_serdes && !is_tree {
        return None;
    }

    Some(if is_among(&BINARY_CRATES) {
        Format::Binary
    } else if is_among(&TEXT_CRATES) {
        Format::Text
    } else {
        Format::Unknown
    })
}

/// Whether an untagged enum may be trying its variants on `De`. It only borrows serde's buffer for that, so the answer
/// is no just for the deserializer that owns the buffer.
pub(super) fn may_be_trying_variants<De>() -> bool {
    !type_name::<De>().contains("::ContentDeserializer<")
}

/// Whether `De` is a csv field: text that becomes an `f64` if it looks like one, unless text is asked for.
pub(super) fn is_csv_field<De>() -> bool {
    type_name::<De>().contains("::DeRecordWrap<")
}

/// Whether `De` is serde-json-core, which has no `deserialize_any`.
pub(super) fn is_json_core<'de, De: Deserializer<'de>>() -> bool {
    type_name::<De::Error>().starts_with("serde_json_core::")
}
