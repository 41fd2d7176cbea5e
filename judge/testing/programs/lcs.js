const { SuffixAutomaton } = require('hashjudge');
const [s, t] = require('fs').readFileSync('/dev/stdin', 'utf8').split('\n');
console.log(new SuffixAutomaton(t).longestMatch(s).length);
