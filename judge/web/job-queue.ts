import { fork } from 'node:child_process';
import { join } from 'node:path';
import { KIT_ROOT } from '../base/places.ts';
import { Scheduler } from '../core/scheduler.ts';
import type { SandboxLevel } from '../sandbox/types.ts';
import type { Job, JobEvent } from './api.ts';

export const MAX_JOBS = 4;

/** Runs jobs one at a time, so that each is timed fairly. */
export class JobQueue {
  private readonly turns = new Scheduler(1);
  private readonly level: SandboxLevel;
  private length = 0;

  constructor(level: SandboxLevel) {
    this.level = level;
  }

  get isFull(): boolean {
    return this.length >= MAX_JOBS;
  }

  /** Ends after the job's last event, or as soon as it is cancelled. */
  async run(job: Job, cancel: AbortSignal, onEvent: (event: JobEvent) => void): Promise<void> {
    if (this.length++ > 0) onEvent({ type: 'progress', doing: 'Waiting for another job to finish' });
    const cancelled = new Promise((resolve) => cancel.addEventListener('abort', resolve));
    await Promise.race([
      cancelled,
      this.turns.shared(() => (cancel.aborted ? Promise.resolve() : this.inChild(job, cancel, onEvent))),
    ]);
    this.length--;
  }

  private inChild(job: Job, cancel: AbortSignal, onEvent: (event: JobEvent) => void): Promise<void> {
    return new Promise((resolve) => {
      const child = fork(join(KIT_ROOT, 'dist/job-process.js'), {
        stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      });
      let isOver = false;
      const dismiss = () => {
        isOver = true;
        if (child.connected) child.disconnect();
        // A child that is deep in arithmetic does not notice the disconnection.
        setTimeout(() => child.kill('SIGKILL'), 1000).unref();
      };
      const ended = () => {
        if (!isOver)
          onEvent({
            type: 'failed',
            heading: 'The judge failed',
            message: 'The job ended without a result. This is not your fault.',
          });
        isOver = true;
        resolve();
      };
      cancel.addEventListener('abort', dismiss);
      child.on('message', (event: JobEvent) => {
        if (isOver) return;
        if (event.type === 'done' || event.type === 'failed') dismiss();
        onEvent(event);
      });
      child.on('error', ended).on('exit', ended);
      child.send({ job, level: this.level });
    });
  }
}
