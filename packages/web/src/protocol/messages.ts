import type { Point } from '@hurstlab/core';
import type { Progress } from '@hurstlab/harness';
import type { Question, ReadOptions } from '@hurstlab/readers';

// What the page and its worker say to each other. It is all plain data.

export interface Upload {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** How much of a series there is. */
export interface Extent {
  readonly name: string;
  /** Of its values, without the gaps. */
  readonly count: number;
  readonly gaps: number;
  /** Times if it has them, and otherwise rows. */
  readonly span: readonly [first: string, last: string];
  readonly isDated: boolean;
}

/** One series of a file, as little as the page needs to offer it. */
export interface Preview extends Extent {
  readonly points: readonly Point[];
  readonly choice: Pick<ReadOptions, 'column' | 'select'>;
  /** Its FRED-MD transformation code. */
  readonly code?: number;
}

/** A column that cannot be analysed. */
export interface Unread {
  readonly name: string;
  readonly fault: string;
  /** The text at fault, where it could be taken for a gap. */
  readonly badCell?: string;
}

export interface Survey {
  readonly series: readonly Preview[];
  readonly unread: readonly Unread[];
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
}

/** What the user chose to have done with a file. */
export interface Settings {
  readonly data: Omit<ReadOptions, 'covariates'> & {
    readonly transform?: readonly string[];
    readonly transformCodes?: boolean;
  };
  /** Several series, each on its own. */
  readonly isPanel?: boolean;
  /** An analysis, or else series to generate. */
  readonly analysis?: string;
  readonly generate?: { readonly count: number; readonly length?: number; readonly after?: boolean };
  readonly followUps?: readonly string[];
  readonly horizon?: number;
  readonly rolling?: { readonly window: number; readonly step: number };
}

/** The files of a run directory, by name. */
export type Outputs = ReadonlyMap<string, Uint8Array>;

/** What to run: the choices of the first tab, or the text of the second. */
export type Order =
  { readonly file: Upload; readonly settings: Settings } | { readonly spec: string; readonly files: readonly Upload[] };

/** A series as the methods met it: within the range, and after these transforms. */
export interface Analysed extends Extent {
  readonly transform: readonly string[];
}

export interface Finished {
  readonly outputs: Outputs;
  /** None in a study. */
  readonly analysed: readonly Analysed[];
  /** Doubts about how the data were read. */
  readonly warnings: readonly string[];
  /** Of a panel: its stored tasks. The page holds them, since a worker is replaced whenever a request is cancelled. */
  readonly tasks?: Blob;
}

/** An id or a key that a spec can use. */
export interface Listed {
  readonly name: string;
  readonly description: string;
  readonly options: readonly { readonly name: string; readonly accepts: string; readonly description: string }[];
}

export interface Requests {
  readonly survey: {
    readonly input: { readonly file: Upload; readonly options: ReadOptions };
    readonly output: Survey | Question;
  };
  readonly run: { readonly input: Order; readonly output: Finished };
  /** One series of a panel that has been run. */
  readonly series: {
    readonly input: {
      readonly order: Order;
      readonly tasks: Blob;
      readonly name: string;
      readonly choice?: Preview['choice'];
    };
    readonly output: Finished;
  };
  readonly ids: {
    readonly input: undefined;
    readonly output: readonly { readonly title: string; readonly entries: readonly Listed[] }[];
  };
}

export type Request = {
  [Kind in keyof Requests]: { readonly kind: Kind; readonly input: Requests[Kind]['input'] };
}[keyof Requests];

/** How the worker that conducts a run reaches a helper, which the page starts for it. */
export interface HelperPorts {
  /** For the helper. It brings the job and then the pieces of work, and takes the replies back. */
  readonly work: MessagePort;
  /** For the page. Any message to it ends the helper, and it sends back the cause of a crash. */
  readonly control: MessagePort;
}

/** The only message that a helper gets from the page. */
export type Opening = Pick<HelperPorts, 'work'>;

/** Why a request was refused. */
export interface Fault {
  readonly text: string;
  /** Of the edited spec, from 1. */
  readonly line?: number;
}

export type Answer =
  | { readonly helper: HelperPorts }
  | { readonly progress: Progress }
  | { readonly output: unknown }
  | { readonly faults: readonly Fault[] };

/** The name under which the edited spec is read. */
export const SPEC_NAME = 'spec.yaml';
