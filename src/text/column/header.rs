//! The rows above a table's first number: titles, and the header that decides the layout.

use super::{Column, ColumnScanner, Layout, cells::Separator, is_comment};
use crate::{
    Error, Result,
    text::{
        Fault, Item, quote,
        title::{self, Line},
    },
};

impl ColumnScanner {
    pub(super) fn look_for_numbers(&mut self, row: &[u8], items: &mut Vec<Item>) -> Result<()> {
        if let Some(&[separator]) = row.trim_ascii().strip_prefix(b"sep=") {
            self.declared = Some(Separator::Byte(separator));
            self.titles.push(self.row_line, row.into());
            return Ok(());
        }
        match self.column.clone() {
            Column::Named(name) => return self.look_for_name(&name, row, items),
            Column::Numbered(_) if is_comment(row) => {}
            Column::Numbered(number) => self.look_at_cell(number.get() - 1, row, items),
        }
        Ok(())
    }

    /// The header is the last row above the numbers that has a cell with this name.
    fn look_for_name(&mut self, name: &str, row: &[u8], items: &mut Vec<Item>) -> Result<()> {
        let is_prose = |cell: &[u8]| title::is_prose(cell, self.notation);
        let is_data = self.header.is_some_and(
            |Layout {
                 separator,
                 index,
                 width,
             }| {
                let mut cells = separator.cells(row);
                cells.clone().count() == width && !cells.nth(index).is_some_and(is_prose)
            },
        );
        if !is_data && let Some(header) = self.find(name, row)? {
            self.header = Some(header);
            self.titles.push_unreported(self.row_line, row.into());
            return Ok(());
        }
        match self.header {
            _ if is_comment(row) => {}
            Some(header) if !title::is_rule(row) => self.begin(self.row_line, row, header, items),
            None if self.titles.is_full() => return Err(self.no_such_column()),
            _ => {
                let width = |row: &[u8]| match Separator::of(row) {
                    Separator::Spaces => usize::from(!row.is_empty()),
                    separator => separator.cells(row).count(),
                };
                if width(row) > width(&self.widest) {
                    self.widest = row.into();
                }
                self.titles.push(self.row_line, row.into());
            }
        }
        Ok(())
    }

    /// The layout under `row`, if it has a cell with this name: exactly, or else in another case.
    fn find(&self, name: &str, row: &[u8]) -> Result<Option<Layout>> {
        let spellings: [fn(&str) -> String; 2] = [str::to_string, str::to_lowercase];
        let separators = match &self.declared {
            Some(declared) => std::slice::from_ref(declared),
            None => &Separator::ALL,
        };
        for spelling in spellings {
            for &separator in separators {
                let row = match (separator, row) {
                    (Separator::Byte(_), [b'#', b' ', rest @ ..])
                    | (Separator::Spaces, [b'#', rest @ ..]) => rest,
                    _ => row,
                };
                let cells = separator.cells(row);
                let wanted = spelling(name.trim());
                let is_named = |cell: &[u8]| spelling(&String::from_utf8_lossy(cell)) == wanted;
                let Some(index) = cells.clone().position(is_named) else {
                    continue;
                };
                if cells.clone().skip(index + 1).any(is_named) && separator != Separator::Spaces {
                    let (line, name) = (self.row_line, quote(name.as_bytes()));
                    let cause =
                        format!("line {line}: two columns are named {name}; give its number");
                    return Err(Error::invalid(cause));
                }
                let width = cells.count();
                return Ok(Some(Layout {
                    separator,
                    index,
                    width,
                }));
            }
        }
        Ok(None)
    }

    pub(super) fn no_such_column(&self) -> Error {
        let name = match &self.column {
            Column::Named(name) => quote(name.as_bytes()),
            Column::Numbered(number) => number.to_string(),
        };
        let header = quote(&self.widest);
        Error::invalid(format!("no column is named {name} in the header {header}"))
    }

    /// A row above the first number, where the column has a number and no name.
    fn look_at_cell(&mut self, index: usize, row: &[u8], items: &mut Vec<Item>) {
        let layout = self.layout_of(index, row);
        let cells: Vec<&[u8]> = layout.separator.cells(row).collect();
        let is_prose = |cell: &[u8]| title::is_prose(cell, self.notation);
        let has_number = cells.get(index).is_some_and(|cell| !is_prose(cell));
        let is_spaced_prose = layout.separator == Separator::Spaces && is_prose(cells[0]);
        // A header may have digits elsewhere, as in `name,Q1 2024,value`.
        let is_header = layout.separator != Separator::Spaces
            && cells
                .get(index)
                .is_some_and(|&cell| Line::of(&[cell], self.notation) == Line::Title)
            && !cells
                .iter()
                .any(|cell| cell.first().is_some_and(u8::is_ascii_digit));
        let is_title = is_header || Line::of(&cells, self.notation) == Line::Title;
        self.settle_doubt(Some(has_number && is_spaced_prose), items);
        let line = self.row_line;
        let follows_header = self.header.is_some_and(|header| {
            header.separator == layout.separator && header.width == layout.width
        });
        if let Some(layout) = self.layout {
            self.send_cell(line, row, layout, items);
        } else if title::is_rule(row) || (is_title && !follows_header) {
            if self.titles.is_full() {
                return self.begin(line, row, layout, items);
            }
            let is_full = cells.iter().all(|cell| !cell.is_empty());
            if is_full && layout.separator != Separator::Spaces && !title::is_rule(row) {
                self.header = Some(layout);
            }
            self.titles.push(line, row.into());
        } else if is_spaced_prose && has_number {
            self.doubtful = Some((line, row.into()));
        } else if is_spaced_prose {
            self.send(Item::refused(line, row, Fault::TitleWithNumber), items);
        } else {
            self.begin(line, row, layout, items);
        }
    }

    fn layout_of(&self, index: usize, row: &[u8]) -> Layout {
        let above = self.header.map(|header| header.separator);
        let known = self.declared.or(above.filter(|above| above.occurs_in(row)));
        let separator = known.unwrap_or_else(|| Separator::of(row));
        let width = separator.cells(row).count();
        Layout {
            separator,
            index,
            width,
        }
    }

    /// A doubtful row is data if the next is like it, or if there is no next.
    pub(super) fn settle_doubt(&mut self, next_is_alike: Option<bool>, items: &mut Vec<Item>) {
        let (Some((line, row)), Column::Numbered(number)) = (self.doubtful.take(), &self.column)
        else {
            return;
        };
        if next_is_alike == Some(false) {
            return self.send(Item::refused(line, row, Fault::TitleWithNumber), items);
        }
        self.begin(line, &row, self.layout_of(number.get() - 1, &row), items);
    }

    /// Sends the cell of a row that is no title, and fixes the layout if the row has the column.
    fn begin(&mut self, line: u64, row: &[u8], mut layout: Layout, items: &mut Vec<Item>) {
        if let Some(header) = self.header.filter(|h| h.separator == layout.separator) {
            layout.width = header.width;
        }
        if layout.separator.cells(row).nth(layout.index).is_some() {
            self.layout = Some(layout);
        }
        self.titles.end();
        self.send_cell(line, row, layout, items);
    }
}
