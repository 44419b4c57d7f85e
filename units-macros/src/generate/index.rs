//! The parser's tables of spellings. The library's `text::parse::index` describes their layout.
//!
//! They are byte strings, which cost the compiler far less than arrays of structs.

use proc_macro::Literal;

use super::{Code, units, values};
use crate::prefix;
use crate::resolve::Model;
use crate::syntax::{Form, Spelling, Unit};

const INITIALS: usize = 32;
const BUCKETS_PER_INITIAL: usize = 32;
const UNIT_BITS: u32 = 10;
const PRINTED: u8 = 1 << 7;

fn initial(text: &str) -> usize {
    usize::from(text.as_bytes()[0]) % INITIALS
}

fn letter(byte: u8) -> u8 {
    if byte.is_ascii_alphabetic() { byte % INITIALS as u8 } else { 0 }
}

fn hash(text: &[u8]) -> u32 {
    let folded = |byte: u8| if matches!(byte, b'-' | b'_') { b' ' } else { byte.to_ascii_lowercase() };
    let key = [folded(text[text.len() - 1]), folded(text[text.len() / 2]), text.len() as u8, 0];
    u32::from_le_bytes(key).wrapping_mul(0x9e37_79b1)
}

fn mark_ending(endings: &mut [u32; INITIALS], text: &[u8], takes_prefixes: bool) {
    endings[usize::from(letter(text[text.len() - 1]))] |= match text {
        [.., before, _] => 1 << letter(*before),
        _ if takes_prefixes => u32::MAX,
        _ => 1,
    };
}

#[derive(Default)]
struct Tables {
    texts: String,
    forms: Vec<Form>,
    /// Each with its bucket.
    entries: Vec<(usize, [u8; 6])>,
    /// For each last letter of a phrase, a bit for each letter before it.
    phrase_endings: [u32; INITIALS],
    /// The same for the phrases that have a digit.
    numbered_endings: [u32; INITIALS],
    /// The same for the words that a phrase goes on from.
    phrase_joints: [u32; INITIALS],
}

impl Tables {
    fn add_unit(&mut self, place: u16, printed: &[Spelling], others: &[Spelling]) {
        // A singular is often part of its plural, so the longest texts go first.
        let mut texts: Vec<_> = printed.iter().chain(others).map(|own| own.word.text.as_str()).collect();
        texts.sort_by_key(|text| std::cmp::Reverse(text.len()));
        let start = self.texts.len();
        for text in texts {
            if !self.texts[start..].contains(text) {
                self.texts += text;
            }
        }

        printed.iter().for_each(|spelling| self.add_spelling(spelling, place, PRINTED, start));
        others.iter().for_each(|spelling| self.add_spelling(spelling, place, 0, start));
    }

    fn add_joints(&mut self, unit: &Unit, spelling: &Spelling) {
        let text = spelling.word.text.as_bytes();
        let takes_prefixes = spelling.form.takes_prefixes && !unit.options.prefix_sets.is_empty();
        for joint in (1..text.len()).filter(|&at| matches!(text[at], b'0'..=b'9' | b' ' | b'-' | b'_' | b'.')) {
            mark_ending(&mut self.phrase_joints, &text[..joint], takes_prefixes);
            mark_ending(&mut self.phrase_endings, text, takes_prefixes);
            if text.iter().any(u8::is_ascii_digit) {
                mark_ending(&mut self.numbered_endings, text, takes_prefixes);
            }
        }
    }

    fn add_spelling(&mut self, Spelling { word, form }: &Spelling, unit: u16, printed: u8, start: usize) {
        let offset = start + self.texts[start..].find(&word.text).expect("the text has been added");
        let [offset_low, offset_high] = u16::try_from(offset).expect("the texts fit in 64 kB").to_le_bytes();
        let text = word.text.as_bytes();
        assert!(unit >> UNIT_BITS == 0, "the index needs more bits for its units");
        let [unit_low, unit_high] = (unit | (text.len() as u16) << UNIT_BITS).to_le_bytes();

        let form = self.forms.iter().position(|known| known == form).unwrap_or_else(|| {
            self.forms.push(form.clone());
            self.forms.len() - 1
        });
        assert!(form < PRINTED.into(), "the index needs more bits for its forms");

        let hash = hash(text);
        let bucket = initial(&word.text) * BUCKETS_PER_INITIAL + (hash >> 27) as usize;
        self.entries
            .push((bucket, [offset_low, offset_high, unit_low, unit_high, form as u8 | printed, (hash >> 19) as u8]));
    }
}

/// The spellings that a unit prints with, and its others; `None` if text cannot spell it.
fn spellings(unit: &Unit) -> Option<(Vec<Spelling>, Vec<Spelling>)> {
    if unit.symbol.is_some() {
        return Some((unit.main_spellings(), unit.extra_spellings()));
    }
    let Spelling { word, form } = values::shorthand(unit)?;
    Some((vec![Spelling { word: word.clone(), form: Form::usual(false, form.release) }], unit.extra_spellings()))
}

/// Where each of `count` buckets starts in a sorted list, and where the last one ends.
fn starts(buckets: impl Iterator<Item = usize>, count: usize) -> Vec<usize> {
    let mut starts = vec![0; count + 1];
    buckets.for_each(|bucket| starts[bucket + 1] += 1);
    (0..count).for_each(|bucket| starts[bucket + 1] += starts[bucket]);
    starts
}

fn bytes(name: &str, bytes: &[u8]) -> String {
    format!("pub(crate) static {name}: [u8; {}] = *{};", bytes.len(), Literal::byte_string(bytes))
}

pub fn index(model: &Model, code: &mut Code) {
    let mut tables = Tables::default();
    let units = model.declared.units.iter().filter_map(|unit| Some((unit, spellings(unit)?)));
    for ((unit, (printed, others)), place) in units.zip(0..) {
        tables.add_unit(place, &printed, &others);
        for spelling in printed.iter().chain(&others) {
            tables.add_joints(unit, spelling);
        }
    }
    for (name, _) in prefix::ALL.iter().flat_map(prefix::Prefix::spellings).filter(|(_, is_name)| *is_name) {
        mark_ending(&mut tables.phrase_joints, name.as_bytes(), false);
    }
    tables.entries.sort_by_key(|(bucket, _)| *bucket);

    let starts = starts(tables.entries.iter().map(|(bucket, _)| *bucket), INITIALS * BUCKETS_PER_INITIAL);
    let starts: Vec<_> = starts.into_iter().flat_map(|start| (start as u16).to_le_bytes()).collect();
    let entries: Vec<_> = tables.entries.iter().flat_map(|(_, entry)| *entry).collect();
    let forms: String = tables.forms.iter().map(|form| units::form(model, form) + ",").collect();

    code.catalogue_only(&bytes("TEXTS", tables.texts.as_bytes()));
    code.catalogue_only(&bytes("STARTS", &starts));
    code.catalogue_only(&bytes("ENTRIES", &entries));
    code.catalogue_only(&bytes("PHRASE_ENDINGS", tables.phrase_endings.map(u32::to_le_bytes).as_flattened()));
    code.catalogue_only(&bytes("NUMBERED_ENDINGS", tables.numbered_endings.map(u32::to_le_bytes).as_flattened()));
    code.catalogue_only(&bytes("PHRASE_JOINTS", tables.phrase_joints.map(u32::to_le_bytes).as_flattened()));
    code.catalogue_only(&format!("pub(crate) static FORMS: [__p::Form; {}] = [{forms}];", tables.forms.len()));
    code.catalogue_only(&prefixes());
}

fn prefixes() -> String {
    let mut all: Vec<_> =
        prefix::ALL.iter().flat_map(|prefix| prefix.spellings().map(move |spelling| (prefix, spelling))).collect();
    all.sort_by_key(|(_, (text, _))| (initial(text), text.len()));

    let starts = starts(all.iter().map(|(_, (text, _))| initial(text)), INITIALS);
    let starts: Vec<_> = starts.into_iter().map(|start| start as u8).collect();
    let item = |(prefix, (text, is_name)): &(&prefix::Prefix, (&str, bool))| {
        format!("PrefixSpelling {{ text: {text:?}, prefix: __p::Prefix::{}, is_name: {is_name} }},", prefix.variant())
    };
    format!(
        "use crate::metrology::PrefixSpelling; pub(crate) static PREFIXES: [PrefixSpelling; {}] = [{}]; {}",
        all.len(),
        all.iter().map(item).collect::<String>(),
        bytes("PREFIX_STARTS", &starts)
    )
}
