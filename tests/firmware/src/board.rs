//! What a program needs of the board: a console, an exit, and a panic handler that cannot link.

use cortex_m_semihosting::{debug, hio};

/// Nothing defines this function, so a program links only if it cannot panic.
#[panic_handler]
fn panic(_: &core::panic::PanicInfo<'_>) -> ! {
    unsafe extern "C" {
        safe fn a_panic_is_reachable() -> !;
    }
    a_panic_is_reachable()
}

#[unsafe(link_section = ".vector_table.interrupts")]
#[unsafe(no_mangle)]
static __INTERRUPTS: [u32; 1] = [0];

/// Writes the words and a number as one line. `core::fmt` would bring panics and kilobytes.
pub fn print(words: &[&str], number: u32) {
    let Ok(mut console) = hio::hstdout() else { exit(false) };
    let mut write = |bytes: &[u8]| console.write_all(bytes).unwrap_or_else(|()| exit(false));
    for word in words {
        write(word.as_bytes());
        write(b" ");
    }
    let mut place = 1_000_000_000;
    while place > 0 {
        if number >= place || place == 1 {
            write(&[b'0' + (number / place % 10) as u8]);
        }
        place /= 10;
    }
    write(b"\n");
}

pub fn exit(success: bool) -> ! {
    loop {
        debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
    }
}
