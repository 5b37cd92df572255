import type { Point } from '@hurstlab/core';
import type { Progress } from '@hurstlab/harness';
import type { Question, ReadOptions } from '@hurstlab/readers';

// What the page and its worker say to each other. It is all plain data.

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** One series of a file, as little as the page needs to offer it. */
export interface Preview {
  readonly name: string;
  readonly count: number;
  readonly times?: readonly [first: string, last: string];
  readonly points: readonly Point[];
  readonly choice: Pick<ReadOptions, 'column' | 'select'>;
}

export interface Survey {
  readonly series: readonly Preview[];
  /** Why the other columns cannot be analysed. */
  readonly faults: readonly string[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** What the user chose to have done with a file. */
export interface Settings {
  readonly data: Omit<ReadOptions, 'covariates'> & { readonly transform?: readonly string[] };
  /** An analysis, or else series to generate. */
  readonly analysis?: string;
  readonly generate?: { readonly count: number; readonly length?: number; readonly after?: boolean };
  readonly followUps?: readonly string[];
  readonly horizon?: number;
  readonly rolling?: { readonly window: number; readonly step: number };
}

/** The files of a run directory, by name. */
export type Outputs = ReadonlyMap<string, Uint8Array>;

export interface Requests {
  readonly survey: {
    readonly input: { readonly file: Upload; readonly options: ReadOptions };
    readonly output: Survey | Question;
  };
  readonly analyse: {
    readonly input: { readonly file: Upload; readonly settings: Settings };
    readonly output: Outputs;
  };
  readonly run: {
    readonly input: { readonly spec: string; readonly files: readonly Upload[] };
    readonly output: Outputs;
  };
}

export type Request = {
  [Kind in keyof Requests]: { readonly kind: Kind; readonly input: Requests[Kind]['input'] };
}[keyof Requests];

/** A worker is told first whether it conducts runs, with the script to start helpers from, or helps with one. */
export type Opening = { readonly script: Blob } | { readonly job: unknown };

/** Why a request was refused. */
export interface Fault {
  readonly text: string;
  /** Of the edited spec, from 1. */
  readonly line?: number;
}

export type Answer =
  { readonly progress: Progress } | { readonly output: unknown } | { readonly faults: readonly Fault[] };

/** The name under which the edited spec is read. */
export const SPEC_NAME = 'spec.yaml';
