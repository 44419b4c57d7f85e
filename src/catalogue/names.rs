//! Looks up tags by name. `Work` and `Energy` are one type, so their description cannot tell them apart.

use super::tables::{OTHER_NAMES, QUANTITIES, TAGS_OF_NAMES};
use crate::dimension::Description;

impl Description {
    /// The tags of the catalogue's quantity of this name; `None` if there is none.
    ///
    /// Names that are one type share a `DESCRIPTION`, so what holds for only one of them is asked for by name.
    /// A name has the tags of its type, and then its own.
    ///
    /// ```
    /// use units::dim::Description;
    ///
    /// let is_path_function = |name| Description::tags_of(name).unwrap().contains(&"Energy.PathFunction");
    /// assert!(is_path_function("Work") && is_path_function("Heat"));
    /// assert!(!is_path_function("Energy") && !is_path_function("Enthalpy"));
    /// ```
    pub fn tags_of(name: &str) -> Option<&'static [&'static str]> {
        if let Some((_, tags)) = TAGS_OF_NAMES.iter().find(|(tagged, _)| *tagged == name) {
            return Some(tags);
        }

        let mut pairs = OTHER_NAMES.lines().filter_map(|line| line.split_once(' '));
        let shown = pairs.find(|(other, _)| *other == name).map_or(name, |(_, shown)| shown);
        QUANTITIES.iter().find(|quantity| quantity.name == shown).map(|quantity| quantity.tags)
    }
}
