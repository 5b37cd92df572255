/** Open workers, each of which holds the job. */
export interface Workers {
  /** How many pieces of work can run at once. */
  readonly concurrency: number;
  /**
   * Hands a piece of work to some worker. Rejects with WorkerLost if the work kills its worker or takes over `seconds`,
   * which costs only the task to blame; any other rejection ends the run.
   */
  run(work: unknown, seconds?: number): Promise<unknown>;
  close(): Promise<void>;
}

/**
 * Carries work to wherever it is done. The job, the work and the answers are plain data that an executor does not look
 * into, and an answer depends on the job and the work only, so every executor gives the same results. They hold
 * typed arrays, so carry them in a form that keeps those, such as `v8.serialize`.
 */
export interface Executor {
  open(job: unknown): Promise<Workers>;
}
