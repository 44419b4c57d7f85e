//! Reading the `UnitLibrary` format of the .NET library HDUnitsOfMeasure, which `docs/runtime.md` describes.
//!
//! Each element becomes one definition. The parts of a `DerivedUnit` are written out as a text such as
//! `(m)^(1)*(s)^(-1)`, so that the grammar reads them like any other relation.

use alloc::borrow::Cow;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use roxmltree::{Document, Node};

use super::{FileText, decode, unknown_key};
use crate::runtime::error::error;
use crate::runtime::{Definition, Error, Registry};

/// The format is three deep. The parser recurses, so depth is checked before it runs.
const MAX_DEPTH: usize = 32;

/// Where windows-1252 differs from Unicode, with `?` for a byte that it does not use.
const FROM_0X80: &str = "€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";

impl Registry {
    /// Adds the units of a `UnitLibrary` XML file. After an error, nothing has changed.
    pub fn load_xml(&mut self, file: impl AsRef<[u8]>) -> Result<(), Error> {
        let bytes = file.as_ref();
        let text = decode(bytes).or_else(|error| windows_1252(bytes).ok_or(error))?;
        let source = FileText(&text);
        check_depth(source)?;
        let document = Document::parse(&text).map_err(|invalid| match invalid {
            roxmltree::Error::DtdDetected => source.at(
                text.find("<!DOCTYPE").unwrap_or(0),
                error!(File, "a DOCTYPE is refused, so that no entity is expanded"),
            ),
            // roxmltree puts these on the first line.
            roxmltree::Error::UnclosedRootNode | roxmltree::Error::UnexpectedEndOfStream => source
                .at(text.trim_end().len(), error!(File, "the file ends before its elements do; it may be cut short")),
            roxmltree::Error::NoRootNode => {
                source.at(text.trim_end().len(), error!(File, "the file has no `UnitLibrary`"))
            }
            _ => error!(File, "{invalid}").on_line(invalid.pos().row as usize),
        })?;
        let library = Element { source, node: document.root_element() };
        library.expect(&["UnitLibrary"])?;
        library.attributes([])?;
        let units = library
            .children()?
            .iter()
            .map(|element| Ok((element.node.range().start, read_definition(element)?)))
            .collect::<Result<_, Error>>()?;
        *self = source.add_units(units, |definitions| self.with_all_labelled(&definitions))?;
        Ok(())
    }
}

/// The text of a file that declares windows-1252, or ISO-8859-1, which has only control codes where the two differ.
fn windows_1252(bytes: &[u8]) -> Option<Cow<'_, str>> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let declaration = core::str::from_utf8(declaration).ok()?.to_ascii_lowercase();
    let is_declared =
        declaration.split(['"', '\'']).any(|value| matches!(value, "iso-8859-1" | "latin1" | "windows-1252"));
    if !is_declared || bytes.len() > super::MAX_FILE_BYTES {
        return None;
    }

    let character = |&byte: &u8| match byte {
        0x80..0xa0 => FROM_0X80.chars().nth(usize::from(byte - 0x80)).filter(|&known| known != '?'),
        _ => Some(char::from(byte)),
    };
    bytes.iter().map(character).collect()
}

/// Follows the tags just far enough to count how deep they nest.
fn check_depth(source: FileText<'_>) -> Result<(), Error> {
    let (mut depth, mut rest) = (0_usize, source.0);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped =
            [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>")].into_iter().find(|(start, _)| tag.starts_with(start));
        if let Some((start, end)) = skipped {
            rest = tag[start.len()..].split_once(end).map_or("", |(_, after)| after);
            continue;
        }
        let mut quote = None;
        let end = tag.find(|c| {
            quote = if quote.is_none() && matches!(c, '"' | '\'') { Some(c) } else { quote.filter(|&open| open != c) };
            quote.is_none() && c == '>'
        });
        let (inside, after) = tag.split_at(end.unwrap_or(tag.len()));
        depth =
            if inside.starts_with('/') { depth.saturating_sub(1) } else { depth + usize::from(!inside.ends_with('/')) };
        if depth > MAX_DEPTH {
            return Err(source
                .at(source.0.len() - tag.len(), error!(File, "elements nest deeper than the limit of {MAX_DEPTH}")));
        }
        rest = after;
    }
    Ok(())
}

fn read_definition(element: &Element<'_>) -> Result<Definition, Error> {
    let tag = element.expect(&["BaseUnit", "ScaledShiftedUnit", "DerivedUnit"])?;
    let parts = element.children()?;
    if let (Some(part), false) = (parts.first(), tag == "DerivedUnit") {
        return Err(part.error(error!(File, "`{tag}` holds no elements")));
    }
    let (name, mut definition) = if tag == "ScaledShiftedUnit" {
        let [name, symbol, factor, offset, unit] =
            element.attributes(["Name", "Abbr", "Factor", "Offset", "UnderlayingUnit"])?;
        let (symbol, unit) = (element.required("Abbr", symbol)?, element.required("UnderlayingUnit", unit)?);
        (name, Definition::shifted(symbol, factor.unwrap_or("1"), offset.unwrap_or("0"), unit))
    } else {
        let [name, symbol] = element.attributes(["Name", "Abbr"])?;
        let symbol = element.required("Abbr", symbol)?;
        if tag == "BaseUnit" {
            (name, Definition::base(symbol))
        } else if parts.is_empty() {
            return Err(element.error(error!(File, "`DerivedUnit` needs a `UnitPart`")));
        } else {
            (
                name,
                Definition::derived(symbol, &parts.iter().map(part_as_text).collect::<Result<Vec<_>, _>>()?.join("*")),
            )
        }
    };
    definition.names.extend(name.filter(|name| !name.is_empty()).map(String::from));
    definition.takes_unclaimed_prefixes = true;
    Ok(definition)
}

/// A factor of a derived unit, in the grammar's syntax.
fn part_as_text(element: &Element<'_>) -> Result<String, Error> {
    element.expect(&["UnitPart"])?;
    let [unit, exponent] = element.attributes(["Unit", "Exponent"])?;
    let (unit, exponent) = (element.required("Unit", unit)?, exponent.unwrap_or("1"));
    if exponent.contains(['(', ')']) || !element.children()?.is_empty() {
        return Err(element.error(error!(File, "a `UnitPart` is empty, and its `Exponent` is a number")));
    }
    Ok(format!("({unit})^({exponent})"))
}

struct Element<'a> {
    source: FileText<'a>,
    node: Node<'a, 'a>,
}

impl<'a> Element<'a> {
    fn error(&self, error: Error) -> Error {
        self.source.at(self.node.range().start, error)
    }

    /// The name without its namespace, which must be one of `names`.
    fn expect(&self, names: &[&str]) -> Result<&'a str, Error> {
        let name = self.node.tag_name().name();
        if names.contains(&name) { Ok(name) } else { Err(self.error(unknown_key("element", name, names))) }
    }

    /// The values of `names`. Any other attribute is an error, unless it has a namespace, as `xsi:` ones do. An
    /// attribute in a namespace counts as one of `names` only if that namespace is its element's.
    fn attributes<const N: usize>(&self, names: [&str; N]) -> Result<[Option<&'a str>; N], Error> {
        let mut values = [None; N];
        let is_ours = |namespace| Some(namespace) == self.node.tag_name().namespace();
        for attribute in self.node.attributes() {
            let index = names.iter().position(|name| *name == attribute.name());
            match (index, attribute.namespace()) {
                (Some(index), None) => values[index] = Some(attribute.value().trim()),
                (Some(index), Some(namespace)) if is_ours(namespace) => {
                    values[index].get_or_insert(attribute.value().trim());
                }
                (_, Some(_)) => {}
                (None, None) => {
                    return Err(self
                        .source
                        .at(attribute.range().start, unknown_key("attribute", attribute.name(), &names)));
                }
            }
        }
        Ok(values)
    }

    fn required(&self, name: &str, value: Option<&'a str>) -> Result<&'a str, Error> {
        value.ok_or_else(|| self.error(error!(File, "`{}` needs the attribute `{name}`", self.node.tag_name().name())))
    }

    fn children(&self) -> Result<Vec<Self>, Error> {
        match self
            .node
            .children()
            .find(|node| node.is_text() && node.text().is_some_and(|text| !text.trim().is_empty()))
        {
            Some(node) => {
                Err(Self { node, ..*self }.error(error!(File, "unexpected text; the format has only attributes")))
            }
            None => Ok(self.node.children().filter(Node::is_element).map(|node| Self { node, ..*self }).collect()),
        }
    }
}
