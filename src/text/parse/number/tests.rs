//! Numbers alone, with no unit to read.

use super::{Magnitude, PairContext, WrittenFraction, read_unsigned};
use crate::text::parse::scanner::Scanner;

/// The value in lowest terms, how it was written, and the text that is left.
fn read(text: &str) -> ((i128, u128), Option<WrittenFraction>, &str) {
    let mut scanner = Scanner { text, at: 0 };
    let number = read_unsigned(&mut scanner, None).unwrap();
    let Magnitude::Finite(value) = number.amount.magnitude else { panic!("{text} is not finite") };
    (value.to_scale().unwrap().as_fraction().unwrap(), number.fraction, scanner.rest())
}

#[test]
fn a_number_ends_where_its_unit_begins() {
    for (text, value, rest) in [
        ("12.5mi", (25, 2), "mi"),
        ("5eV", (5, 1), "eV"),
        ("5e3eV", (5000, 1), "eV"),
        ("5 x 10-1 m", (1, 2), " m"),
        ("10³ m", (1000, 1), " m"),
        ("1 234,5 m", (2469, 2), " m"),
        ("5 1/s", (5, 1), " 1/s"),
        ("5 3/2", (5, 1), " 3/2"),
        ("5'11\"", (5, 1), "'11\""),
        ("1/2.5 m", (2, 5), " m"),
        ("2⅜\"", (19, 8), "\""),
    ] {
        assert_eq!(read(text), (value, None, rest), "{text}");
    }
}

#[test]
fn a_fraction_is_reported_as_written() {
    let written = |numerator, denominator, is_mixed| Some(WrittenFraction { numerator, denominator, is_mixed });
    assert_eq!(read("4/16 in"), ((1, 4), written(4, 16, false), " in"));
    assert_eq!(read("2-4/8"), ((5, 2), written(4, 8, true), ""));
    assert_eq!(read("1/5000000000"), ((1, 5_000_000_000), written(1, u32::MAX, false), ""));
}

#[test]
fn pairs_are_told_from_fractions() {
    let contexts = [PairContext::Inches, PairContext::Ratio, PairContext::Other];
    for (texts, are_pairs) in [
        (&["1/2", "22/7", "11/12", "33/64", "13/30", "0/5", "2 4/6", "5000000001/5000000002"][..], [false; 3]),
        (&["4/16", "2/4"], [false, true, true]),
        (&["121/80", "277/480", "17/16"], [true, false, true]),
        (&["230/400", "8/20", "16/4", "4/4"], [true; 3]),
    ] {
        for text in texts {
            assert_eq!(contexts.map(|context| read(text).1.unwrap().is_pair(context)), are_pairs, "{text}");
        }
    }
}
