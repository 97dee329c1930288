//! PDFs from `pdf-writer`, in a fixed-width font, with each piece of text put in its place.

use pdf_writer::{
    Content, Name, Pdf, Rect, Ref, Str,
    types::{SystemInfo, UnicodeCmap},
};

use super::text::{Block, Text};

const LINES_ON_A_PAGE: usize = 47;
const WIDTH: usize = 170;

/// Text at a line and a column.
pub type Piece = (usize, usize, String);

/// Wrapped cells that page breaks cut through, ligatures and decimal points, all drawn in a random order.
pub fn grid(text: &Text) -> Vec<u8> {
    let (mut pieces, mut line) = (Vec::new(), 0);
    for block in text.blocks() {
        let rows = match block {
            Block::Paragraph(paragraph) => vec![vec![paragraph]],
            Block::Table(rows) => rows,
        };
        let columns = rows.iter().map(Vec::len).max().unwrap();
        let cells = |column: usize| rows.iter().filter_map(move |row: &Vec<&str>| row.get(column));
        let width = |column| {
            let longest =
                cells(column).flat_map(|cell| wrap(cell, WIDTH / columns)).map(|line| line.chars().count()).max();
            longest.unwrap_or(0) + 3
        };
        let widths: Vec<_> = (0..columns).map(width).collect();
        for row in &rows {
            let top = line;
            for (column, cell) in row.iter().enumerate() {
                for (down, words) in (top..).zip(wrap(cell, WIDTH / columns)) {
                    let words = if words.starts_with(char::is_numeric) { words.replace(',', ".") } else { words };
                    pieces.push((down, widths[..column].iter().sum(), words.replace("fi", "ﬁ")));
                    line = line.max(down + 1);
                }
            }
        }
    }
    fastrand::Rng::with_seed(1).shuffle(&mut pieces);
    write(&paginate(pieces), false)
}

/// The lines as they are, with tab stops, cut at the margin and turned by a quarter.
pub fn sideways(text: &Text) -> Vec<u8> {
    let expand = |line: &String| {
        let mut chars = Vec::new();
        for char in line.chars() {
            if char == '\t' { chars.resize(chars.len() / 8 * 8 + 8, ' ') } else { chars.push(char) }
        }
        chars.chunks(WIDTH).map(String::from_iter).collect::<Vec<_>>()
    };
    write(&paginate(text.lines.iter().flat_map(expand).enumerate().map(|(nth, line)| (nth, 0, line)).collect()), true)
}

fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < width => line.extend([" ", word]),
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// With a running header, and a footer of three figures.
fn paginate(pieces: Vec<Piece>) -> Vec<Vec<Piece>> {
    let count = pieces.iter().map(|piece| piece.0).max().unwrap() / LINES_ON_A_PAGE + 1;
    let margins =
        |page| vec![(0, 0, "Stud anchors M8 M10".to_owned()), (LINES_ON_A_PAGE + 3, 60, format!("09 2012 {page}"))];
    let mut pages: Vec<_> = (1..=count).map(margins).collect();
    for (line, column, text) in pieces {
        pages[line / LINES_ON_A_PAGE].push((line % LINES_ON_A_PAGE + 2, column, text));
    }
    pages
}

pub fn write(pages: &[Vec<Piece>], is_sideways: bool) -> Vec<u8> {
    let (mut pdf, [catalog, tree, font, cmap]) = (Pdf::new(), [1, 2, 3, 4].map(Ref::new));
    // Other characters take the codes after ASCII. Only the map to Unicode knows what they are.
    let mut others: Vec<_> =
        pages.iter().flatten().flat_map(|piece| piece.2.chars()).filter(|c| !c.is_ascii()).collect();
    others.sort_unstable();
    others.dedup();
    let code = |char: char| u8::try_from(others.binary_search(&char).map_or(char as usize, |at| 128 + at)).unwrap();
    let info = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"UCS"), supplement: 0 };
    let mut map = UnicodeCmap::<u8>::new(Name(b"Custom"), info);
    (' '..='~').chain(others.iter().copied()).for_each(|char| map.pair(code(char), char));
    pdf.cmap(cmap, &map.finish());
    pdf.type1_font(font).base_font(Name(b"Courier")).first_char(0).last_char(255).to_unicode(cmap).widths([600.0; 256]);

    let ids = (0..pages.len() as i32).map(|nth| Ref::new(5 + 2 * nth));
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).kids(ids.clone()).count(pages.len() as i32);
    for (id, pieces) in ids.zip(pages) {
        let mut content = Content::new();
        content.begin_text().set_font(Name(b"F"), 6.0);
        for (line, column, text) in pieces {
            let (along, down) = (20.0 + 3.6 * *column as f32, 20.0 + 9.0 * *line as f32);
            let matrix = if is_sideways {
                [0.0, 1.0, -1.0, 0.0, down, along]
            } else {
                [1.0, 0.0, 0.0, 1.0, along, 1200.0 - down]
            };
            content.set_text_matrix(matrix).show(Str(&text.chars().map(code).collect::<Vec<_>>()));
        }
        content.end_text();
        pdf.stream(id.next(), &content.finish());
        let mut page = pdf.page(id);
        page.parent(tree).media_box(Rect::new(0.0, 0.0, 1200.0, 1200.0)).contents(id.next());
        page.resources().fonts().pair(Name(b"F"), font);
    }
    pdf.finish()
}
