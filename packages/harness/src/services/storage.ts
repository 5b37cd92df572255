/** Part `index` of `count`, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

export interface ShardMark extends Shard {
  /** A hash of the whole run that this is a shard of. */
  readonly plan: string;
  /** Of the hurstlab that ran it. Release 0.1.0 wrote none. */
  readonly version?: string;
}

/** Lines of text that outlast a crash. A line is stored whole or not at all. */
export interface Lines {
  read(): Iterable<string>;
  append(line: string): void;
  clear(): void;
}

/** A file's content: whole, or in pieces that are made as they are written. */
export type FileText = string | Iterable<string>;

/** Holds numbers outside memory until its store is closed, and gives what fetches them. */
export interface Scratch {
  put(numbers: Float64Array): () => Float64Array;
}

/** For a run that has no disk. */
export const IN_MEMORY: Scratch = { put: (numbers) => () => numbers };

/** Where one run keeps its tasks and outputs. No other run can write there until it is closed. */
export interface RunStore {
  readonly tasks: Lines;
  readonly scratch: Scratch;
  /** How a spec that is kept here names a file. */
  pathTo(file: string): string;
  /** Replaces the last run's spec and outputs, but nothing of the user's. Returns what the user should be told. */
  write(spec: string, outputs: ReadonlyMap<string, FileText>, shard?: ShardMark): string[];
  close(): void;
}

export interface StoredShard extends ShardMark {
  readonly specFile: string;
  readonly tasks: Lines;
}

export interface Storage {
  /** Throws an InputError for a place that is in use, or holds something else. */
  open(place: string): RunStore;
  shardAt(place: string): StoredShard | undefined;
}
