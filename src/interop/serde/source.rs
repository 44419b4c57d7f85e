//! What serde does not tell a type about its deserializer.
//!
//! serde's own buffer claims to be human-readable whatever filled it, and so do some trees of values. No request gets
//! text from csv and also a number from JSON. Only the names of the types tell these apart. A buffer from a format
//! that is not known here gets the cautious reading, which refuses a doubtful number.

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
    // This one lends a tree the error type of a format.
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

/// Whether `De` only borrows serde's buffer, as it does while an untagged enum tries each variant.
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
