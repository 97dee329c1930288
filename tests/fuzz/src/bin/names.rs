//! A name that is taken keeps the anchor's size, and any other gets advice.

#![no_main]

use anchors_input::{Form, Input, names};

libfuzzer_sys::fuzz_target!(|name: &str| {
    let found = names::anchor(name, &[]);
    if let Some(anchor) = anchors::Anchor::from_name(name) {
        assert_eq!(found, Ok(anchor));
    }
    match found {
        Ok(anchor) => assert!(name.contains(&anchor.size().to_string())),
        Err(advice) => assert!(!advice.to_string().contains(char::is_control)),
    }
    if let Some(input) = Input::from_name(name) {
        Form::new(&[]).set_text(input, name).ok();
    }
});
