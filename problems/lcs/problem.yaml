# yaml-language-server: $schema=../problem.schema.json
format: 1
name: lcs
title: Longest Common Substring
summary: Binary search on a length, with hashes as the test
order: 9

# A plain solution with BigInt and a Set needs about half of Node's limit.
limits: { time: 5, timeIn: { javascript: 12, typescript: 12 }, memory: 256 }
bounds:
  length: { min: 1, max: 250000, label: lengths }
input:
  - { name: s, type: word }
  - { name: t, type: word }

generator: ../../generators/problems/lcs.ts

groups:
  - name: tiny
    points: 10
    bounds: { length: { max: 60 } }
    tests:
      - { use: literal, s: a, t: a }
      - { use: literal, s: a, t: b }
      - { use: literal, s: aab, t: baaab }
      - { use: literal, s: ba, t: az }
      - { use: disjoint }
      - { use: disjoint, shared: true }
      - { use: equal }
      - { use: planted, s: start, t: end }
      - { use: planted, s: end, t: start }
      - { use: random, letters: 2 }
      - { use: nearMatch, at: start }
      - { use: nearMatch, at: end }
      # In every base below 26, ba and ab each equal two letters of this text.
      - { use: literal, s: bab, t: acadaeafagahaiajakalamanaoapaqarasatauavawaxayaza }
      # A remainder left negative hides one match in two, so it takes many tests to be sure of catching it.
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: planted }
      - { use: shifted }
      - { use: shifted }
      - { use: shifted }
      - { use: shifted }
      - { use: shifted }
      - { use: shifted }
      - { use: inside, inner: s }
      - { use: inside, inner: t }
      - { use: inside, inner: s }
      - { use: inside, inner: t }
      # These collide in base 256 modulo 2^31 - 1, where the fourth power is 2.
      - { use: literal, s: baaaa, t: aaaac }
  - name: small
    points: 20
    bounds: { length: { max: 3000 } }
    tests:
      - { use: random, letters: 3 }
      - { use: structured, family: repeated }
      - { use: random }
      - { use: random, s: 1 }
      - { use: inside, inner: s }
      - { use: planted, s: start, t: start }
      - { use: planted, s: end, t: end }
  - name: large
    points: 40
    tests:
      - { use: random, t: 7 }
      - { use: random }
      - { use: random, letters: 2 }
      - { use: planted, s: end, t: start }
      - { use: inside, inner: t }
      - { use: nearMatch, at: middle }
      - { use: structured, family: repeated }
      - { use: structured, family: periodic }
      - { use: structured, family: fibonacci }
      - { use: structured, family: thue-morse }
      - { use: structured, family: de-bruijn }
  - name: anti-hash
    points: 30
    about: the tests attack weak hashes
    tests:
      - { use: anagram }
      - { use: evenBase }
      - { use: rotation }
      - { use: thueMorse }
      - { use: hiddenMatch, word: 1, form: 3 }
      - { use: hiddenMatch, word: 3, form: 4 }
      - { use: random }
      - { use: thueMorse, bits: 128 }
      - { use: separateTables, form: 1 }
      - { use: separateTables, form: 2 }
      - { use: singles }
      - { use: catalogue, part: 1, of: 3 }
      - { use: catalogue, part: 2, of: 3 }
      - { use: catalogue, part: 3, of: 3 }
      - { use: slowVerifying, word: 1 }
      - { use: slowVerifying, word: 2 }
      - { use: slowVerifying, word: 3 }
      - { use: slowVerifying, word: 4 }
      - { use: wider, part: 1, of: 3 }
      - { use: wider, part: 2, of: 3 }
      - { use: wider, part: 3, of: 3 }

solutions:
  - file: ../../solutions/lcs/suffix-automaton.ts
  - file: ../../solutions/lcs/suffix-automaton.cpp
  - file: ../../solutions/lcs/suffix-automaton.py
  - file: ../../solutions/lcs/suffix-array.ts
  - file: ../../solutions/lcs/hash-sorted.ts
  - file: ../../solutions/lcs/plain-hash.ts
  - file: ../../solutions/lcs/hash-table.ts
  - file: ../../solutions/lcs/hash-verified.ts
  - file: ../../solutions/lcs/plain-hash.cpp
  - file: ../../solutions/lcs/plain-hash.py
  - file: ../../solutions/lcs/plain-hash.java
  - file: ../../solutions/lcs/plain-hash.go
  - file: ../../solutions/lcs/plain-hash.kt
  - file: ../../solutions/lcs/plain-hash.cs
  - file: ../../solutions/lcs/z-function.ts
    expect: { large: TLE, anti-hash: TLE }
  - file: ../../solutions/lcs/dp.ts
    expect: { large: TLE, anti-hash: TLE }
  - file: ../../solutions/lcs/brute-force.ts
    expect: { small: TLE, large: TLE, anti-hash: TLE }
  - file: ../../solutions/lcs/wrong/subsequence.ts
    expect: { others: WA }
  - file: ../../solutions/lcs/wrong/last-cell.ts
    expect: { others: WA }
  - file: ../../solutions/lcs/wrong/search-from-one.ts
    expect: { samples: WA, tiny: WA }
  - file: ../../solutions/lcs/wrong/search-skips-one.ts
    expect: { samples: WA, tiny: WA, small: WA }
  - file: ../../solutions/lcs/wrong/unfloored-midpoint.js
    expect: { others: WA, large: [WA, TLE] }
  - file: ../../solutions/lcs/wrong/unfilled-powers.cpp
    expect: { others: WA, samples: AC }
  - file: ../../solutions/lcs/wrong/letter-sum.ts
    expect: { others: WA, samples: AC }
  - file: ../../solutions/lcs/wrong/rotate-xor.cpp
    expect: { anti-hash: WA }
  - file: ../../solutions/lcs/wrong/overflow.cpp
    expect: { anti-hash: WA }
  - file: ../../solutions/lcs/wrong/small-modulus.ts
    expect: { small: [AC, WA], large: WA, anti-hash: WA }
  - file: ../../solutions/lcs/wrong/separate-tables.ts
    expect: { anti-hash: WA }
  - file: ../../solutions/lcs/wrong/fixed-double.cpp
    expect: { anti-hash: WA }
  - file: ../../solutions/lcs/wrong/verified-textbook.ts
    expect: { anti-hash: TLE }
  - file: ../../solutions/lcs/wrong/unusual-constants.cpp
