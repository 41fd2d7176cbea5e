// Weak: trusts a hash whose base anyone can guess.
import { readFileSync } from 'node:fs';
import { largestWhere, RollingHash, WindowTable } from 'hashjudge/algorithms';

const strings = readFileSync(0, 'latin1').trim().split(/\s+/).slice(1);

const hash = new RollingHash(911n);

function haveCommon(length: number): boolean {
  let common = hash.windows(strings[0], length);
  for (let i = 1; i < strings.length && common.length > 0; i++) {
    const places = new WindowTable(hash.windows(strings[i], length)).firstPlaces(common);
    common = common.filter((_, index) => places[index] >= 0);
  }
  return common.length > 0;
}

console.log(String(largestWhere(strings[0].length, haveCommon)));
