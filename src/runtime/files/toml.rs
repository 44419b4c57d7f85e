//! Reading and writing the crate's TOML format, which `docs/runtime.md` describes.
//!
//! It walks the parser's tree instead of using serde, since it needs the digits of each number as they were written,
//! and the position of each table.

use alloc::string::{String, ToString};
use alloc::vec::Vec;
use core::fmt::{self, Write};

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use super::{FileText, decode, unknown_key};
use crate::backports::display_with;
use crate::metrology::Prefixes;
use crate::runtime::error::error;
use crate::runtime::registry::Meaning;
use crate::runtime::{Definition, Error, Registry};

const VERSION: &str = "1";
const PREFIX_SETS: [(&str, Prefixes); 3] =
    [("metric", Prefixes::METRIC), ("large", Prefixes::LARGE), ("binary", Prefixes::BINARY)];
/// The metric prefixes with which a symbol spells no other unit.
const UNCLAIMED: &str = "unclaimed";

impl Registry {
    /// Adds the definitions of a TOML file. After an error, nothing has changed.
    pub fn load_toml(&mut self, file: impl AsRef<[u8]>) -> Result<(), Error> {
        let text = decode(file.as_ref())?;
        let source = FileText(&text);
        let document = DeTable::parse(&text).map_err(|invalid| {
            source.at(invalid.span().map_or(0, |span| span.start), error!(File, "{}", invalid.message()))
        })?;
        // Another version has other keys, so it is checked before them.
        TomlTable { source, offset: 0, entries: document.get_ref() }.check_version()?;
        let root = TomlTable::new(source, 0, document.get_ref(), &["version", "unit", "kind", "rule"])?;
        let units =
            root.tables("unit", &["symbol", "base", "equals", "factor", "offset", "names", "aliases", "prefixes"])?;
        let mut extended = source.add_units(
            units.iter().map(|table| Ok((table.offset, read_definition(table)?))).collect::<Result<_, Error>>()?,
            |definitions| self.with_all(definitions),
        )?;
        for kind in root.tables("kind", &["name", "unit", "tags"])? {
            let (name, unit, tags) = (kind.required("name")?, kind.required("unit")?, kind.strings("tags")?);
            extended.define_kind(name, unit, &tags).map_err(|error| source.at(kind.offset, error))?;
        }
        for rule in root.tables("rule", &["left", "right", "product"])? {
            let (left, right, product) = (rule.required("left")?, rule.required("right")?, rule.required("product")?);
            extended.define_rule(left, right, product).map_err(|error| source.at(rule.offset, error))?;
        }
        *self = extended;
        Ok(())
    }

    /// This registry's own definitions, as a file that [`load_toml`](Self::load_toml) reads.
    pub fn to_toml(&self) -> String {
        display_with(|out| self.write_toml(out)).to_string()
    }

    fn write_toml(&self, out: &mut dyn Write) -> fmt::Result {
        writeln!(out, "version = {VERSION}")?;
        let Some(user) = self.user() else { return Ok(()) };
        for (definition, _) in &user.units {
            writeln!(out, "\n[[unit]]\nsymbol = {}", Quoted(&definition.symbol))?;
            match &definition.meaning {
                Meaning::Base => writeln!(out, "base = true")?,
                Meaning::Relation { unit, factor, offset } => {
                    for (key, text) in
                        [("equals", Some(unit)), ("factor", factor.as_ref()), ("offset", offset.as_ref())]
                    {
                        text.map_or(Ok(()), |text| writeln!(out, "{key} = {}", Quoted(text)))?;
                    }
                }
            }
            write_list(out, "names", &definition.names)?;
            write_list(out, "aliases", &definition.aliases)?;
            let has = |set| definition.prefixes.and(set) == definition.prefixes;
            let sets = PREFIX_SETS
                .into_iter()
                .filter(|&(_, set)| has(set) && !(set == Prefixes::LARGE && has(Prefixes::METRIC)));
            let names = sets.map(|(name, _)| name).chain(definition.takes_unclaimed_prefixes.then_some(UNCLAIMED));
            write_list(out, "prefixes", &names.map(String::from).collect::<Vec<_>>())?;
        }
        for kind in &user.kinds {
            writeln!(out, "\n[[kind]]\nname = {}\nunit = {}", Quoted(&kind.name), Quoted(&kind.unit.to_string()))?;
            write_list(out, "tags", &kind.tags)?;
        }
        user.rules.iter().try_for_each(|(_, [left, right, product])| {
            writeln!(
                out,
                "\n[[rule]]\nleft = {}\nright = {}\nproduct = {}",
                Quoted(left),
                Quoted(right),
                Quoted(product)
            )
        })
    }
}

fn read_definition(table: &TomlTable<'_>) -> Result<Definition, Error> {
    let symbol = table.required("symbol")?;
    let is_base = table.value("base", "`true` or `false`", DeValue::as_bool)?.unwrap_or(false);
    let meaning = match (is_base, table.string("equals")?, table.number("factor")?, table.number("offset")?) {
        (true, None, None, None) => Meaning::Base,
        (false, Some(unit), factor, offset) => Meaning::Relation { unit: unit.into(), factor, offset },
        _ => {
            return Err(table
                .source
                .at(table.offset, error!(File, "`{symbol}` needs either `base = true` or `equals`")));
        }
    };
    let mut definition = Definition::new(symbol, meaning);
    definition.names = table.strings("names")?.into_iter().map(String::from).collect();
    definition.aliases = table.strings("aliases")?.into_iter().map(String::from).collect();
    for name in table.strings("prefixes")? {
        if name == UNCLAIMED {
            definition.takes_unclaimed_prefixes = true;
            continue;
        }
        let set = PREFIX_SETS.into_iter().find(|(known, _)| *known == name);
        let unknown = || {
            let known: Vec<_> = PREFIX_SETS.into_iter().map(|(name, _)| name).chain([UNCLAIMED]).collect();
            table.error_at("prefixes", unknown_key("set of prefixes", name, &known))
        };
        definition.prefixes = definition.prefixes.and(set.ok_or_else(unknown)?.1);
    }
    Ok(definition)
}

/// A table whose keys have been checked.
struct TomlTable<'a> {
    source: FileText<'a>,
    offset: usize,
    entries: &'a DeTable<'a>,
}

impl<'a> TomlTable<'a> {
    fn new(source: FileText<'a>, offset: usize, entries: &'a DeTable<'a>, keys: &[&str]) -> Result<Self, Error> {
        match entries.keys().find(|key| !keys.contains(&key.get_ref().as_ref())) {
            Some(key) => Err(source.at(key.span().start, unknown_key("key", key.get_ref(), keys))),
            None => Ok(Self { source, offset, entries }),
        }
    }

    fn check_version(&self) -> Result<(), Error> {
        match self.number("version")? {
            Some(version) if version != VERSION => Err(self.error_at(
                "version",
                error!(File, "this release reads version {VERSION} of the format, not {version}"),
            )),
            _ => Ok(()),
        }
    }

    fn error_at(&self, key: &str, error: Error) -> Error {
        self.source.at(self.entries.get(key).map_or(self.offset, |value| value.span().start), error)
    }

    fn value<T>(
        &self,
        key: &str,
        expected: &str,
        read: impl FnOnce(&'a DeValue<'a>) -> Option<T>,
    ) -> Result<Option<T>, Error> {
        let wrong_type = || self.error_at(key, error!(File, "`{key}` must be {expected}"));
        self.entries.get(key).map(|value| read(value.get_ref()).ok_or_else(wrong_type)).transpose()
    }

    fn string(&self, key: &str) -> Result<Option<&'a str>, Error> {
        self.value(key, "a string", DeValue::as_str)
    }

    fn required(&self, key: &str) -> Result<&'a str, Error> {
        self.string(key)?.ok_or_else(|| self.error_at(key, error!(File, "`{key}` is missing")))
    }

    /// The digits as they are written, since a float would not be exact.
    fn number(&self, key: &str) -> Result<Option<String>, Error> {
        self.value(key, "a decimal number, or a string such as \"5/9\"", |value| match value {
            DeValue::String(text) => Some(text.to_string()),
            DeValue::Float(number) => Some(number.as_str().into()),
            DeValue::Integer(number) if number.radix() == 10 => Some(number.as_str().into()),
            _ => None,
        })
    }

    fn strings(&self, key: &str) -> Result<Vec<&'a str>, Error> {
        let read = |value: &'a DeValue<'a>| match value.as_array() {
            Some(items) => items.iter().map(|item| item.get_ref().as_str()).collect(),
            None => value.as_str().map(|only| [only].into()),
        };
        Ok(self.value(key, "a string or a list of strings", read)?.unwrap_or_default())
    }

    fn tables(&self, key: &str, keys: &[&str]) -> Result<Vec<Self>, Error> {
        let table = |item: &'a Spanned<DeValue<'a>>| Some((item.span().start, item.get_ref().as_table()?));
        let expected = alloc::format!("a list of tables, each under `[[{key}]]`");
        let tables: Option<Vec<_>> =
            self.value(key, &expected, |value| value.as_array()?.iter().map(table).collect())?;
        tables.into_iter().flatten().map(|(offset, entries)| Self::new(self.source, offset, entries, keys)).collect()
    }
}

fn write_list(out: &mut dyn Write, key: &str, items: &[String]) -> fmt::Result {
    let Some((first, rest)) = items.split_first() else { return Ok(()) };
    write!(out, "{key} = [{}", Quoted(first))?;
    rest.iter().try_for_each(|item| write!(out, ", {}", Quoted(item)))?;
    writeln!(out, "]")
}

/// A TOML basic string.
struct Quoted<'a>(&'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('"')?;
        self.0.chars().try_for_each(|c| match c {
            '"' | '\\' => write!(f, "\\{c}"),
            _ if c.is_control() => write!(f, "\\u{:04x}", c as u32),
            _ => f.write_char(c),
        })?;
        f.write_char('"')
    }
}
