//! Rescales a square matrix before it is inverted, so that the answer does not depend on the size of the SI units.
//!
//! A quantity holds SI units, so a stiffness has entries near 10¹¹ and a covariance of times entries near 10⁻¹⁶. Two
//! things then go wrong in glam and nalgebra. They invert a small matrix through its determinant, which leaves the range
//! of `f32` long before the inverse does. And they choose pivots by size, which misleads where rows differ in their units.
//!
//! The cure is called equilibration: multiply each row and column by a power of two, until the largest entry of each is
//! near one. That is exact, and amounts to a better choice of units. If `R` and `C` are the diagonal matrices of those
//! factors, the inverse of `A` is `C (R A C)⁻¹ R`.
//!
//! A matrix here is its entries, column by column.

/// What balancing needs of the entries. `Self` only names the library whose number type `T` is.
pub(super) trait Arithmetic<T> {
    /// The relative precision.
    fn epsilon() -> f64;

    /// The absolute value, or anything within a small factor of it.
    fn magnitude(entry: &T) -> f64;

    fn multiply(entry: &mut T, factor: f64);
}

/// The largest entry of a balanced row or column is within this factor of one. It is also the size of one step.
const STEP: f64 = 4.0;

/// Whether a matrix can be inverted as it is, which gives the very bits that the library alone would.
///
/// Then a poor pivot costs at most half of the digits, and no product of eight entries leaves the range of the type. A
/// determinant has four factors, and a complex division squares it.
#[inline]
pub(super) fn is_moderate<A: Arithmetic<T>, T>(entries: &[T], size: usize) -> bool {
    let (mut least, mut greatest) = (f64::INFINITY, 0.0);
    for index in 0..size {
        for peak in [largest::<A, T>(row(entries, size, index)), largest::<A, T>(column(entries, size, index))] {
            least = if peak < least { peak } else { least };
            greatest = if peak > greatest { peak } else { greatest };
        }
    }

    let epsilon = A::epsilon();
    // The eighth power of this reach, 1e240 or 2.6e26, leaves room in an `f64` or an `f32`.
    let reach = if epsilon <= f64::EPSILON { 1e30 } else { 2e3 };
    least >= 1.0 / reach && greatest <= reach && least * least >= greatest * greatest * epsilon
}

/// How many steps each row and each column was scaled up by. They start as zeros.
pub(super) struct Steps<'a> {
    pub(super) rows: &'a mut [i16],
    pub(super) columns: &'a mut [i16],
}

impl Steps<'_> {
    /// Turns `A` into `R A C`.
    ///
    /// Rows and columns take turns, a step at a time, so a symmetric matrix stays nearly so and no small entry vanishes.
    pub(super) fn balance<A: Arithmetic<T>, T>(&mut self, entries: &mut [T]) {
        let size = self.rows.len();
        let mut has_moved = true;

        // A step up leaves its line below one, and a step down raises nothing, so this ends.
        while core::mem::take(&mut has_moved) {
            for index in 0..size {
                let step = step_toward_one(largest::<A, T>(row(entries, size, index)));
                entries[index..].iter_mut().step_by(size).for_each(|entry| scale::<A, T>(entry, step));
                self.rows[index] += step;
                has_moved |= step != 0;

                let step = step_toward_one(largest::<A, T>(column(entries, size, index)));
                entries[index * size..][..size].iter_mut().for_each(|entry| scale::<A, T>(entry, step));
                self.columns[index] += step;
                has_moved |= step != 0;
            }
        }
    }

    /// Turns `(R A C)⁻¹` into `A⁻¹`, or returns `None` if that is beyond the range of the type.
    pub(super) fn restore_inverse<A: Arithmetic<T>, T>(&self, inverse: &mut [T]) -> Option<()> {
        let size = self.rows.len();
        for (index, entry) in inverse.iter_mut().enumerate() {
            scale::<A, T>(entry, self.columns[index % size] + self.rows[index / size]);
        }
        inverse.iter().all(|entry| !A::magnitude(entry).is_infinite()).then_some(())
    }
}

/// Multiplies by `STEP` so many times. The whole factor at once could overflow where the product does not.
pub(super) fn scale<A: Arithmetic<T>, T>(entry: &mut T, steps: i16) {
    let factor = if steps > 0 { STEP } else { 1.0 / STEP };
    (0..steps.abs()).for_each(|_| A::multiply(entry, factor));
}

/// No factor brings zero or an infinity any nearer.
fn step_toward_one(peak: f64) -> i16 {
    i16::from(peak > 0.0 && peak < 1.0 / STEP) - i16::from(peak > STEP && peak.is_finite())
}

#[inline]
fn largest<'a, A: Arithmetic<T>, T: 'a>(line: impl Iterator<Item = &'a T>) -> f64 {
    line.map(A::magnitude).fold(0.0, |peak, magnitude| if magnitude > peak { magnitude } else { peak })
}

#[inline]
fn row<T>(entries: &[T], size: usize, index: usize) -> impl Iterator<Item = &T> {
    (0..size).map(move |column| &entries[column * size + index])
}

#[inline]
fn column<T>(entries: &[T], size: usize, index: usize) -> impl Iterator<Item = &T> {
    entries[index * size..][..size].iter()
}
