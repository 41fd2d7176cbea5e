// From edit to verdict in Go, Kotlin and C#, against each one's own tools; and start-up with many rows.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, HASHJUDGE, inKit, interleaved, ms, report, run, times } from './measure.ts';

const INPUT = 'mississippi\nissi\n';
const OWN_TOOLS = {
  'kmp.go': [['go', 'build', '-o', 'program', 'kmp.go'], ['./program']],
  'kmp.kt': [
    ['kotlinc', 'kmp.kt', '-d', '.'],
    ['kotlin', 'KmpKt'],
  ],
  'kmp.cs': [
    ['mcs', '-optimize+', 'kmp.cs'],
    ['mono', 'kmp.exe'],
  ],
};

export function languages(): void {
  const cwd = folderWith({ 'tests/1.in': INPUT, 'tests/1.ans': '1\n', 'a.js': 'console.log(1)' });
  let edits = 0;
  for (const [name, commands] of Object.entries(OWN_TOOLS)) {
    const text = readFileSync(inKit(`solutions/find/${name}`), 'utf8');
    const afterEdit = (steps: string[][]) => () => {
      writeFileSync(join(cwd, name), `// ${edits++}\n${text}`);
      for (const step of steps) run(step, { cwd, input: INPUT });
    };
    const [ours, own] = interleaved(
      5,
      afterEdit([[...HASHJUDGE, 'test', 'tests', name, '--no-hack']]),
      afterEdit(commands),
    );
    report(`edit to verdict, ${name}`, times(ours / own), 'at most 1.3x', `${ms(ours)}, ${ms(own)}`);
  }
  const withRows = (count: number) => {
    const rows = Array.from(
      { length: count },
      (_, at) => `l${at}: { extensions: [.l${at}], run: [perl, '{source}'] }\n`,
    );
    const env = { ...process.env, HASHJUDGE_LANGUAGES: join(folderWith({ rows: rows.join('') }), 'rows') };
    return () => run([...HASHJUDGE, 'test', 'tests', 'a.js', '--no-hack'], { cwd, env });
  };
  const [many, one] = interleaved(21, withRows(100), withRows(1));
  report('one test with 100 rows, against 1 row', times(many / one), '1x', `${ms(many)}, ${ms(one)}`);
}
