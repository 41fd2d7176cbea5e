// Called with the paths of the input and the expected answer; the output comes on standard input. Exit code 42 means AC, and 43 WA.
const [input, answer, output] = [process.argv[2], process.argv[3], 0].map((file) =>
  require('fs').readFileSync(file, 'utf8').trim(),
);
const isRight = output === answer || input.split('\n').filter((word) => word === output).length > 1;
if (!isRight) console.error('expected a word that is in the list twice, or - if there is none');
process.exit(isRight ? 42 : 43);
