//! A whole schedule, and after a form feed its table of loads.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let mut files = bytes.splitn(2, |&byte| byte == b'\x0C');
    concrete_anchors_fuzz::check(files.next().unwrap_or_default(), None, files.next());
});
