//! The trie that leads from exponents to names. The library's `dimension/naming.rs` explains how it is read.
//!
//! Each level sorts the names by their exponent on one axis. A node at which they all agree is the library's `Only<E, Child>`,
//! and any other is a new type with a child for each exponent.

use proc_macro::{Span, TokenStream};

use super::Code;
use crate::check::MAX_NAMED_EXPONENT;
use crate::resolve::{Exponents, Model, QUARTERS};
use crate::syntax::Shape;

/// The axes in the order that the library's `Lookup` visits them: J, N, A, K, I, M, L, T.
const LEVELS: [usize; 8] = [6, 5, 7, 4, 3, 0, 1, 2];

/// `N2` for −2, `Z0` for 0 and `P1` for 1.
pub fn typenum_name(n: i32) -> String {
    format!("{}{}", ["N", "Z", "P"][(n.signum() + 1) as usize], n.abs())
}

pub fn trie(model: &Model, code: &mut Code) {
    let named: Vec<(Exponents, &str)> = (model.declared.quantities.iter())
        .filter(|q| matches!(q.shape, Shape::Base(_) | Shape::Plain(_)) && q.same_as.is_none() && !model.is_root(q))
        .map(|q| (model.exponents[q.name.text.as_str()], q.name.text.as_str()))
        .collect();
    let first_node = node(&named, &LEVELS, &mut 0, code);
    code.catalogue_only(&format!(
        "use crate::dimension::naming::*; impl Names for Catalogue {{ type Trie = {first_node}; }}"
    ));
}

/// Stands in after a mistake in the catalogue, so that no further errors follow from it.
pub fn empty_trie() -> TokenStream {
    Code::at(
        Span::call_site(),
        "const _: () = { use crate::dimension::naming::*; impl Names for Catalogue { type Trie = Miss; } };",
    )
}

/// The type of the node that tells `named` apart by the axes in `levels`. It adds new types to `code`, numbered by `count`.
fn node(named: &[(Exponents, &str)], levels: &[usize], count: &mut usize, code: &mut Code) -> String {
    let (axis, deeper) = match (named, levels) {
        ([], _) => return "Miss".into(),
        ([(_, name), ..], []) => return format!("Found<dim::{name}>"),
        (_, [axis, deeper @ ..]) => (*axis, deeper),
    };
    let first = named[0].0[axis];
    if named.iter().all(|(exponents, _)| exponents[axis] == first) {
        return format!("Only<{}, {}>", first / QUARTERS, node(named, deeper, count, code));
    }
    let mut columns = String::new();
    for exponent in -MAX_NAMED_EXPONENT..=MAX_NAMED_EXPONENT {
        let below: Vec<_> =
            named.iter().filter(|(exponents, _)| exponents[axis] == exponent * QUARTERS).copied().collect();
        columns += &format!("type {} = {};", typenum_name(exponent), node(&below, deeper, count, code));
    }
    *count += 1;
    code.catalogue_only(&format!(
        "pub enum Row{count} {{}} impl Row for Row{count} {{ {columns} type Outcome = Miss; }}"
    ));
    format!("Row{count}")
}
