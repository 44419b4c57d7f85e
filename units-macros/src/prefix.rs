//! The one list of prefixes. The library's `Prefix` and the parser's table are made from it.

use crate::words;

pub struct Prefix {
    pub name: &'static str,
    pub symbol: &'static str,
    base: u8,
    power: i8,
}

const fn metric(name: &'static str, symbol: &'static str, power: i8) -> Prefix {
    Prefix { name, symbol, base: 10, power }
}

const fn binary(name: &'static str, symbol: &'static str, power: i8) -> Prefix {
    Prefix { name, symbol, base: 2, power }
}

pub static ALL: [Prefix; 32] = [
    metric("quecto", "q", -30),
    metric("ronto", "r", -27),
    metric("yocto", "y", -24),
    metric("zepto", "z", -21),
    metric("atto", "a", -18),
    metric("femto", "f", -15),
    metric("pico", "p", -12),
    metric("nano", "n", -9),
    metric("micro", "µ", -6),
    metric("milli", "m", -3),
    metric("centi", "c", -2),
    metric("deci", "d", -1),
    metric("deca", "da", 1),
    metric("hecto", "h", 2),
    metric("kilo", "k", 3),
    metric("mega", "M", 6),
    metric("giga", "G", 9),
    metric("tera", "T", 12),
    metric("peta", "P", 15),
    metric("exa", "E", 18),
    metric("zetta", "Z", 21),
    metric("yotta", "Y", 24),
    metric("ronna", "R", 27),
    metric("quetta", "Q", 30),
    binary("kibi", "Ki", 10),
    binary("mebi", "Mi", 20),
    binary("gibi", "Gi", 30),
    binary("tebi", "Ti", 40),
    binary("pebi", "Pi", 50),
    binary("exbi", "Ei", 60),
    binary("zebi", "Zi", 70),
    binary("yobi", "Yi", 80),
];

impl Prefix {
    /// Its variant of the library's `Prefix`.
    pub fn variant(&self) -> String {
        words::capitalised(self.name)
    }

    /// The symbols that no other spelling may clash with.
    pub fn symbols(&self) -> impl Iterator<Item = &'static str> {
        [self.symbol].into_iter().chain((self.name == "micro").then_some("u"))
    }

    /// Every way to write it, with whether that goes before a name.
    pub fn spellings(&self) -> impl Iterator<Item = (&'static str, bool)> {
        let informal: &[_] = match self.name {
            "micro" => &[("mc", false), ("\u{3bc}", false)],
            "deca" => &[("deka", true)],
            _ => &[],
        };
        self.symbols().map(|symbol| (symbol, false)).chain([(self.name, true)]).chain(informal.iter().copied())
    }

    fn is_in(&self, set: &str) -> bool {
        match set {
            "metric" => self.base == 10,
            "large" => self.base == 10 && self.power >= 3,
            "binary" => self.base == 2,
            _ => false,
        }
    }
}

/// The set `metric`, `large` or `binary`; none for any other word.
pub fn in_set(set: &str) -> Vec<&'static Prefix> {
    ALL.iter().filter(|prefix| prefix.is_in(set)).collect()
}

/// A bit for each prefix whose name is `chosen`, in the order of the list.
pub fn bits(chosen: impl Fn(&str) -> bool) -> u32 {
    ALL.iter().enumerate().map(|(index, prefix)| u32::from(chosen(prefix.name)) << index).sum()
}

/// A line such as `Kilo "kilo" "k" 10 3;` for each prefix.
pub fn listing() -> String {
    let line = |prefix: &Prefix| {
        format!("{} {:?} {:?} {} {};", prefix.variant(), prefix.name, prefix.symbol, prefix.base, prefix.power)
    };
    ALL.iter().map(line).collect()
}
