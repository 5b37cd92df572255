/** Open workers, each of which holds the job. */
export interface Workers {
  /** How many pieces of work can run at once. */
  readonly concurrency: number;
  /** Hands a piece of work to some worker. Rejects if that worker dies. */
  run(work: unknown): Promise<unknown>;
  close(): Promise<void>;
}

/**
 * Carries work to wherever it is done. The job, the work and the answers are plain data that an executor does not look
 * into, and an answer depends on the job and the work only, so every executor gives the same results.
 */
export interface Executor {
  open(job: unknown): Promise<Workers>;
}
