// What went wrong in a program, in the words of a lesson. Each says only what the runs showed.
import { WEAKNESSES } from '../../../generators/anti-hash.ts';
import { CAUSES } from '../../core/causes.ts';
import { decisive, type JudgeResult, type TestResult } from '../../core/result.ts';
import type { Grade } from '../grade.ts';

const SMALL_BYTES = 2000;

const WEAK_HASHES: Record<keyof typeof WEAKNESSES, string> = {
  anagram: 'The hash ignores the order of letters',
  evenBase: 'An even base with an overflowing hash, which forgets letters',
  rotation: 'A rotate-and-xor hash, or a base that is a power of two',
  thueMorse: 'The hash relies on integer overflow, in place of a prime modulus',
  birthday: 'The modulus is too small for so many comparisons',
  singles: 'A fixed, well-known base and modulus',
  catalogue: 'A fixed, well-known base and modulus',
  onePlace: 'A table keeps one place for each hash, and loses the others',
  slowVerifying: 'A fixed base and modulus, so that checking each hit takes too long',
};

const CRASHES: [sign: RegExp, mistake: string][] = [
  [/RecursionError|StackOverflow|call stack|stack overflow/i, 'The recursion goes too deep'],
  [
    /EOFError|NoSuchElement|InputMismatch|NumberFormat|invalid literal|values to unpack|ParseIntError/,
    'Misreads the input',
  ],
  [/IndexError|OutOfBounds|out.of.(range|bounds)/i, 'An index is out of range'],
  [/division by zero|by zero/i, 'Divides by zero'],
  [/with overflow/, 'An integer overflows'],
  [/NameError|ReferenceError|ModuleNotFound|ImportError/, 'Uses a name or module that does not exist'],
];

function weaknessIn(hint: string): string {
  const known = Object.entries(WEAKNESSES).find(([, text]) => text === hint)?.[0] as
    keyof typeof WEAKNESSES | undefined;
  if (known) return WEAK_HASHES[known];
  if (!hint.startsWith('This test breaks a weak hash.'))
    return hint.split(/(?<=\.) /, 1)[0].replace(/\.$/, '');
  return hint.includes('Overflow:') ? WEAK_HASHES.thueMorse : 'A fixed base and modulus';
}

function mistakeOn(test: TestResult, { tests, firstFailure, sampleFailure }: JudgeResult): string {
  const { verdict, hint, message, inputBytes } = test;
  if (hint) return weaknessIn(hint);
  if (verdict === 'MLE') return 'Uses too much memory';
  if (verdict === 'OLE') return 'Prints far too much';
  if (verdict === 'TLE')
    return inputBytes < SMALL_BYTES ? 'Does not end, even on a small input' : 'Too slow for large inputs';
  if (verdict === 'RE') {
    const said = `${message} ${firstFailure?.verdict === 'RE' ? firstFailure.stderr : ''}`;
    return CRASHES.find(([sign]) => sign.test(said))?.[1] ?? 'Crashes';
  }
  const wrong = tests.filter((other) => other.verdict === 'WA' && !other.hint);
  if (sampleFailure?.verdict === 'WA') return 'Wrong on the examples in the problem text';
  return wrong.some((other) => other.inputBytes < SMALL_BYTES)
    ? 'Wrong on some small input, such as an edge case'
    : 'Wrong only on large inputs, as when a number overflows or hashes collide';
}

/** From the commonest. A student counts once for each of their mistakes, with one test that shows it. */
export function commonMistakes(grades: Grade[]): { mistake: string; students: number[]; test?: string }[] {
  const found = new Map<string, { mistake: string; students: number[]; test?: string }>();
  grades.forEach(({ status, result }, student) => {
    if (!result || status !== 'judged') return;
    const failed = result.groups.flatMap(
      ({ name }) => decisive(result.tests.filter(({ group }) => group === name)) ?? [],
    );
    const own = result.cause
      ? [{ mistake: CAUSES[result.cause].summary, test: result.firstFailure?.test }]
      : result.verdict === 'CE'
        ? [{ mistake: 'Does not compile' }]
        : failed.map((test) => ({ mistake: mistakeOn(test, result), test: test.name }));
    for (const one of own) {
      const entry = found.get(one.mistake) ?? { ...one, students: [] };
      if (!entry.students.includes(student)) entry.students.push(student);
      found.set(one.mistake, entry);
    }
  });
  return [...found.values()].sort((a, b) => b.students.length - a.students.length);
}
