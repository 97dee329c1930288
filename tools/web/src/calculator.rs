//! The script's requests, and their answers.

use anchors::tables;
use anchors_report::printed;
use maud::Markup;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::{
    address::Address,
    approvals::Approvals,
    edit, fields,
    passing::Search,
    reading::Reading,
    view::{Suggestions, View},
};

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
            Request::Form {} => json!(fields::form().into_string()),
            Request::Open { address } => json!(View::of(&self.read(Address::parse(&address)), Suggestions::Search)),
            Request::Edit { address, key, value } => {
                let address = edit::apply(&self.read(Address::parse(&address)), &key, &value);
                json!(View::of(&self.read(address), Suggestions::Skip))
            }
            Request::Approval { address, bytes } => {
                match edit::add_approval(&mut self.approvals, Address::parse(&address), &bytes) {
                    Ok(address) => json!({ "address": address.to_string() }),
                    Err(error) => json!({ "refused": error.to_string() }),
                }
            }
            Request::Passing { address } => {
                let reading = self.read(Address::parse(&address));
                json!(Search::step(&mut self.search, &reading).map(Markup::into_string))
            }
            Request::Table { source } => json!(table(&source).map(Markup::into_string)),
        })
    }

    fn read(&mut self, address: Address) -> Reading {
        let files = self.approvals.of(&address);
        Reading { address, files }
    }
}

fn table(source: &str) -> Option<Markup> {
    let mut sources = tables::printings().flat_map(|printing| printing.rows()).map(|row| row.source());
    printed::html::marked(sources.find(|each| each.to_string() == source)?)
}
