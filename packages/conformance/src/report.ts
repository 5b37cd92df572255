import type { Use } from '@hurstlab/core';

export interface CheckResult {
  /** Such as `estimator "gph"`. */
  readonly subject: string;
  readonly check: string;
  readonly passed: boolean;
  readonly message: string;
}

export interface CheckReport {
  readonly passed: boolean;
  readonly checks: readonly CheckResult[];
}

/** How to check one contribution. */
export interface CheckSetting {
  /** Its options. */
  readonly options?: Readonly<Record<string, unknown>>;
  /** The model that an estimator fits, that a summary describes, that a follow-up is given, or that is a test's null. By default fractional noise. For a joint kind, a joint model. */
  readonly model?: string | Use;
  /** Parameter values at which a model is checked or simulated. The rest are chosen inside their supports. */
  readonly values?: Readonly<Record<string, number>>;
  /** The length of the series that it is tried on. */
  readonly n?: number;
  /** Series at each value of d, or under a test's null. */
  readonly replications?: number;
}

export interface CheckOptions {
  /** By id. */
  readonly settings?: Readonly<Record<string, CheckSetting>>;
  readonly onCheck?: (result: CheckResult) => void;
}
