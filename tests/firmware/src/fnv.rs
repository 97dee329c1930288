//! FNV-1a, the hash by which the board's results are compared with the host's.

pub const START: u32 = 0x811c_9dc5;
const PRIME: u32 = 0x0100_0193;

/// `hash`, with `bytes` added.
pub fn extended(mut hash: u32, bytes: &[u8]) -> u32 {
    for &byte in bytes {
        hash = (hash ^ u32::from(byte)).wrapping_mul(PRIME);
    }
    hash
}
