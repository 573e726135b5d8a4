//! Stable sorts that share one compiled copy.
//!
//! The standard library compiles some 10 KB of code for every element type and every closure that
//! it sorts by. These sort indices instead, and then move each item once. Slices of `u32`, `u64`
//! and `u128` are better served by `sort_unstable`.

use std::cmp::Ordering;

/// Sorts in ascending order.
pub(crate) fn ascending<T: Ord>(items: &mut [T]) {
    by(items, T::cmp);
}

/// Sorts by a key, which is found anew for each comparison.
pub(crate) fn by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    by(items, |a, b| key(a).cmp(&key(b)));
}

/// Sorts by a comparison.
pub(crate) fn by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let mut sources = sorted_indices(items.len(), &|i, j| compare(&items[i], &items[j]));
    // Follows each cycle of the permutation, marking the places that have their item.
    for start in 0..sources.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut sources[place], place);
            if source == start || source == place {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

fn sorted_indices(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut indices: Vec<usize> = (0..count).collect();
    indices.sort_unstable_by(|&i, &j| compare(i, j).then(i.cmp(&j)));
    indices
}

#[cfg(test)]
mod tests {
    use rand::RngExt;

    use crate::testing;

    #[test]
    fn equal_keys_keep_their_order() {
        let mut rng = testing::rng(1);
        for count in 0..200 {
            let mut items: Vec<(u32, u32)> =
                (0..count).map(|i| (rng.random_range(0..20), i)).collect();
            let pack = |&(key, index): &(u32, u32)| key << 16 | index;
            let mut expected: Vec<u32> = items.iter().map(pack).collect();
            expected.sort_unstable();
            super::by_key(&mut items, |item| item.0);
            assert!(items.iter().map(pack).eq(expected));
        }
    }
}
