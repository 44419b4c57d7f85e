//! How prefixes are spelt, for naming constants and finding clashes. The library holds their sizes.

/// `small` ones are those below kilo.
const PREFIXES: [(&str, &str); 3] = [
    (
        "small",
        "quecto:q ronto:r yocto:y zepto:z atto:a femto:f pico:p nano:n micro:µ micro:u milli:m centi:c deci:d deca:da hecto:h",
    ),
    ("large", "kilo:k mega:M giga:G tera:T peta:P exa:E zetta:Z yotta:Y ronna:R quetta:Q"),
    ("binary", "kibi:Ki mebi:Mi gibi:Gi tebi:Ti pebi:Pi exbi:Ei zebi:Zi yobi:Yi"),
];

/// The names and symbols in the set `metric`, `large` or `binary`; none for any other word.
pub fn in_set(set: &str) -> Vec<(&'static str, &'static str)> {
    PREFIXES
        .iter()
        .filter(|(group, _)| if set == "metric" { *group != "binary" } else { *group == set && set != "small" })
        .flat_map(|(_, list)| list.split(' ').filter_map(|pair| pair.split_once(':')))
        .collect()
}
