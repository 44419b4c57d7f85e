//! Writes the tables in which the parser looks up spellings and prefixes.
//!
//! The library's `text::parse::lexicon::index` describes their layout and searches them. The spellings are byte strings,
//! which cost the compiler far less than arrays of structs.

use proc_macro::Literal;

use super::{Code, units, values};
use crate::prefix;
use crate::resolve::Model;
use crate::syntax::{Form, Spelling, Unit};

/// Added to the index of an entry's form if the unit prints with that spelling.
const PRINTED: u8 = 1 << 7;

pub fn index(model: &Model, code: &mut Code) {
    let mut tables = Tables::default();
    for ((printed, others), unit) in model.declared.units.iter().filter_map(spellings).zip(0..) {
        tables.add_unit(unit, &printed, &others);
    }
    let Tables { texts, forms, mut entries } = tables;
    entries.sort_by_key(|entry| (entry.initial, entry.length, entry.bytes[0]));

    // Each first byte has a group for every length up to that of its longest spelling.
    let mut group_initials = Vec::new();
    let mut starts = Vec::new();
    let mut initials_start = 0;
    for (index, entry) in entries.iter().enumerate() {
        if group_initials.last() != Some(&entry.initial) {
            initials_start = starts.len();
        }
        while starts.len() < initials_start + entry.length {
            starts.push(index);
            group_initials.push(entry.initial);
        }
    }
    starts.push(entries.len());

    let mut entry_bytes = Vec::new();
    for entry in &entries {
        entry_bytes.extend_from_slice(&entry.bytes);
    }
    let form_items: String = forms.iter().map(|form| units::form(model, form) + ",").collect();

    code.catalogue_only(&byte_array("TEXTS", texts.as_bytes()));
    code.catalogue_only(&byte_array("ENTRIES", &entry_bytes));
    code.catalogue_only(&format!("pub(crate) static STARTS: [u16; {}] = {starts:?};", starts.len()));
    code.catalogue_only(&starts_of_initials("FIRST_GROUPS", "u16", &group_initials));
    code.catalogue_only(&format!("pub(crate) static FORMS: [__p::Form; {}] = [{form_items}];", forms.len()));
    code.catalogue_only(&prefixes());
}

/// The spellings that a unit prints with, and its others; `None` if text cannot spell it.
fn spellings(unit: &Unit) -> Option<(Vec<Spelling>, Vec<Spelling>)> {
    if unit.symbol.is_some() {
        return Some((unit.main_spellings(), unit.extra_spellings()));
    }
    let Spelling { word, form } = values::shorthand(unit)?;
    Some((vec![Spelling { word: word.clone(), form: Form::usual(false, form.release) }], unit.extra_spellings()))
}

#[derive(Default)]
struct Tables {
    texts: String,
    /// Each distinct form, once.
    forms: Vec<Form>,
    entries: Vec<Entry>,
}

struct Entry {
    /// The first byte of its text, folded.
    initial: u8,
    length: usize,
    /// The first is its key.
    bytes: [u8; 6],
}

impl Tables {
    fn add_unit(&mut self, unit: u16, printed: &[Spelling], others: &[Spelling]) {
        // A text that is part of an earlier text of this unit is not stored again.
        let start = self.texts.len();
        for (index, Spelling { word, form }) in printed.iter().chain(others).enumerate() {
            let text = word.text.as_str();
            if !self.texts[start..].contains(text) {
                // A plural often goes on from the singular, so it is enough to add its ending.
                let shared =
                    (0..text.len()).rfind(|&at| text.get(..at).is_some_and(|head| self.texts[start..].ends_with(head)));
                self.texts += &text[shared.unwrap_or(0)..];
            }

            let offset = start + self.texts[start..].find(text).expect("the text has been added");
            let [offset_low, offset_high] = u16::try_from(offset).expect("the texts fit in 64 kB").to_le_bytes();
            let [unit_low, unit_high] = unit.to_le_bytes();
            let form = self.index_of(form) | if index < printed.len() { PRINTED } else { 0 };

            // The order ignores case, and which sign joins the words.
            let folded = text.to_ascii_lowercase().replace(['-', '_'], " ");
            let [initial, second] = [0, 1].map(|at| folded.as_bytes().get(at).copied().unwrap_or(0));

            let bytes = [second, offset_low, offset_high, unit_low, unit_high, form];
            self.entries.push(Entry { initial, length: text.len(), bytes });
        }
    }

    fn index_of(&mut self, form: &Form) -> u8 {
        let index = self.forms.iter().position(|known| known == form).unwrap_or_else(|| {
            self.forms.push(form.clone());
            self.forms.len() - 1
        });
        assert!(index < PRINTED.into(), "the index needs more bits for its forms");
        index as u8
    }
}

/// A table that says where in the sorted `initials` each byte begins. One further element marks their end.
fn starts_of_initials(name: &str, element: &str, initials: &[u8]) -> String {
    let mut starts = Vec::new();
    for byte in 0..=usize::from(initials.last().copied().unwrap_or(0)) + 1 {
        starts.push(initials.partition_point(|&initial| usize::from(initial) < byte));
    }
    format!("pub(crate) static {name}: [{element}; {}] = {starts:?};", starts.len())
}

fn byte_array(name: &str, bytes: &[u8]) -> String {
    format!("pub(crate) static {name}: [u8; {}] = *{};", bytes.len(), Literal::byte_string(bytes))
}

/// Every spelling of every prefix, sorted by its first byte in lower case and then by its length.
fn prefixes() -> String {
    let mut keys = Vec::new();
    let mut items = Vec::new();
    for prefix in &prefix::ALL {
        for (text, is_name) in prefix.spellings() {
            let key = (text.as_bytes()[0].to_ascii_lowercase(), text.len());
            let index = keys.partition_point(|earlier| *earlier <= key);
            let variant = prefix.variant();
            keys.insert(index, key);
            items.insert(
                index,
                format!("PrefixSpelling {{ text: {text:?}, prefix: __p::Prefix::{variant}, is_name: {is_name} }}"),
            );
        }
    }
    let initials: Vec<u8> = keys.iter().map(|key| key.0).collect();
    format!(
        "use crate::metrology::PrefixSpelling; pub(crate) static PREFIXES: [PrefixSpelling; {}] = [{}]; {}",
        items.len(),
        items.join(","),
        starts_of_initials("PREFIX_STARTS", "u8", &initials)
    )
}
