//! The JSON values that stand for one quantity.

use alloc::string::{String, ToString};
use alloc::{format, vec};

use schemars::{Schema, SchemaGenerator, json_schema};

use crate::metrology::{AnyUnit, Measure};
use crate::text::Parser;

/// Matches a text that has no unit, such as `-1.5e3`.
const BARE_NUMBER: &str = r"^[-+0-9., ]*([0-9][eE][-+]?[0-9]+)? *$";

/// The one shape that is written, of the several that are read.
#[derive(Clone, Copy)]
pub(super) enum OutputShape {
    AsText,
    AsPair,
}

pub(super) struct Shapes {
    pub(super) name: String,
    /// The unit of the example in the schema's description.
    pub(super) unit: String,
    pub(super) takes_bare_number: bool,
    /// Whether an object may have a field `kind`, as that of a run-time quantity may.
    pub(super) has_kind: bool,
}

impl Shapes {
    pub(super) fn typed<D: Measure>(unit: &AnyUnit) -> Self {
        Self {
            name: D::DESCRIPTION.name().unwrap_or("Quantity").into(),
            unit: unit.to_string(),
            takes_bare_number: Parser::new().parse::<D, f64>("1").is_ok(),
            has_kind: false,
        }
    }

    #[cfg(feature = "runtime")]
    pub(super) fn run_time() -> Self {
        Self { name: "Any quantity".into(), unit: "m".into(), takes_bare_number: true, has_kind: true }
    }

    pub(super) fn schema(&self, written: OutputShape, generator: &SchemaGenerator) -> Schema {
        let mut schema = match written {
            _ if generator.contract().is_deserialize() => self.all(),
            OutputShape::AsText => self.text(),
            OutputShape::AsPair => self.pair(),
        };

        // A pure number is written without its unit.
        let example = format!("1.5 {}", if self.unit == "1" { "" } else { &self.unit });
        schema.insert("description".into(), format!("{}, such as {}", self.name, example.trim_end()).into());
        schema
    }

    fn all(&self) -> Schema {
        let mut shapes = vec![self.text(), self.pair()];
        if self.takes_bare_number {
            shapes.push(json_schema!({ "type": "number" }));
        }
        if self.has_kind {
            shapes.push(self.object(json_schema!({ "quantity": { "type": "string" } }), &["quantity"]));
        }

        json_schema!({ "anyOf": shapes })
    }

    fn text(&self) -> Schema {
        if self.takes_bare_number {
            json_schema!({ "type": "string", "minLength": 1 })
        } else {
            // Without the inner type, `not` would refuse the null of an `Option`.
            json_schema!({ "type": "string", "not": { "type": "string", "pattern": BARE_NUMBER } })
        }
    }

    fn pair(&self) -> Schema {
        let fields = json_schema!({
            "value": { "type": ["number", "string"] },
            "unit": { "type": "string", "minLength": u8::from(!self.takes_bare_number) },
        });
        self.object(fields, &["value", "unit"])
    }

    fn object(&self, mut fields: Schema, required: &[&str]) -> Schema {
        if self.has_kind {
            fields.insert("kind".into(), json_schema!({ "type": ["string", "null"] }).into());
        }
        json_schema!({ "type": "object", "properties": fields, "required": required, "additionalProperties": false })
    }
}
