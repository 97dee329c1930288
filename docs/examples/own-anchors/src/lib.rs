//! Anchors from approval files, as constants: no `std`, no allocation, and nothing read at run time.
//!
//! ```
//! use anchors::{Concrete, ConcreteClass, Fastening, Kn, Mm};
//! use own_anchors::{EXAMPLE_ROD_M12, from_name};
//!
//! // A misspelt name would fail the build.
//! const ROD: anchors::Anchor = from_name("example-rod m 12").unwrap();
//! assert_eq!(ROD, EXAMPLE_ROD_M12);
//! assert_eq!(ROD.steel_tension().source().to_string(), "rod.csv:14");
//!
//! let fastening = Fastening::new(Concrete::cracked(ConcreteClass::C20_25), Mm(200.0));
//! let design = fastening.h_ef(Mm(100.0)).tension(Kn(15.0)).design(ROD)?;
//! // Bond: 0.74 × 9.5 π 12 × 100 / 1.5.
//! assert_eq!(format!("{:.2}", design.n_rd()), "17.67 kN");
//! # Ok::<(), anchors::Error>(())
//! ```

#![no_std]
#![warn(missing_docs)]

include!(concat!(env!("OUT_DIR"), "/approvals.rs"));
