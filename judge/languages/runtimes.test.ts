/** @module-tag slow */
import { describe, expect, test } from 'vitest';
import { judgeFiles, outcomeOf } from '../testing/helpers.ts';

// One program for each language, since Kotlin takes seconds to compile. Its input says what it does before it prints 3.
const PROGRAMS = {
  'a.go': `package main
import ("fmt"; "os")
func down(n int) int { if n == 0 { return 3 }; return down(n-1) ^ n ^ n }
func main() {
	var task string
	fmt.Scan(&task)
	live := make([][]byte, map[string]int{"garbage": 150, "hoard": 1500}[task])
	for i := 0; len(live) > 0 && i < 1500; i++ {
		live[i%len(live)] = make([]byte, 1<<20)
		for at := 0; at < 1<<20; at += 4096 { live[i%len(live)][at] = 1 }
	}
	if task == "crash" { fmt.Println(os.Args[len(task)]) }
	fmt.Println(down(map[string]int{"deep": 200000}[task]))
}`,
  'a.kt': `package course.week4
fun down(n: Int): Int = if (n == 0) 3 else down(n - 1) xor n xor n
object App { @JvmStatic @Throws(Exception::class) fun main(args: Array<String>) {
    val task = readLine()!!
    val live = arrayOfNulls<ByteArray>(mapOf("garbage" to 150, "hoard" to 1500)[task] ?: 0)
    if (live.isNotEmpty()) for (i in 0 until 1500) live[i % live.size] = ByteArray(1 shl 20)
    if (task == "crash") println(live[5])
    println(down(if (task == "deep") 200000 else 0))
} }`,
  'a.cs': `using System;
class P {
    static int Down(int n) { return n == 0 ? 3 : Down(n - 1) ^ n ^ n; }
    static void Main() {
        var task = Console.ReadLine();
        var live = new byte[task == "garbage" ? 150 : task == "hoard" ? 1500 : 0][];
        for (int i = 0; live.Length > 0 && i < 1500; i++) {
            live[i % live.Length] = new byte[1 << 20];
            for (int at = 0; at < 1 << 20; at += 4096) live[i % live.Length][at] = 1;
        }
        if (task == "crash") Console.WriteLine(live[5]);
        Console.WriteLine(Down(task == "deep" ? 200000 : 0));
    }
}`,
};

describe.for(Object.entries(PROGRAMS))('%s', ([name, text]) => {
  test.for([
    ['deep', /^AC/],
    ['garbage', /^AC/],
    ['hoard', /^MLE/],
    ['crash', /^RE[^]*index/i],
  ])('gets the true verdict for %s', async ([input, outcome], context) => {
    const options = { input: `${input}\n`, level: 'namespaces', timeLimitSeconds: 20 };
    expect(outcomeOf(await judgeFiles(context, { [name]: text }, options))).toMatch(outcome);
  });

  test.for(name === 'a.go' ? ['landlock', 'none'] : ['landlock'])(
    'runs at level %s too',
    async (level, context) => {
      expect(outcomeOf(await judgeFiles(context, { [name]: text }, { level }))).toBe('AC');
    },
  );

  test('a compile error has its file and line', async (context) => {
    const files = { [`my ${name}`]: text.replace(/own\(n ?- ?1\)/, 'own(oops)') };
    expect(outcomeOf(await judgeFiles(context, files))).toMatch(/^CE: my a\.\w+[:(][23]\b.*oops/);
  });
});

test('Go takes a neighbour that it needs, and no other solution', async (context) => {
  const files = {
    'a.go': 'package main\nimport "fmt"\nfunc main() { fmt.Println(three() + Zero + ring3{}.none()) }',
    'zero.go': 'package main\nconst (\n\tZero = 0\n)\ntype ring3 struct{}',
    'none.go': 'package main\nfunc (ring3) none() int { return 0 }',
    'three.go': 'package main\nimport "container/ring"\nfunc three() int { return ring.New(3).Len() }',
    'b.go': 'package main\nfunc three() {}\nfunc main() {}',
  };
  expect(outcomeOf(await judgeFiles(context, files))).toBe('AC');
});
