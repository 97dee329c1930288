//! The calculator page's half in Rust. The page's script sends it what the user did, and shows what
//! it answers. The whole state is the page's address.
//!
//! It holds no design rule and no figure: those come from `anchors` and `anchors_report`.

mod address;
mod approvals;
mod edit;
mod exports;
mod fields;
mod menus;
mod passing;
mod reading;
mod view;

use anchors::tables;
use anchors_report::printed_html;
use serde::Deserialize;
use serde_json::{Value, json};

use self::{address::Address, approvals::Approvals, passing::Search, reading::Reading, view::View};

/// What the script asks. `page/page.js` has the same types.
#[derive(Deserialize)]
#[serde(rename_all = "snake_case")]
enum Request {
    /// The form's HTML.
    Form {},
    /// The view of an address.
    Open { address: String },
    /// The view after one field has changed, without the suggestions, which can take too long for a keystroke.
    Edit { address: String, key: String, value: String },
    /// The address with a further approval file, or why that is refused.
    Approval { address: String, bytes: Vec<u8> },
    /// A short step of the search for anchors that pass. The answer is their HTML, or null until the last step.
    Passing { address: String },
    /// The printed table at a source such as `hst-2013:281`.
    Table { source: String },
}

/// What is kept between requests, only to save work.
#[derive(Default)]
pub struct Calculator {
    approvals: Approvals,
    search: Option<Search>,
}

impl Calculator {
    /// Answers a request. Both are JSON.
    ///
    /// # Errors
    ///
    /// If the request is not one that the page sends.
    pub fn answer(&mut self, request: &[u8]) -> serde_json::Result<Value> {
        Ok(match serde_json::from_slice(request)? {
            Request::Form {} => json!(fields::form().0),
            Request::Open { address } => json!(View::of(&self.read(Address::parse(&address)), true)),
            Request::Edit { address, key, value } => {
                let address = edit::apply(&self.read(Address::parse(&address)), &key, &value);
                json!(View::of(&self.read(address), false))
            }
            Request::Approval { address, bytes } => match self.approvals.add(Address::parse(&address), &bytes) {
                Ok(address) => json!({ "address": address.to_string() }),
                Err(error) => json!({ "refused": error.to_string() }),
            },
            Request::Passing { address } => {
                let reading = self.read(Address::parse(&address));
                json!(Search::step(&mut self.search, &reading).map(|list| list.0))
            }
            Request::Table { source } => json!(table(&source).map(|table| table.0)),
        })
    }

    fn read(&mut self, address: Address) -> Reading {
        let files = self.approvals.of(&address);
        Reading { address, files }
    }
}

fn table(source: &str) -> Option<maud::Markup> {
    let mut sources = tables::printings().flat_map(|printing| printing.rows()).map(|row| row.source());
    printed_html::marked(sources.find(|each| each.to_string() == source)?)
}
