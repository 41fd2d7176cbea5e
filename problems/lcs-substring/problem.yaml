format: 1
name: lcs-substring
title: Print the Longest Common Substring
summary: The substring itself, where any of several may be right
order: 5

limits: { time: 4, memory: 256 }
bounds:
  length: { min: 1, max: 250000, label: lengths }
input:
  - { name: s, type: word }
  - { name: t, type: word }

generator: ../../generators/problems/lcs-substring.ts
validator: ../../checkers/validators/two-strings.ts
checker: ../../checkers/lcs-substring.ts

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
    points: 70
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

solutions:
  - file: ../../solutions/lcs-substring/suffix-automaton.ts
  - file: ../../solutions/lcs-substring/suffix-automaton.py
  - file: ../../solutions/lcs-substring/suffix-array.ts
  - file: ../../solutions/lcs-substring/hash-verified.ts
  - file: ../../solutions/lcs-substring/hash-verified.cpp
  - file: ../../solutions/lcs-substring/dp.ts
    expect: { large: TLE }
  - file: ../../solutions/lcs-substring/wrong/position-in-s.ts
    expect: { others: WA }
  - file: ../../solutions/lcs-substring/wrong/one-position-per-hash.ts
    expect: { large: WA }
