// Wrong: / does not round in JavaScript, so the search tries fractions and can print one.
const [s, t] = require('node:fs').readFileSync(0, 'latin1').split(/\s+/);

function haveCommon(length) {
  for (let start = 0; start + length <= s.length; start++) {
    if (t.includes(s.slice(start, start + length))) return true;
  }
  return false;
}

let best = 0;
for (let low = 1, high = Math.min(s.length, t.length); low <= high;) {
  const length = (low + high) / 2;
  if (haveCommon(length)) [best, low] = [length, length + 1];
  else high = length - 1;
}
console.log(best);
