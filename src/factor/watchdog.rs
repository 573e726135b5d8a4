//! A watchdog for numbers so long that one gcd, or one product in eight lanes, overruns a deadline.
//!
//! The search runs on a thread of its own and posts its primes as it finds them. If it is slow to
//! notice a stop, the answer is made from those, and the thread is left to end at its next check.

use std::{
    num::NonZeroUsize,
    sync::mpsc::{self, RecvTimeoutError},
    thread,
};

use num_bigint::BigUint;
use num_traits::One;

use super::{FactorOptions, Factorization, factor_until};
use crate::{Context, Result, Stop, integer, tuning::factor::WATCHDOG_GRACE};

enum Message {
    Primes(Vec<(BigUint, u64)>),
    Done(Result<Factorization>),
}

/// As [`factor`](super::factor), for n > 0.
pub(super) fn factor(n: &BigUint, options: &FactorOptions, cx: &Context) -> Result<Factorization> {
    let (sender, messages) = mpsc::channel();
    let (own_n, own_options) = (n.clone(), options.clone());
    // A pool of its own: every thread of the caller's may be waiting here.
    let threads = NonZeroUsize::new(cx.threads()).unwrap_or(NonZeroUsize::MIN);
    let own_cx = cx.clone().with_threads(threads);
    // A send fails only if the watchdog has already answered.
    let search = thread::Builder::new().spawn(move || {
        let post = |primes: &[_]| sender.send(Message::Primes(primes.to_vec())).is_err();
        let outcome = factor_until(&own_n, &own_options, &post, &own_cx);
        _ = sender.send(Message::Done(outcome));
    });
    if search.is_err() {
        return factor_until(n, options, &|_| false, cx);
    }
    let mut primes = Vec::new();
    loop {
        let stop = cx.check();
        match (messages.recv_timeout(WATCHDOG_GRACE), stop) {
            (Ok(Message::Done(outcome)), _) => return outcome,
            (Ok(Message::Primes(latest)), _) => primes = latest,
            (Err(RecvTimeoutError::Timeout), Ok(())) => {}
            (Err(RecvTimeoutError::Timeout), Err(stop)) => return Ok(so_far(n, primes, stop, cx)),
            (Err(RecvTimeoutError::Disconnected), _) => panic!("the search ended without a result"),
        }
    }
}

fn so_far(n: &BigUint, primes: Vec<(BigUint, u64)>, stop: Stop, cx: &Context) -> Factorization {
    let mut found = Factorization::new(primes, None);
    let (rest, remainder) = integer::div_rem(n, &found.product(cx), cx);
    assert!(remainder == BigUint::ZERO, "the factors must divide n");
    found.unsplit = (!rest.is_one()).then_some((rest, stop));
    found
}

#[cfg(test)]
mod tests {
    use std::{
        sync::{
            Arc, Mutex,
            atomic::{AtomicBool, Ordering},
        },
        time::Duration,
    };

    use super::*;
    use crate::{factor::tests::product_of, observer::Observer, testing};

    /// Interrupts the search once it has tried Fermat's method, and holds it up until dropped.
    struct Obstacle(Arc<AtomicBool>, Mutex<mpsc::Receiver<()>>);

    impl Observer for Obstacle {
        fn tried(&self, method: &str, _: &str, _: Duration) {
            if method.starts_with("Fermat") {
                self.0.store(true, Ordering::Relaxed);
                _ = self.1.lock().unwrap().recv();
            }
        }
    }

    #[test]
    fn a_search_that_does_not_answer_is_left_behind() {
        let (hard, _) = product_of(1, &[200, 201]);
        let (interrupt, (_release, held)) = (Arc::<AtomicBool>::default(), mpsc::channel());
        let obstacle = Arc::new(Obstacle(interrupt.clone(), held.into()));
        let cx = testing::context()
            .with_interrupt(interrupt)
            .with_observer(obstacle);
        let found = factor(&(&hard * 18u8), &FactorOptions::default(), &cx).unwrap();
        assert_eq!(found.primes(), [(2u8.into(), 1), (3u8.into(), 2)]);
        assert_eq!(found.unsplit(), Some((&hard, Stop::Interrupted)));
    }
}
