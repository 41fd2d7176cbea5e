// `npm run bench` runs them all, in about an hour. Name some to run only those: npm run bench -- overhead workers
import { collisions } from './collisions.ts';
import { explaining } from './explaining.ts';
import { exporting } from './exporting.ts';
import { functions } from './functions.ts';
import { grading, homework, largeClass, stressing } from './grading.ts';
import { growth } from './growth.ts';
import { firstRun, overhead, workers } from './judging.ts';
import { languages } from './languages.ts';
import { mutants } from './mutants.ts';
import { hiddenPlant, shapes } from './shapes.ts';
import { practice } from './practice.ts';
import { fastestSolution } from './solutions.ts';
import { inference, largeInputs } from './spec.ts';
import { editing, hacking, typo, gradingCpp, searching } from './waiting.ts';

const BENCHMARKS: Record<string, () => unknown> = {
  overhead,
  workers,
  firstRun,
  editing,
  hacking,
  typo,
  languages,
  functions,
  searching,
  gradingCpp,
  fastestSolution,
  collisions,
  growth,
  grading,
  stressing,
  explaining,
  homework,
  largeClass,
  exporting,
  mutants,
  practice,
  largeInputs,
  inference,
  shapes,
  hiddenPlant,
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
if (names.every((name) => Object.hasOwn(BENCHMARKS, name)))
  for (const name of names) await BENCHMARKS[name]();
else {
  console.error(`The benchmarks are: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exitCode = 2;
}
