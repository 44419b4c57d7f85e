//! Tests that need the catalogue's tables, or a stage on its own.

extern crate std;

use std::collections::{BTreeMap, BTreeSet};
use std::string::{String, ToString};
use std::vec::Vec;
use std::{format, str};

use super::fit::Target;
use super::lexicon::Lexicon;
use super::lexicon::index;
use super::lexicon::typed::TypedVocabulary;
use super::meaning::Leniency;
use super::reader::Reader;
use super::resolved::ResolvedUnit;
use super::scanner::Scanner;
use super::syntax::{self, Base, Expression, Position, SlashRule};
use crate::catalogue::tables::QUANTITIES;
use crate::dimension::{Description, Exponents};
use crate::metrology::{Prefix, Role};
use crate::text::atom::{Atom, exponents_of};

const CATALOGUE: Lexicon<TypedVocabulary<'static>> = Lexicon { vocabulary: TypedVocabulary::CATALOGUE, region: None };

/// Every spelling, and every symbol with each prefix that has a constant.
fn spellings() -> BTreeSet<String> {
    let mut all = BTreeSet::new();
    for spelling in index::all_spellings() {
        let text = str::from_utf8(spelling.text).unwrap();
        let unit = spelling.unit.definition().unwrap();
        let takes = |prefix: &&Prefix| {
            !spelling.form.is_name && spelling.form.takes_prefixes && unit.is_everyday_with(**prefix)
        };

        all.extend(Prefix::ALL.iter().filter(takes).map(|prefix| format!("{}{text}", prefix.symbol())));
        all.insert(text.into());
    }
    // The number of `100 km` makes it no word.
    all.retain(|text| !text.starts_with("100 k"));
    all
}

fn dimension_read(text: &str, quantity: &'static Description, leniency: Leniency) -> Option<Exponents> {
    let goal = Target::described(quantity);
    let reader = Reader { lexicon: CATALOGUE, goal, leniency, decimal_mark: None, slash_rule: None };
    let mut unit = ResolvedUnit::new();
    reader.read_quantity(&format!("1 {text}"), &mut unit).ok().and_then(|_| exponents_of(unit.terms()))
}

/// For each spelling, the quantities that take it although its usual meaning has another dimension.
fn crossings(leniency: Leniency) -> BTreeMap<String, BTreeSet<&'static str>> {
    let mut crossings = BTreeMap::<_, BTreeSet<_>>::new();
    for text in spellings() {
        let Some(usual) = CATALOGUE.look_up(&text) else { continue };
        // The kinds of energy take the units of energy.
        for &quantity in QUANTITIES.iter().filter(|quantity| !quantity.has_tag("Energy")) {
            let is_crossing =
                dimension_read(&text, quantity, leniency).is_some_and(|read| read != *usual.atom.exponents());
            if is_crossing {
                crossings.entry(text.clone()).or_default().insert(quantity.name);
            }
        }
    }
    crossings
}

/// The rows of the manual's table that begins with `header`: words, and the quantities that they may be.
fn documented(header: &str) -> Vec<(String, BTreeSet<&'static str>)> {
    let manual = include_str!("../../../docs/text.md");
    let rows =
        manual.lines().skip_while(|line| !line.starts_with(header)).skip(2).take_while(|line| line.starts_with('|'));

    let mut documented = Vec::new();
    for row in rows {
        let cells: Vec<_> = row.split('|').collect();
        let quoted = |cell: &'static str| cell.split('`').skip(1).step_by(2);
        documented.extend(quoted(cells[1]).map(|word| (word.to_string(), quoted(cells[3]).collect())));
    }
    documented
}

#[test]
fn only_what_the_manual_lists_crosses_a_dimension() {
    let mut listed = BTreeMap::<_, BTreeSet<_>>::new();
    for (word, quantities) in [documented("| Word |"), documented("| Capitals |")].concat() {
        listed.entry(word).or_default().extend(quantities);
    }
    assert_eq!(crossings(Leniency::Usual), listed);
}

#[test]
fn nothing_crosses_a_dimension_when_strict() {
    assert_eq!(crossings(Leniency::Strict), BTreeMap::new());
}

#[test]
fn every_usual_spelling_finds_a_unit_of_its_size() {
    for spelling in index::all_spellings().filter(|spelling| spelling.form.role == Role::Usual) {
        let text = str::from_utf8(spelling.text).unwrap();
        let unit = spelling.unit.definition().unwrap();
        let found = CATALOGUE.look_up(text).unwrap_or_else(|| panic!("{text}"));
        assert_eq!((found.scale(), found.atom.exponents()), (Some(unit.scale), unit.exponents()), "{text}");
    }
}

/// Each factor as `base^exponent`, with both exponents where the slash rules differ; then what is left.
fn syntax_of(text: &str) -> String {
    let mut scanner = Scanner { text, at: 0 };
    let mut expression = Expression::new();
    if let Err(fault) = syntax::read_unit(&mut scanner, &CATALOGUE, Position::AfterNumber, &mut expression) {
        return fault.in_text(text).to_string();
    }

    let mut shown = String::new();
    for factor in &expression.factors {
        let mark = if matches!(factor.base, Base::Unknown) { "?" } else { "" };
        let exponents =
            BTreeSet::from([SlashRule::LeftToRight, SlashRule::RestIsDenominator].map(|rule| factor.exponent(rule)));
        shown += &format!("{}{mark}{exponents:?} ", factor.span.of(text));
    }
    shown + scanner.rest()
}

#[test]
fn the_syntax_stage_finds_factors_and_their_exponents() {
    for (text, expected) in [
        ("kg m-2 s-1", "kg{1} m{-2} s{-1} "),
        ("J/kg K", "J{1} kg{-1} K{-1, 1} "),
        ("(m/s)²", "m{2} s{-2} "),
        ("nV/√Hz", "nV{1} Hz{-1/2} "),
        ("L/100 km", "L{1} 100{-1} km{-1} "),
        ("sq. nautical miles", "nautical miles{2} "),
        ("J/kgK", "J{1} kgK?{-1} "),
        ("W/m°K", "W{1} m{-1} °K{-1, 1} "),
        ("h30min", "h{1} 30min"),
        ("ft 4 in", "ft{1}  4 in"),
    ] {
        assert_eq!(syntax_of(text), expected);
    }
}

#[test]
fn the_syntax_stage_takes_every_spelling_as_one_word() {
    for text in spellings() {
        assert_eq!(syntax_of(&text).replace('?', ""), format!("{text}{{1}} "));
    }
}
