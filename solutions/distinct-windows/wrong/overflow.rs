// Weak: wrapping arithmetic is a modulus of 2^64, under which Thue-Morse strings collide for every base.
use std::collections::hash_map::RandomState;
use std::hash::{BuildHasher, Hasher};
use std::num::Wrapping;

fn main() {
    let lines: Vec<String> = std::io::stdin().lines().map(Result::unwrap).collect();
    let (k, text): (usize, _) = (lines[0].parse().unwrap(), lines[1].as_bytes());
    let base = Wrapping(RandomState::new().build_hasher().finish() << 3 | 5);
    let power = (0..k).fold(Wrapping(1), |power, _| power * base);
    let mut prefix = vec![Wrapping(0u64)];
    for (i, &letter) in text.iter().enumerate() {
        prefix.push(prefix[i] * base + Wrapping(letter as u64));
    }
    let mut hashes: Vec<_> = prefix.windows(k + 1).map(|run| run[k] - run[0] * power).collect();
    hashes.sort_unstable();
    hashes.dedup();
    println!("{}", hashes.len());
}
