export const SANDBOX_LEVELS = ['namespaces', 'landlock', 'none'] as const;

/** From the strongest to none at all. docs/sandbox.md says what each stops. */
export type SandboxLevel = (typeof SANDBOX_LEVELS)[number];

export interface BoxLimits {
  cpuMs: number;
  wallMs: number;
  memoryKiB: number;
  outputBytes: number;
  scratchBytes: number;
  /** Processes and threads together. */
  tasks: number;
}

export interface BoxSpec {
  /** The host folder that holds the program. Only a compiler may write to it. */
  folder: string;
  compiling: boolean;
  /** A package's own validator, checker, generator or build script. It may start other processes, and starts in `folder`. */
  scripted?: boolean;
  /** A host folder that it may write files in, and starts in. */
  desk?: string;
  /** Given the paths at which the box sees `folder` and `desk`. */
  launch: (folder: string, desk?: string) => { command: string[]; env?: Record<string, string> };
  /** The toolchain's files and folders, beyond the system's own. */
  readable: string[];
  /** Kept from the program even where they lie inside a readable folder. */
  hidden: string[];
  limits: BoxLimits;
}

export type Ending =
  'exited' | 'signalled' | 'cpu-limit' | 'wall-limit' | 'memory-limit' | 'output-limit' | 'task-limit';

export interface RunOutcome {
  ending: Ending;
  /** The exit status, or the number of the signal. */
  code: number;
  cpuMs: number;
  wallMs: number;
  /** 0 where it cannot be measured. */
  memoryKiB: number;
  stdout: Buffer;
  /** Its first and last 16 KiB. */
  stderr: string;
}

/** Runs one command, one input at a time. A failure of the box itself is thrown, never returned. */
export interface Box {
  run(input: Uint8Array): Promise<RunOutcome>;
  /** Also ends a run that is under way. */
  close(): void;
}

export interface Sandbox {
  level: SandboxLevel;
  /** Why each stronger level could not be used. */
  refusals: string[];
  /** At level none: the program that measures CPU time and memory, where it could be built. */
  meter?: string;
  open(spec: BoxSpec): Box;
}

/** Whether it knows a run's CPU time and memory, and not only its elapsed time. */
export const measures = ({ level, meter }: Sandbox): boolean => level !== 'none' || meter !== undefined;

/** The usual level goes without its name, which means nothing to a newcomer. */
export const describeLevel = (level: string): string =>
  level === 'namespaces'
    ? 'fully isolated from your files'
    : `${level === 'none' ? 'not isolated' : 'isolated'} from your files (sandbox: ${level})`;
