# yaml-language-server: $schema=../problem.schema.json
format: 1
name: find
title: Find the Pattern
summary: A rolling hash, and why its base must be random
order: 1

limits: { time: 1, memory: 256 }
bounds:
  length: { min: 1, max: 1000000, label: lengths }
input:
  - { name: text, type: word }
  - { name: pattern, type: word }

generator: ../../generators/problems/find.ts

groups:
  - name: small
    points: 20
    bounds: { length: { max: 2000 } }
    tests:
      - { use: literal, text: a, pattern: a }
      - { use: literal, text: a, pattern: b }
      - { use: literal, text: ab, pattern: abc }
      - { use: literal, text: bcab, pattern: ab }
      - { use: literal, text: aaabaab, pattern: aab }
      - { use: literal, text: akba, pattern: ba }
      - { use: planted, m: 2000 }
      - { use: planted, m: 3 }
      - { use: planted, at: start }
      - { use: planted, at: end }
      - { use: planted, change: start }
      - { use: planted, change: middle }
      - { use: planted, change: end }
      # In every base below 26, ba and ab each equal two letters of this text.
      - { use: literal, text: acadaeafagahaiajakalamanaoapaqarasatauavawaxayaza, pattern: ba }
      - { use: literal, text: acadaeafagahaiajakalamanaoapaqarasatauavawaxayaza, pattern: ab }
      # A remainder left negative hides one match in two, so it takes many tests to be sure of catching it.
      - { use: planted, n: 200, m: 14 }
      - { use: planted, n: 200, m: 16 }
      - { use: planted, n: 200, m: 18 }
      - { use: planted, n: 200, m: 20 }
      - { use: planted, n: 200, m: 22 }
      - { use: planted, n: 200, m: 24 }
      - { use: planted, n: 200, m: 26 }
      - { use: planted, n: 200, m: 28 }
      - { use: planted, n: 200, m: 30 }
      - { use: planted, n: 200, m: 32 }
      - { use: planted, n: 200, m: 34 }
      - { use: planted, n: 200, m: 36 }
      - { use: planted, n: 200, m: 38 }
      - { use: planted, n: 200, m: 40 }
      - { use: planted, n: 200, m: 42 }
      - { use: planted, n: 200, m: 44 }
      - { use: planted, n: 200, m: 46 }
      - { use: planted, n: 200, m: 48 }
      - { use: planted, n: 200, m: 50 }
      - { use: planted, n: 200, m: 52 }
  - name: random
    points: 20
    about: the letters of the text are drawn at random
    tests:
      - { use: planted, at: end, m: 1000 }
      - { use: planted, at: start }
      - { use: planted, letters: 2, m: 25 }
      - { use: planted, letters: 3, change: end }
      - { use: random, m: 5 }
      - { use: random, n: 10, m: 1000000 }
  - name: large
    points: 30
    tests:
      - { use: oneOdd, at: end }
      - { use: oneOdd, at: second, m: 40000 }
      - { use: oneOdd, at: middle, present: true }
      - { use: lateMatch }
      - { use: structured, family: repeated }
      - { use: structured, family: periodic }
      - { use: structured, family: fibonacci, m: 200000 }
      - { use: structured, family: thue-morse, m: 100 }
      - { use: structured, family: de-bruijn, m: 20 }
  - name: anti-hash
    points: 30
    about: the tests attack weak hashes
    tests:
      - { use: anagram }
      - { use: evenBase }
      - { use: rotation }
      - { use: thueMorse }
      - { use: thueMorse, bits: 128 }
      - { use: catalogue }
      - { use: singles }
      - { use: slowVerifying, word: 1 }
      - { use: slowVerifying, word: 2 }
      - { use: slowVerifying, word: 3 }
      - { use: slowVerifying, word: 4 }

solutions:
  - file: ../../solutions/find/z-function.ts
  - file: ../../solutions/find/rabin-karp.ts
  - file: ../../solutions/find/plain-hash.ts
  - file: ../../solutions/find/rabin-karp.py
  - file: ../../solutions/find/kmp.cpp
  - file: ../../solutions/find/plain-hash.cpp
  - file: ../../solutions/find/plain-hash.py
  - file: ../../solutions/find/plain-hash.java
  - file: ../../solutions/find/kmp.py
  - file: ../../solutions/find/kmp.java
  - file: ../../solutions/find/kmp.ts
  - file: ../../solutions/find/kmp.go
  - file: ../../solutions/find/kmp.kt
  - file: ../../solutions/find/kmp.cs
  - file: ../../solutions/find/naive.ts
    expect: { large: TLE, anti-hash: TLE }
  - file: ../../solutions/find/wrong/built-in-search.ts
    expect: { large: TLE }
  - file: ../../solutions/find/wrong/built-in-search.cpp
    expect: { large: TLE, anti-hash: TLE }
  - file: ../../solutions/find/wrong/misses-start.ts
    expect: { small: WA, random: WA, large: WA }
  - file: ../../solutions/find/wrong/misses-end.ts
    expect: { others: WA, samples: AC }
  - file: ../../solutions/find/wrong/long-pattern.py
    expect: { samples: RE, small: RE, random: RE }
  - file: ../../solutions/find/wrong/negative-remainder.js
    expect: { others: WA, samples: AC, anti-hash: [WA, TLE] }
  - file: ../../solutions/find/wrong/floating-powers.js
    expect: { others: WA, samples: AC }
  - file: ../../solutions/find/wrong/a-is-zero.ts
    expect: { small: WA }
  - file: ../../solutions/find/wrong/small-base.ts
    expect: { small: WA, random: WA }
  - file: ../../solutions/find/wrong/fixed-base.ts
    expect: { anti-hash: WA }
  - file: ../../solutions/find/wrong/even-base.c
    expect: { small: WA, large: WA, anti-hash: WA }
  - file: ../../solutions/find/wrong/verified-textbook.c
    expect: { anti-hash: TLE }
  - file: ../../solutions/find/wrong/overflow.cpp
    expect: { anti-hash: WA }
  - file: ../../solutions/find/wrong/textbook.cpp
    expect: { anti-hash: WA }
  - file: ../../solutions/find/wrong/textbook.py
    expect: { anti-hash: WA }
  - file: ../../solutions/find/wrong/textbook.java
    expect: { anti-hash: WA }
  - file: ../../solutions/find/wrong/textbook.ts
    expect: { anti-hash: WA }
