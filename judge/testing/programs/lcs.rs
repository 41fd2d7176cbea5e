use std::collections::{hash_map::RandomState, HashSet};
use std::hash::{BuildHasher, Hasher};

const MOD: u128 = (1 << 61) - 1;

fn windows(text: &[u8], k: usize, base: u128) -> Vec<u64> {
    let power = (0..k).fold(1, |p, _| p * base % MOD);
    let mut hash = 0;
    let roll = |i: usize| {
        let leaving = if i >= k { text[i - k] as u128 } else { 0 };
        hash = (hash * base + text[i] as u128 + (MOD - power) * leaving) % MOD;
        hash as u64
    };
    (0..text.len()).map(roll).collect::<Vec<_>>().split_off(k - 1)
}

fn main() {
    let lines: Vec<String> = std::io::stdin().lines().map(Result::unwrap).collect();
    let (s, t) = (lines[0].as_bytes(), lines[1].as_bytes());
    let base = RandomState::new().build_hasher().finish() as u128 % MOD;
    let lengths: Vec<usize> = (1..=s.len().min(t.len())).collect();
    let best = lengths.partition_point(|&k| {
        let seen: HashSet<u64> = windows(s, k, base).into_iter().collect();
        windows(t, k, base).iter().any(|hash| seen.contains(hash))
    });
    println!("{}", best);
}
