//! XML libraries, where a name is a label and every unit takes prefixes.

use units::runtime::{Definition, ErrorKind, Registry};

const WORKSHOP: &str = include_str!("../../stored/workshop-library.xml");

fn library(units: &[(&str, &str, &str, &str)]) -> String {
    let elements = units.iter().map(|(name, symbol, factor, unit)| match *unit {
        "" => format!("<BaseUnit Name='{name}' Abbr='{symbol}'/>\n"),
        _ => format!("<ScaledShiftedUnit Name='{name}' Abbr='{symbol}' Factor='{factor}' UnderlayingUnit='{unit}'/>\n"),
    });
    format!("<UnitLibrary>\n{}</UnitLibrary>", elements.collect::<String>())
}

/// The file loaded once, twice, and by way of TOML.
fn loaded(start: &Registry, file: &str) -> [Registry; 3] {
    let (mut once, mut from_toml) = (start.clone(), start.clone());
    once.load_xml(file).unwrap();
    from_toml.load_toml(once.to_toml()).unwrap();

    let mut twice = once.clone();
    twice.load_xml(file).unwrap();
    assert_eq!(twice.to_toml(), once.to_toml());
    [once, twice, from_toml]
}

#[track_caller]
fn assert_equal(registry: &Registry, pairs: &[(&str, &str)]) {
    for (left, right) in pairs {
        let quantity = registry.parse_quantity(left).unwrap();
        assert_eq!(quantity, registry.parse_quantity(right).unwrap(), "{left}");
        assert_eq!(quantity, registry.parse_quantity(&quantity.to_string()).unwrap(), "{left}");
    }
}

#[test]
fn a_library_loads_in_either_registry() {
    for registry in [Registry::empty(), Registry::standard()].iter().flat_map(|start| loaded(start, WORKSHOP)) {
        assert_equal(
            &registry,
            &[
                ("1 plot", "100 m^2"),
                ("1 load", "0.01 kg/m^2"),
                ("1 svc", "7200000 s"),
                ("36 km/h", "10 m/s"),
                ("1000 mg", "0.001 kg"),
                ("5 \u{3bc}plot", "5 uplot"),
                ("5 crs", "2 crl"),
                ("2 PLOT", "2 plot"),
                ("1 Stunde", "3600 s"),
            ],
        );
        for text in ["Crate", "kkplot", "Kiplot", "kiloplot"] {
            assert_eq!(registry.parse_unit(text).unwrap_err().kind(), ErrorKind::Parse, "{text}");
        }
    }
}

#[test]
fn a_label_never_takes_a_word_from_another_unit() {
    let file = library(&[
        ("Foot", "pace", "0.75", "m"),
        ("KM", "lap", "0.4", "km"),
        ("lap", "leg", "100", "m"),
        ("Stride", "str", "2", "pace"),
        ("Stride", "stri", "1.5", "m"),
        ("", "m", "", ""),
    ]);
    for registry in [Registry::empty(), Registry::standard()].iter().flat_map(|start| loaded(start, &file)) {
        assert_equal(&registry, &[("1 lap", "4 leg"), ("2 stride", "3 m")]);
    }
    for registry in loaded(&Registry::standard(), &file) {
        assert_equal(&registry, &[("1 foot", "0.3048 m"), ("1 km", "1000 m")]);
    }
}

#[test]
fn a_definition_may_refer_to_a_name() {
    let units = [("", "lap", "2", "Stretch"), ("Stretch", "str", "200", "m")];
    assert_equal(&loaded(&Registry::standard(), &library(&units))[2], &[("1 lap", "400 m")]);

    let error = Registry::standard().load_xml(library(&[units[0], units[1], ("", "x", "0", "m")])).unwrap_err();
    assert!(error.line() == Some(4) && error.to_string().contains("zero"), "{error}");
}

#[test]
fn a_prefix_changes_no_word_that_has_a_meaning() {
    let file = library(&[("", "w", "7", "d"), ("", "ol", "2", "m"), ("", "sig", "3", "m"), ("", "Gol", "5", "m")]);
    for registry in loaded(&Registry::standard(), &file) {
        assert_equal(&registry, &[("1 kw", "1000 W"), ("1 mol", "1000 mmol"), ("1 Gol", "5 m"), ("1 kol", "2 km")]);
        assert!(registry.parse_unit("psig").is_err());
    }
}

#[test]
fn a_prefixed_symbol_outranks_a_later_word_and_a_slip_of_case() {
    let file = library(&[("", "x", "", ""), ("", "A", "", ""), ("", "tiny", "1", "pA"), ("", "Pa", "", "")]);
    for registry in [Registry::empty(), Registry::standard()] {
        let file = if registry.parse_unit("m").is_ok() { file.replace("'Pa'", "'Px'") } else { file.clone() };
        for registry in loaded(&registry, &file) {
            assert_equal(&registry, &[("1e12 px", "1 x"), ("1e12 tiny", "1 A")]);
        }
    }
}

#[test]
fn a_prefixed_word_is_free_until_a_definition_uses_it() {
    for mut registry in loaded(&Registry::empty(), WORKSHOP) {
        registry.define(Definition::derived("Mplot", "7 plot")).unwrap();
        registry.define(Definition::derived("dam", "10 m")).unwrap();
        assert_equal(&registry, &[("1 Mplot", "700 m^2")]);

        let refusals = [
            registry.define(Definition::derived("kplot", "7 plot")),
            registry.define(Definition::derived("x", "7 plot").name("KPlot", "KPlots")),
            registry.load_xml(library(&[("", "am", "3", "s")])),
        ];
        assert_eq!(refusals.map(|refusal| refusal.unwrap_err().kind()), [ErrorKind::Conflict; 3]);
    }
}

#[test]
fn a_prefixed_word_that_a_kind_or_a_rule_has_used_keeps_its_meaning() {
    let mut start = Registry::empty();
    start.load_xml(library(&[("", "€", "", "")])).unwrap();
    let (mut with_kind, mut with_rule) = (start.clone(), start.clone());
    with_kind.define_kind("Price", "k€", &[]).unwrap();
    with_rule.define_kind("Price", "€", &[]).unwrap();
    with_rule.define_kind("Spread", "€^2", &[]).unwrap();
    with_rule.define_rule("Price", "k€", "Spread").unwrap();

    assert_eq!(start.define(Definition::base("k€")), Ok(()));
    for mut registry in [with_kind, with_rule] {
        assert_eq!(registry.define(Definition::base("k€")).unwrap_err().kind(), ErrorKind::Conflict);
        assert_eq!(registry.define(Definition::derived("k€", "1000 €")), Ok(()));
    }
}
