// 'hashjudge': the algorithms, the helpers for problems, and the judge.
export * from './generators/kit.ts';
export { InputError, JudgeError } from './judge/base/errors.ts';
export { judge, type JudgeOptions } from './judge/core/judge.ts';
export type { Failure, GroupResult, JudgeEvent, JudgeResult, TestResult } from './judge/core/result.ts';
export { Scheduler } from './judge/core/scheduler.ts';
export type { ExportOptions } from './judge/formats/export.ts';
export type { HackOptions, HackResult } from './judge/hack/hack.ts';
export type { HardenOptions, HardenResult } from './judge/harden/harden.ts';
export { loadLanguages } from './judge/languages/registry.ts';
export { CompileError } from './judge/languages/types.ts';
export { readSource, sourceFromText } from './judge/languages/source.ts';
export type { Source } from './judge/languages/types.ts';
export { listProblems } from './judge/formats/open.ts';
export {
  buildTestSet,
  exportProblems,
  hack,
  harden,
  loadProblem,
  openTests,
  stress,
  verify,
  type Problem,
} from './judge/library.ts';
export type { Test, TestSet, Verdict } from './judge/problem/types.ts';
export type { StressOptions, StressResult } from './judge/stress/stress.ts';
export type { Verification, VerifyOptions } from './judge/verify/verify.ts';
export { chooseSandbox } from './judge/sandbox/sandbox.ts';
export type { Sandbox, SandboxLevel } from './judge/sandbox/types.ts';
