import type { Verdict } from '../problem/types.ts';
import type { NamedHash } from '../analysis/names.ts';
import type { SpecShown } from '../search/specs.ts';

/** A failure that no collision explains. */
export interface Fault {
  input: string;
  expected: string;
  actual: string;
  verdict: Verdict;
}

/**
 * `weak`: not hacked, but its hash is fixed or has too few bits. `sound`: its base is random, under a large prime.
 * `unfinished`: the search ended early, or could not see the hash, so it says nothing either way.
 */
export type HackOutcome = 'hacked' | 'weak' | 'sound' | 'no-hash' | 'unfinished';

export const HEADLINES: Record<HackOutcome, string> = {
  hacked: 'Hacked.',
  weak: 'Not hacked. But the hash is weak.',
  sound: 'Not hacked. The hash looks safe.',
  'no-hash': 'Not hacked. No hash was seen.',
  unfinished: 'Not hacked. But the search did not finish, so the hash may still be weak.',
};

export interface HackResult extends SpecShown {
  outcome: HackOutcome;
  /** The hashes that the program was seen to use. Where one changes from run to run, this is its first. */
  seen: (NamedHash & { changes: boolean })[];
  hacked: boolean;
  /** Those whose own collision fooled it. Empty when the hash was not identified. */
  hashes: NamedHash[];
  lowFirst: boolean;
  /** The colliding strings, as they stand in the input. These and the next five are null when it was not hacked. */
  a: string | null;
  b: string | null;
  input: string | null;
  /** Null also when the right answer is not known. */
  expected: string | null;
  /** In its place: what a copy of the program with another base prints. Any other bug is still in that. */
  withOtherBase?: string;
  actual: string | null;
  verdict: Verdict | null;
  /** Who gave `expected`. */
  answeredBy: string | null;
  explanation: string;
  /** For a program that fails by luck: the share of its runs on `input` that failed. */
  failureRate?: number;
  /** A weakness that is no hack: a base that comes from the clock. */
  warning?: string;
  /** How far the inputs are known to be valid. It is for whoever chose the problem, and never for a student. */
  caveat?: string;
  fault?: Fault;
  /** Why the search ended. */
  stopped: 'found' | 'exhausted' | 'time' | 'runs' | 'faults' | 'stalls' | 'sample' | 'no-samples';
  runs: number;
  /** CPU time of the program's runs. */
  spentMs: number;
}
