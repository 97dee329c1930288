//! A report's content, apart from how it is written.

/// A piece of a [`Document`]. Its texts may hold symbols such as `N_Rd,c`, which HTML sets with subscripts.
#[derive(Debug)]
pub enum Block {
    /// The heading of a section.
    Heading(String),
    /// A heading within one.
    Subheading(String),
    /// Running text.
    Paragraph(String),
    /// A line that says where the block before it comes from.
    Source(String),
    /// Items with bullets.
    List(Vec<String>),
    /// Rows and columns.
    Table(Table),
}

/// Cells of text.
#[derive(Debug, Default)]
pub struct Table {
    /// Empty for a table without one.
    pub header: Vec<String>,
    /// A row of one cell is a caption.
    pub rows: Vec<Vec<String>>,
    /// The columns that are set flush right.
    pub numeric: Vec<usize>,
    /// Utilisations of the first rows, which HTML draws as bars after the last numeric column.
    pub bars: Vec<f32>,
}

impl Table {
    /// An empty table, whose `numeric` columns are set flush right.
    pub fn with_header(header: &[&str], numeric: impl IntoIterator<Item = usize>) -> Self {
        let header = header.iter().map(|&name| name.to_owned()).collect();
        Self { header, numeric: numeric.into_iter().collect(), ..Self::default() }
    }

    /// An empty table for the steps of a calculation, each with a name, a value and its working.
    pub(crate) fn of_steps() -> Self {
        Self { numeric: vec![1], ..Self::default() }
    }

    /// Adds a row.
    pub fn push(&mut self, row: impl IntoIterator<Item: ToString>) {
        self.rows.push(row.into_iter().map(|cell| cell.to_string()).collect());
    }

    /// Adds a row of a name and a value.
    pub fn pair(&mut self, name: &str, value: impl ToString) {
        self.rows.push(vec![name.to_owned(), value.to_string()]);
    }
}

/// Blocks in reading order.
#[derive(Debug, Default)]
pub struct Document(pub Vec<Block>);

impl Document {
    /// Starts a section.
    pub fn heading(&mut self, text: impl ToString) {
        self.0.push(Block::Heading(text.to_string()));
    }

    /// Starts a part of a section.
    pub fn subheading(&mut self, text: impl ToString) {
        self.0.push(Block::Subheading(text.to_string()));
    }

    /// Adds running text.
    pub fn paragraph(&mut self, text: impl ToString) {
        self.0.push(Block::Paragraph(text.to_string()));
    }

    /// Says where the last block comes from.
    pub(crate) fn source(&mut self, text: impl ToString) {
        self.0.push(Block::Source(text.to_string()));
    }

    /// Adds the blocks of `other`.
    pub(crate) fn append(&mut self, other: Self) {
        self.0.extend(other.0);
    }

    /// Adds a table.
    pub fn table(&mut self, table: Table) {
        self.0.push(Block::Table(table));
    }

    /// Adds a heading and its list, unless the list is empty.
    pub fn section(&mut self, heading: &str, items: impl IntoIterator<Item: ToString>) {
        let items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
        if !items.is_empty() {
            self.heading(heading);
            self.0.push(Block::List(items));
        }
    }
}
