//! Prints the library's answer to many questions, each as a line of the question, a tab, and the answer.
//!
//! The texts to parse come on standard input, with a zero byte between two. An answer has every bit of a value, and the
//! kind, message and range of an error.

mod converting;
mod parsing;
mod printing;

use std::fmt::{self, Write as _};
use std::io::{self, Write as _};

#[derive(Default)]
struct Answers(String);

impl Answers {
    fn add(&mut self, question: fmt::Arguments, answer: impl fmt::Display) {
        writeln!(self.0, "{question}\t{}", answer.to_string().escape_debug()).expect("a string takes any text");
    }
}

/// SplitMix64, so that both libraries get the same questions.
struct Random(u64);

impl Random {
    fn bits(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        mixed ^ (mixed >> 31)
    }

    /// What a person types, what a calculation leaves, a tie in binary, or any float at all.
    fn float(&mut self) -> f64 {
        let (sort, bits) = (self.bits(), self.bits());
        let small = (sort >> 8) as i32 & 15;
        match sort % 8 {
            0..4 => format!("{}e{}", bits as i64 % 10_i64.pow(1 + (sort >> 16) as u32 % 7), small - 9).parse().unwrap(),
            4 | 5 => bits as i64 as f64 / (1_u64 << (3 * small + 18)) as f64,
            6 => (bits % 4000) as f64 / 16.0,
            _ => f64::from_bits(bits),
        }
    }

    fn integer(&mut self) -> i128 {
        (i128::from(self.bits()) << 64 | i128::from(self.bits())) >> (self.bits() % 127)
    }
}

fn main() -> io::Result<()> {
    let input = io::read_to_string(io::stdin())?;
    let mut answers = Answers::default();

    parsing::texts(&mut answers, input.split('\0'));
    parsing::numbers(&mut answers);
    printing::values(&mut answers);
    converting::pairs(&mut answers);
    io::stdout().write_all(answers.0.as_bytes())
}
