// A running total of the cache's size, so that a command need not weigh every entry to learn that there is room.
//
// Its first line has what the last weighing found, and when. Each later line is an entry added since. A line can be
// lost to a judge that weighs at the same moment, and older releases add none. So the total is believed only for a day.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from './places.ts';

const BELIEVED_FOR_MS = 24 * 3_600_000;

const ledger = () => join(cacheFolder(), 'v1', 'ledger');

/** The ledger that this process last failed to write. */
let unwritable: string | undefined;

function write(line: string, flag: 'w' | 'a'): void {
  try {
    writeFileSync(ledger(), `${line}\n`, { flag });
  } catch {
    unwritable = ledger();
  }
}

export const noteWeighed = (bytes: number): void => write(`${bytes} at ${Date.now()}`, 'w');
export const noteAdded = (bytes: number): void => write(String(bytes), 'a');

/** False too when the ledger is missing, old or damaged. */
export function isKnownToFit(capBytes: number): boolean {
  try {
    const [first, ...added] = readFileSync(ledger(), 'utf8').trim().split('\n');
    const [weighed, at] = first.split(' at ').map(Number);
    const total = added.reduce((sum, line) => sum + Number(line), weighed);
    return unwritable !== ledger() && Math.abs(Date.now() - at) < BELIEVED_FOR_MS && total <= capBytes;
  } catch {
    return false;
  }
}
