//! A rectangle within a matrix that is stored row after row.

use std::ops::Range;

/// At least one row and one column of some matrix.
pub(super) struct View<'a, T> {
    entries: &'a [T],
    stride: usize,
    pub(super) height: usize,
    pub(super) width: usize,
}

// By hand, since deriving them would require `T: Copy`.
impl<T> Copy for View<'_, T> {}
impl<T> Clone for View<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<'a, T> View<'a, T> {
    /// The whole of a matrix with `width` columns.
    pub(super) fn new(entries: &'a [T], width: usize) -> Self {
        Self {
            entries,
            stride: width,
            height: entries.len() / width,
            width,
        }
    }

    /// The given rows and columns, as far as they exist. The first of each must.
    pub(super) fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        Self {
            entries: &self.entries[rows.start * self.stride + columns.start..],
            stride: self.stride,
            height: rows.end.min(self.height) - rows.start,
            width: columns.end.min(self.width) - columns.start,
        }
    }

    pub(super) fn row(self, index: usize) -> &'a [T] {
        &self.entries[index * self.stride..][..self.width]
    }

    pub(super) fn rows(self) -> impl Iterator<Item = &'a [T]> {
        (0..self.height).map(move |index| self.row(index))
    }

    pub(super) fn column(self, index: usize) -> impl Iterator<Item = &'a T> {
        self.rows().map(move |row| &row[index])
    }

    /// All entries, row after row.
    pub(super) fn entries(self) -> impl Iterator<Item = &'a T> {
        self.rows().flatten()
    }
}

/// The dimensions of a product: height by depth, times depth by width.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub(super) height: usize,
    pub(super) depth: usize,
    pub(super) width: usize,
}

impl Shape {
    /// If one factor is deeper than the other, its excess meets zeros and is left out.
    pub(super) fn of<T>(a: View<T>, b: View<T>) -> Self {
        Self {
            height: a.height,
            depth: a.width.min(b.height),
            width: b.width,
        }
    }

    pub(super) fn shortest(self) -> usize {
        self.height.min(self.depth).min(self.width)
    }

    /// The products of entries that the classical method takes.
    pub(super) fn volume(self) -> f64 {
        self.height as f64 * self.depth as f64 * self.width as f64
    }
}
