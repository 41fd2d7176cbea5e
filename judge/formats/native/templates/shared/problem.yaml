# yaml-language-server: $schema=problem.schema.json
format: 1
name: <name>
title: Said Twice
# In seconds and MiB.
limits: { time: 2, memory: 256 }

generator: <generator>
# input.spec is the validator. For a rule that it cannot express, add a program under the key `validator`.
# The checker is optional. Without one, outputs are compared word by word.
checker: <checker>

# Each line under `tests` gives the generator's arguments for one test. One more is added: the seed for its random numbers.
groups:
  - name: small
    points: 30
    tests:
      - distinct 1 1
      - repeat 5 3
      - distinct 20 4
  - name: large
    points: 40
    tests:
      - repeat 1000 200
      - distinct 1000 200
      - distinct 100 2000

# The points for one more group, whose tests hashjudge makes. They break weak hashes, and say why.
antiHash: 30

# The first solution produces the expected answers. `verify` checks that each gets these verdicts, and AC in every other group.
solutions:
  - file: <exact>
  - file: <overflow>
    expect: { anti-hash: WA }
