//! What a definition means: the size, the zero, the dimension and the kinds of its unit.
//!
//! The result is in base units, and refers to no definition but theirs. So a chain of definitions costs nothing to use.

use alloc::boxed::Box;
use alloc::vec::Vec;

use super::Registry;
use super::definition::{Definition, Meaning};
use crate::metrology::{Factor, Origin, Prefixes, Scale};
use crate::runtime::error::error;
use crate::runtime::sync::Arc;
use crate::runtime::unit::{DefinedUnit, FullDimension, Sense};
use crate::runtime::{Error, Unit};
use crate::text::for_runtime::read_finite_number;

impl Registry {
    /// The unit that `definition` describes. Its spellings are not checked.
    pub(super) fn unit_defined_by(&self, definition: &Definition) -> Result<DefinedUnit, Error> {
        let blank = self.blank_unit(definition);
        match &definition.meaning {
            Meaning::Base => Ok(self.base_unit(&definition.symbol, blank)),
            Meaning::Relation { unit, factor, offset } => {
                let unit = self.parse_unit(unit)?;
                let factor = factor.as_deref().map_or(Ok(Scale::ONE), |text| exact_number("factor", text))?;
                let offset = offset.as_deref().map_or(Ok(Scale::ZERO), |text| exact_number("offset", text))?;
                derived_unit(&unit, factor, offset, blank)
            }
        }
    }

    /// A pure number with the symbol, the names and the prefixes of `definition`, for its meaning to be filled in.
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

    /// The unit of a new base dimension, unless `symbol` is a base unit already, as `K` is. Then it is being repeated.
    fn base_unit(&self, symbol: &str, blank: DefinedUnit) -> DefinedUnit {
        let known = self.usual_meaning(symbol).filter(|known| known.scale().is_one() && !known.is_reading());
        match known.filter(|known| known.dimension().is_base() || !known.kinds().is_empty()) {
            Some(known) => DefinedUnit {
                dimension: known.dimension().clone(),
                base_units: base_units_of(&known),
                kinds: Some(Box::new(*known.kinds())),
                ..blank
            },
            None => DefinedUnit { dimension: FullDimension::new_base(&blank.symbol), is_base: true, ..blank },
        }
    }
}

/// The unit of which `x` is `factor × x + offset` of `unit`.
fn derived_unit(unit: &Unit, factor: Scale, offset: Scale, blank: DefinedUnit) -> Result<DefinedUnit, Error> {
    // The zero of the new unit is `offset` of `unit`, which may itself be a shifted scale.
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
    if !zero.is_zero() && blank.prefixes != Prefixes::NONE {
        return Err(error!(Definition, "a scale with an offset takes no prefixes"));
    }
    Ok(DefinedUnit {
        scale,
        origin: (!zero.is_zero()).then(|| Box::new(Origin::new(Scale::ZERO, zero))),
        is_change: unit.sense() == Sense::Change && zero.is_zero(),
        dimension: unit.dimension().clone(),
        base_units: base_units_of(unit),
        kinds: (!unit.kinds().is_empty()).then(|| Box::new(*unit.kinds())),
        ..blank
    })
}

/// The base units that a unit which is defined by `unit` must hold on to.
fn base_units_of(unit: &Unit) -> Vec<Arc<DefinedUnit>> {
    let of_base =
        |(base, _): &(_, _)| unit.defined_base_units().find(|base_unit| base_unit.dimension.has(base)).cloned();
    unit.dimension().user_bases.iter().filter_map(of_base).collect()
}

fn exact_number(what: &str, text: &str) -> Result<Scale, Error> {
    read_finite_number(text).ok_or_else(|| {
        error!(Definition, "the {what} `{text}` is not a finite number with a decimal point, or a fraction")
    })
}
