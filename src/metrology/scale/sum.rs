//! An exact sum of a few products, in little stack and flash.

use super::Scale;
use crate::metrology::exact::{FloatFormat, Leading, Long, Split, Wide};

/// One factor of a product. It need not be in lowest terms, so [`Unreduced::as_scale`](super::Unreduced::as_scale) serves.
#[derive(Clone, Copy)]
pub(crate) enum Operand<'a> {
    Times(&'a Scale),
    /// Times the negative of the number.
    Minus(&'a Scale),
}

/// Products to add up. (x − 32) × step + 273.15 is
/// `[[Times(x), Times(step)], [Minus(32), Times(step)], [Times(273.15)]]`.
///
/// Results are `None` where the terms need more than 1,536 bits over a common denominator.
#[derive(Clone, Copy)]
pub struct Sum<'a>(pub(crate) &'a [&'a [Operand<'a>]]);

/// All of a product but its numerators and denominators.
#[derive(Default)]
struct Powers {
    negative: bool,
    twos: i32,
    fives: i32,
    pi: i32,
}

/// `±top / bottom × 2^twos`, under long division.
struct Quotient {
    negative: bool,
    top: Wide,
    bottom: Wide,
    twos: i32,
    /// A further power of five, until `finish` takes it in.
    fives: i32,
}

impl<'a> Operand<'a> {
    fn number(self) -> &'a Scale {
        let (Self::Times(number) | Self::Minus(number)) = self;
        number
    }
}

impl Powers {
    fn of(product: &[Operand<'_>]) -> Self {
        let mut powers = Self::default();
        for operand in product {
            let number = operand.number();
            powers.negative ^= number.negative != matches!(operand, Operand::Minus(_));
            powers.twos += i32::from(number.twos);
            powers.fives += i32::from(number.fives);
            powers.pi += i32::from(number.pi);
        }
        powers
    }
}

impl Sum<'_> {
    /// Whether the results are those of the true value, with no π or rounded number in it.
    #[cfg_attr(debug_assertions, inline)]
    pub(crate) fn is_exact(&self) -> bool {
        self.0.iter().all(|product| {
            let is_zero = product.iter().any(|operand| operand.number().is_zero());
            is_zero || (Powers::of(product).pi == 0 && product.iter().all(|operand| !operand.number().rounded))
        })
    }

    /// The first `count` or `count + 1` bits. `count` is at most 127.
    #[inline(never)]
    pub(crate) fn leading(&self, count: i32) -> Option<Leading> {
        let mut quotient = Quotient::EMPTY;
        self.evaluate(0, &mut quotient)?;

        let bits = quotient.next_bits(count + 1)?;
        Some(Leading { negative: quotient.negative, bits, twos: quotient.twos - count, more: !quotient.top.is_zero() })
    }

    /// The bits of the nearest float, unless that is infinite, or zero for a sum that is not.
    #[inline]
    pub(crate) fn nearest(&self, format: FloatFormat) -> Option<u64> {
        let mut quotient = Quotient::EMPTY;
        self.evaluate(0, &mut quotient)?;
        if quotient.top.is_zero() {
            return Some(0);
        }

        // Down to the bit after the float's last. That of a subnormal one comes sooner.
        let mut bits = 0;
        let mut last_place = quotient.twos + 2;
        while bits >> format.precision == 0 && last_place > format.least_exponent {
            bits = bits << 1 | u64::from(quotient.next_bit()?);
            last_place -= 1;
        }

        let is_past_tie = bits & 2 != 0 || !quotient.top.is_zero();
        Some(format.zero(quotient.negative) | format.compose((bits + u64::from(is_past_tie)) >> 1, last_place)?)
    }

    /// Whether the sum is negative, and its magnitude in steps of `10^power`. `None` also if the
    /// whole part exceeds 128 bits.
    #[inline(never)]
    pub(crate) fn split(&self, power: i32) -> Option<(bool, Split)> {
        let mut quotient = Quotient::EMPTY;
        self.evaluate(-power, &mut quotient)?;

        let whole = quotient.next_bits(quotient.twos + 1)?;
        let has_fraction = !quotient.top.is_zero();
        let at_least_half = quotient.twos >= -1 && !quotient.top.is_below(&quotient.bottom);
        Some((quotient.negative, Split { whole, has_fraction, at_least_half }))
    }

    /// Puts the sum times `10^tens` into an empty quotient, with both its sides of one length.
    #[inline(always)]
    fn evaluate(&self, tens: i32, quotient: &mut Quotient) -> Option<()> {
        // `bottom` is scratch until the numerators are added up.
        for (index, product) in self.0.iter().enumerate() {
            self.multiply_out(Some(index), &mut quotient.bottom)?;
            let powers = Powers::of(product);
            quotient.include(&powers)?;
            quotient.accumulate(powers.negative)?;
        }

        self.multiply_out(None, &mut quotient.bottom)?;
        quotient.finish(tens)
    }

    /// The numerators of one product times the denominators of all the others.
    #[inline(never)]
    fn multiply_out(&self, chosen: Option<usize>, out: &mut Wide) -> Option<()> {
        out.set_to_one();
        for (index, product) in self.0.iter().enumerate() {
            for operand in *product {
                let number = operand.number();
                out.multiply(if chosen == Some(index) { &number.numerator } else { &number.denominator })?;
            }
        }
        Some(())
    }
}

impl Quotient {
    const EMPTY: Self = Self { negative: false, top: Wide::ZERO, bottom: Wide::ZERO, twos: 0, fives: 0 };

    /// Multiplies the scratch by `powers`, less those that it then shares with `top`.
    fn include(&mut self, powers: &Powers) -> Option<()> {
        static FACTORS: [Long; 2] = [Long::PI, Long::ONE_OVER_PI];
        let pi = &FACTORS[usize::from(powers.pi < 0)];
        let mut twos = powers.twos;
        for _ in 0..powers.pi.unsigned_abs() {
            twos += self.bottom.shorten() + pi.twos;
            self.bottom.multiply(&pi.bits)?;
        }

        if self.top.is_zero() {
            self.twos = twos;
            self.fives = powers.fives;
        }
        self.multiply_ratio(2, self.twos - twos)?;
        self.multiply_ratio(5, self.fives - powers.fives)?;
        self.twos = self.twos.min(twos);
        self.fives = self.fives.min(powers.fives);
        Some(())
    }

    /// Multiplies `top` by `base^power`, or `bottom` by its inverse.
    #[inline(never)]
    fn multiply_ratio(&mut self, base: u32, power: i32) -> Option<()> {
        let side = if power < 0 { &mut self.bottom } else { &mut self.top };
        side.multiply_by_power(base, power.unsigned_abs())
    }

    /// Adds the scratch, with the sign given, to `top`.
    fn accumulate(&mut self, negative: bool) -> Option<()> {
        if negative == self.negative {
            return self.top.add(&self.bottom);
        }
        self.negative ^= self.top.take_difference(&self.bottom);
        Some(())
    }

    /// Takes in the last powers, and brings the sides to one length.
    fn finish(&mut self, tens: i32) -> Option<()> {
        if self.top.is_zero() {
            self.negative = false;
            self.twos = 0;
            return Some(());
        }
        self.multiply_ratio(5, self.fives + tens)?;

        let excess = self.top.bits() - self.bottom.bits();
        self.twos += tens + excess;
        self.multiply_ratio(2, -excess)
    }

    /// The next bits of the quotient, if they fit. The first of all is worth `2^twos`.
    #[inline(never)]
    fn next_bits(&mut self, count: i32) -> Option<u128> {
        let mut bits = 0_u128;
        for _ in 0..count {
            bits = bits.checked_add(bits)? | u128::from(self.next_bit()?);
        }
        Some(bits)
    }

    #[inline(never)]
    fn next_bit(&mut self) -> Option<bool> {
        let bit = !self.top.is_below(&self.bottom);
        if bit {
            self.top.take_difference(&self.bottom);
        }
        self.multiply_ratio(2, 1).map(|()| bit)
    }
}
