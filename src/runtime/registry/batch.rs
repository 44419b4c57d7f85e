//! Adding many units at once, in whatever order they come.
//!
//! A file may define `ri` as `36 cho` before it defines `cho`. So the definitions are first sorted, each after those
//! that it names, and then added one by one to a copy of the registry.

use alloc::vec;
use alloc::vec::Vec;

use super::definition::Meaning;
use super::user_definitions::Addition;
use super::{Definition, Registry};
use crate::runtime::Error;
use crate::runtime::error::error;
use crate::runtime::sync::Arc;
use crate::text::for_runtime::normal_form;

/// An error, with the index of the definition that caused it.
pub(super) type Failure = (usize, Error);

#[derive(Clone, Copy, PartialEq)]
enum State {
    Waiting,
    /// Its dependencies are being visited, so to meet it again is to have found a cycle.
    Open,
    Done,
}

impl Registry {
    /// Adds units that may refer to one another in any order. After an error, nothing has changed.
    pub fn define_all(&mut self, definitions: impl IntoIterator<Item = Definition>) -> Result<(), Error> {
        *self = self.with_all(definitions.into_iter().collect()).map_err(|(_, error)| error)?;
        Ok(())
    }

    /// A copy of this registry with `definitions` added.
    pub(in crate::runtime) fn with_all(&self, definitions: Vec<Definition>) -> Result<Self, Failure> {
        let definitions: Vec<_> = definitions.into_iter().map(Arc::new).collect();
        let order = sorted(&self.dependencies(&definitions)).map_err(|index| {
            (index, error!(Definition, "`{}` is defined in terms of itself", definitions[index].symbol))
        })?;

        let mut waiting: Vec<_> = definitions.into_iter().map(Some).collect();
        let mut extended = self.clone();
        for index in order {
            if let Some(definition) = waiting[index].take() {
                extended.define(Arc::unwrap_or_clone(definition)).map_err(|error| (index, error))?;
            }
        }
        Ok(extended)
    }

    /// For each of `definitions`, the indices of those that it names.
    ///
    /// Only the grammar can tell that `kcho` names `cho`. So it reads each relation with a scratch registry, which has
    /// all the new spellings but not yet their meanings.
    fn dependencies(&self, definitions: &[Arc<Definition>]) -> Vec<Vec<usize>> {
        let mut scratch = self.without_options();
        let first = self.user.as_ref().map_or(0, |user| user.units.len());
        for definition in definitions {
            let spellings = definition.spellings().filter_map(|(text, is_name)| Some((normal_form(text)?, is_name)));
            let reserved = scratch.reserved();
            let new = spellings.filter(|(text, _)| !text.is_empty() && reserved.look_up(text).is_none());
            let spellings = new.collect();

            let unit = scratch.blank_unit(definition);
            let symbol_to_prefix = scratch.symbol_to_prefix(definition, &unit);
            scratch.user_mut().add(definition.clone(), Addition { unit, spellings, symbol_to_prefix });
        }

        let dictionary = scratch.dictionary();
        let dependencies = definitions.iter().map(|definition| {
            let Meaning::Relation { unit, .. } = &definition.meaning else { return Vec::new() };
            // A relation that does not parse is reported when its turn comes.
            let words = dictionary.words_in(unit).into_iter();
            words.filter_map(|(_, term)| term?.atom.as_defined()?.index.checked_sub(first)).collect()
        });
        dependencies.collect()
    }
}

/// An order with each item after its dependencies, or else an item on a cycle.
///
/// It is a depth-first search. A chain may be as long as the file, so it keeps a list instead of recursing. Each item
/// is on the list twice: to be opened, and then, under its dependencies, as ready.
fn sorted(dependencies: &[Vec<usize>]) -> Result<Vec<usize>, usize> {
    let mut states = vec![State::Waiting; dependencies.len()];
    let mut order = Vec::with_capacity(dependencies.len());
    let mut stack: Vec<(usize, bool)> = (0..dependencies.len()).rev().map(|index| (index, false)).collect();
    while let Some((index, is_ready)) = stack.pop() {
        match states[index] {
            _ if is_ready => {
                states[index] = State::Done;
                order.push(index);
            }
            State::Waiting => {
                states[index] = State::Open;
                stack.push((index, true));
                stack.extend(dependencies[index].iter().map(|&dependency| (dependency, false)));
            }
            State::Open => return Err(index),
            State::Done => {}
        }
    }
    Ok(order)
}
