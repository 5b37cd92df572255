/** The contributions that stand in where none is named. */
export interface Defaults {
  readonly model: string;
  readonly estimator: string;
  /** The estimator of a method whose parameters all come from a stored fit. */
  readonly asGiven: string;
  /** The analysis that chooses a model to generate series from, where a run has no other. */
  readonly generator: string;
  /** Those that follow a fit to data, a fit that is drawn, and any fit of a run that forecasts, or that generates series. */
  readonly followUps: Readonly<Record<'checks' | 'charts' | 'forecast' | 'generate', string>>;
}

export interface Release {
  readonly version: string;
  readonly defaults: Defaults;
}

/** Its shards do not say which release made them, and its backtests did not know which values were filled in. */
export const FIRST_RELEASE: string = '0.1.0';

/** Their analyses planned without knowing whether a forecast was wanted. */
export const RELEASES_WITHOUT_AUTO: readonly string[] = [FIRST_RELEASE, '0.2.0'];
