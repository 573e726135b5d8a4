//! What the fuzzer checks, and the tests check on damaged copies of real keys.

use std::{
    num::NonZeroUsize,
    time::{Duration, Instant},
};

use super::{KeyFormat, has_keys, read};
use crate::Context;

/// Reads `bytes` as a file of keys. Each key that can be written must read back the same.
pub fn read_any_keys(bytes: &[u8]) {
    let deadline = Instant::now() + Duration::from_secs(1);
    let cx = Context::default()
        .with_threads(NonZeroUsize::MIN)
        .with_deadline(deadline);
    let (is_detected, entries) = (has_keys(bytes), read(bytes, &cx));
    assert!(is_detected || entries.is_empty());
    for key in entries.into_iter().filter_map(|entry| entry.key.ok()) {
        use KeyFormat::{Jwk, Openssh, Pkcs1, Pkcs3, Pkcs8};
        for format in [Pkcs8, Pkcs1, Openssh, Jwk, Pkcs3] {
            let Ok(text) = key.write(format, &cx) else {
                continue;
            };
            let again = read(text.as_bytes(), &cx)
                .remove(0)
                .key
                .expect("what is written is read");
            // PKCS#3 has no place for q.
            assert!(key.fields().starts_with(&again.fields()));
            assert_eq!(key.is_private(), again.is_private());
        }
    }
}
