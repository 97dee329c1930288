//! A selection's refusals as [`form::Refusal`], for programs written before [`anchors_input`].

use serde_json::Value;

use super::selection::Selection;
use crate::{form, format::document::Document};

/// Words a refusal. A program adds how its user would mend it.
pub type Explain = fn(&form::Refusal) -> String;

impl Selection {
    /// [`Self::refusal_of_all`], as a [`form::Refusal`].
    pub fn general_refusal(&self) -> Option<&form::Refusal> {
        let refusal = self.refusal_of_all()?;
        Some(self.general_refusal.get_or_init(|| refusal.clone().into()))
    }

    /// [`Self::json_with`], for an [`Explain`].
    pub fn json(&self, explain: Explain) -> Value {
        self.json_with(adapted(explain))
    }

    /// [`Self::document_with`], for an [`Explain`].
    pub fn document(&self, explain: Explain) -> Document {
        self.document_with(adapted(explain))
    }

    /// [`Self::reasons_with`], for an [`Explain`].
    pub fn reasons(&self, explain: Explain) -> Vec<String> {
        self.reasons_with(adapted(explain))
    }
}

fn adapted(explain: Explain) -> impl Fn(&anchors_input::Refusal) -> String {
    move |refusal| explain(&refusal.clone().into())
}
