import type { Fix, Path } from '@hurstlab/core';
import type { Progress } from '@hurstlab/harness';
import type { Language } from './languages.ts';

// What the lines hold. docs/serve.md describes them for a caller.

export type Id = string | number;
export type Arguments = Readonly<Record<string, unknown>>;

export interface Request {
  readonly id: Id;
  readonly call: string;
  readonly args?: Arguments;
  /** Where relative paths start. By default, where they did for the last request. */
  readonly directory?: string;
}

export interface Failure {
  /** `input` is a fault in what was asked, and `failure` any other. */
  readonly kind: 'input' | 'failure' | 'cancelled';
  readonly message: string;
  readonly faults?: readonly { readonly message: string; readonly path: Path }[];
}

export interface Caution {
  readonly code: string;
  readonly message: string;
  /** For our own clients' functions on a series, each is the arguments to change. */
  readonly fixes?: readonly (Fix | Arguments)[];
}

export interface Reply {
  /** What the library's function returns. */
  readonly result: unknown;
  readonly warnings: readonly Caution[];
  readonly notes?: readonly string[];
  /** Where a result has a row for each time: the row of `values` at which it starts, and the times that those lack. */
  readonly rows?: { readonly first?: number; readonly merged?: number; readonly times?: readonly string[] };
  /** Of a run: the draws of each fit that has them. */
  readonly draws?: unknown;
  /** What our own clients need to show it. */
  readonly view?: object;
}

/** What one call knows of its caller. */
export interface Caller {
  readonly language?: Language;
  /** Counts the requests of this process. */
  readonly serial: number;
  tell(progress: Progress): void;
}

/** From the front to the thread that works. */
export interface Order {
  readonly request: Request;
  readonly serial: number;
}

/** And back. */
export interface Line {
  readonly text: string;
  readonly isLast: boolean;
}
