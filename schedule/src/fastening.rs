//! Which fastening a schedule's row is about: a new one, or that of the row above under other loads.

use anchors::Anchor;
use anchors_report::{
    form::{Form, Input, Inputs, is_blank},
    format::join,
};

use crate::{
    findings::Findings,
    header::Header,
    ids::{Mention, Naming, hash},
    loads::Loads,
    reader::Reader,
    table::Record,
    values::excuse,
};

/// The fastening of the latest row.
pub struct Current<'a> {
    own: &'a [Anchor],
    pub id: String,
    /// As typed.
    pub anchor: String,
    /// The same for all rows of one fastening.
    pub key: u64,
    /// Its inputs but for the loads, or why they are refused.
    pub form: Result<Form<'a>, String>,
    /// What reading them brought to light.
    pub findings: Findings,
    /// How the latest row names it.
    pub mention: Mention,
    /// The row that gave its inputs, and the inputs with a value there.
    line: u64,
    held: Inputs,
    /// The row that `form` was read from, so that the same cells again need not be.
    source: Record,
    source_section: u64,
    source_outline: Outline,
    /// The unread columns that withheld a pass. They may be merged down too.
    objections: Findings,
}

/// Which inputs of a fastening a row has.
#[derive(Clone, Copy, Default)]
struct Outline {
    /// Those with a value.
    filled: Inputs,
    /// Those with a value or a dash.
    stated: Inputs,
    /// Of the values that tell one fastening from another.
    fingerprint: u64,
}

impl Outline {
    fn of(header: &Header, record: &Record) -> Self {
        let mut outline = Self::default();
        for field in &header.fastening {
            let text = record.cell(field.at);
            if !text.is_empty() {
                outline.stated.insert(field.input);
                if !is_blank(text) && (field.is_in_use || !field.is_lenient) {
                    outline.filled.insert(field.input);
                    outline.fingerprint ^= if is_situation(field.input) { 0 } else { hash((field.input as u8, text)) };
                }
            }
        }
        outline
    }
}

/// These may differ between the combinations of one fastening.
fn is_situation(input: Input) -> bool {
    matches!(input, Input::Seismic | Input::Sustained | Input::MaxDisplacement)
}

impl<'a> Current<'a> {
    pub fn new(own: &'a [Anchor]) -> Self {
        Self {
            own,
            id: String::new(),
            anchor: String::new(),
            key: 0,
            form: Err(String::new()),
            findings: Findings::default(),
            mention: Mention::default(),
            line: 0,
            held: Inputs::default(),
            source: Record::default(),
            source_section: 0,
            source_outline: Outline::default(),
            objections: Findings::default(),
        }
    }

    /// Takes the reader's row, and gives its loads. `findings` are those of its unread cells so far.
    pub fn take(
        &mut self,
        reader: &mut Reader<'_>,
        combination: &str,
        findings: &mut Findings,
    ) -> Result<Loads, String> {
        let shape = reader.check_cells();
        let Reader { header, record, values, section, .. } = reader;
        let id = header.ids.first().map_or("", |&(at, _)| record.cell(at));
        let is_same = *section == self.source_section && self.is_like_source(header, record);
        let outline = if is_same { self.source_outline } else { Outline::of(header, record) };
        let Outline { filled, stated, fingerprint } = outline;
        let anchor = || header.find(Input::Anchor).map_or("", |field| record.cell(field.at));
        let may_go_on = self.line > 0 && (id.is_empty() || id == self.id);
        let has_load = || header.loads.iter().any(|field| !is_blank(record.cell(field.at)));
        // Dashes may fill the row. One that stands alone drops an input, which only a whole fastening can do.
        let drops = || self.held.without(stated) != self.held && !stated.contains(Input::Anchor);
        let is_further = may_go_on && filled.is_empty() && has_load() && !drops();
        let is_related = may_go_on && (!self.id.is_empty() || (!combination.is_empty() && anchor() == self.anchor));
        let lacking = if is_related && !is_further { self.held.without(stated) } else { Inputs::default() };
        let units = values.start_row(record, is_further);
        let goes_on = is_further || !lacking.is_empty() || (is_related && self.key == hash((&self.id, fingerprint)));
        self.mention.id = if goes_on {
            findings.add(&self.objections);
            Naming::Continued
        } else {
            id.clone_into(&mut self.id);
            anchor().clone_into(&mut self.anchor);
            let is_named = !id.is_empty() || !combination.is_empty();
            self.key = if is_named { hash((&self.id, fingerprint)) } else { hash(record.line) };
            if id.is_empty() { Naming::Without } else { Naming::Id { hash: hash(id), fingerprint: fingerprint as u16 } }
        };
        if !(findings.withheld.is_empty() && self.objections.withheld.is_empty()) {
            self.objections.withheld.clone_from(&findings.withheld);
        }
        self.mention.combination =
            (!combination.is_empty() && !self.id.is_empty()).then(|| hash((self.key, combination)));
        self.mention.needs_new_id = combination.is_empty() && !id.is_empty() && !record.is_merged && !is_further;

        if !is_further {
            let refusal = shape.clone().and(units.clone()).err().or_else(|| self.lost(lacking));
            if refusal.is_some() || self.form.is_err() || !is_same {
                self.source.copy_from(record);
                (self.source_section, self.source_outline) = (*section, outline);
                self.findings.clear();
                self.form = refusal.map_or(Ok(Form::new(self.own)), Err);
                for field in header.fastening.iter().filter(|field| stated.contains(field.input)) {
                    let Ok(form) = &mut self.form else { break };
                    if let Err(cause) = values.set(form, field, record, &mut self.findings)
                        && let Err(cause) = excuse(field, record, cause, &mut self.findings)
                    {
                        self.form = Err(cause);
                    }
                }
            }
            if lacking.is_empty() {
                (self.line, self.held) = (record.line, filled);
            }
        }
        shape.and(units)?;
        Loads::read(header, record, values, findings)
    }

    /// The line that `form` was read from.
    #[inline]
    pub fn form_line(&self) -> u64 {
        self.source.line
    }

    /// Whether `record` has the cells that `form` was read from.
    #[inline]
    fn is_like_source(&self, header: &Header, record: &Record) -> bool {
        let runs = header.fastening.chunk_by(|left, right| left.at + 1 == right.at);
        let units = header.unit_columns.iter().map(|column| column.at..column.at + 1);
        runs.map(|run| run[0].at..run[0].at + run.len()).chain(units).all(|at| record.agrees_with(&self.source, at))
    }

    /// Why a row that lacks these inputs of the row above is refused.
    fn lost(&self, lacking: Inputs) -> Option<String> {
        (!lacking.is_empty()).then(|| {
            format!(
                "no {} here, though line {} gives it for the same fastening: merged cells are saved empty, \
                 so repeat the value, or put a dash to drop it",
                join(lacking.iter().map(Input::name), " or "),
                self.line
            )
        })
    }
}
