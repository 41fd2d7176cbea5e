import { existsSync, readdirSync } from 'node:fs';
import { delimiter, dirname, join, posix } from 'node:path';
import { realPath } from '../base/places.ts';
import { askProgram } from '../base/programs.ts';
import { beside, captures, codeOnly, linesFor, STARTER_NOTE, survey } from './shared.ts';
import { CompileError, type Behaviour } from './types.ts';

const QUIET_JVM = ['-XX:+UseSerialGC', '-XX:-UsePerfData', '-Xshare:auto'];
export const COMPILER_JVM = [...QUIET_JVM, '-XX:TieredStopAtLevel=1', '-Xss64m', '-Xmx1g'];
const OUTLINE =
  /(?<![.\p{L}\w$])(?:class|interface|enum|record)\s+([\p{L}_$][\p{L}\w$]*)|\bpublic\b|\bvoid\s+main\s*\((?=\s*(?:final\s+)?(?:java\.lang\.)?(?:String\s*(?:\[|\.|[\w$]+\s*\[)|\)))|[{};]/gu;

/** A file's package, its top-level classes, and the classes that have a main method. */
function outline(text: string) {
  const code = codeOnly(text);
  const [packageName = ''] = captures(code, /\bpackage\s+([\p{L}\w$.]+)\s*;/gu);
  const scopes: (string | undefined)[] = [];
  const found = { packageName, classes: [] as string[], publicClass: '', mains: [] as string[] };
  let pending: string | undefined;
  let isPublic = false;
  for (const [token, name] of code.matchAll(OUTLINE)) {
    if (name) {
      pending = name;
      if (scopes.length === 0) found.classes.push(name);
      if (scopes.length === 0 && isPublic) found.publicClass ||= name;
    } else if (token === 'public') isPublic = true;
    else if (token.startsWith('void')) {
      if (scopes.length < 20) found.mains.push(scopes.filter(Boolean).join('$'));
    } else {
      if (token === '{') scopes.push(pending);
      if (token === '}') scopes.pop();
      pending = undefined;
      isPublic = false;
    }
  }
  return found;
}

export const java: Behaviour = {
  mindsName: (name, text) =>
    outline(text).mains.length > 1 && outline(text).mains.includes(posix.parse(name).name),

  async inspect(program) {
    // javac hands a flag to its JVM only behind -J.
    const flag = `${/javac(\.exe)?$/i.test(program) ? '-J' : ''}-XshowSettings:properties`;
    const settings = await askProgram(program, flag, '-version');
    const home = realPath(
      /java\.home = (.*)/.exec(settings)?.[1].trim() ?? dirname(dirname(realPath(program))),
    );
    // Distributions keep a JDK's configuration under /etc and link to it.
    const configuration = existsSync('/etc')
      ? readdirSync('/etc').filter((name) => /^java|^crypto-policies$/.test(name))
      : [];
    return {
      version: `Java ${/java\.version = (.*)/.exec(settings)?.[1].trim() ?? ''}`,
      executable: join(home, 'bin', process.platform === 'win32' ? 'java.exe' : 'java'),
      readable: [home, ...configuration.map((name) => `/etc/${name}`)],
    };
  },

  /** The neighbours whose class this file names without declaring, and the classes that it imports. */
  imports(path, text, tree) {
    const code = codeOnly(text);
    const { packageName, classes } = outline(text);
    const declared = new Set([
      ...classes,
      ...captures(code, /\b(?:class|interface|enum|record)\s+([\p{L}\w$]+)/gu),
    ]);
    const words = new Set(code.match(/(?<![\p{L}\w$])[\p{L}_$][\p{L}\w$]*/gu));
    const top = beside(path, '../'.repeat(packageName ? packageName.split('.').length : 0));
    const packages = captures(code, /\bimport\s+(?:static\s+)?([\p{L}\w$.]+)/gu).map((name) =>
      name.split('.').filter((part) => /^\p{Ll}/u.test(part)),
    );
    const folders = new Set([
      posix.dirname(path),
      ...packages.flatMap((parts) => [posix.join(top, ...parts), beside(path, parts.join('/'))]),
    ]);
    const isUsed = (name: string) => words.has(name) && !declared.has(name);
    // Another solution in the same folder has a main of its own, and may declare classes of any name.
    const isNeeded = ([file, other]: [string, ReturnType<typeof outline>]) =>
      other.classes.some(
        (name) => isUsed(name) && (other.mains.length === 0 || posix.basename(file) === `${name}.java`),
      );
    return [...folders].flatMap((folder) =>
      survey(tree, folder, ['.java'], (_, content) => outline(content))
        .filter(isNeeded)
        .map(([file]) => file),
    );
  },

  async build(workspace) {
    const { entry, files } = workspace.source;
    const { packageName, classes, publicClass, mains } = outline(files[entry]);
    // javac insists that a file is named after its public class.
    const isCompact = mains.includes('');
    // A compact source file is itself a class, named after the file, and those in it are nested.
    const fileClass = isCompact ? (classes.includes('Main') ? 'CompactMain' : 'Main') : publicClass || 'Main';
    const renamed = `${fileClass}.java`;
    const entryPath = renamed in files && renamed !== entry ? `.entry/${renamed}` : renamed;
    workspace.write(entryPath, files[entry]);
    const paths = [entryPath, ...Object.keys(files).filter((path) => path !== entry)].map(
      (path) => `./${path}`,
    );
    const javac = [
      '-m',
      'jdk.compiler/com.sun.tools.javac.Main',
      '-encoding',
      'UTF-8',
      '-proc:none',
      '-nowarn',
    ];
    await workspace.run([
      workspace.toolchain.executable,
      ...COMPILER_JVM,
      ...javac,
      '-cp',
      'classes',
      '-d',
      'classes',
      ...paths,
    ]);
    if (mains.length === 0)
      throw new CompileError('No class has a main method. Add: public static void main(String[] args)');
    const main =
      [posix.parse(entry).name, publicClass, 'Main'].find((name) => mains.includes(name)) ?? mains[0];
    return [packageName, isCompact ? fileClass : main].filter(Boolean).join('.');
  },

  launch: ({ toolchain, folder, main, memoryMiB }) => ({
    // A small young generation leaves room for one array of nearly the whole limit.
    command: [
      toolchain.executable,
      ...QUIET_JVM,
      `-Xmx${memoryMiB}m`,
      `-Xmn${Math.ceil(memoryMiB / 12)}m`,
      `-Xss${Math.min(memoryMiB, 1024)}m`,
      '-Dfile.encoding=UTF-8',
      '-DONLINE_JUDGE=true',
      '-cp',
      [join(folder, 'classes'), toolchain.paths?.library].filter(Boolean).join(delimiter),
      main,
    ],
  }),

  starter: (fields) => `import java.io.IOException;
import java.util.StringTokenizer;

public class Main {
    public static void main(String[] args) throws IOException {
        StringTokenizer tokens = new StringTokenizer(new String(System.in.readAllBytes()));
${linesFor(fields, 8, ({ name, type, count }) => {
  const [kind, value] =
    type === 'word' ? ['String', 'tokens.nextToken()'] : ['long', 'Long.parseLong(tokens.nextToken())'];
  if (!count) return `${kind} ${name} = ${value};`;
  return [
    `${kind}[] ${name} = new ${kind}[(int) ${count}];`,
    `for (int i = 0; i < ${count}; i++) ${name}[i] = ${value};`,
  ];
})}

        System.out.println(0); // ${STARTER_NOTE}
    }
}
`,
};
