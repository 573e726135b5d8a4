//! Products of many numbers, in balanced trees so that the large products are few.

use std::convert::Infallible;

use num_bigint::BigUint;
use num_traits::{One, Zero};

use super::{fork, limb_count, mul, mul_to_vec, rem};
use crate::{Context, Stop, kernel::limbs, tuning::integer::PRODUCT_LEAF_LIMBS};

/// The product of all the factors; of none, 1.
pub(crate) fn product(factors: Vec<BigUint>, cx: &Context) -> BigUint {
    if factors.iter().any(Zero::is_zero) {
        return BigUint::ZERO;
    }
    let words = factors
        .iter()
        .filter_map(|factor| u64::try_from(factor).ok());
    let of_words = product_of_words(words, cx);
    let mut factors: Vec<_> = factors
        .into_iter()
        .filter(|factor| limb_count(factor) > 1)
        .collect();
    if factors.is_empty() || !of_words.is_one() {
        factors.push(of_words);
    }
    balanced_product(&mut factors, cx)
}

fn balanced_product(factors: &mut [BigUint], cx: &Context) -> BigUint {
    if let [only] = factors {
        return std::mem::take(only);
    }
    let (cut, limbs) = balance(factors);
    let (left, right) = factors.split_at_mut(cut);
    let (left, right) = fork(
        limbs,
        || balanced_product(left, cx),
        || balanced_product(right, cx),
        cx,
    );
    mul(&left, &right, cx)
}

/// Where to cut two or more numbers into parts of about equal size; and the size of all, in limbs.
fn balance(numbers: &[BigUint]) -> (usize, usize) {
    let size = |n: &BigUint| limb_count(n).max(1);
    let total: usize = numbers.iter().map(size).sum();
    let mut before = 0;
    let is_left = |n: &&BigUint| {
        before += size(n);
        2 * before <= total + size(n)
    };
    (
        numbers
            .iter()
            .take_while(is_left)
            .count()
            .clamp(1, numbers.len() - 1),
        total,
    )
}

/// The product of all the words; of none, 1.
pub(crate) fn product_of_words(words: impl IntoIterator<Item = u64>, cx: &Context) -> BigUint {
    let (mut full, mut filling) = (Vec::new(), 1u64);
    for word in words {
        filling = filling.checked_mul(word).unwrap_or_else(|| {
            full.push(filling);
            word
        });
    }
    if full.is_empty() || filling == 0 {
        return filling.into();
    }
    full.push(filling);
    limbs::to_biguint(&product_of_limbs(&full, cx))
}

fn product_of_limbs(words: &[u64], cx: &Context) -> Vec<u64> {
    if words.len() > PRODUCT_LEAF_LIMBS {
        let (left, right) = words.split_at(words.len() / 2);
        let (left, right) = fork(
            words.len(),
            || product_of_limbs(left, cx),
            || product_of_limbs(right, cx),
            cx,
        );
        return mul_to_vec(&left, &right, cx);
    }
    let mut product = words.to_vec();
    for i in 1..words.len() {
        product[i] = limbs::mul_1(&mut product[..i], words[i], 0, cx.kernel());
    }
    product
}

/// n!.
///
/// Its odd part is the product, over all j, of the odd numbers up to n/2^j. Each of those products
/// extends the one before, so every odd number is multiplied in only once.
pub(crate) fn factorial(n: u64, cx: &Context) -> BigUint {
    let (mut odd_numbers, mut odd_part) = (BigUint::one(), BigUint::one());
    for j in (0..n.checked_ilog2().unwrap_or(0)).rev() {
        let new = (((n >> (j + 1)) + 1) | 1..=n >> j).step_by(2);
        odd_numbers = mul(&odd_numbers, &product_of_words(new, cx), cx);
        odd_part = mul(&odd_part, &odd_numbers, cx);
    }
    odd_part << (n - u64::from(n.count_ones()))
}

/// Positive numbers with the products of their halves, quarters and so on, for reducing modulo all
/// of them at once.
#[derive(Debug)]
pub(crate) struct ProductTree {
    product: BigUint,
    leaves: usize,
    children: Option<Box<(Self, Self)>>,
}

/// For each of the positive numbers in order, the product of all the others modulo that number.
pub(crate) fn cofactor_remainders(
    mut numbers: Vec<BigUint>,
    cx: &Context,
) -> Result<Vec<BigUint>, Stop> {
    let checked_mul = |a: &BigUint, b: &BigUint| cx.check().map(|()| mul(a, b, cx));
    let tree = ProductTree::build(&mut numbers, &checked_mul, cx)?;
    let others = |outside: &BigUint, child: &BigUint, sibling: &BigUint| {
        Ok(rem(&checked_mul(outside, sibling)?, child, cx))
    };
    tree.reduce_to_leaves(rem(&BigUint::one(), &tree.product, cx), &others, cx)
}

impl ProductTree {
    pub(crate) fn new(mut leaves: Vec<BigUint>, cx: &Context) -> Self {
        let Ok(tree) = Self::build::<Infallible>(&mut leaves, &|a, b| Ok(mul(a, b, cx)), cx);
        tree
    }

    fn build<E: Send>(numbers: &mut [BigUint], join: &Join<E>, cx: &Context) -> Result<Self, E> {
        let leaves = numbers.len();
        if leaves < 2 {
            let product = numbers
                .first_mut()
                .map_or_else(BigUint::one, std::mem::take);
            return Ok(Self {
                product,
                leaves,
                children: None,
            });
        }
        let (cut, limbs) = balance(numbers);
        let (left, right) = numbers.split_at_mut(cut);
        let (left, right) = fork(
            limbs,
            || Self::build(left, join, cx),
            || Self::build(right, join, cx),
            cx,
        );
        let (left, right) = (left?, right?);
        Ok(Self {
            product: join(&left.product, &right.product)?,
            leaves,
            children: Some(Box::new((left, right))),
        })
    }

    /// n modulo each leaf, in order.
    pub(crate) fn remainders(&self, n: &BigUint, cx: &Context) -> Vec<BigUint> {
        let top = rem(n, &self.product, cx);
        let Ok(values) =
            self.reduce_to_leaves::<Infallible>(top, &|n, child, _| Ok(rem(n, child, cx)), cx);
        values
    }

    /// The remainder tree: `reduce` takes a value from each node to its children.
    fn reduce_to_leaves<E: Send>(
        &self,
        value: BigUint,
        reduce: &Reduction<E>,
        cx: &Context,
    ) -> Result<Vec<BigUint>, E> {
        let mut values = vec![BigUint::ZERO; self.leaves];
        self.descend(value, &mut values, reduce, cx)?;
        Ok(values)
    }

    fn descend<E: Send>(
        &self,
        value: BigUint,
        values: &mut [BigUint],
        reduce: &Reduction<E>,
        cx: &Context,
    ) -> Result<(), E> {
        let Some((left, right)) = self.children.as_deref() else {
            values.fill(value);
            return Ok(());
        };
        let visit = |child: &Self, sibling: &Self, values: &mut [BigUint]| {
            let value = reduce(&value, &child.product, &sibling.product)?;
            child.descend(value, values, reduce, cx)
        };
        let (low, high) = values.split_at_mut(left.leaves);
        let (low, high) = fork(
            limb_count(&self.product),
            || visit(left, right, low),
            || visit(right, left, high),
            cx,
        );
        low.and(high)
    }
}

/// A parent's product, from its children's.
type Join<'a, E> = dyn Fn(&BigUint, &BigUint) -> Result<BigUint, E> + Sync + 'a;

/// A child's value, from its parent's value, its own product and its sibling's.
type Reduction<'a, E> = dyn Fn(&BigUint, &BigUint, &BigUint) -> Result<BigUint, E> + Sync + 'a;
