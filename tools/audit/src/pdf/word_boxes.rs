//! Words with their boxes, from the XHTML that `pdftotext -bbox` writes.

/// A word, and its edges in points from its page's top left corner.
#[derive(Clone)]
pub struct WordBox {
    pub text: String,
    pub left: f32,
    pub top: f32,
    pub right: f32,
    pub bottom: f32,
}

impl WordBox {
    pub fn height(&self) -> f32 {
        self.bottom - self.top
    }
}

/// The words of each page, or `None` if one is malformed.
pub fn parse(xhtml: &str) -> Option<Vec<Vec<WordBox>>> {
    xhtml.split("<page ").skip(1).map(parse_page).collect()
}

fn parse_page(page: &str) -> Option<Vec<WordBox>> {
    page.split("<word ").skip(1).map(parse_word).collect()
}

/// From `xMin="1" yMin="2" xMax="3" yMax="4">text</word>`.
fn parse_word(element: &str) -> Option<WordBox> {
    let (attributes, rest) = element.split_once('>')?;
    let (escaped, _) = rest.split_once("</word>")?;
    let mut values = attributes.split('"').skip(1).step_by(2);
    let left = coordinate(values.next()?)?;
    let top = coordinate(values.next()?)?;
    let right = coordinate(values.next()?)?;
    let bottom = coordinate(values.next()?)?;
    Some(WordBox { text: unescape(escaped), left, top, right, bottom })
}

/// It may have the decimal comma of the user's locale.
fn coordinate(value: &str) -> Option<f32> {
    let number: f32 = value.replace(',', ".").parse().ok()?;
    number.is_finite().then_some(number)
}

/// `&amp;` comes last, so that its `&` starts no further entity.
fn unescape(text: &str) -> String {
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&apos;", "'").replace("&amp;", "&")
}
