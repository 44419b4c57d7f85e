use units::runtime::{Definition, ErrorKind, Prefixes, Registry};

use super::{failure, shown, unit};

fn with(registry: &Registry, definitions: impl IntoIterator<Item = Definition>) -> Registry {
    let mut extended = registry.clone();
    extended.define_all(definitions).unwrap();
    extended
}

fn convert(registry: &Registry, quantity: &str, target: &str) -> String {
    shown(registry.parse_quantity(quantity).and_then(|quantity| quantity.convert_to(&registry.parse_unit(target)?)))
}

#[test]
fn an_empty_registry_knows_nothing_until_it_is_told() {
    assert_eq!(shown(Registry::empty().parse_unit("m")), "error: unknown unit `m`");
    let own = with(
        &Registry::empty(),
        [Definition::derived("B", "8 bit").prefixes(Prefixes::METRIC.and(Prefixes::BINARY)), Definition::base("bit")],
    );
    assert_eq!([convert(&own, "1 KiB", "bit"), convert(&own, "8000 bit", "kB")], ["8192 bit", "1 kB"]);
    assert_eq!(failure(own.parse_unit("kbit")), Some(ErrorKind::Parse));
}

#[test]
fn there_is_no_small_limit_on_base_dimensions() {
    let symbol = |index: u32| format!("c{index}x");
    let registry = with(&Registry::standard(), (0..500).map(|index| Definition::base(&symbol(index))));
    assert_eq!(convert(&registry, "6 c499x/(c0x·min)", "c499x/(c0x·s)"), "0.1 c499x/(c0x·s)");
    assert!(convert(&registry, "1 c1x", "c2x").ends_with("one is of dimension c1x and the other of dimension c2x"));
}

#[test]
fn equivalent_definitions_repeat_and_conflicting_ones_do_not() {
    let mut registry = with(
        &Registry::empty(),
        [Definition::base("s"), Definition::derived("min", "60 s"), Definition::derived("h", "60 min")],
    );
    assert_eq!(registry.define(Definition::derived("h", "3600 s").name("hour", "hours")), Ok(()));
    assert_eq!(registry.define(Definition::base("s")), Ok(()));
    assert_eq!(convert(&registry, "2 Hours", "min"), "120 min");
    assert_eq!(failure(registry.define(Definition::derived("h", "3601 s"))), Some(ErrorKind::Conflict));
    assert_eq!(failure(registry.define(Definition::base("h"))), Some(ErrorKind::Conflict));
    assert_eq!(Registry::standard().define(Definition::derived("h", "3600 s")), Ok(()));
}

#[test]
fn spellings_may_not_collide_in_either_order() {
    let base = with(&Registry::empty(), [Definition::base("s"), Definition::base("m")]);
    let (minute, inch) =
        (Definition::derived("min", "60 s"), Definition::derived("in", "0.0254 m").prefixes(Prefixes::METRIC));
    let error = with(&base, [minute.clone()]).define(inch.clone()).unwrap_err();
    assert_eq!(
        error.to_string(),
        "in the definition of `in`: with the prefix milli, `in` would be `min`, which already means the min"
    );
    assert_eq!(failure(with(&base, [inch]).define(minute)), Some(ErrorKind::Conflict));
    for taken in [
        Definition::derived("km", "2 m"),
        Definition::base("pcs").name("PC", "PCs"),
        Definition::base("x").name("Foot", "Feet"),
    ] {
        assert_eq!(failure(Registry::standard().define(taken)), Some(ErrorKind::Conflict));
    }
}

#[test]
fn spellings_must_read_back() {
    for symbol in ["", "x2", "2x", "x/y", "x^", "(x)", "per", "Δx", "square x", "x-", "x,y", "x²", &"x".repeat(60)] {
        assert_eq!(
            failure(Registry::empty().define(Definition::base(symbol))),
            Some(ErrorKind::Definition),
            "{symbol}"
        );
    }
    for symbol in ["尺", "US$", "bolt of cloth", "CO2e", "x_y", "root", "\u{3bc}x"] {
        let registry = with(&Registry::empty(), [Definition::base(symbol)]);
        let printed = registry.parse_quantity(&format!("2 {symbol}")).unwrap().powi(2).unwrap();
        assert_eq!(registry.parse_quantity(&printed.to_string()), Ok(printed));
    }
}

#[test]
fn bad_factors_and_cycles_change_nothing() {
    let mut registry = Registry::standard();
    let bad = [
        Definition::shifted("x", 0, 0, "m"),
        Definition::shifted("x", f64::NAN, 0, "m"),
        Definition::shifted("x", 1, f64::INFINITY, "K"),
        Definition::shifted("x", -1, 0, "m"),
        Definition::shifted("x", "1,500", 0, "m"),
        Definition::derived("x", "2 x"),
    ];
    for definition in bad {
        assert_eq!(failure(registry.define_all([Definition::base("fine"), definition])), Some(ErrorKind::Definition));
    }
    assert_eq!(failure(registry.define(Definition::derived("x", "0 m"))), Some(ErrorKind::Parse));
    assert!(registry.parse_unit("fine").is_err());
}

#[test]
fn tenants_cannot_affect_one_another() {
    let shared = with(&Registry::standard(), [Definition::base("EUR")]);
    let [monday, tuesday] = ["0.8 EUR", "0.5 EUR"].map(|rate| with(&shared, [Definition::derived("USD", rate)]));
    let from_threads = std::thread::scope(|scope| {
        [&monday, &tuesday].map(|registry| scope.spawn(|| convert(registry, "2 L/EUR", "cm³/USD")).join().unwrap())
    });
    assert_eq!(from_threads, ["1600 cm³/USD", "1000 cm³/USD"]);
    assert!(shared.parse_unit("USD").is_err());

    let dollar = |registry: &Registry| registry.parse_quantity("1 USD").unwrap();
    assert_eq!(shown(shared.parse_quantity("1 EUR").unwrap().checked_add(&dollar(&monday))), "1.8 EUR");
    let stranger = with(&Registry::standard(), [Definition::base("USD")]);
    for other in [dollar(&tuesday), dollar(&stranger)] {
        let own = dollar(&monday);
        let mixed = [own.checked_add(&other), own.checked_div(&other), own.convert_to(other.unit())];
        assert_eq!(mixed.map(failure), [Some(ErrorKind::Registry); 3]);
        assert_ne!(own, other);
    }
}

#[test]
fn a_registry_and_its_clone_part_ways_whichever_grows_first() {
    let mut original = with(&Registry::standard(), [Definition::base("EUR")]);
    let mut clone = original.clone();
    clone.define(Definition::derived("USD", "0.8 EUR")).unwrap();
    original.define(Definition::derived("USD", "0.5 EUR")).unwrap();
    assert_eq!(
        failure(clone.parse_unit("USD").unwrap().converter_to(&original.parse_unit("USD").unwrap())),
        Some(ErrorKind::Registry)
    );
    assert_eq!(original.units_like(&original.parse_unit("EUR").unwrap()).len(), 2);
    assert_eq!(original.parse_unit("m"), Ok(unit("m")));
}

#[test]
fn a_known_unit_may_be_repeated_to_the_digits_of_a_float() {
    let define = |definition| Registry::standard().define(definition).map_err(|error| error.to_string());
    assert_eq!(define(Definition::shifted("°F", "0.5555555555555556", "255.3722222222222", "K")), Ok(()));
    assert_eq!(define(Definition::derived("deg", "0.017453292519943295 rad")), Ok(()));
    let message = define(Definition::shifted("°C", 1, 273, "K")).unwrap_err();
    assert!(message.contains("an absolute temperature") && message.contains("273.15") && message.ends_with("273"));
}

#[test]
fn a_new_base_does_not_merge_with_one_of_the_catalogue() {
    let define = |singular, plural| failure(Registry::standard().define(Definition::base("A").name(singular, plural)));
    assert_eq!([define("apple", "apples"), define("ampere", "amperes")], [Some(ErrorKind::Conflict), None]);
}

#[test]
fn any_number_of_symbols_may_differ_in_case_alone() {
    let symbol =
        |index: u32| (0..8).map(|bit| if index >> bit & 1 == 1 { 'Q' } else { 'q' }).collect::<String>() + "_x";
    let mut registry = Registry::standard();
    let definitions = (1..=200).map(|index| Definition::derived(&symbol(index), &format!("{index} m")));
    registry.define_all(definitions).unwrap();
    registry.define(Definition::derived(&symbol(201), "1 s").prefixes(Prefixes::METRIC)).unwrap();

    for index in 1..=200 {
        assert_eq!(registry.parse_unit(&symbol(index)), Ok(unit(&format!("{index} m"))));
        let clash = Definition::derived(&symbol(index), "1 kg");
        assert_eq!(failure(registry.define(clash)), Some(ErrorKind::Conflict));
    }
    assert_eq!(registry.parse_unit(&symbol(200).replace('_', "-")), Ok(unit("200 m")));

    // A word in yet another case could be any of them, unless its prefix leaves one.
    let other = symbol(0);
    assert_eq!(failure(registry.parse_unit(&other)), Some(ErrorKind::Parse));
    assert_eq!(failure(registry.parse_unit_in(&other, &unit("m"))), Some(ErrorKind::Parse));
    registry.define(Definition::derived("long", &format!("k{other}"))).unwrap();
    assert_eq!(registry.parse_unit("long"), Ok(unit("1000 s")));

    let name = Definition::derived("zz", "1 m").name(&other, &other);
    assert_eq!(failure(registry.define(name)), Some(ErrorKind::Conflict));
}
