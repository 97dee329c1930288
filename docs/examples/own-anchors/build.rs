//! Turns the approval files into constants. A fault in one fails the build, with its row and size.

fn main() -> Result<(), anchors_approval::Error> {
    anchors_approval::build(["approvals/rod.csv", "approvals/screw.csv"])
}
