//! Ties names to their declarations, refuses cycles, and works out the catalogue's dimensions.
//!
//! In a user's declarations a name that is not declared here belongs to Rust's own scope, and rustc
//! reports it if it is not there either.

use std::collections::{HashMap, HashSet};

use crate::cursor::Word;
use crate::error::{Result, fail};
use crate::formula::{Base, Formula};
use crate::syntax::{Constant, Declarations, Quantity, Release, Shape, Unit};
use crate::words;

/// Exponents are counted in quarters, so that roots are whole numbers.
pub const QUARTERS: i32 = 4;
pub type Exponents = [i32; 8];

/// The declarations, with look-ups by name. The later stages work on this.
pub struct Model<'a> {
    pub declared: &'a Declarations,
    pub is_catalogue: bool,
    /// By name and by alias.
    pub quantities: HashMap<&'a str, &'a Quantity>,
    pub units: Vec<NamedUnit<'a>>,
    /// Indexes `units` by every name that a constant has.
    unit_index: HashMap<String, usize>,
    pub constants: HashMap<&'a str, &'a Constant>,
    /// By the name of each quantity, in quarters. They are known for the catalogue alone.
    pub exponents: HashMap<&'a str, Exponents>,
}

/// A unit constant: a declared unit, or one of its named prefixed forms.
pub struct NamedUnit<'a> {
    pub declaration: &'a Unit,
    pub prefix: Option<&'a str>,
    /// Each constant with its literal method: first the main pair, then aliases and American spellings such as `METER`.
    pub names: Vec<(Word, String)>,
    pub release: Release,
}

impl NamedUnit<'_> {
    pub fn name(&self) -> &Word {
        &self.names[0].0
    }
}

impl Unit {
    pub fn singular(&self) -> String {
        self.options.name.as_ref().map_or_else(|| words::from_constant(&self.name.text), |name| name.text.clone())
    }

    pub fn plural(&self) -> String {
        self.options.plural.as_ref().map_or_else(|| words::plural(&self.singular()), |plural| plural.text.clone())
    }

    fn method(&self) -> String {
        match (&self.options.method, &self.options.name, &self.options.plural) {
            (Some(method), ..) => method.text.clone(),
            (None, None, Some(plural)) => words::to_identifier(&plural.text),
            _ => method_for(&self.name.text),
        }
    }
}

fn method_for(constant: &str) -> String {
    words::to_identifier(&words::plural(&words::from_constant(constant)))
}

impl Shape {
    pub fn formula(&self) -> Option<&Formula> {
        match self {
            Self::Base(_) | Self::UserBase => None,
            Self::Plain(formula) | Self::Kind(formula) | Self::Points(formula) => Some(formula),
        }
    }
}

pub fn resolve(declared: &Declarations, is_catalogue: bool) -> Result<Model<'_>> {
    let units: Vec<_> = declared.units.iter().flat_map(named_units).collect();
    let mut model = Model {
        declared,
        is_catalogue,
        quantities: HashMap::new(),
        units,
        unit_index: HashMap::new(),
        constants: HashMap::new(),
        exponents: HashMap::new(),
    };
    model.index_names()?;
    model.follow_references()?;
    if is_catalogue {
        for quantity in &declared.quantities {
            let exponents = model.exponents_of(quantity);
            model.exponents.insert(&quantity.name.text, exponents);
        }
    }
    Ok(model)
}

/// The constants of one declaration: `METRE`, and then `KILOMETRE` and the other prefixed ones that it lists.
fn named_units(declaration: &Unit) -> impl Iterator<Item = NamedUnit<'_>> {
    let prefixed = declaration.options.named_prefixes.iter().map(|(prefix, release)| (Some(prefix), *release));
    std::iter::once((None, declaration.release)).chain(prefixed).map(move |(prefix, release)| {
        let mut names = vec![(declaration.name.clone(), declaration.method())];
        match prefix {
            Some(prefix) => {
                let (constant, method) = &mut names[0];
                *constant = Word { text: prefix.text.to_uppercase() + &constant.text, span: prefix.span };
                method.insert_str(0, &prefix.text);
            }
            None => {
                names.extend(declaration.options.aliases.iter().map(|alias| (alias.clone(), method_for(&alias.text))))
            }
        }
        let twins = names.clone().into_iter().filter_map(|(constant, method)| {
            Some((Word { text: words::american(&constant.text)?, ..constant }, words::american(&method)?))
        });
        names.extend(twins);
        NamedUnit { declaration, prefix: prefix.map(|prefix| prefix.text.as_str()), names, release }
    })
}

impl<'a> Model<'a> {
    pub fn unit(&self, name: &str) -> Option<&NamedUnit<'a>> {
        self.unit_index.get(name).map(|&index| &self.units[index])
    }

    /// The quantity that owns the marker which `name` refers to, through any alias or `same_as`.
    ///
    /// It is `None` for a name that is not declared here.
    pub fn primary(&self, name: &str) -> Option<&'a Quantity> {
        let quantity = *self.quantities.get(name)?;
        quantity.same_as.as_ref().map_or(Some(quantity), |other| self.quantities.get(other.text.as_str()).copied())
    }

    pub fn is_kind(&self, name: &str) -> bool {
        self.primary(name).is_some_and(|quantity| matches!(quantity.shape, Shape::Kind(_)))
    }

    /// The releases after the first that brought a unit, in order.
    pub fn later_releases(&self) -> impl Iterator<Item = Release> {
        let last = self.units.iter().map(|unit| unit.release).max().unwrap_or(Release::FIRST);
        (Release::FIRST.0 + 1..=last.0).map(Release)
    }

    /// Fills the look-ups, and refuses a name or a method that is declared twice.
    fn index_names(&mut self) -> Result<()> {
        let mut seen = HashSet::new();
        let mut claim = |text: &str, word: &Word| {
            if seen.insert(text.to_owned()) { Ok(()) } else { fail(word.span, format!("`{text}` is declared twice")) }
        };
        for quantity in &self.declared.quantities {
            for name in std::iter::once(&quantity.name).chain(&quantity.aliases) {
                claim(&name.text, name)?;
                self.quantities.insert(&name.text, quantity);
            }
        }
        for (index, unit) in self.units.iter().enumerate() {
            for (constant, method) in &unit.names {
                claim(&constant.text, constant)?;
                claim(&format!("{method}()"), constant)?;
                self.unit_index.insert(constant.text.clone(), index);
            }
        }
        for constant in &self.declared.constants {
            // The catalogue keeps units and constants in two modules, so a name may be in both.
            let key = if self.is_catalogue {
                format!("constants::{}", constant.name.text)
            } else {
                constant.name.text.clone()
            };
            claim(&key, &constant.name)?;
            self.constants.insert(&constant.name.text, constant);
        }
        Ok(())
    }

    /// Refuses a definition that depends on itself, and in the catalogue a name that is not declared.
    fn follow_references(&self) -> Result<()> {
        let declared = self.declared;
        let mut walk = Walk { model: self, done: Default::default(), path: Vec::new() };
        let quantities =
            (declared.quantities.iter().flat_map(|quantity| std::iter::once(&quantity.name).chain(&quantity.same_as)))
                .chain(declared.units.iter().map(|unit| &unit.quantity))
                .chain(declared.rules.iter().flat_map(|rule| rule.factors.iter().chain([&rule.product])))
                .chain(declared.constants.iter().flat_map(|constant| constant.quantity.names()));
        for name in quantities {
            walk.visit(name, Namespace::Quantity)?;
        }
        let printed_in = declared.quantities.iter().filter_map(|quantity| quantity.si_unit.as_ref());
        for name in declared.units.iter().map(|unit| &unit.name).chain(printed_in) {
            walk.visit(name, Namespace::Unit)?;
        }
        declared.constants.iter().try_for_each(|constant| walk.visit(&constant.name, Namespace::Constant))
    }

    fn exponents_of(&self, quantity: &Quantity) -> Exponents {
        if let Some(known) = self.exponents.get(quantity.name.text.as_str()) {
            return *known;
        }
        let mut total = [0; 8];
        if let Shape::Base(axis) = quantity.shape {
            total[axis] = QUARTERS;
        }
        for power in quantity.shape.formula().iter().flat_map(|formula| &formula.powers) {
            if let Base::Name(name) = &power.base {
                for (sum, exponent) in total.iter_mut().zip(self.exponents_of(self.quantities[name.text.as_str()])) {
                    *sum += exponent * power.numerator / power.denominator;
                }
            }
        }
        total
    }
}

/// Where a name is looked up. A constant's formula may name constants and units.
#[derive(Clone, Copy, PartialEq)]
enum Namespace {
    Quantity,
    Unit,
    Constant,
}

/// A depth-first search through the names that formulas refer to.
struct Walk<'m, 'a> {
    model: &'m Model<'a>,
    /// For each namespace, the names that are known to lead to no cycle.
    done: [HashSet<&'a str>; 3],
    /// The names that are being visited. To meet one again is a cycle.
    path: Vec<(&'a str, Namespace)>,
}

impl<'a> Walk<'_, 'a> {
    fn visit(&mut self, name: &'a Word, namespace: Namespace) -> Result<()> {
        let (model, key) = (self.model, (name.text.as_str(), namespace));
        if self.done[namespace as usize].contains(key.0) {
            return Ok(());
        }
        if let Some(start) = self.path.iter().position(|step| *step == key) {
            let cycle: Vec<_> = self.path[start..].iter().chain([&key]).map(|step| step.0).collect();
            return fail(name.span, format!("`{}` is defined by itself: {}", name.text, cycle.join(" → ")));
        }
        let formulas: Option<Vec<&'a Formula>> = match namespace {
            Namespace::Quantity => {
                model.quantities.get(key.0).map(|quantity| quantity.shape.formula().into_iter().collect::<Vec<_>>())
            }
            Namespace::Unit => model.unit(key.0).map(|unit| {
                let Unit { formula, options, .. } = unit.declaration;
                std::iter::once(formula)
                    .chain(options.origin.iter().flat_map(|(shown, at)| [shown, at]))
                    .collect::<Vec<_>>()
            }),
            Namespace::Constant => match model.constants.get(key.0) {
                Some(constant) => Some(vec![&constant.formula]),
                None => return self.visit(name, Namespace::Unit),
            },
        };
        if formulas.is_none() && model.is_catalogue {
            let what = if namespace == Namespace::Quantity { "quantity" } else { "unit" };
            return fail(name.span, format!("there is no {what} `{}`", name.text));
        }
        self.path.push(key);
        for reference in formulas.into_iter().flatten().flat_map(Formula::names) {
            // `constant X: … = X` gives a constant the value of the unit of that name.
            let is_namesake =
                namespace == Namespace::Constant && reference.text == name.text && model.unit(key.0).is_some();
            self.visit(reference, if is_namesake { Namespace::Unit } else { namespace })?;
        }
        self.path.pop();
        self.done[namespace as usize].insert(&name.text);
        Ok(())
    }
}
