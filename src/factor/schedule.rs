//! The order in which P-1, P+1 and ECM are tried, and what each attempt costs.

use super::{
    FactorMethod, FactorOptions, ecm,
    options::MAX_BOUND,
    pm1, pp1,
    stages::{Bounds, Costs},
};
use crate::{
    modular::LANES,
    sort,
    tuning::factor::{
        ECM_B2_RATIO, ECM_LEVELS, OPENINGS, OPENINGS_DELAY, PM1_B2_RATIO, SOLO_LEVELS, ecm_b2,
        pm1_b2, pp1_b2,
    },
};

/// One run of P-1 or P+1, or one batch of curves.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Attempt {
    Pm1(Bounds),
    Pp1(Bounds),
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
            Self::Pm1(_) | Self::Pp1(_) => None,
            Self::Curves { batch, .. } => Some(batch),
        }
    }

    /// Whether having made this attempt leaves no reason to make `other`.
    fn covers(self, other: Self) -> bool {
        let reaches = |a: Bounds, b: Bounds| a.b1 >= b.b1 && a.b2 >= b.b2;
        match (self, other) {
            (Self::Pm1(made), Self::Pm1(wanted)) | (Self::Pp1(made), Self::Pp1(wanted)) => {
                reaches(made, wanted)
            }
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

    /// About how long it takes.
    pub(super) fn nanos(self, costs: Costs) -> f64 {
        match self {
            Self::Pm1(bounds) => pm1::nanos(bounds, costs),
            Self::Pp1(bounds) => pp1::nanos(bounds, costs),
            Self::Curves { bounds, .. } => ecm::nanos(bounds, costs),
        }
    }
}

/// Attempts that have been made, ordered by batch: an hour of small curves leaves millions.
pub(super) struct History(Vec<Attempt>);

impl History {
    pub(super) fn new(mut attempts: Vec<Attempt>) -> Self {
        sort::by_key(&mut attempts, |attempt| attempt.batch());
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

/// Attempts that may run side by side: perhaps P-1 or P+1, then curves that share their bounds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Level {
    pub(super) opening: Option<Attempt>,
    /// The bounds of the curves, or of the opening if there are none.
    pub(super) bounds: Bounds,
    /// `u64::MAX` stands for no end.
    pub(super) curves: u64,
    /// Whether the caller chose B2.
    is_b2_given: bool,
}

impl Level {
    pub(super) fn attempts(&self) -> u64 {
        u64::from(self.opening.is_some()) + self.curves.div_ceil(LANES as u64)
    }

    pub(super) fn attempt(&self, index: u64) -> Attempt {
        match self.opening {
            Some(opening) if index == 0 => opening,
            _ => {
                let (lanes, batch) = (LANES as u64, index - u64::from(self.opening.is_some()));
                Attempt::Curves {
                    bounds: self.bounds,
                    batch,
                    count: (self.curves - batch * lanes).min(lanes),
                }
            }
        }
    }

    /// The least saved attempt that can stand for this one. A default B2 is only a matter of
    /// tuning, so work that was saved under the lowest default still counts.
    pub(super) fn least_substitute(&self, mut attempt: Attempt) -> Attempt {
        let (bounds, ratio) = match &mut attempt {
            Attempt::Pm1(bounds) | Attempt::Pp1(bounds) => (bounds, PM1_B2_RATIO),
            Attempt::Curves { bounds, .. } => (bounds, ECM_B2_RATIO),
        };
        if !self.is_b2_given {
            bounds.b2 = bounds.b2.min(bounds.b1 * ratio);
        }
        attempt
    }

    /// About how long it takes.
    pub(super) fn nanos(&self, costs: Costs) -> f64 {
        let batches = self.curves.div_ceil(LANES as u64) as f64;
        self.opening_nanos(costs) + batches * ecm::nanos(self.bounds, costs)
    }

    fn opening_nanos(&self, costs: Costs) -> f64 {
        self.opening.map_or(0.0, |opening| opening.nanos(costs))
    }
}

/// What comes after the levels.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Fallback {
    /// The sieve, which is sure to succeed. P-1 and P+1 then come later, and cost less.
    Sieve,
    None,
}

/// The levels that `options` ask for. Unless they fix the number of curves, the levels end once
/// they have taken about `seconds`.
pub(super) fn levels(
    options: &FactorOptions,
    fallback: Fallback,
    seconds: f64,
    costs: Costs,
) -> Vec<Level> {
    let is_b2_given = options.b2.is_some();
    let bounds = |b1: u64, default_b2: fn(u64) -> u64| Bounds {
        b1,
        b2: options.b2.unwrap_or(default_b2(b1).min(MAX_BOUND)).max(b1),
    };
    let level = |opening, bounds, curves| Level {
        opening,
        bounds,
        curves,
        is_b2_given,
    };
    let alone = |attempt: fn(Bounds) -> Attempt, default_b2| {
        let table = options.b1.map_or(SOLO_LEVELS.to_vec(), |b1| vec![b1]);
        let all_bounds = table.into_iter().map(|b1| bounds(b1, default_b2));
        all_bounds
            .map(|bounds| level(Some(attempt(bounds)), bounds, 0))
            .collect()
    };
    match options.method {
        FactorMethod::Pm1 => return alone(Attempt::Pm1, pm1_b2),
        FactorMethod::Pp1 => return alone(Attempt::Pp1, pp1_b2),
        _ => {}
    }

    let opening = |index: usize| {
        if let Some(b1) = options.b1 {
            return Some(Attempt::Pm1(bounds(b1, pm1_b2)));
        }
        let delay = if fallback == Fallback::Sieve {
            OPENINGS_DELAY
        } else {
            0
        };
        let index = index.checked_sub(delay)?;
        let b1 = OPENINGS[index]?;
        Some(match index % 2 {
            0 => Attempt::Pm1(bounds(b1, pm1_b2)),
            _ => Attempt::Pp1(bounds(b1, pp1_b2)),
        })
    };
    let table = options
        .b1
        .map_or(ECM_LEVELS.to_vec(), |b1| vec![(b1, u64::MAX)]);
    let (mut curves_left, mut nanos_left) = (options.curves.unwrap_or(u64::MAX), seconds * 1e9);
    let mut levels = Vec::new();
    for (index, (b1, curves)) in table.into_iter().enumerate() {
        let opening = opening(index).filter(|_| options.method == FactorMethod::Auto);
        let mut level = level(opening, bounds(b1, ecm_b2), curves.min(curves_left));
        if options.curves.is_some() {
            curves_left -= level.curves;
        } else if seconds.is_finite() {
            let for_curves = nanos_left - level.opening_nanos(costs);
            let batches = (for_curves / ecm::nanos(level.bounds, costs)).round() as u64;
            level.curves = level.curves.min(batches.saturating_mul(LANES as u64));
            nanos_left -= level.nanos(costs);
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
