//! A program can tell one fault from another without reading a message.

use std::io::{self, ErrorKind, Write};

use anchors_input::Input;
use anchors_schedule::{
    Convention, Error, Format, Map, Options, Project, Remedy, Settings,
    error::{
        ForeignFile, HeaderError, LoadsError, MapError, ReadError, Role, SettingError, TableError, WorkbookError,
        WriteError,
    },
};

use crate::{HEADER, check, open, schedule};

fn refusal(file: &str) -> Error {
    open(file, Settings::default()).and_then(check).err().unwrap()
}

#[test]
fn a_file_without_a_table_says_what_it_is() {
    assert!(matches!(refusal(""), Error::Table(TableError::Empty { role: Role::Schedule })));
    assert!(matches!(refusal("%PDF-1.7"), Error::Table(TableError::Foreign(ForeignFile::Pdf))));
    assert!(matches!(refusal("PK\x03\x04"), Error::Table(TableError::Workbook(WorkbookError::BadContainer(_)))));
    assert!(matches!(refusal(HEADER), Error::NoFastenings));
}

#[test]
fn a_refused_header_has_its_line_its_input_and_its_remedy() {
    let error = refusal(&format!("A title\n{}", schedule("Tension (bags)", "5")));
    let Error::Read(ReadError::Header { place, cause: HeaderError::UnknownUnit { input, unit, pair, .. } }) = error
    else {
        panic!("{error:?}");
    };
    assert_eq!(place.line, 2);
    assert_eq!(input, Input::Tension);
    assert_eq!(unit, "bags");
    assert!(matches!(pair.remedy(), Remedy::MapName { meaning, .. } if meaning == "tension [UNIT]"));
}

#[test]
fn a_map_files_fault_has_its_line() {
    let error = Map::default().read(Box::new("Last,tension\n\nLast,shear\n".as_bytes())).unwrap_err();
    let MapError::InLine { line: 3, cause } = error else { panic!("{error:?}") };
    assert!(matches!(*cause, MapError::TwoMeanings { first, second, .. } if first == "tension" && second == "shear"));
}

#[test]
fn settings_and_loads_that_fit_nothing_are_named() {
    let file = schedule("tension", "5");
    let mut settings = Settings::default();
    settings.carry.push("Torque".to_owned());
    let error = open(&file, settings).and_then(check).err().unwrap();
    assert!(matches!(error, Error::Setting(SettingError::NoColumnToCarry { column, .. }) if column == "Torque"));

    let mut project = open(&file, Settings::default()).unwrap();
    let error = project.join_loads(Box::new("id,Fz\nA,5\n".as_bytes()), Convention::Actions).unwrap_err();
    assert!(matches!(error, Error::Loads(LoadsError::NoUnit { place, .. }) if place.line == 2));
}

struct ClosedPipe;

impl Write for ClosedPipe {
    fn write(&mut self, _: &[u8]) -> io::Result<usize> {
        Err(ErrorKind::BrokenPipe.into())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

#[test]
fn a_closed_pipe_is_known_by_its_kind_in_each_format_and_through_both_interfaces() {
    let file = schedule("tension", "5");
    let options = Options::default();
    let project = || Project::open(Box::new(file.as_bytes()), &options).unwrap();
    for format in [Format::Text, Format::Json, Format::Csv, Format::Html, Format::Xlsx] {
        let typed = project().write_results(format, &mut ClosedPipe, |_| ()).err().unwrap();
        assert!(matches!(typed, Error::Write(WriteError::Io(error)) if error.kind() == ErrorKind::BrokenPipe));
        let untyped = project().check(format, &mut ClosedPipe, |_| ()).err().unwrap();
        assert_eq!(untyped.downcast_ref::<io::Error>().map(io::Error::kind), Some(ErrorKind::BrokenPipe));
    }
}
