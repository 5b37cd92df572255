import { gapIndices, type Reference, type RequestedMethod, type Requests, type Series } from '@hurstlab/core';
import { sum } from '@hurstlab/numerics';
import type { Season } from './features/seasons.ts';
import type { Spread } from './features/spread.ts';
import { SHORTEST, type Judgement } from './judge.ts';
import type { MainModel } from './main-model.ts';

/** The name of the method that fits what the verdict found. */
export const MAIN = 'main';

/** An exact fit is quick up to this length, and up to so many values times the gaps or the terms that rule out tables. */
const [LONGEST_EXACT, MOST_CELLS] = [100_000, 300_000];
/** From here on Wald's interval is the likelihood ratio's. */
const LONG = 20_000;
/** The most terms of the mean that leave an exact fit its tables. */
const MOST_TABULATED = 14;
/** Straight lines across up to this share of a very long series move nothing that is printed. */
const NEGLIGIBLE_GAPS = 1e-4;

/** Beyond this length an exact fit of seasonal terms is slow. Through gaps its cost grows with the period, up to this one. */
const [LONGEST_SEASONAL, LONGEST_PERIOD] = [2500, 60];

/** Whether an estimator that cannot handle gaps may interpolate so many. */
const mayInterpolate = (gaps: number, n: number): boolean => gaps <= n / 10;

/** Gaps get an exact fit, whatever it costs. Seasonal terms, noise and a spread rule out tables as they do. */
function estimatorFor(n: number, gaps: number, terms: number, isUneven: boolean, isAside: boolean): Reference {
  const columns = gaps > 0 || terms > MOST_TABULATED || isUneven ? gaps + terms : 0;
  const isQuick = n <= LONGEST_EXACT && n * columns <= MOST_CELLS;
  if (!isQuick && gaps <= (n > LONGEST_EXACT ? NEGLIGIBLE_GAPS * n : 0)) return 'whittle';
  return { use: 'mle', restricted: true, ...((n > LONG || !isQuick || isAside) && { interval: 'wald' }) };
}

/** Beyond the longest exact fit, a search for the lags of `adf` would take longer than the verdict. */
function testsFor(n: number): Reference[] {
  return [
    { use: 'modified-rescaled-range', lags: 'schwert' },
    { use: 'qu', prewhiten: true },
    'kpss',
    n > LONGEST_EXACT ? { use: 'adf', lags: 12 } : 'adf',
  ];
}

export const seasonOption = ({ period, harmonics, jumps, start }: Season): object => ({
  period,
  harmonics,
  ...(jumps && { jumps }),
  ...(start !== undefined && { start }),
});

/** The options of `arfima` for the scale and the mean. */
function meanOptions({
  degree,
  shifts,
  seasons,
  scale,
}: Pick<MainModel, 'degree' | 'shifts' | 'seasons' | 'scale'>): object {
  return {
    ...(degree > 0 && { trend: degree }),
    ...(shifts.length > 0 && { shifts: shifts.map((index) => index + 1) }),
    ...(seasons.length > 0 && { seasons: seasons.map(seasonOption) }),
    ...(scale && { boxCox: scale }),
  };
}

function spreadOption({ season, change }: Spread): object {
  const waves = season?.harmonics.flatMap((harmonic, k): [string, number][] => {
    const { cos, sin } = season.waves[k];
    return 2 * harmonic < season.period
      ? [
          [`season1cos${harmonic}`, cos],
          [`season1sin${harmonic}`, sin],
        ]
      : [[`season1cos${harmonic}`, cos]];
  });
  const sizes = [...(waves ?? []), ...(change ? [['shift1', Math.log(change.ratio)] as const] : [])];
  return {
    ...(season && { seasons: [seasonOption(season)] }),
    ...(change && { shifts: [change.index + 1] }),
    sizes: Object.fromEntries(sizes.map(([name, size]) => [name, Number(size.toFixed(3))])),
  };
}

/** With k differences a fit reaches d = k + ½, which must lie a little above the held d, or else above the interval. */
function differencesFor({ d, model: { held } }: Judgement): number {
  if (held === undefined ? d.upper > 1.47 && d.lower > 0.55 : held > 1.48) return 2;
  return (held ?? d.upper) > 0.48 ? 1 : 0;
}

/** The likeliest explanation, fitted exactly where that is quick or where there are gaps. One that `isAside` from the answer has quick intervals. */
export function mainMethod({ values }: Series, judgement: Judgement, isAside: boolean = false): RequestedMethod {
  const { model } = judgement;
  const { p, q, held, degree, shifts, seasons, outliers, theta = [], spread, noise } = model;
  const terms = 2 + shifts.length + 2 * sum(seasons.map(({ harmonics }) => harmonics.length));
  const gaps = gapIndices(values).length + outliers.length;
  const n = values.length;
  const isCostly =
    model.seasonal !== undefined && n > LONGEST_SEASONAL && (gaps === 0 || model.seasonal.period > LONGEST_PERIOD);
  // With too many gaps for whittle, the seasonal terms are given up.
  const seasonal = isCostly && !mayInterpolate(gaps, n) ? undefined : model.seasonal;
  const estimator =
    isCostly && seasonal ? 'whittle' : estimatorFor(n, gaps, terms, Boolean(seasonal ?? spread ?? noise), isAside);
  const differences = differencesFor(judgement);
  return {
    model: {
      use: 'arfima',
      p,
      q: q + theta.length,
      differences,
      ...(seasonal && { seasonal }),
      ...(noise && { noise }),
      ...meanOptions({ ...model, degree: degree < differences ? 0 : degree }),
      // A spread is that about a mean, which differences remove.
      ...(spread && differences === 0 && { spread: spreadOption(spread) }),
    },
    estimator,
    fixed: {
      ...(held !== undefined && { d: held }),
      ...(model.holdsSlope && differences < 2 && { trend1: judgement.slope.estimate }),
      ...Object.fromEntries(theta.map((coefficient, k) => [`theta${k + 1}`, coefficient])),
    },
    omit: outliers,
  };
}

function viewWithout(mean: object): Pick<RequestedMethod, 'subtract'> {
  return Object.keys(mean).length > 0 ? { subtract: { use: 'arfima', ...mean } } : {};
}

/** Three estimators that assume less, on what the main fit's mean leaves, and without its outliers. */
function simplerMethods(
  n: number,
  { d: { estimate, lower, upper }, model }: Judgement,
): Record<string, RequestedMethod> {
  const differences = estimate > 1.25 ? 2 : Number(estimate >= 0.5);
  const view = { ...viewWithout(meanOptions(model)), ...(model.outliers.length > 0 && { omit: model.outliers }) };
  return {
    'local-whittle': {
      estimator: n > LONG || differences === 2 ? 'extended-local-whittle' : 'exact-local-whittle',
      ...view,
    },
    gph: {
      estimator: { use: 'gph', differences, taper: estimate < -0.5 ? 1 : differences },
      ...view,
      // Its own wide interval may reach the edge of its range, but the verdict's shows that d is inside.
      ...(lower > -0.5 && upper < 0.5 && { dismiss: ['range-edge'] }),
    },
    wavelet: { estimator: { use: 'wavelet-whittle', moments: differences === 2 ? 3 : 2 }, ...view },
  };
}

/** The main fit and, where the gaps allow, the simpler methods and the tests. These ask about trends and shifts, so they keep them. */
export function requestsFor(series: Series, judgement: Judgement): Requests {
  if (judgement.count < SHORTEST) return {};
  const { model } = judgement;
  const [n, gaps] = [series.values.length, gapIndices(series.values).length];
  const methods = {
    [MAIN]: mainMethod(series, judgement),
    ...(mayInterpolate(gaps + model.outliers.length, n) && simplerMethods(n, judgement)),
  };
  if (!mayInterpolate(gaps, n)) return { methods };
  const testsSee = viewWithout(meanOptions({ ...model, degree: 0, shifts: [] }));
  return { methods, tests: testsFor(n), ...(testsSee.subtract && { testsSee }) };
}
