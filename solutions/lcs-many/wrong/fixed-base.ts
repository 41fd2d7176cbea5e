// Weak: trusts a hash whose base anyone can guess.
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const [first, ...others] = readFileSync(0, 'latin1')
  .trim()
  .split(/\s+/)
  .slice(1)
  .sort((a, b) => a.length - b.length);
const hash = new RollingHash(911n);

function haveCommon(length: number): boolean {
  const table = new WindowTable(hash.windows(first, length));
  const seenIn = new Int32Array(first.length);
  for (let round = 0; round < others.length; round++) {
    const places = table.firstPlaces(hash.windows(others[round], length));
    for (let i = 0; i < places.length; i++)
      if (places[i] >= 0 && seenIn[places[i]] === round) seenIn[places[i]]++;
  }
  return seenIn.includes(others.length);
}

console.log(String(largestWhere(first.length, haveCommon)));
