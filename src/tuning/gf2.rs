//! Thresholds of linear algebra mod 2.

/// Rows up to which Gaussian elimination, which is cubic, beats block Lanczos.
pub(crate) const DENSE_ROWS: usize = 1000;

/// Rows from which the linear algebra takes long enough to report its progress.
pub(crate) const PROGRESS_ROWS: usize = 20_000;

/// Ones in a matrix that are worth a thread: with fewer, handing out the pieces takes longer.
pub(crate) const MATRIX_WEIGHT_PER_THREAD: usize = 100_000;

/// About how long it takes to go through one short list, such as a row or a relation.
pub(crate) const LIST_NANOS: f64 = 500.0;
