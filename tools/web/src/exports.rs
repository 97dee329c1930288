//! What the script calls. It writes a request where `request` says, and reads what `answer` leaves.
//!
//! The only `unsafe` is the attribute that names each export, which holds as long as no other
//! symbol has that name. The script touches the buffers only between calls.
#![allow(unsafe_code)]

use std::cell::RefCell;

use crate::Calculator;

thread_local! {
    static CALCULATOR: RefCell<Calculator> = RefCell::default();
    /// The request, and then its answer.
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// Makes room for a request of `length` bytes, and says where.
#[unsafe(no_mangle)]
extern "C" fn anchors_request(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Answers that request, and says where the answer is.
#[unsafe(no_mangle)]
extern "C" fn anchors_answer() -> *const u8 {
    BUFFER.with_borrow_mut(|buffer| {
        let answer = CALCULATOR.with_borrow_mut(|calculator| calculator.answer(buffer));
        let text = match answer {
            Ok(value) => value.to_string(),
            // It is no JSON, so the script fails and shows no verdict.
            Err(error) => error.to_string(),
        };
        *buffer = text.into_bytes();
        buffer.as_ptr()
    })
}

/// The answer's length in bytes.
#[unsafe(no_mangle)]
extern "C" fn anchors_length() -> usize {
    BUFFER.with_borrow(Vec::len)
}
