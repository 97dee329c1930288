//! Which fastening a schedule's row is about: a new one, or that of the row above under other loads.

mod outline;

use anchors::Anchor;
use anchors_input::{Form, Input, Inputs, is_blank};

use self::outline::Outline;
use crate::{
    caution::Caution,
    combination::Loads,
    findings::{Findings, Withheld},
    inputs::is_unsafe_to_omit,
    names::Source,
    reader::{Reader, RowError, excuse},
    repeats::hash,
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
    pub form: Result<Form<'a>, RowError>,
    /// What reading them brought to light.
    findings: Findings,
    /// The row that gave its inputs, if there has been one.
    line: Option<u64>,
    outline: Outline,
    /// The unread columns that withheld a pass. They may be merged down too.
    withheld: Vec<Withheld>,
}

/// What a row adds to its fastening.
pub struct Entry {
    pub loads: Result<Loads, RowError>,
    pub findings: Findings,
    /// It states an id, and nothing that marks it as a further combination.
    pub needs_new_id: bool,
}

/// How a row stands to the fastening above.
#[derive(Clone, Copy, PartialEq)]
enum Relation {
    /// It has only loads.
    Further,
    /// It repeats the fastening.
    Same,
    /// It is that fastening, without these of its inputs.
    Lacking(Inputs),
    /// It is a new one, though it may be meant as that one with these inputs merged.
    Unlike(Inputs),
    New,
}

impl<'a> Current<'a> {
    pub fn new(own: &'a [Anchor]) -> Self {
        Self {
            own,
            id: String::new(),
            anchor: String::new(),
            key: 0,
            form: Ok(Form::new(own)),
            findings: Findings::default(),
            line: None,
            outline: Outline::default(),
            withheld: Vec::new(),
        }
    }

    /// Takes the reader's row, whose `combination` has this name.
    pub fn take(&mut self, reader: &mut Reader<'_>, combination: &str) -> Entry {
        let mut findings = reader.findings();
        let outline = Outline::of(reader);
        let relation = self.relation(reader, &outline, combination);
        match relation {
            Relation::Further | Relation::Same | Relation::Lacking(_) => findings.keep_withholding(&self.withheld),
            Relation::Unlike(_) | Relation::New => self.begin(reader, &outline, combination),
        }
        self.withheld.clone_from(&findings.withheld);
        let is_further = relation == Relation::Further;
        let needs_new_id = !is_further && !reader.record.is_merged && !id(reader).is_empty();

        let shape = reader.check_cells();
        let units = reader.values.start_row(&reader.record, is_further);
        let soundness = shape.and(units);
        match relation {
            Relation::Further => {}
            Relation::Lacking(inputs) => {
                let lack = RowError::LacksInputs { inputs, line: self.line.unwrap_or_default() };
                self.form = soundness.clone().and(Err(lack));
            }
            Relation::Same | Relation::Unlike(_) | Relation::New => self.read_form(reader, &outline, &soundness),
        }
        if let Relation::Unlike(inputs) = relation
            && inputs.iter().any(is_unsafe_to_omit)
        {
            findings.warn(Caution::LacksInput);
        }
        let loads = soundness.and_then(|()| reader.loads(&mut findings));
        findings.add(&self.findings);
        Entry { loads, findings, needs_new_id }
    }

    /// A hash of what tells it from other fastenings.
    pub fn fingerprint(&self) -> u64 {
        self.outline.fingerprint
    }

    fn relation(&self, reader: &Reader<'_>, outline: &Outline, combination: &str) -> Relation {
        let id = id(reader);
        if self.line.is_none() || (!id.is_empty() && id != self.id) {
            return Relation::New;
        }
        let has_anchor = outline.stated.contains(Input::Anchor);
        let lacking = self.outline.filled.without(outline.stated);
        // Dashes may fill the row. One that stands alone drops an input, which only a whole fastening can do.
        let drops_input = lacking != self.outline.filled && !has_anchor;
        let has_load = reader.header.loads.iter().any(|field| !is_blank(reader.record.cell(field.at)));
        if outline.filled.is_empty() && has_load && !drops_input {
            return Relation::Further;
        }
        // A column such as `Mark` may name a type of fastening, and not one of them.
        let has_sure_id = !self.id.is_empty() && reader.header.ids.iter().all(|id| id.source > Source::Usual);
        let may_repeat = !has_anchor || outline.is_part_of(&self.outline);
        let is_related = if has_sure_id { !id.is_empty() || may_repeat } else { !combination.is_empty() && may_repeat };
        if !is_related {
            return if self.id.is_empty() { Relation::New } else { Relation::Unlike(lacking) };
        }
        if !lacking.is_empty() {
            Relation::Lacking(lacking)
        } else if outline.fingerprint == self.outline.fingerprint {
            Relation::Same
        } else {
            Relation::New
        }
    }

    /// Makes the reader's row the start of a fastening.
    fn begin(&mut self, reader: &Reader<'_>, outline: &Outline, combination: &str) {
        id(reader).clone_into(&mut self.id);
        let anchor = reader.header.find(Input::Anchor).map_or("", |field| reader.as_typed().cell(field.at));
        anchor.clone_into(&mut self.anchor);
        let is_named = !self.id.is_empty() || !combination.is_empty();
        self.key = if is_named { hash((&self.id, outline.fingerprint)) } else { hash(reader.record.line) };
    }

    /// Reads the row's inputs, unless they are the cells that the form has already.
    fn read_form(&mut self, reader: &mut Reader<'_>, outline: &Outline, soundness: &Result<(), RowError>) {
        let has_form = self.line.is_some() && self.form.is_ok();
        let is_current = soundness.is_ok() && has_form && outline.cells == self.outline.cells;
        if !is_current {
            self.findings = Findings::default();
            self.form = soundness.clone().map(|()| Form::new(self.own));
            if let Ok(form) = &mut self.form
                && let Err(cause) = fill(form, reader, outline.stated, &mut self.findings)
            {
                self.form = Err(cause);
            }
            self.outline.clone_from(outline);
        }
        self.line = Some(reader.record.line);
    }
}

fn id<'r>(reader: &'r Reader<'_>) -> &'r str {
    reader.header.ids.first().map_or("", |id| reader.record.cell(id.label.at))
}

fn fill(form: &mut Form<'_>, reader: &mut Reader<'_>, stated: Inputs, findings: &mut Findings) -> Result<(), RowError> {
    let Reader { header, record, values, .. } = reader;
    for field in header.fastening.iter().filter(|field| stated.contains(field.input)) {
        if let Err(cause) = values.set(form, field, record, findings) {
            excuse(field, record, cause, findings)?;
        }
    }
    Ok(())
}
