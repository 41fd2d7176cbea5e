import { autograde, prepare } from '../../grading/autograde.ts';
import { findProgram } from '../../base/programs.ts';
import { toolchainFault } from '../../languages/health.ts';
import { languageNamed } from '../../languages/registry.ts';
import { EXIT } from '../output.ts';

export async function run(
  source: string,
  submission: string | undefined,
  results: string | undefined,
): Promise<number> {
  if (submission && results) await autograde(source, submission, results);
  else {
    const { sandbox } = await prepare(source);
    // Go compiles its library on first use, which should not cost a student's time.
    if (findProgram('go')) await toolchainFault(languageNamed('go'), sandbox);
  }
  return EXIT.ok;
}
