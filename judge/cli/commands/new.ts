import { printableLine } from '../../base/text.ts';
import { newProblem } from '../../formats/native/new-problem.ts';
import { builtInNames } from '../../formats/open.ts';
import { commandLine, EXIT, print, printJson } from '../output.ts';

export async function run(
  folder: string,
  flags: { from?: string; lang?: string; function?: string; json?: boolean },
): Promise<number> {
  const name = await newProblem(folder, flags.from, flags.lang, flags.function);
  const path = builtInNames().includes(folder) ? `./${folder}` : folder;
  if (flags.json) printJson({ name, folder: path });
  else
    print(
      `Made the problem "${name}" in the folder ${printableLine(path)}. Start with problem.yaml, and check your changes with ${commandLine('verify', path)}`,
    );
  return EXIT.ok;
}
