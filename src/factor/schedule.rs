//! The order in which P-1 and ECM are tried, and what each attempt costs.

use super::{FactorMethod, FactorOptions, ecm, options::MAX_BOUND, pm1, stages::Bounds};
use crate::{
    Context,
    modular::{LANES, plan},
    tuning::factor::{
        ECM_B2_RATIO, ECM_LEVELS, ECM_PRODUCT_SQUARINGS, PM1_B2_RATIO, PM1_LEVELS, pm1_bound,
    },
};

/// One run of P-1, or one batch of curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Attempt {
    Pm1(Bounds),
    Curves {
        bounds: Bounds,
        /// Which batch of its level this is.
        batch: u64,
        count: u64,
    },
}

impl Attempt {
    fn batch(self) -> Option<u64> {
        match self {
            Self::Pm1(_) => None,
            Self::Curves { batch, .. } => Some(batch),
        }
    }

    /// Whether having made this attempt leaves no reason to make `other`.
    fn covers(self, other: Self) -> bool {
        let reaches = |a: Bounds, b: Bounds| a.b1 >= b.b1 && a.b2 >= b.b2;
        match (self, other) {
            (Self::Pm1(made), Self::Pm1(wanted)) => reaches(made, wanted),
            (
                Self::Curves {
                    bounds,
                    batch,
                    count,
                },
                Self::Curves {
                    bounds: wanted,
                    batch: wanted_batch,
                    count: wanted_count,
                },
            ) => batch == wanted_batch && count >= wanted_count && reaches(bounds, wanted),
            _ => false,
        }
    }

    /// About how many products it takes.
    pub(super) fn products(self) -> f64 {
        match self {
            Self::Pm1(bounds) => pm1::products(bounds),
            Self::Curves { bounds, .. } => ecm::products(bounds),
        }
    }
}

/// Attempts that have been made, ordered by batch: an hour of small curves leaves millions.
pub(super) struct History(Vec<Attempt>);

impl History {
    pub(super) fn new(mut attempts: Vec<Attempt>) -> Self {
        attempts.sort_by_key(|attempt| attempt.batch());
        Self(attempts)
    }

    /// Whether one of them leaves no reason to make `wanted`.
    pub(super) fn covers(&self, wanted: Attempt) -> bool {
        let first = self.0.partition_point(|made| made.batch() < wanted.batch());
        self.0[first..]
            .iter()
            .take_while(|made| made.batch() == wanted.batch())
            .any(|made| made.covers(wanted))
    }
}

/// An attempt's place in the schedule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Position {
    pub(super) level: usize,
    pub(super) attempt: u64,
}

/// Attempts that may run side by side: P-1 if there is one, then curves that share their bounds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level {
    pub(super) pm1: Option<Bounds>,
    pub(super) ecm: Bounds,
    /// `u64::MAX` stands for no end.
    pub(super) curves: u64,
}

impl Level {
    pub(super) fn attempts(&self) -> u64 {
        u64::from(self.pm1.is_some()) + self.curves.div_ceil(LANES as u64)
    }

    pub(super) fn attempt(&self, index: u64) -> Attempt {
        match self.pm1 {
            Some(bounds) if index == 0 => Attempt::Pm1(bounds),
            _ => {
                let (lanes, batch) = (LANES as u64, index - u64::from(self.pm1.is_some()));
                Attempt::Curves {
                    bounds: self.ecm,
                    batch,
                    count: (self.curves - batch * lanes).min(lanes),
                }
            }
        }
    }

    /// About how many products it takes.
    pub(super) fn products(&self) -> f64 {
        let batches = self.curves.div_ceil(LANES as u64) as f64;
        self.pm1.map_or(0.0, pm1::products) + batches * ecm::products(self.ecm)
    }
}

/// Seconds for one product of ECM in all lanes, on a number of `bits` bits.
pub(super) fn product_seconds(bits: u64, cx: &Context) -> f64 {
    let (_, nanos_per_lane) = plan::best_width(bits, cx.kernel());
    1e-9 * nanos_per_lane * LANES as f64 * ECM_PRODUCT_SQUARINGS
}

/// The levels that `options` ask for. Unless they fix the number of curves, the levels end once
/// they have taken about `budget` products.
pub(super) fn levels(options: &FactorOptions, mut budget: f64) -> Vec<Level> {
    let bounds = |b1: u64, ratio: u64| Bounds {
        b1,
        b2: options.b2.unwrap_or((b1 * ratio).min(MAX_BOUND)).max(b1),
    };
    if options.method == FactorMethod::Pm1 {
        let levels = options
            .b1
            .as_ref()
            .map_or(&PM1_LEVELS[..], std::slice::from_ref);
        let alone = |&b1: &u64| {
            let bounds = bounds(b1, PM1_B2_RATIO);
            Level {
                pm1: Some(bounds),
                ecm: bounds,
                curves: 0,
            }
        };
        return levels.iter().map(alone).collect();
    }

    let chosen = options.b1.map(|b1| (b1, u64::MAX));
    let table = chosen
        .as_ref()
        .map_or(&ECM_LEVELS[..], std::slice::from_ref);
    let mut curves_left = options.curves.unwrap_or(u64::MAX);
    let mut levels = Vec::new();
    for &(b1, curves) in table {
        let pm1 = options.b1.or(pm1_bound(b1, curves));
        let pm1 = pm1.filter(|_| options.method == FactorMethod::Auto);
        let mut level = Level {
            pm1: pm1.map(|b1| bounds(b1, PM1_B2_RATIO)),
            ecm: bounds(b1, ECM_B2_RATIO),
            curves: curves.min(curves_left),
        };
        if options.curves.is_some() {
            curves_left -= level.curves;
        } else {
            let for_curves = budget - level.pm1.map_or(0.0, pm1::products);
            let batches = (for_curves / ecm::products(level.ecm)).round() as u64;
            level.curves = level.curves.min(batches.saturating_mul(LANES as u64));
            budget -= level.products();
        }
        // Bounds that the user chose get their P-1 whatever it costs.
        if level.curves > 0 || options.b1.is_some() {
            levels.push(level);
        }
        if level.curves < curves {
            break;
        }
    }
    levels
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_history_covers_just_what_was_made() {
        const BATCHES: u64 = 200_000;
        let bounds = |b1| Bounds { b1, b2: b1 };
        let curves = |b1, batch| Attempt::Curves {
            bounds: bounds(b1),
            batch,
            count: 8,
        };
        let weak = (0..BATCHES).map(|batch| curves(20, batch));
        let strong = (0..BATCHES).rev().filter(|batch| batch % 3 == 0);
        let made = weak.chain(strong.map(|batch| curves(50, batch)));
        let history = History::new(made.chain([Attempt::Pm1(bounds(100))]).collect());
        for batch in 0..BATCHES {
            assert!(history.covers(curves(20, batch)));
            assert_eq!(history.covers(curves(50, batch)), batch % 3 == 0);
        }
        assert!(!history.covers(curves(20, BATCHES)));
        assert!(history.covers(Attempt::Pm1(bounds(100))));
        assert!(!history.covers(Attempt::Pm1(bounds(101))));
    }
}
