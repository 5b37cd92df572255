/** A reason not to trust a result. `code` is stable; `message` gives the cause and what to try. */
export interface Warning {
  readonly code: string;
  readonly message: string;
}

/** Facts about how a result was reached, such as a bandwidth or an acceptance rate. */
export type Details = Readonly<Record<string, number | string | boolean>>;
