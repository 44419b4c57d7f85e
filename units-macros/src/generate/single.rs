//! The catalogue's names again in single precision, for the feature `f32`.

use super::units::{self, Literals};
use super::{Code, constants};
use crate::resolve::Model;
use crate::syntax::Release;

type Section = fn(&Model, &mut Code);

pub const SECTIONS: [(&str, Section); 5] = [
    ("f32_quantities", |model, code| aliases(model, |release| release == Release::FIRST, code)),
    ("f32_later_quantities", |model, code| aliases(model, |release| release > Release::FIRST, code)),
    ("f32_literals", |model, code| units::literals_for(model, &LITERALS, code)),
    ("f32_prelude", |model, code| units::prelude_for(model, &LITERALS, code)),
    ("f32_constants", rounded_constants),
];

const LITERALS: Literals = Literals {
    module: "f32_literals",
    bound: "crate::quantity::f32_literal::F32Literal",
    body: "crate::quantity::f32_literal::literal",
    storage: "f32",
};

/// The constants that `f32` cannot hold. The macro does no arithmetic, so it is told them. The catalogue does not compile
/// if the list is wrong.
const OUT_OF_RANGE: [&str; 1] = ["PLANCK_TIME"];

/// The aliases take no parameter. An expression ignores a default, so `Length::new(1.0, METRE)` would be an `f64`.
fn aliases(model: &Model, is_wanted: fn(Release) -> bool, code: &mut Code) {
    for quantity in model.declared.quantities.iter().filter(|quantity| is_wanted(quantity.release)) {
        for name in quantity.aliases.iter().chain([&quantity.name]) {
            code.catalogue_only(&format!(
                "#[doc = \"[`{0}`](crate::{0}) in `f32`.\"] pub type {0} = crate::{0}<f32>;",
                name.text
            ));
        }
    }
}

fn rounded_constants(model: &Model, code: &mut Code) {
    for constant in &model.declared.constants {
        let name = &constant.name.text;
        let marker = model.marker_of(&constant.quantity, false);
        let rounded = format!("{}.to_f32()", constants::exact_value(model, constant));

        code.catalogue_only(&if OUT_OF_RANGE.contains(&name.as_str()) {
            format!(
                "#[doc = \"`f32` cannot hold [`{name}`](crate::constants::{name}).\"]
                #[deprecated = \"it is out of range for `f32`; `units::constants::{name}` is an `f64`\"]
                pub const {name}: crate::f32::OutOfRangeForF32 = {{
                    assert!(!{rounded}.is_normal(), \"`f32` holds `{name}`\");
                    crate::f32::OutOfRangeForF32
                }};"
            )
        } else {
            format!(
                "#[doc = \"[`{name}`](crate::constants::{name}) in `f32`.\"]
                pub const {name}: __p::Quantity<{marker}, f32> = {{
                    let rounded = {rounded};
                    assert!(rounded.is_normal(), \"`{name}` is out of range for `f32`\");
                    __p::Quantity::from_si(rounded)
                }};"
            )
        });
    }
}
