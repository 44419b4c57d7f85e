//! `Unreduced` and `Fraction` against num-rational.

extern crate std;

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};
use rand::rngs::SmallRng;
use rand::{RngExt, SeedableRng};

use super::{Scale, Unreduced};
use crate::dimension::Exponent;
use crate::metrology::exact::whole::without_factors;

fn power(base: i32, exponent: impl Into<i32>) -> BigRational {
    BigRational::from_integer(base.into()).pow(exponent.into())
}

/// The value, with π to 60 places.
pub(crate) fn rational(scale: &Scale) -> BigRational {
    let digits: BigInt = "3141592653589793238462643383279502884197169399375105820974944".parse().unwrap();
    let pi = BigRational::new_raw(digits, BigInt::from(10).pow(60)).pow(scale.pi.into());
    let size = BigRational::new(scale.numerator.into(), scale.denominator.into());
    size * power(2, scale.twos) * power(5, scale.fives) * pi * power(-1, scale.negative)
}

fn any_number(rng: &mut SmallRng) -> Unreduced {
    let mut side = || (rng.random::<u128>() >> rng.random_range(0..128)).max(1);
    let (numerator, denominator) = (side(), side());
    let (twos, fives) = (rng.random_range(-30..30), rng.random_range(-30..30));
    Scale { numerator, denominator, twos, fives, negative: rng.random(), ..Scale::ONE }.into()
}

#[track_caller]
fn quotient(numerator: Unreduced, mut denominator: Unreduced) -> Option<Unreduced> {
    denominator.invert()?;
    numerator.checked_mul(denominator)
}

fn assert_close(found: Option<Unreduced>, expected: BigRational) {
    let found = found.unwrap();
    let allowed = if found.as_scale().is_rational() { Zero::zero() } else { expected.abs() * power(2, -118) };
    assert!((rational(found.as_scale()) - expected).abs() <= allowed);
}

#[test]
fn unreduced_arithmetic_is_exact_or_keeps_its_bits() {
    let mut rng = SmallRng::seed_from_u64(1);
    for _ in 0..200 {
        let (a, b) = (any_number(&mut rng), any_number(&mut rng));
        let (x, y) = (rational(a.as_scale()), rational(b.as_scale()));

        assert_close(a.checked_mul(b), &x * &y);
        assert_close(quotient(a, b), &x / &y);
        assert_close(a.checked_add(b), &x + &y);
        assert_close(a.checked_pow(Exponent::whole(-3)), x.pow(-3));
        assert_close(a.to_scale().map(Unreduced::from), x.clone());
        assert_eq!((a.exceeds(&b), a.exceeds(&a), a.is_one()), (x > y, false, x.is_one()));
        assert!(quotient(a, a).unwrap().is_one());
    }
}

#[test]
fn roots_are_exact_where_they_can_be() {
    let half = Exponent::fraction(1, 2).unwrap();
    assert_eq!(Unreduced::ratio(18, 200, 0, 0, 0).checked_pow(half).unwrap().to_scale(), Some(Scale::decimal(3, -1)));
    assert!(Unreduced::ONE.negated().checked_pow(half).is_none());

    for degree in [2, 3, 12] {
        let base = Unreduced::ratio(127, 3, -3, -4, degree as i8 - 3);
        let root = base.checked_pow(Exponent::fraction(1, degree).unwrap()).unwrap();
        let error = rational(root.as_scale()).pow(degree) / rational(base.as_scale()) - BigRational::one();
        assert!(error.abs() < power(2, -118));
    }
}

#[test]
fn sums_take_pi_and_terms_far_apart() {
    let (huge, tiny) = (Unreduced::ratio(1, 1, 300, 300, 0), Unreduced::ratio(1, 1, -300, -300, 0));
    let (degree, inverse) = (Unreduced::ratio(1, 180, 0, 0, 1), Unreduced::ratio(7, 1, 0, 0, -2));
    for (a, b) in [(huge, tiny), (degree, inverse), (inverse, Unreduced::ONE.negated())] {
        assert_close(a.checked_add(b), rational(a.as_scale()) + rational(b.as_scale()));
    }
}

#[test]
fn a_sum_gives_its_leading_bits_and_its_whole_part() {
    let mut rng = SmallRng::seed_from_u64(2);
    for _ in 0..300 {
        let [a, b, c, d] = [(); 4].map(|()| *any_number(&mut rng).as_scale());
        let sum = a.to_fraction().minus(&c.to_fraction()).times(&b.to_fraction()).plus(&d.to_fraction());
        let expected = (rational(&a) - rational(&c)) * rational(&b) + rational(&d);

        let leading = sum.leading(60).unwrap();
        let scaled = expected.abs() / power(2, leading.twos);
        assert_eq!((leading.bits.into(), leading.more), (scaled.to_integer(), !scaled.is_integer()));
        assert!(matches!(leading.bits.ilog2(), 59 | 60) && leading.negative == expected.is_negative());

        let tens = rng.random_range(-9..30);
        let steps = expected.abs() / power(10, tens);
        let wanted = u128::try_from(steps.to_integer()).ok();
        assert_eq!(
            sum.split(tens).map(|split| (split.whole, split.has_fraction, split.at_least_half)),
            wanted.map(|whole| (whole, !steps.is_integer(), steps.fract() >= power(2, -1)))
        );
    }
}

#[test]
fn a_fraction_that_outgrows_its_capacity_keeps_its_leading_bits() {
    let mut rng = SmallRng::seed_from_u64(7);
    for _ in 0..12 {
        let (mut found, mut expected) = (Scale::ONE.to_fraction(), BigRational::one());
        for _ in 0..16 {
            let [factor, addend] = [(); 2].map(|()| *any_number(&mut rng).as_scale());
            let factor = Scale { twos: factor.twos * 9, fives: factor.fives * 9, ..factor };
            found = found.times(&factor.to_fraction()).plus(&addend.to_fraction());
            expected = expected * rational(&factor) + rational(&addend);
        }
        let (found, expected) = (found.times(&found), expected.pow(2));

        let leading = found.leading(126).unwrap();
        assert_eq!(BigInt::from(leading.bits), (expected / power(2, leading.twos)).to_integer());
    }
}

#[test]
fn a_term_far_below_the_last_bit_still_breaks_a_tie() {
    let half = Scale::decimal(5, -1).to_fraction();
    let tiny = Scale { twos: -1300, fives: -600, ..Scale::ONE }.to_fraction();

    let [below, above] = [half.minus(&tiny), half.plus(&tiny)].map(|sum| sum.split(0).unwrap());
    assert!(!below.at_least_half && above.at_least_half && !below.is_exact && !above.is_exact);
    assert!(half.plus(&tiny).split(-1).unwrap().has_fraction && !half.split(-1).unwrap().has_fraction);
}

#[test]
fn twos_and_fives_come_out_of_a_whole_number() {
    for rest in [1, 3, 7, 381, u128::MAX / 5 - 2, u128::MAX - 2] {
        for (twos, fives) in [(0, 0), (0, 1), (3, 0), (20, 40), (0, 55)] {
            let product = rest.checked_mul(5_u128.pow(fives) << twos);
            assert!(product.is_none_or(|product| without_factors(product) == (rest, twos, fives as i16)), "{rest}");
        }
    }
}

#[test]
fn what_cancels_stays_exact() {
    let long = 3_u128.pow(70);
    let ratio = |numerator, denominator| Unreduced::decimal(numerator, denominator, 0, false).unwrap();
    let product = ratio(long * 7, 11).checked_mul(ratio(11 << 100, long));
    assert_eq!(product.and_then(Unreduced::to_scale), Scale::from_parts(false, 7, 100, 0));

    let sum = ratio(long * 3, long).checked_add(ratio(long, long * 2));
    assert_eq!(sum.and_then(Unreduced::to_scale), Some(Scale::decimal(35, -1)));
}
