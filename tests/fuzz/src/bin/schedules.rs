//! A whole schedule, and after form feeds its table of loads and a map file.

#![no_main]

use anchors_schedule::Settings;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut files = bytes.splitn(3, |&byte| byte == b'\x0C');
    let schedule = files.next().unwrap_or_default();
    let loads = files.next().filter(|loads| !loads.is_empty());
    let mut settings = Settings::default();
    if files.next().is_some_and(|map| settings.map.read(Box::new(map)).is_err()) {
        return;
    }
    concrete_anchors_fuzz::check(schedule, loads, settings);
});
