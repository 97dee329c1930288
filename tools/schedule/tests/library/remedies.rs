//! Errors, rows and the summary all have the caller's words for a remedy.

use anchors_schedule::{Convention, Settings, Wording, columns_help, columns_help_with};

use crate::{HEADER, check, open, schedule};

/// Shows each remedy as the value that it is.
const AS_VALUES: Wording = Wording::new(|remedy| format!("<{remedy:?}>"));

/// All that is said of a `file` and its `loads`.
fn messages(file: &str, loads: Option<&str>, wording: Wording) -> String {
    let mut settings = Settings::default();
    settings.wording = wording;
    let results = open(file, settings).and_then(|mut project| {
        if let Some(loads) = loads {
            project.join_loads(Box::new(loads.as_bytes()), Convention::Actions)?;
        }
        check(project)
    });
    let results = match results {
        Ok(results) => results,
        Err(error) => return error.to_string(),
    };
    let mut lines: Vec<_> = results.rows.iter().map(|row| row["error"].clone()).collect();
    lines.extend(results.summary.notices);
    lines.push(results.summary.advice.unwrap_or_default());
    lines.join("\n")
}

struct Case {
    file: String,
    loads: Option<&'static str>,
    as_value: &'static str,
    in_plain_words: &'static str,
}

#[test]
fn each_kind_of_message_has_the_callers_words_or_else_plain_ones() {
    let cases = [
        Case {
            file: "a,b,c\n".to_owned(),
            loads: None,
            as_value: r#"<MapName { name: "HEADER", meaning: "anchor" }>"#,
            in_plain_words: "as in the pair `HEADER=anchor`",
        },
        Case {
            file: schedule("tension,Torque [Nm]", "5,60"),
            loads: None,
            as_value: r#"<Together([Carry("Torque [Nm]")])>"#,
            in_plain_words: "add: `Torque [Nm]` as a carried column",
        },
        Case {
            file: schedule("tension", "\"1,250\""),
            loads: None,
            as_value: "(give <Decimal(Point)> or <Decimal(Comma)>)",
            in_plain_words: "or the comma as the decimal mark",
        },
        Case {
            file: format!("{HEADER}\nA,Fischer FAZ II 12,C20/25,yes,200\n"),
            loads: None,
            as_value: "needs its own data<OwnAnchor>",
            in_plain_words: "needs its own data, from an approval file",
        },
        Case {
            file: schedule("tension", ""),
            loads: Some("id,PZ [kN]\nA,5\n"),
            as_value: "<LoadsUp(MinusZ)>",
            in_plain_words: "give -z as the axis that is up",
        },
        Case {
            file: schedule("tension", ""),
            loads: Some("id,Fz [kN]\nA,5\nB,5\n"),
            as_value: "<Setting(SkipOtherSupports)>",
            in_plain_words: "give the setting that skips other supports",
        },
    ];
    for Case { file, loads, as_value, in_plain_words } in cases {
        let worded = messages(&file, loads, AS_VALUES);
        assert!(worded.contains(as_value), "{worded}");
        let plain = messages(&file, loads, Wording::default());
        assert!(plain.contains(in_plain_words) && !plain.contains("--"), "{plain}");
    }
}

#[test]
fn so_has_the_help() {
    assert!(columns_help_with(AS_VALUES).contains("and <Setting(Map)> names any other"));
    assert!(columns_help().contains("and the map names any other"));
}
