//! A schedule to start from. It has a column for each input, and a few fastenings as examples.

use std::io::{self, Write};

use anchors::ConcreteClass;
use anchors_input::{Input, Kind};
use rust_xlsxwriter::{DataValidation, Format, Workbook, Worksheet};

use crate::{error::Error, results::WriteError};

/// The last row that has a list to choose from.
const LAST_ROW: u32 = 999;

/// What a template is written as.
#[derive(Debug, Clone, Copy, PartialEq)]
#[cfg_attr(feature = "clap", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum TemplateFormat {
    /// Commas and decimal points
    Csv,
    /// A workbook with lists to choose from, and a sheet of notes
    Xlsx,
}

struct Example {
    id: &'static str,
    combination: &'static str,
    inputs: &'static [(Input, &'static str)],
}

const EXAMPLES: [Example; 3] = [
    Example {
        id: "A1",
        combination: "ULS1",
        inputs: &[
            (Input::Anchor, "HST M12"),
            (Input::Concrete, "C30/37"),
            (Input::Cracked, "yes"),
            (Input::Thickness, "200"),
            (Input::EdgeRight, "100"),
            (Input::Tension, "5"),
            (Input::Shear, "4"),
        ],
    },
    Example { id: "", combination: "ULS2", inputs: &[(Input::Tension, "2"), (Input::Shear, "7")] },
    Example {
        id: "B1",
        combination: "ULS1",
        inputs: &[
            (Input::Anchor, "HST M16"),
            (Input::Concrete, "C30/37"),
            (Input::Cracked, "yes"),
            (Input::Thickness, "250"),
            (Input::Plate, "300x300"),
            (Input::Columns, "2"),
            (Input::Rows, "2"),
            (Input::SpacingX, "200"),
            (Input::SpacingY, "200"),
            (Input::Tension, "20"),
            (Input::ShearX, "10"),
            (Input::My, "3"),
        ],
    },
];

const NOTES: [&str; 6] = [
    "Each row is a fastening under one combination. The first three are examples.",
    "Loads must be factored design loads, on the whole fastening. Tension is positive.",
    "A row with only loads is a further combination of the fastening above.",
    "The first four inputs are required. An empty cell is not given, so an empty edge means that there is none.",
    "Columns that you do not need may be deleted, and others such as a location added.",
    "The unit in a header may be changed: loads in kips and lengths in cm are converted.",
];

/// Writes a schedule to start from.
pub fn write_template(format: TemplateFormat, out: &mut dyn Write) -> Result<(), Error> {
    let bytes = match format {
        TemplateFormat::Csv => csv()?,
        TemplateFormat::Xlsx => xlsx()?,
    };
    Ok(out.write_all(&bytes).map_err(WriteError::Io)?)
}

/// The header and the examples.
fn rows() -> Vec<Vec<String>> {
    let name = |input: &Input| match input.kind().unit() {
        Some(unit) => format!("{} ({unit})", input.name()),
        None => input.name().to_owned(),
    };
    let header = ["id", "combination"].map(str::to_owned).into_iter().chain(Input::ALL.iter().map(name));
    let mut rows = vec![header.collect()];
    for example in EXAMPLES {
        let cell = |input: &Input| example.inputs.iter().find(|(other, _)| other == input).map_or("", |(_, text)| text);
        let cells = [example.id, example.combination].into_iter().chain(Input::ALL.iter().map(cell));
        rows.push(cells.map(str::to_owned).collect());
    }
    rows
}

fn csv() -> Result<Vec<u8>, WriteError> {
    let mut writer = csv::Writer::from_writer(Vec::new());
    for row in rows() {
        writer.write_record(row).map_err(io::Error::from)?;
    }
    Ok(writer.into_inner().map_err(|error| error.into_error())?)
}

fn xlsx() -> Result<Vec<u8>, WriteError> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet().set_name("Schedule")?;
    sheet.set_freeze_panes(1, 1)?.set_row_format(0, &Format::new().set_bold())?;
    for (row, cells) in (0..).zip(rows()) {
        for (column, text) in (0..).zip(cells).filter(|(_, text)| !text.is_empty()) {
            match text.parse::<f64>() {
                Ok(number) => sheet.write(row, column, number)?,
                Err(_) => sheet.write(row, column, text)?,
            };
        }
    }
    for (column, &input) in (2..).zip(Input::ALL) {
        add_choices(sheet, column, input)?;
    }
    sheet.autofit();
    let notes = book.add_worksheet().set_name("Notes")?;
    notes.write_column(0, 0, NOTES)?.autofit();
    Ok(book.save_to_buffer()?)
}

fn add_choices(sheet: &mut Worksheet, column: u16, input: Input) -> Result<(), WriteError> {
    let choices: Vec<_> = if input == Input::Concrete {
        ConcreteClass::ALL.iter().map(ToString::to_string).collect()
    } else if input.kind() == Kind::Flag {
        vec!["yes".to_owned(), "no".to_owned()]
    } else {
        return Ok(());
    };
    sheet.add_data_validation(1, column, LAST_ROW, column, &DataValidation::new().allow_list_strings(&choices)?)?;
    Ok(())
}
