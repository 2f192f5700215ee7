//! From residues modulo p back to numbers that people can read.

use crate::graph::words::minus;
use crate::solve::algebra::field::{PRIME, signed};
use num_rational::BigRational;
use num_traits::ToPrimitive;
use serde::{Deserialize, Serialize};

/// A longer number is rounded.
const MOST_CHARACTERS: usize = 11;

/// A fraction in lowest terms, with a positive denominator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fraction {
    pub numerator: i32,
    pub denominator: i32,
}

impl Fraction {
    /// The integer nearest to zero with this residue.
    pub(super) fn whole(residue: u32) -> Self {
        Self { numerator: signed(residue), denominator: 1 }
    }

    /// The fraction with this residue whose two parts have the smallest product: one of those
    /// that Euclid's algorithm meets on p and the residue.
    pub(super) fn simplest(residue: u32) -> Self {
        // Each is a numerator and a denominator whose quotient has the residue.
        let mut above = (i64::from(PRIME), 0i64);
        let mut below = (i64::from(residue), 1i64);
        let mut best = below;
        while below.0 != 0 {
            if below.0 * below.1.abs() < best.0 * best.1.abs() {
                best = below;
            }
            let times = above.0 / below.0;
            (above, below) = (below, (above.0 - times * below.0, above.1 - times * below.1));
        }
        Self { numerator: (best.0 * best.1.signum()) as i32, denominator: best.1.abs() as i32 }
    }

    pub fn exact(self) -> BigRational {
        BigRational::new(self.numerator.into(), self.denominator.into())
    }

    /// With its sign always written: "+2", "−1/3".
    pub fn signed(self) -> String {
        let plus = if self.numerator > 0 { "+" } else { "" };
        format!("{plus}{}", crate::graph::words::minus(self.exact()))
    }
}

/// The number itself, or three digits of it if it is long.
pub fn readable(number: impl Into<BigRational>) -> String {
    let number = number.into();
    let whole = minus(&number);
    match number.to_f64().filter(|_| whole.chars().count() > MOST_CHARACTERS) {
        Some(near) if (0.01..1e6).contains(&near.abs()) => minus(format!("≈ {near:.2}")),
        Some(near) => minus(format!("≈ {near:.2e}")),
        None => whole,
    }
}

#[test]
fn small_fractions_come_back_from_their_residues() {
    use crate::solve::algebra::field::{from_signed, inverse, mul};
    for (numerator, denominator) in [(0, 1), (1, 1), (-2, 1), (-7, 12), (238_328, 1), (5, 9_973)] {
        let residue = mul(from_signed(numerator.into()), inverse(denominator as u32));
        assert_eq!(Fraction::simplest(residue), Fraction { numerator, denominator });
    }
}
