//! Metric and binary prefixes.
//!
//! The macro needs them too, so it holds the one list, and `with_prefixes!` hands that to `prefixes!` below.

use super::Scale;

macro_rules! prefixes {
    ($($variant:ident $name:literal $symbol:literal $base:literal $power:literal;)*) => {
        /// A metric or binary prefix, for [`Unit::with_prefix`](crate::Unit::with_prefix).
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum Prefix {
            $(
                #[doc = concat!("`", $symbol, "`, ", $base, "<sup>", $power, "</sup>")]
                $variant,
            )*
        }

        impl Prefix {
            /// The metric prefixes from the smallest up, then the binary ones.
            pub const ALL: &'static [Self] = &[$(Self::$variant),*];

            /// The prefix in full, such as `kilo`.
            pub const fn name(self) -> &'static str {
                Words::get(&const { Words::new(concat!($($name),*), [$($name),*]) }, self)
            }

            /// The symbol, such as `k`.
            pub const fn symbol(self) -> &'static str {
                Words::get(&const { Words::new(concat!($($symbol),*), [$($symbol),*]) }, self)
            }

            const fn base_and_power(self) -> (u8, i16) {
                const TABLE: &[(u8, i8)] = &[$(($base, $power)),*];
                let (base, power) = TABLE[self as usize];
                (base, power as i16)
            }
        }
    };
}

units_macros::with_prefixes!(prefixes);

/// A word for each prefix, as one string and the positions at which to cut it. That takes a fraction of the flash of a `match`.
struct Words {
    joined: &'static str,
    bounds: [u8; Prefix::ALL.len() + 1],
}

impl Words {
    const fn new(joined: &'static str, words: [&str; Prefix::ALL.len()]) -> Self {
        let mut bounds = [0; Prefix::ALL.len() + 1];
        let mut index = 0;
        while index < words.len() {
            bounds[index + 1] = bounds[index] + words[index].len() as u8;
            index += 1;
        }
        Self { joined, bounds }
    }

    const fn get(&self, prefix: Prefix) -> &'static str {
        let (start, end) = (self.bounds[prefix as usize], self.bounds[prefix as usize + 1]);
        // The splits cannot fail, but the unchecked ones would link the message for it.
        if let Some((head, _)) = self.joined.split_at_checked(end as usize)
            && let Some((_, word)) = head.split_at_checked(start as usize)
        {
            return word;
        }
        ""
    }
}

impl Prefix {
    /// What the prefix multiplies by.
    pub const fn scale(self) -> Scale {
        let (base, power) = self.base_and_power();
        Scale { twos: power, fives: if base == 10 { power } else { 0 }, ..Scale::ONE }
    }

    /// The prefix that multiplies by `scale`, where `Some(None)` is no prefix at all.
    pub(crate) const fn with_scale(scale: Scale) -> Option<Option<Self>> {
        if scale.is_one() {
            return Some(None);
        }
        if !(Scale { twos: 0, fives: 0, ..scale }).is_one() {
            return None;
        }
        let mut index = 0;
        while index < Self::ALL.len() {
            let candidate = Self::ALL[index].scale();
            if candidate.twos == scale.twos && candidate.fives == scale.fives {
                return Some(Some(Self::ALL[index]));
            }
            index += 1;
        }
        None
    }

    /// The single prefix that does the work of `self` applied to `inner`: kilo on kilo is mega.
    ///
    /// It is `Some(None)` where the two cancel, and `None` where `allowed` has no such prefix.
    pub(crate) const fn on_top_of(self, inner: Option<Self>, allowed: Prefixes) -> Option<Option<Self>> {
        let combined = match inner {
            None => Some(self),
            Some(inner) => tri!(Self::with_scale(tri!(inner.scale().checked_mul(self.scale())))),
        };
        match combined {
            Some(prefix) if !allowed.allows(prefix) => None,
            _ => Some(combined),
        }
    }
}

/// A way to write a prefix.
pub(crate) struct PrefixSpelling {
    pub(crate) text: &'static str,
    pub(crate) prefix: Prefix,
    /// Whether it goes before a name, and not before a symbol.
    pub(crate) is_name: bool,
}

/// The prefixes that a unit takes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Prefixes(u8);

impl Prefixes {
    /// No prefix.
    pub const NONE: Self = Self(0);
    /// All 24 metric prefixes.
    pub const METRIC: Self = Self::LARGE.and(Self::SMALL);
    /// The metric prefixes from kilo up, as on tonnes and bytes.
    pub const LARGE: Self = Self(1);
    /// The 8 binary prefixes.
    pub const BINARY: Self = Self(2);
    const SMALL: Self = Self(4);

    /// Both sets.
    pub const fn and(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// Whether `prefix` is in the set.
    pub const fn allows(self, prefix: Prefix) -> bool {
        let set = match prefix.base_and_power() {
            (2, _) => Self::BINARY,
            (_, 3..) => Self::LARGE,
            _ => Self::SMALL,
        };
        self.0 & set.0 != 0
    }
}
