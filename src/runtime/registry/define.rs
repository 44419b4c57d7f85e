//! Adding one unit: what it means, and whether its spellings are free.

use alloc::boxed::Box;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use super::definition::Meaning;
use super::parse::to_unit;
use super::{Definition, Registry};
use crate::metrology::exact::FloatFormat;
use crate::metrology::{Factor, Origin, Prefix, Prefixes, Scale, Term};
use crate::runtime::error::error;
use crate::runtime::sync::Arc;
use crate::runtime::unit::{DefinedUnit, FullDimension, MeasureInWords, NamedUnit, NamedUnitRef, Sense};
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::{
    Atom, UserSpelling, lone, normal_form, prefixed_forms, read_finite_number, reads_as_one_word,
};

impl Registry {
    /// Adds a unit. Repeating an equivalent definition is fine. After an error, nothing has changed.
    pub fn define(&mut self, definition: Definition) -> Result<(), Error> {
        let in_definition = |error: Error| error.in_definition_of(&definition.symbol);
        let (unit, spellings) = self.without_options().prepare(&definition).map_err(in_definition)?;
        let to_prefix = self.symbol_to_prefix(&definition, &unit);
        if let Some(symbol) = &to_prefix {
            self.check_symbol_keeps_used_words(symbol).map_err(in_definition)?;
        }

        if !spellings.is_empty() || to_prefix.is_some() {
            if let Meaning::Relation { unit, .. } = &definition.meaning {
                self.note_unclaimed_words(unit);
                self.note_later_units(unit);
            }
            self.insert(Arc::new(definition), unit, spellings, to_prefix);
        }
        Ok(())
    }

    pub(super) fn insert(
        &mut self,
        definition: Arc<Definition>,
        unit: DefinedUnit,
        spellings: Vec<(Box<str>, bool)>,
        to_prefix: Option<Box<str>>,
    ) {
        let user = self.user_mut();
        let index = user.units.len();
        user.provenance.advance();
        let unit = Arc::new(DefinedUnit { index, provenance: user.provenance.clone(), ..unit });
        user.units.push((definition, unit.clone()));
        for (text, is_name) in spellings {
            user.spellings.insert(UserSpelling::usual(text, is_name, NamedUnit::Defined(unit.clone())));
        }
        if let Some(symbol) = to_prefix {
            user.unclaimed.insert(symbol, index);
        }
    }

    /// A unit of no dimension, to be filled in.
    pub(super) fn blank_unit(&self, definition: &Definition) -> DefinedUnit {
        DefinedUnit {
            symbol: definition.symbol.trim().into(),
            names: definition.printed_names(),
            prefixes: definition.prefixes,
            scale: Scale::ONE,
            origin: None,
            is_change: false,
            dimension: FullDimension::default(),
            is_base: false,
            base_units: Vec::new(),
            kinds: None,
            provenance: self.user.as_ref().map(|user| user.provenance.clone()).unwrap_or_default(),
            index: 0,
        }
    }

    /// The unit, and those of its spellings that are new.
    #[allow(clippy::type_complexity, reason = "it only carries the arguments of `insert`")]
    fn prepare(&self, definition: &Definition) -> Result<(DefinedUnit, Vec<(Box<str>, bool)>), Error> {
        let defined = Arc::new(self.work_out(definition)?);
        let unit = Unit::named(NamedUnitRef::Defined(&defined), None)?;
        let mut new: Vec<(Box<str>, bool)> = Vec::new();
        for (text, is_name) in definition.spellings() {
            let unreadable = || error!(Definition, "text could not read `{text}` back as one word");
            let text = normal_form(text).ok_or_else(unreadable)?;
            if !self.is_taken(&text, is_name, &unit, definition.prefixes)? {
                reads_as_one_word(&text).then_some(()).ok_or_else(unreadable)?;
                self.check_prefixed_forms(&text, is_name, definition.prefixes)?;
                self.check_keeps_later_units(&text, is_name, definition.prefixes)?;
                new.push((text.into(), is_name));
            }
        }
        // Otherwise apples with the symbol `A` would become amperes.
        if let (Meaning::Base, Some((text, _)), true) =
            (&definition.meaning, new.first(), defined.dimension.user_bases.is_empty())
        {
            let symbol = &defined.symbol;
            return Err(error!(
                Conflict,
                "`{symbol}` is {} already; choose another symbol, or define `{text}` as equal to it",
                MeasureInWords(&unit)
            ));
        }
        drop(unit);
        Arc::into_inner(defined)
            .map(|defined| (defined, new))
            .ok_or_else(|| error!(Definition, "the unit is still in use"))
    }

    fn work_out(&self, definition: &Definition) -> Result<DefinedUnit, Error> {
        let blank = self.blank_unit(definition);
        let Meaning::Relation { unit, factor, offset } = &definition.meaning else {
            // A base unit that is known already, as `K` is, is being repeated.
            let known =
                self.usual_meaning(&definition.symbol).filter(|known| known.scale().is_one() && !known.is_reading());
            return Ok(match known.filter(|known| known.dimension().is_base() || !known.kinds().is_empty()) {
                Some(known) => DefinedUnit {
                    dimension: known.dimension().clone(),
                    base_units: base_units_of(&known),
                    kinds: Some(Box::new(*known.kinds())),
                    ..blank
                },
                None => DefinedUnit { dimension: FullDimension::new_base(&blank.symbol), is_base: true, ..blank },
            });
        };
        let unit = self.parse_unit(unit)?;
        let factor = factor.as_deref().map_or(Ok(Scale::ONE), |text| exact_number("factor", text))?;
        let offset = offset.as_deref().map_or(Ok(Scale::ZERO), |text| exact_number("offset", text))?;
        let from = unit.origin().unwrap_or(Origin::new(Scale::ZERO, Scale::ZERO));
        let zero = offset
            .checked_add(from.shown.exact.negated())
            .and_then(|steps| steps.checked_mul(unit.scale())?.checked_add(from.si.exact));
        let scale = factor.checked_mul(unit.scale()).filter(|scale| Factor::new(*scale).is_some());
        let (Some(scale), Some(zero)) = (scale, zero) else {
            return Err(error!(Definition, "its size is zero, or beyond the range of f64"));
        };
        if zero.is_zero() && scale.negative {
            return Err(error!(Definition, "only a scale with an offset may have a negative factor"));
        }
        if !zero.is_zero() && definition.prefixes != Prefixes::NONE {
            return Err(error!(Definition, "a scale with an offset takes no prefixes"));
        }
        Ok(DefinedUnit {
            scale,
            origin: (!zero.is_zero()).then(|| Box::new(Origin::new(Scale::ZERO, zero))),
            is_change: unit.sense() == Sense::Change && zero.is_zero(),
            dimension: unit.dimension().clone(),
            base_units: base_units_of(&unit),
            kinds: (!unit.kinds().is_empty()).then(|| Box::new(*unit.kinds())),
            ..blank
        })
    }

    /// What `text` means among the reserved spellings, without guessing at case or rare readings.
    pub(super) fn usual_meaning(&self, text: &str) -> Option<Unit> {
        to_unit(self.reserved().read_unit_as_spelt(text)?).ok()
    }

    /// Whether `text` means `unit` already. If it means anything else, that is an error.
    fn is_taken(&self, text: &str, is_name: bool, unit: &Unit, prefixes: Prefixes) -> Result<bool, Error> {
        let Some(known) = self.usual_meaning(text) else {
            if is_name {
                self.check_hides_nothing(text, unit)?;
                self.check_name_keeps_used_words(text)?;
            }
            return Ok(false);
        };
        if !known.nearly_equals(unit) {
            let name = lone(known.terms()).map_or_else(|| format!("`{known}`"), |term| in_words(&term));
            let (old, new) = (size(&known), size(unit));
            return Err(error!(Conflict, "`{text}` already means {name}, which is {old}, and not {new}"));
        }
        let taken = lone(known.terms())
            .filter(|term| term.prefix.is_none())
            .map_or(Prefixes::NONE, |term| term.atom.prefixes());
        if taken.and(prefixes) == taken {
            Ok(true)
        } else {
            Err(error!(Conflict, "`{text}` is defined already, with other prefixes"))
        }
    }

    /// A name is read in any case, so it would capture symbols that differ from it in case.
    fn check_hides_nothing(&self, name: &str, unit: &Unit) -> Result<(), Error> {
        let usual = self.reserved().interpretations(name).into_iter().filter(|candidate| candidate.is_usual);
        let mut units = usual.filter_map(|candidate| Unit::named(candidate.term.atom, candidate.term.prefix).ok());
        let hidden = units.find(|other| other != unit);
        hidden.map_or(Ok(()), |other| Err(error!(Conflict, "the name `{name}` would hide `{other}`")))
    }

    fn check_prefixed_forms(&self, text: &str, is_name: bool, prefixes: Prefixes) -> Result<(), Error> {
        for (prefix, prefixed) in prefixed_forms(text, is_name, prefixes) {
            if let Some(other) = self.reserved().look_up(&prefixed) {
                let (prefix, other) = (prefix.name(), in_words(&other));
                return Err(error!(
                    Conflict,
                    "with the prefix {prefix}, `{text}` would be `{prefixed}`, which already means {other}"
                ));
            }
        }
        Ok(())
    }
}

fn base_units_of(unit: &Unit) -> Vec<Arc<DefinedUnit>> {
    let of_base =
        |(base, _): &(_, _)| unit.defined_base_units().find(|base_unit| base_unit.dimension.has(base)).cloned();
    unit.dimension().user_bases.iter().filter_map(of_base).collect()
}

fn in_words(term: &Term<NamedUnitRef<'_>>) -> String {
    format!("the {}{}", term.prefix.map_or("", Prefix::name), term.atom.name(false))
}

fn size(unit: &Unit) -> String {
    let zero = unit.origin().and_then(|_| unit.base_value(Scale::ZERO).leading(60));
    let zero = zero.map(|zero| format!(" from a zero at {}", f64::from_bits(zero.round(FloatFormat::F64))));
    format!("{} with {} base units to a step{}", MeasureInWords(unit), unit.scale(), zero.unwrap_or_default())
}

fn exact_number(what: &str, text: &str) -> Result<Scale, Error> {
    read_finite_number(text).ok_or_else(|| {
        error!(Definition, "the {what} `{text}` is not a finite number with a decimal point, or a fraction")
    })
}
