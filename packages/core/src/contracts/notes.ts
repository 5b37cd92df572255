/** Another contribution, as an id or `{ use: id, …options }`. Without `use`, options to set on the one in use, or with null to remove. */
export type Change = string | Readonly<Record<string, unknown>>;

/** Changes that together might help. Whoever proposes them need not know where they would go, or whether they can. */
export interface Remedy {
  readonly model?: Change;
  readonly estimator?: Change;
  readonly test?: Change;
  /** Ids to `add`, at the end or `before` another, or one to `drop`. */
  readonly transform?: { readonly add?: readonly string[]; readonly before?: string; readonly drop?: string };
  readonly forecast?: { readonly horizon: number };
}

/** A value to put in the spec, or in the options of a library function. */
export interface Fix {
  readonly path: readonly (string | number)[];
  readonly value: unknown;
}

/** A reason not to trust a result. `code` is stable; `message` gives the cause and what to try. */
export interface Warning {
  readonly code: string;
  readonly message: string;
  /** What a plugin proposes, the best first. */
  readonly remedies?: readonly Remedy[];
  /** What a result has in their place: for each path, the first remedy that can be used there. Any one will do. */
  readonly fixes?: Fix[];
}

/** Facts about how a result was reached, such as a bandwidth or an acceptance rate. */
export type Details = Readonly<Record<string, number | string | boolean>>;
