/** @module-tag slow */
import { expect, test } from 'vitest';
import { spawned } from '../testing/command.ts';
import { demandProgram, folderWith } from '../testing/helpers.ts';

const inGo = (base, step) => `package main
import ("bufio"; "fmt"; "math/rand"; "os"; "time")
const M = 1e9 + 7
var _, B = rand.Int, int64(${base})
var _ = time.Now
func main() {
	in, seen, n := bufio.NewReader(os.Stdin), map[int64]bool{}, 0
	for fmt.Fscan(in, &n); n > 0; n-- {
		var s string
		var h int64
		fmt.Fscan(in, &s)
		for _, c := range s { ${step} }
		seen[h] = true
	}
	fmt.Println(len(seen))
}`;
const inPerl = (base) =>
  `my ($B, %seen) = ${base}; my $M = 10**9 + 7; <STDIN>;
  while (<STDIN>) { chomp; my $h = 0; $h = ($h * $B + ord) % $M for split //; $seen{$h} = 1 } print scalar keys %seen;`;

test.for([
  [
    'a.go',
    inGo('len(os.Args)*77777 + 2', 'h = (h*B + int64(c)) % (M + 2)'),
    'hacked',
    'base 77779 modulo 1000000009',
  ],
  [
    'a.go',
    inGo('rand.New(rand.NewSource(time.Now().UnixNano())).Int63() | 1', 'h *= B; h += int64(c)'),
    'hacked',
    'hashes modulo 2^64',
  ],
  ['a.pl', inPerl('1009'), 'hacked', 'base 1009 modulo 1000000007'],
  ['a.pl', inPerl('ord("x") * ord("z")'), 'unfinished', 'cannot rewrite a program in this language'],
])('%s, from its samples (%#)', async ([name, text, outcome, words], context) => {
  demandProgram(context, name === 'a.go' ? 'go' : 'perl');
  const cwd = folderWith({
    '1.in': '4\nabc\nxyz\nabc\nhello\n',
    '1.ans': '3\n',
    '2.in': '2\nqwertyuiop\nzz\n',
    '2.ans': '2\n',
    'rows.yaml': "perl: { extensions: [.pl], run: [perl, '{source}'] }",
    [name]: text,
  });
  const env = { HASHJUDGE_LANGUAGES: 'rows.yaml' };
  const { json } = await spawned(
    ['hack', '.', name, ...(outcome === 'hacked' ? ['--max-length', '5000'] : []), '--json'],
    { cwd, env },
  );
  expect([json.outcome, json.explanation]).toEqual([outcome, expect.stringContaining(words)]);
});
