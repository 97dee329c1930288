//! The host's side of the bit-for-bit comparison.

#[path = "../spread.rs"]
mod spread;

fn main() {
    spread::run(|words, number| println!("{} {number}", words.join(" ")));
}
