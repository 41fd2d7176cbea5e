// The commands and their flags. Each command's code is loaded only when it is called.
import { Command, Option } from 'commander';
import { VERSION } from '../base/places.ts';
import { printable, withoutPasswords } from '../base/text.ts';
import { EXPORT_FORMATS, VISIBILITIES } from '../formats/export-formats.ts';
import {
  boundFrom,
  budgetOption,
  hashOption,
  jsonOption,
  languageOption,
  numberFrom,
  queueOption,
  repeatable,
  seedOption,
  specOption,
  statementOption,
  withBoundFlags,
  withForgivingFlags,
  withLimitFlags,
  withOverrideFlags,
  withRunFlags,
  withScoringFlags,
} from './options.ts';

type Handler = (...args: never[]) => Promise<number>;

const PROBLEM =
  'a built-in name, or a folder or zip: a problem, an ICPC or Polygon package, or plain tests; or a file of LeetCode examples';

const withProgram = (command: Command) =>
  command
    .usage('[options] [problem] <file>')
    .argument(
      '<problem>',
      `${PROBLEM}; or a file of samples. Leave it out to use the samples beside the program`,
    )
    .argument('[file]', "the program's source")
    .addOption(repeatable('--include <dir>', "a folder of the program's own headers or modules"));

const withSearchFlags = (command: Command) =>
  withForgivingFlags(withBoundFlags(withRunFlags(withProgram(command))));

export function buildProgram(): Command {
  const program = new Command('hashjudge')
    .description('A problem kit and judge for string hashing')
    .version(VERSION)
    .configureOutput({
      outputError: (text, write) => write(printable(withoutPasswords(text).replace(/^error:/, 'hashjudge:'))),
    })
    .showHelpAfterError('Add --help to see how the command is used.')
    .exitOverride();

  function command(
    name: string,
    description: string,
    load: () => Promise<{ run: Handler }>,
    { hidden = false } = {},
  ): Command {
    return program
      .command(name, { hidden })
      .description(description)
      .action(async (...args) => {
        if (process.env.HASHJUDGE_LANGUAGES) await (await import('../languages/registry.ts')).loadLanguages();
        process.exitCode = await (await load()).run(...(args as never[]));
      });
  }

  command('learn', 'list the lessons of the course, or print one', () => import('./commands/learn.ts'))
    .argument('[lesson]', 'its name or number')
    .option(
      '--lang <language>',
      'the language of the code: cpp, python, java or typescript (default: python)',
    )
    .option('--answers <answer...>', "check your answers to the lesson's questions")
    .option('--out <file>', 'write a handout to print, as .html or .pdf')
    .option('--no-solutions', 'leave out the code')
    .addOption(jsonOption());

  command('list', 'list the problems', () => import('./commands/list.ts')).addOption(jsonOption());

  withOverrideFlags(command('show', "print a problem's statement", () => import('./commands/show.ts')))
    .argument('<problem>', PROBLEM)
    .addOption(statementOption())
    .option('--editorial', 'print how to solve it')
    .addOption(jsonOption());

  command('start', 'write a starter file that reads the input', () => import('./commands/start.ts'))
    .argument('<problem>', PROBLEM)
    .requiredOption('--lang <language>', 'such as python or cpp; doctor lists them all')
    .option('--out <file>', 'where to write it, or - to print it (default: named after the problem)')
    .addOption(jsonOption());

  withRunFlags(
    withScoringFlags(
      withLimitFlags(withProgram(command('test', 'judge a program', () => import('./commands/test.ts')))),
    ),
  )
    .option('--all', 'continue a group after one of its tests has failed')
    .option('--no-hack', "do not try to break an accepted program's hash")
    .addOption(specOption())
    .addOption(languageOption())
    .addOption(jsonOption());

  withSearchFlags(
    command('stress', 'find a small input on which a program fails', () => import('./commands/stress.ts')),
  )
    .option('--out <file>', 'save the failing input')
    .option('--seed <seed>', 'replay an earlier search')
    .addOption(budgetOption('15'))
    .addOption(languageOption())
    .addOption(jsonOption());

  withSearchFlags(command('hack', "break a program's hash", () => import('./commands/hack.ts')))
    .addOption(hashOption("attack this hash, and do not detect the program's own"))
    .option('--low-first', 'has no effect here: both orders of powers are tried')
    .option('--out <file>', 'save the failing input')
    .option(
      '--strict',
      'exit with status 1 also for a weak hash that was not hacked, or an unfinished search',
    )
    .addOption(budgetOption('20, or 60 where runs are slow to start'))
    .addOption(languageOption())
    .addOption(jsonOption());

  withBoundFlags(
    withRunFlags(
      command('harden', 'copy a problem, with anti-hash tests added', () => import('./commands/harden.ts')),
    ),
  )
    .argument('<problem>', PROBLEM)
    .requiredOption('--out <dir>', 'a new folder for the copy')
    .addOption(
      repeatable('--against <file>', 'also break this program: its fixed hash, or any bug that stress finds'),
    )
    .option(
      '--refile',
      "move an ICPC package's accepted solutions that now fail to the folder of their verdict",
    )
    .addOption(budgetOption('300'))
    .addOption(jsonOption());

  withBoundFlags(
    withRunFlags(
      command(
        'spec',
        'print an input spec, check inputs against it, or generate some',
        () => import('./commands/spec.ts'),
      ),
      { parallel: false },
    ),
  )
    .argument(
      '<source>',
      'a .spec file, a problem, a folder or file of samples, or a program that has samples beside it',
    )
    .argument('[file]', 'a program, after its problem')
    .option('--check <file...>', 'say whether each of these inputs is valid')
    .option('--generate <n>', 'write this many random inputs', numberFrom(1, 10_000, { whole: true }))
    .option('--out <path>', 'the folder for --generate, or else a file to save the spec in')
    .option(
      '--size <n>',
      'make strings, lists and repeats about this long (default: any length up to 10)',
      boundFrom,
    )
    .option('--seed <seed>', 'generate other inputs (default: 1)')
    .addOption(jsonOption());

  command('collide', 'find two strings with equal hashes', () => import('./commands/collide.ts'))
    .addOption(hashOption('a hash to break, such as 131:1e9+7').makeOptionMandatory())
    .option('--alphabet <letters>', 'the letters to use', 'a-z')
    .option('--low-first', 'the first character has the lowest power')
    .addOption(jsonOption());

  withRunFlags(
    command(
      'verify',
      "check a problem's tests, validator, checker and solutions",
      () => import('./commands/verify.ts'),
    ),
  )
    .argument('[problem...]', `${PROBLEM}; or a problem set (default: every built-in problem)`)
    .option('--accept', 'record the checksums of the tests as they are now')
    .option(
      '--margin <factor>',
      'how far from the time limit each solution must stay; slow ones run that many times the limit (default: 2)',
      numberFrom(1, 10),
    )
    .addOption(repeatable('--skip <file>', 'do not run the solution whose path ends in this'))
    .option('--strict', 'also exit with status 1 after a warning')
    .option('--no-solutions', 'check all but the solutions, which is much faster')
    .addOption(seedOption())
    .addOption(jsonOption());

  withRunFlags(
    withScoringFlags(withLimitFlags(command('grade', 'judge a class', () => import('./commands/grade.ts')))),
  )
    .argument('<problem>', `a homework.yaml of several problems, or ${PROBLEM}`)
    .argument(
      '<class>',
      'a zip or folder: from Moodle, Canvas, Blackboard, Brightspace or Gradescope, or with a file or folder for each student',
    )
    .requiredOption('--out <dir>', 'where the grades, report and feedback go')
    .addOption(repeatable('--pattern <glob>', "which of a student's files is the program, such as 'main.*'"))
    .addOption(languageOption())
    .option('--zip-encoding <name>', 'how to read names that are not in Unicode (default: cp437)')
    .option('--gradebook <file>', "fill in a copy of your course system's exported CSV")
    .option('--column <name>', "the gradebook's column for these grades")
    .option(
      '--out-of <points>',
      "scale the gradebook's grades to this full score (default: the one that it states)",
      numberFrom(0.01, 1e6),
    )
    .addOption(repeatable('--starter <file>', 'code that everyone was given, to ignore in similar pairs'))
    .addOption(repeatable('--forbid <name>', 'list the students who call this library function'))
    .option('--hack-penalty <points>', 'what a hacked program loses (default: 0)', numberFrom(0, 1e6))
    .option('--no-hack', "do not try to break students' programs beyond the tests")
    .addOption(specOption())
    .option('--rejudge', 'ignore the results of earlier runs')
    .addOption(queueOption('have workers judge, through Redis'))
    .option('--wait <seconds>', 'how long to wait for a worker or for Redis', numberFrom(1, 86_400), 20)
    .addOption(jsonOption());

  withRunFlags(
    command('worker', 'judge for a `grade --queue` elsewhere', () => import('./commands/worker.ts')),
  )
    .addOption(queueOption('the Redis server, as redis://host:port').makeOptionMandatory())
    .addOption(specOption())
    .addOption(repeatable('--problem <folder>', "this machine's copy of a problem that is not built in"));

  command('new', 'make a working problem folder to edit', () => import('./commands/new.ts'))
    .argument('<name>', 'the folder to make')
    .option(
      '--lang <language>',
      'what its generator, checker and solutions are written in (default: typescript)',
    )
    .option(
      '--function <signature>',
      "its solutions are a function, such as 'int countParts(string s, int k)'",
    )
    .option('--from <problem>', 'start from a copy of this problem')
    .addOption(jsonOption());

  withRunFlags(
    withScoringFlags(
      command(
        'export',
        'export a problem for another judge, or for printing',
        () => import('./commands/export.ts'),
      ),
    ),
    { parallel: false },
  )
    .argument(
      '<problem...>',
      `${PROBLEM}; several, or a problem set, make a booklet, a practice page or a contest`,
    )
    .addOption(statementOption())
    .addOption(new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption('--out <path>', 'a folder, or a file ending in .zip, .html or .pdf')
    .addOption(seedOption())
    .option('--pass-fail', 'no points for groups: all tests must pass')
    .option(
      '--minutes <n>',
      "the autograder's timeout, as set on Gradescope (default: 10)",
      numberFrom(0.1, 40),
    )
    .addOption(
      new Option(
        '--visibility <when>',
        'when students see their results on Gradescope (default: visible)',
      ).choices(VISIBILITIES),
    )
    .option('--editorial', 'add the editorials to html, pdf or practice')
    .option(
      '--groups <names>',
      'for practice: the groups of your own problem that students may see, with commas between',
      (text, earlier: string[] | undefined) => [
        ...(earlier ?? []),
        ...text
          .split(',')
          .map((name) => name.trim())
          .filter(Boolean),
      ],
    )
    .option('--no-lessons', 'for practice: leave out the course')
    .option('--no-solutions', "for practice: leave out the lessons' code")
    .option('--title <title>', "the booklet's title")
    .addOption(jsonOption());

  command(
    'autograder',
    'what an exported Gradescope package runs',
    () => import('./commands/autograder.ts'),
    { hidden: true },
  ).arguments('<source> [submission] [results]');

  withRunFlags(
    command('serve', 'open the practice page', () => import('./commands/serve.ts')),
    { parallel: false },
  )
    .argument(
      '[problem...]',
      'problems or packages to offer beside the built-in problems, or a problem set to offer alone',
    )
    .option('--no-lessons', 'leave out the course')
    .option('--no-solutions', "leave out the editorials, and the lessons' code")
    .addOption(statementOption())
    .option(
      '--port <n>',
      'the port on 127.0.0.1, or 0 for any free one',
      numberFrom(0, 65_535, { whole: true }),
      8061,
    );

  command(
    'doctor',
    'show the languages, sandbox and speed of this machine',
    () => import('./commands/doctor.ts'),
  ).addOption(jsonOption());

  return program;
}
