//! Further columns in a good header, with a row of units, over a good row.

#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (names, units) = text.split_once('\n').unwrap_or((text, ""));
    let values = ",120".repeat(names.split(',').count());
    let file =
        format!("id,anchor,concrete,cracked,thickness,{names}\n,,,,,{units}\nA,HST M12,C30/37,yes,200{values}\n");
    concrete_anchors_fuzz::check(file.as_bytes(), None, Default::default());
});
