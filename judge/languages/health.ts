// Whether a toolchain works at all: it must build and run our own starter program, in the sandbox.
import { JudgeError, messageOf } from '../base/errors.ts';
import { MIB, statOf } from '../base/files.ts';
import { excerpt } from '../base/text.ts';
import type { Sandbox } from '../sandbox/types.ts';
import { compile } from './compile.ts';
import { findToolchain } from './registry.ts';
import { sourceFromText } from './source.ts';
import { CompileError, type Language } from './types.ts';

/** A starter that was built longer ago than this proves nothing about the compiler as it is now. */
const PROOF_LASTS_MS = 600_000;
const LIMITS = { cpuMs: 20_000, wallMs: 60_000, memoryMiB: 256, outputBytes: MIB };

const findings = new WeakMap<Sandbox, Map<string, Promise<string | undefined>>>();

async function tryStarter(language: Language, sandbox: Sandbox, stamp: string): Promise<string | undefined> {
  if (!language.starter) return undefined;
  const comment = language.grammar === 'python' ? '#' : '//';
  const text = `${language.starter([{ name: 'word', type: 'word' }])}${comment} ${stamp}\n`;
  const program = await compile(sourceFromText(text, language.id), { sandbox, compileSeconds: 60 });
  const box = program.open(LIMITS);
  try {
    const { ending, code, stdout, stderr } = await box.run(Buffer.from('hash\n'));
    if (ending === 'exited' && code === 0 && stdout.toString().trim() === '0') return undefined;
    return stderr.trim() || `it ended with ${ending === 'exited' ? `status ${code}` : ending} and no answer`;
  } finally {
    box.close();
    program.release();
  }
}

/** What is wrong, or undefined. */
export async function toolchainFault(
  language: Language,
  sandbox: Sandbox,
  { afresh = false } = {},
): Promise<string | undefined> {
  const { version, executable } = await findToolchain(language);
  const period = afresh ? Date.now() : Math.floor(Date.now() / PROOF_LASTS_MS);
  const stamp = `${language.id} ${statOf(executable)?.ctimeMs} ${period}`;
  const complaint = (step: string, said: string) =>
    `The toolchain for ${language.name} (${version}) cannot ${step} hashjudge's own starter program, so no program in this language can be judged. ${language.install}\n${excerpt(said, { lines: 6, width: 200 })}`;
  const known = findings.get(sandbox) ?? new Map<string, Promise<string | undefined>>();
  const finding =
    known.get(stamp) ??
    tryStarter(language, sandbox, stamp).then(
      (said) => said && complaint('start', said),
      (error: unknown) => {
        if (!(error instanceof CompileError || error instanceof JudgeError)) throw error;
        return complaint(error instanceof CompileError ? 'build' : 'run', messageOf(error));
      },
    );
  findings.set(sandbox, known.set(stamp, finding));
  return finding;
}
