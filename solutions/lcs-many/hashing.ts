// Binary search on the length. A window of the shortest string must be met in every other string. O(total log n).
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const [shortest, ...others] = strings.sort((a, b) => a.length - b.length);
const hash = new RollingHash();

function haveCommon(length: number): boolean {
  const table = new WindowTable(hash.windows(shortest, length));
  // For each window, how many strings in a row have held it.
  const streak = new Int32Array(shortest.length);
  return others.every((other, round) => {
    const places = table.firstPlaces(hash.windows(other, length));
    let survivors = 0;
    for (let i = 0; i < places.length; i++) {
      if (places[i] < 0 || streak[places[i]] !== round) continue;
      streak[places[i]]++;
      survivors++;
    }
    return survivors > 0;
  });
}

console.log(String(largestWhere(shortest.length, haveCommon)));
