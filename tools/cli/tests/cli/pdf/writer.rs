//! Writes pieces of text as a PDF, with `pdf-writer`. Lengths are in points.

use pdf_writer::{
    Content, Name, Pdf, Rect, Ref, Str,
    types::{SystemInfo, UnicodeCmap},
};

const PAGE_SIZE: f32 = 1200.0;
const MARGIN: f32 = 20.0;
const FONT_SIZE: f32 = 6.0;
const CHARACTER_WIDTH: f32 = 3.6;
const LINE_HEIGHT: f32 = 9.0;
const FONT_NAME: Name = Name(b"F");

/// Text that starts at a line and a column of characters.
#[derive(Clone)]
pub struct Piece {
    pub line: usize,
    pub column: usize,
    pub text: String,
}

#[derive(Clone, Copy)]
pub enum Orientation {
    Upright,
    Sideways,
}

/// Each page's pieces are drawn in their order.
pub fn pdf(pages: &[Vec<Piece>], orientation: Orientation) -> Vec<u8> {
    let mut pdf = Pdf::new();
    let mut next_id = Ref::new(1);
    let catalog = next_id.bump();
    let page_tree = next_id.bump();
    let font = next_id.bump();
    let unicode_map = next_id.bump();

    let encoding = Encoding::of(pages);
    pdf.cmap(unicode_map, &encoding.unicode_map().finish());
    pdf.type1_font(font)
        .base_font(Name(b"Courier"))
        .first_char(0)
        .last_char(255)
        .to_unicode(unicode_map)
        .widths([600.0; 256]);

    let mut page_ids = Vec::new();
    for pieces in pages {
        let page_id = next_id.bump();
        let content_id = next_id.bump();
        pdf.stream(content_id, &content(pieces, orientation, &encoding).finish());
        let mut page = pdf.page(page_id);
        page.parent(page_tree).media_box(Rect::new(0.0, 0.0, PAGE_SIZE, PAGE_SIZE)).contents(content_id);
        page.resources().fonts().pair(FONT_NAME, font);
        page_ids.push(page_id);
    }
    pdf.pages(page_tree).kids(page_ids).count(pages.len() as i32);
    pdf.catalog(catalog).pages(page_tree);
    pdf.finish()
}

fn content(pieces: &[Piece], orientation: Orientation, encoding: &Encoding) -> Content {
    let mut content = Content::new();
    content.begin_text().set_font(FONT_NAME, FONT_SIZE);
    for piece in pieces {
        let along = MARGIN + CHARACTER_WIDTH * piece.column as f32;
        let down = MARGIN + LINE_HEIGHT * piece.line as f32;
        let matrix = match orientation {
            Orientation::Upright => [1.0, 0.0, 0.0, 1.0, along, PAGE_SIZE - down],
            Orientation::Sideways => [0.0, 1.0, -1.0, 0.0, down, along],
        };
        let codes: Vec<_> = piece.text.chars().map(|char| encoding.code(char)).collect();
        content.set_text_matrix(matrix).show(Str(&codes));
    }
    content.end_text();
    content
}

/// ASCII keeps its codes, and other characters take those after it. Only the map to Unicode knows what they are.
struct Encoding {
    /// Sorted.
    beyond_ascii: Vec<char>,
}

impl Encoding {
    fn of(pages: &[Vec<Piece>]) -> Self {
        let chars = pages.iter().flatten().flat_map(|piece| piece.text.chars());
        let mut beyond_ascii: Vec<_> = chars.filter(|char| !char.is_ascii()).collect();
        beyond_ascii.sort_unstable();
        beyond_ascii.dedup();
        Self { beyond_ascii }
    }

    fn code(&self, char: char) -> u8 {
        match self.beyond_ascii.binary_search(&char) {
            Ok(index) => u8::try_from(128 + index).unwrap(),
            Err(_) => u8::try_from(char).unwrap(),
        }
    }

    fn unicode_map(&self) -> UnicodeCmap<u8> {
        let info = SystemInfo { registry: Str(b"Adobe"), ordering: Str(b"UCS"), supplement: 0 };
        let mut map = UnicodeCmap::new(Name(b"Custom"), info);
        for char in (' '..='~').chain(self.beyond_ascii.iter().copied()) {
            map.pair(self.code(char), char);
        }
        map
    }
}
