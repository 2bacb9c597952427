//! Peak heap use, and the allocations of a name check. Counting slows the allocator, so it has a
//! program of its own.

use std::hint::black_box;

use allocation_counter::measure;
use b2_benchmarks::jobs::{LINEAR, PIECE_BYTES, VERSION, read_entries};
use b2_benchmarks::{SIZES, page};
use b2_protocol::Profile;
use b2_protocol::types::FileName;

fn main() {
    println!("Peak bytes, with the input, for {SIZES:?} entries");
    for job in LINEAR {
        let [small, large] = SIZES.map(|entries| {
            let input = (job.input)(entries);
            measure(|| (job.run)(&input)).bytes_max + input.len() as u64
        });
        println!("  {:<30}{small:>10}{large:>10}{:>8.2}", job.name, large as f64 / small as f64);
    }

    println!("\nPeak bytes of reading entries one by one, without the input");
    for (name, piece_bytes) in [("From the whole body", usize::MAX), ("In pieces", PIECE_BYTES)] {
        let [small, large] = SIZES.map(|entries| {
            let body = page::body(entries);
            measure(|| drop(read_entries(body.chunks(piece_bytes), VERSION))).bytes_max
        });
        println!("  {name:<30}{small:>10}{large:>10}");
    }

    let names = ["a".to_owned(), "視頻/".repeat(100), "x".repeat(2000), "a//b\n".to_owned()];
    let checks = measure(|| {
        for name in &names {
            for profile in [Profile::Current, Profile::Legacy] {
                black_box(FileName::check(name, profile).is_ok());
            }
        }
    });
    println!("\nAllocations in checking good and bad file names: {}", checks.count_total);
}
