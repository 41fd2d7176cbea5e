# Called with the paths of the input and the expected answer; the output comes on standard input. Exit code 42 means AC, and 43 WA.
import sys

words = open(sys.argv[1]).read().split()[1:]
answer = open(sys.argv[2]).read().split()
output = sys.stdin.buffer.read().decode("latin-1").split()
if output == answer or (len(output) == 1 and words.count(output[0]) > 1):
    sys.exit(42)
print("expected a word that is in the list twice, or - if there is none", file=sys.stderr)
sys.exit(43)
