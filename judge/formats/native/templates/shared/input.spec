# The lines of an input, and then its rules. |word| is the length of word.
# This is the validator. The commands hack and stress make their inputs from it too.
n
repeat n:
  word
where
  1 <= n <= 1000
  1 <= |word| <= 2000
  word in [a-z]
