// For root in a container that allows no sandbox: runs as nobody, so that file modes guard the answers.
import { chmodSync, chownSync, cpSync, lstatSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openBox } from './open-box.ts';
import type { Box, BoxSpec, Sandbox } from './types.ts';

const NOBODY = 65_534;

/** The cache is closed to nobody, so each run works on a copy of the program. */
function openAsNobody(spec: BoxSpec, meter: string | undefined): Box {
  let current: Box | undefined;
  return {
    async run(input) {
      const stage = mkdtempSync(join(tmpdir(), 'hashjudge-'));
      const [folder, scratch] = [join(stage, 'program'), mkdtempSync(join(stage, 'scratch-'))];
      try {
        chmodSync(stage, 0o711);
        cpSync(spec.folder, folder, { recursive: true });
        for (const writable of spec.compiling ? [folder, scratch] : [scratch])
          chownSync(writable, NOBODY, NOBODY);
        const desk = spec.desk && join(stage, 'desk');
        if (spec.desk && desk) cpSync(spec.desk, desk, { recursive: true });
        if (desk) chownSync(desk, NOBODY, NOBODY);
        if (meter) cpSync(meter, join(stage, 'meter'));
        if (meter) chmodSync(join(stage, 'meter'), 0o755);
        current = openBox(
          { ...spec, folder, desk },
          { id: NOBODY, scratch, meter: meter && join(stage, 'meter') },
        );
        const outcome = await current.run(input);
        if (spec.compiling) cpSync(folder, spec.folder, { recursive: true });
        const filter = (path: string) => path === desk || lstatSync(path).isFile();
        if (spec.desk && desk) cpSync(desk, spec.desk, { recursive: true, filter });
        return { ...outcome, stderr: outcome.stderr.replaceAll(folder, spec.folder) };
      } finally {
        rmSync(stage, { recursive: true, force: true });
      }
    },
    close: () => current?.close(),
  };
}

export const asNobody = (sandbox: Sandbox): Sandbox => ({
  ...sandbox,
  // The teacher's own checker must read the answers, which are closed to nobody.
  open: (spec) => (spec.scripted ? sandbox.open(spec) : openAsNobody(spec, sandbox.meter)),
});
