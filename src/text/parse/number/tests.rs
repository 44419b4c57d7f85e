//! Numbers alone, with no unit to read.

extern crate std;

use std::string::String;

use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use super::{Magnitude, PairContext, WrittenFraction, finite, magnitude, ordinary};
use crate::metrology::Unreduced;
use crate::text::DecimalMark;
use crate::text::parse::scanner::Scanner;

/// The value in lowest terms, how it was written, and the text that is left.
fn read(text: &str) -> ((i128, u128), Option<WrittenFraction>, &str) {
    let mut scanner = Scanner { text, at: 0 };
    let mut read = Magnitude::Nan;
    let fraction = magnitude(&mut scanner, None, &mut read).unwrap();
    let Magnitude::Finite(value) = read else { panic!("{text} is not finite") };
    (value.to_scale().unwrap().as_fraction().unwrap(), fraction, scanner.rest())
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
    let written = |top, bottom, is_mixed| Some(WrittenFraction { top, bottom, is_mixed });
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
            assert_eq!(contexts.map(|of| read(text).1.unwrap().is_pair(of)), are_pairs, "{text}");
        }
    }
}

#[test]
fn the_single_pass_agrees_with_the_whole_grammar() {
    let numbers = ["0", "1", "10", "12", "234", "567", "000", "1234", "18446744073709551616", ""];
    let others = [
        ".", ".", ",", ",", ",", " ", "\u{202f}", "_", "'", "’", "/", "-", "e", "e-", "x", " × ", "^", "³", "½", " m",
        "°",
    ];
    let mut rng = SmallRng::seed_from_u64(6);
    let mut taken = 0;

    for _ in 0..100_000 {
        let mut text = String::new();
        for _ in 0..rng.random_range(1..5) {
            text += numbers[rng.random_range(0..numbers.len())];
            text += others[rng.random_range(0..others.len())];
        }
        text += numbers[rng.random_range(0..numbers.len())];
        let mark = [None, Some(DecimalMark::Point), Some(DecimalMark::Comma)][rng.random_range(0..3)];

        let mut quick = Scanner { text: &text, at: 0 };
        let mut whole = quick;
        let Some(found) = ordinary::read(&mut quick, mark) else { continue };
        let mut expected = Unreduced::ONE;
        assert_eq!(finite(&mut whole, mark, &mut expected), Ok(None), "{text}");
        assert_eq!((quick.at, found.to_scale()), (whole.at, expected.to_scale()), "{text}");
        taken += 1;
    }
    assert!(taken > 10_000, "{taken}");
}
