//! Adding the units of an XML library, whose names are only labels.
//!
//! A label is useful as a spelling: `Kelvin` should read. But the format lets it be any text, so it may repeat, belong
//! to another unit or be no word at all, and none of that may stop the file from loading. So the units are first added
//! with all their labels as names. If that fails, they are added with none, and then with those that prove to be
//! usable.

use alloc::string::String;
use alloc::vec::Vec;

use hashbrown::{HashMap, HashSet};

use super::batch::Failure;
use super::definition::Meaning;
use super::{Definition, Registry};
use crate::runtime::Unit;
use crate::text::for_runtime::{LetterCase, comparable_bytes, normal_form};

impl Registry {
    /// As `with_all`, but a name that cannot be a spelling of its unit is left out.
    pub(in crate::runtime) fn with_all_labelled(&self, definitions: &[Definition]) -> Result<Self, Failure> {
        // If every label can be a name, this succeeds, and a definition may then refer to another unit by its label.
        let as_names = match self.with_all(definitions.to_vec()) {
            Ok(extended) => return Ok(extended),
            Err(failure) => failure,
        };

        let bare = definitions.iter().map(|definition| Definition { names: Vec::new(), ..definition.clone() });
        let unlabelled = self
            .with_all(bare.collect())
            .map_err(|failure| if is_for_want_of_label(&failure, definitions) { as_names } else { failure })?;
        Ok(self.with_all(unlabelled.with_usable_labels(definitions)).unwrap_or(unlabelled))
    }

    /// `definitions`, which are all here already, with those of their labels that are free and name one unit.
    fn with_usable_labels(&self, definitions: &[Definition]) -> Vec<Definition> {
        let unusable = self.unusable_labels(definitions);
        let mut trial = self.clone();

        let labelled = definitions.iter().cloned().map(|mut definition| {
            definition.names.retain(|label| !unusable.contains(&label_key(label)));
            if !definition.names.is_empty() && trial.define(definition.clone()).is_err() {
                definition.names.clear();
            }
            definition
        });
        labelled.collect()
    }

    /// The keys of what definitions use as symbols, and of labels that different units share.
    fn unusable_labels(&self, definitions: &[Definition]) -> HashSet<Vec<u8>> {
        let mut unusable = HashSet::new();
        let mut labelled: HashMap<Vec<u8>, Unit> = HashMap::new();

        for definition in definitions {
            unusable.insert(label_key(&definition.symbol));
            unusable.extend(relation(definition).split(|c: char| !c.is_alphabetic()).map(label_key));

            let Some(unit) = self.usual_meaning(&definition.symbol) else { continue };
            for label in &definition.names {
                if !labelled.entry(label_key(label)).or_insert_with(|| unit.clone()).nearly_equals(&unit) {
                    unusable.insert(label_key(label));
                }
            }
        }
        unusable
    }
}

/// The same for all the ways to write one name.
fn label_key(name: &str) -> Vec<u8> {
    comparable_bytes(normal_form(name).unwrap_or_default().as_bytes(), LetterCase::Ignored).collect()
}

fn relation(definition: &Definition) -> &str {
    match &definition.meaning {
        Meaning::Relation { unit, .. } => unit,
        Meaning::Base => "",
    }
}

/// Whether a definition failed only because it refers to a unit by a label. The error worth reporting is then the one
/// that kept the labels from being names.
fn is_for_want_of_label((index, error): &Failure, definitions: &[Definition]) -> bool {
    let word = error.range().and_then(|range| relation(&definitions[*index]).get(range)).map(label_key);
    let mut labels = definitions.iter().flat_map(|definition| &definition.names).map(String::as_str);
    word.is_some_and(|word| labels.any(|label| label_key(label) == word))
}
