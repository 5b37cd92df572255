// Written by `npm run generate`.
import type { Reference } from '@hurstlab/core';

/** By kind and id. */
export interface BuiltInOptions {
  model: {
    /** Fractionally integrated ARMA, with an exact likelihood and exact simulation in O(n log n) */
    arfima: {
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** MA order; auto chooses it by the criterion */
      readonly q?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** The highest order that q: auto tries (default 2) */
      readonly maxQ?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** Fit through this many differences: d lies in (−0.5, 0.5) for 0, (−0.5, 1.5) for 1, (0.5, 2.5) for 2 */
      readonly differences?: number;
      /** ARMA terms and differences in B^period, as { period, p, q, differences }, with coefficients Phi1… and Theta1… */
      readonly seasonal?: {
        /** Values in one cycle */
        readonly period: number;
        /** Seasonal AR order, with coefficients Phi1… */
        readonly p?: number;
        /** Seasonal MA order, with coefficients Theta1… */
        readonly q?: number;
        /** How many differences 1 − B^period are taken */
        readonly differences?: number;
      };
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Give the differenced series a mean, called drift */
      readonly drift?: boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
      readonly shifts?: readonly number[];
      /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
      readonly seasons?: readonly {
        readonly period: number;
        readonly harmonics?: readonly number[];
        /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
        readonly start?: number;
        /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
        readonly jumps?: readonly {
          readonly at: number;
          readonly by: number;
        }[];
      }[];
      /** Model ((x + offset)^lambda − 1)/lambda, or at lambda = 0 its logarithm. Likelihoods and forecasts stay those of x */
      readonly boxCox?: {
        readonly lambda: number;
        readonly offset?: number;
      };
      /** A known profile that multiplies the deviations from the mean. Its logarithm has seasons and shifts as a mean does, and sizes gives each term's coefficient: { shifts: [601], sizes: { shift1: -0.7 } } halves them from position 601 on */
      readonly spread?: {
        /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
        readonly seasons?: readonly {
          readonly period: number;
          readonly harmonics?: readonly number[];
          /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
          readonly start?: number;
          /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
          readonly jumps?: readonly {
            readonly at: number;
            readonly by: number;
          }[];
        }[];
        /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
        readonly shifts?: readonly number[];
        readonly sizes: Readonly<Record<string, unknown>>;
      };
      /** The distribution of the shocks */
      readonly innovations?: Reference;
      /** Add white noise of variance noiseVariance to the series, before any differences */
      readonly noise?: boolean;
    };
    /** Gaussian noise about a level that follows a two-state Markov chain */
    'regime-switching': Record<never, never>;
    /** ARFIMA whose orders are unknown, and averaged over by reversible jump */
    'rj-arfima': {
      /** Highest AR order */
      readonly maxP?: number;
      /** Highest MA order */
      readonly maxQ?: number;
      /** The prior of (p, q) is proportional to λ^(p+q)/(p! q!) */
      readonly lambda?: number;
      /** Fit through this many differences: d lies in (−0.5, 0.5) for 0, (−0.5, 1.5) for 1, (0.5, 2.5) for 2 */
      readonly differences?: number;
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Give the differenced series a mean, called drift */
      readonly drift?: boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
      readonly shifts?: readonly number[];
      /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
      readonly seasons?: readonly {
        readonly period: number;
        readonly harmonics?: readonly number[];
        /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
        readonly start?: number;
        /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
        readonly jumps?: readonly {
          readonly at: number;
          readonly by: number;
        }[];
      }[];
      /** The distribution of the shocks */
      readonly innovations?: Reference;
    };
    /** Gegenbauer ARMA: long memory at any frequencies, with exact autocovariances */
    garma: {
      /** One for each cycle, with memory D1, D2, …; period is in time steps, or auto for the periodogram's highest peak */
      readonly factors?: readonly {
        readonly period: number | 'auto';
      }[];
      /** Add ordinary long memory, d */
      readonly origin?: boolean;
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** MA order; auto chooses it by the criterion */
      readonly q?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** The highest order that q: auto tries (default 2) */
      readonly maxQ?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** The distribution of the shocks */
      readonly innovations?: Reference;
    };
    /** Seasonal ARFIMA: (1 − B)^d (1 − B^period)^D1, with ordinary and seasonal ARMA terms */
    sarfima: {
      /** Time steps in a season; for a longer one, use garma with a few harmonics */
      readonly period: number;
      /** Seasonal AR order, with coefficients Phi1… */
      readonly seasonalP?: number;
      /** Seasonal MA order, with coefficients Theta1… */
      readonly seasonalQ?: number;
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** MA order; auto chooses it by the criterion */
      readonly q?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** The highest order that q: auto tries (default 2) */
      readonly maxQ?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** The distribution of the shocks */
      readonly innovations?: Reference;
    };
    /** Independent Gaussian steps, whose forecast is the last value plus any drift */
    'random-walk': {
      /** Give the differenced series a mean, called drift */
      readonly drift?: boolean;
    };
    /** ARMA after whole differences, with an exact likelihood */
    arima: {
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** MA order; auto chooses it by the criterion */
      readonly q?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** The highest order that q: auto tries (default 2) */
      readonly maxQ?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** How often the series is differenced; auto counts the unit roots by the adf test at 5% */
      readonly differences?: number | 'auto';
      /** ARMA terms and differences in B^period, as { period, p, q, differences }, with coefficients Phi1… and Theta1… */
      readonly seasonal?: {
        /** Values in one cycle */
        readonly period: number;
        /** Seasonal AR order, with coefficients Phi1… */
        readonly p?: number;
        /** Seasonal MA order, with coefficients Theta1… */
        readonly q?: number;
        /** How many differences 1 − B^period are taken */
        readonly differences?: number;
      };
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Give the differenced series a mean, called drift */
      readonly drift?: boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
      readonly shifts?: readonly number[];
      /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
      readonly seasons?: readonly {
        readonly period: number;
        readonly harmonics?: readonly number[];
        /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
        readonly start?: number;
        /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
        readonly jumps?: readonly {
          readonly at: number;
          readonly by: number;
        }[];
      }[];
    };
    /** An autoregression whose Gaussian shocks have a GARCH(1,1) variance */
    'ar-garch': {
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
    };
    /** A regression of the series on its own lags and on other columns, by least squares */
    arx: {
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** Columns that enter beside the lags, untransformed, with coefficients impact_NAME */
      readonly regressors?: readonly string[];
    };
    /** The average of rival models that the estimator auto chooses, and forecasts with */
    blend: {
      /** The seasons and the fitted rivals, as a fit's model has them. By default they are chosen for each series */
      readonly chosen?: Readonly<Record<string, unknown>>;
    };
    /** Fractional Gaussian noise, with H = d + ½; summed, it is fractional Brownian motion */
    fgn: {
      /** Sums of the noise: 1 is fractional Brownian motion, with d from 0.5 to 1.5 */
      readonly differences?: number;
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Give the differenced series a mean, called drift */
      readonly drift?: boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
      readonly shifts?: readonly number[];
      /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
      readonly seasons?: readonly {
        readonly period: number;
        readonly harmonics?: readonly number[];
        /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
        readonly start?: number;
        /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
        readonly jumps?: readonly {
          readonly at: number;
          readonly by: number;
        }[];
      }[];
      /** Add white noise of variance noiseVariance to the series, before any differences */
      readonly noise?: boolean;
    };
    /** Fractional noise's spectrum times exp(Σ c_k cos kλ): short memory with no roots to cancel or to stay within */
    fexp: {
      /** Number of cosines; auto chooses up to 5 by the criterion */
      readonly order?: number | 'auto';
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
      readonly shifts?: readonly number[];
      /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
      readonly seasons?: readonly {
        readonly period: number;
        readonly harmonics?: readonly number[];
        /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
        readonly start?: number;
        /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
        readonly jumps?: readonly {
          readonly at: number;
          readonly by: number;
        }[];
      }[];
      /** Add white noise of variance noiseVariance to the series, before any differences */
      readonly noise?: boolean;
    };
    /** Tempered ARFIMA: a power law that gives way to short memory, and so is stationary for any d */
    artfima: {
      /** AR order; auto chooses it by the criterion */
      readonly p?: number | 'auto';
      /** MA order; auto chooses it by the criterion */
      readonly q?: number | 'auto';
      /** The highest order that p: auto tries (default 2) */
      readonly maxP?: number;
      /** The highest order that q: auto tries (default 2) */
      readonly maxQ?: number;
      /** What an order of auto minimises (default bic) */
      readonly criterion?: 'aic' | 'bic';
      /** Degree of a polynomial trend in t = 1…n, with coefficients trend1…; true means 1 */
      readonly trend?: number | boolean;
      /** Columns of the data file that enter the mean, untransformed, with coefficients beta_NAME; a study draws them as standard normal noise */
      readonly regressors?: readonly string[];
      /** Level shifts, with sizes shift1…: for each, the position in the series of the first value at the new level. It counts within what is fitted, so it does not suit a rolling window */
      readonly shifts?: readonly number[];
      /** Fixed seasons or cycles: a cosine and a sine in t = 1…n at each harmonic, by default the first, with coefficients season1cos1, season1sin1… */
      readonly seasons?: readonly {
        readonly period: number;
        readonly harmonics?: readonly number[];
        /** What the season's clock reads at the first value (default 1), such as 4 for monthly values from April */
        readonly start?: number;
        /** Where the season's clock moves on by more or less than a row, as at a change to summer time: the position, and the extra rows */
        readonly jumps?: readonly {
          readonly at: number;
          readonly by: number;
        }[];
      }[];
      /** Add white noise of variance noiseVariance to the series, before any differences */
      readonly noise?: boolean;
    };
    /** The heterogeneous autoregression of realised variance on its own daily, weekly and monthly means */
    har: {
      /** The lengths of the means, each with a coefficient such as beta5 */
      readonly lags?: readonly number[];
    };
    /** FIGARCH(1, d, 1): uncorrelated returns whose variance has long memory */
    figarch: {
      /** Where the filter of past squares is cut */
      readonly lags?: number;
    };
  };
  estimator: {
    /** Exact maximum likelihood from several starts, with standard errors, AIC and BIC */
    mle: {
      /** Maximise the restricted likelihood, which has the mean's terms integrated out and gives a less biased d */
      readonly restricted?: boolean;
      /** For memory parameters; by default likelihood-ratio. wald is estimate ± z·sd */
      readonly interval?: 'likelihood-ratio' | 'wald';
    };
    /** Whittle's approximate maximum likelihood, on the whole periodogram */
    whittle: Record<never, never>;
    /** Estimates nothing: takes a model with every parameter fixed, for its likelihood, residuals and forecasts */
    'as-given': {
      /** A posterior's draws by parameter, one chain after another, as reuse writes them */
      readonly draws?: {
        readonly chains: number;
        readonly columns: Readonly<Record<string, unknown>>;
      };
    };
    /** The exact posterior, by a sampler that finds the modes first and needs no tuning */
    mcmc: {
      /** Number of chains */
      readonly chains?: number;
      /** Draws kept from each chain */
      readonly draws?: number;
      /** Steps of each chain before any is kept */
      readonly warmup?: number;
      /** Steps for each kept draw; by default it is doubled while the diagnostics are poor */
      readonly thin?: number;
      /** Estimate the log evidence, for Bayes factors */
      readonly evidence?: boolean;
    };
    /** The exact posterior, by one truncated normal random walk on d and the ARMA part */
    'mcmc-simultaneous': {
      /** Number of chains */
      readonly chains?: number;
      /** Draws kept from each chain */
      readonly draws?: number;
      /** Steps of each chain before any is kept */
      readonly warmup?: number;
      /** Steps for each kept draw; by default it is doubled while the diagnostics are poor */
      readonly thin?: number;
      /** Estimate the log evidence, for Bayes factors */
      readonly evidence?: boolean;
    };
    /** An approximate posterior, by alternate steps for d and for the ARMA part, each on a filtered series */
    'mcmc-filtered': {
      /** Number of chains */
      readonly chains?: number;
      /** Draws kept from each chain */
      readonly draws?: number;
      /** Steps of each chain before any is kept */
      readonly warmup?: number;
      /** Steps for each kept draw; by default it is doubled while the diagnostics are poor */
      readonly thin?: number;
      /** Estimate the log evidence, for Bayes factors */
      readonly evidence?: boolean;
    };
    /** A blocked sampler on the conditional likelihood, for heavy-tailed innovations too */
    'mcmc-conditional': {
      /** Number of chains */
      readonly chains?: number;
      /** Draws kept from each chain */
      readonly draws?: number;
      /** Steps of each chain before any is kept */
      readonly warmup?: number;
      /** Steps for each kept draw; by default it is doubled while the diagnostics are poor */
      readonly thin?: number;
      /** Estimate the log evidence, for Bayes factors */
      readonly evidence?: boolean;
      /** Hold the values before the series at its mean (the default), or sample them */
      readonly presample?: 'mean' | 'sample';
      /** Bridge missing values by straight lines (the default), or sample them */
      readonly gaps?: 'interpolate' | 'sample';
    };
    /** Log-periodogram regression, optionally tapered and pooled */
    gph: {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Difference this many times first, and add as much to the estimate */
      readonly differences?: number;
      /** Order of the Hurvich–Chen taper, which extends the valid range downwards by as much */
      readonly taper?: number;
      /** Sum this many neighbouring ordinates before taking logarithms */
      readonly pooling?: number;
    };
    /** Gaussian semi-parametric likelihood at the lowest frequencies, optionally tapered */
    'local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Difference this many times first, and add as much to the estimate */
      readonly differences?: number;
      /** Order of the Hurvich–Chen taper, which extends the valid range downwards by as much */
      readonly taper?: number;
      /** The shape of the pole: the frequency λ (distance, the default), or 2 sin(λ/2), which is exact for fractional noise */
      readonly regressor?: 'distance' | 'exact';
    };
    /** Local Whittle on the fractionally differenced series, with an unknown mean or trend */
    'exact-local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Degree of a polynomial trend to remove first; true means 1 */
      readonly trend?: number | boolean;
    };
    /** Local Whittle for non-stationary series, with the end effect removed from the transform */
    'modified-local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
    /** Local Whittle for stationary and non-stationary series alike, optionally with a short-memory polynomial */
    'extended-local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule; by default power 0.65, or 0.8 with a polynomial */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Terms λ², λ⁴, … in the log spectrum, which trade bias from short memory for variance */
      readonly polynomial?: number;
    };
    /** Tapered log-periodogram regression on both sides of a seasonal or cyclical pole; reports D1, less precisely than seasonal-whittle */
    'seasonal-log-periodogram': {
      /** Length of the cycle in steps, 2 or more; it need not be whole */
      readonly period: number;
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule; on each side of the pole, where one in every `taper` is used */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Order of the Kolmogorov–Zurbenko taper, valid for |D1| < taper − ½; 1 is no taper */
      readonly taper?: number;
      /** Ordinates to leave out on each side, next to the pole */
      readonly trim?: number;
      /** The shape of the pole: |2(cos λ − cos ω)| (exact, the default), or the distance |λ − ω|, which biases a large D1 and is for comparing with published figures */
      readonly regressor?: 'exact' | 'distance';
      /** One level for both sides of the pole (pooled, the default), a level and an equal say for each, or the upper side alone, which about doubles the variance */
      readonly sides?: 'pooled' | 'separate' | 'above';
    };
    /** Tapered local Whittle likelihood on both sides of a seasonal or cyclical pole; reports D1 */
    'seasonal-whittle': {
      /** Length of the cycle in steps, 2 or more; it need not be whole */
      readonly period: number;
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule; on each side of the pole, where one in every `taper` is used */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Order of the Kolmogorov–Zurbenko taper, valid for |D1| < taper − ½; 1 is no taper */
      readonly taper?: number;
      /** Ordinates to leave out on each side, next to the pole */
      readonly trim?: number;
      /** The shape of the pole: |2(cos λ − cos ω)| (exact, the default), or the distance |λ − ω|, which biases a large D1 and is for comparing with published figures */
      readonly regressor?: 'exact' | 'distance';
      /** One level for both sides of the pole (pooled, the default), a level and an equal say for each, or the upper side alone, which about doubles the variance */
      readonly sides?: 'pooled' | 'separate' | 'above';
    };
    /** Local Whittle that allows for level shifts and smooth trends */
    'shift-robust-local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
    /** Local Whittle that allows for added white noise, as in the logarithms of squared returns */
    'noise-robust-local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
    /** Weighted regression of log wavelet variances on the octave */
    'wavelet-regression': {
      /** Vanishing moments of the Daubechies filter: it removes trends of lower degree, and must exceed d */
      readonly moments?: number;
      /** Finest octaves to leave out. By default round(log₂(n)/3) − 1 and at least 1, so 2 at n = 1000. With fewer, intervals cover too seldom even without short memory */
      readonly trimFine?: number;
      /** Coarsest octaves to leave out */
      readonly trimCoarse?: number;
      /** The weight of octave j: its number of coefficients (the default), or 2^−j */
      readonly weights?: 'counts' | 'halving';
      /** Remove the bias of each log variance; true by default. false biases d downwards, and is for comparing with published figures */
      readonly debias?: boolean;
    };
    /** Local Whittle likelihood of the wavelet coefficients */
    'wavelet-whittle': {
      /** Vanishing moments of the Daubechies filter: it removes trends of lower degree, and must exceed d */
      readonly moments?: number;
      /** Finest octaves to leave out. By default round(log₂(n)/3) − 1 and at least 1, so 2 at n = 1000. With fewer, intervals cover too seldom even without short memory */
      readonly trimFine?: number;
      /** Coarsest octaves to leave out */
      readonly trimCoarse?: number;
    };
    /** The classical rescaled range, d = log Q/log n − ½. Biased: for comparison with older work */
    'rescaled-range': Record<never, never>;
    /** Detrended fluctuation analysis: α = d + ½, with an interval calibrated by simulation */
    dfa: {
      /** Box sizes: a list, or { from, to } for every size between, thinned to 32 where there are over 64 */
      readonly boxes?:
        | readonly number[]
        | {
            readonly from: number;
            readonly to: number;
          };
      /** Degree of the polynomial that is removed from each box (default 1) */
      readonly order?: number;
    };
    /** Multifractal DFA: h(q), the singularity spectrum, and whether its width is more than chance */
    mfdfa: {
      /** Box sizes: a list, or { from, to } for every size between, thinned to 32 where there are over 64 */
      readonly boxes?:
        | readonly number[]
        | {
            readonly from: number;
            readonly to: number;
          };
      /** Degree of the polynomial that is removed from each box (default 1) */
      readonly order?: number;
      /** Cut the boxes from both ends of the series (the default), or from its start alone, as dfa does. start repeats the results of release 0.2.0 */
      readonly ends?: 'both' | 'start';
      /** Powers of the fluctuations, each with an exponent such as h(-2) */
      readonly q?: readonly number[];
      /** Gaussian series to test the width against; a quarter as many are shuffled */
      readonly surrogates?: number;
    };
    /** Approximate Bayesian computation: keeps the prior draws whose simulated series most resemble the data */
    'abc-rejection': {
      /** Series to simulate */
      readonly simulations?: number;
      /** A draw is kept if each summary's distance is below that quantile; standardise divides each value by its spread first. By default summaries are chosen to suit the model */
      readonly criteria?: readonly {
        readonly summary: Reference;
        readonly quantile: number;
        readonly standardise?: boolean;
      }[];
      /** Apply local-linear regression adjustment; by default, only where no criteria are stated */
      readonly adjust?: boolean;
    };
    /** Sequential ABC: each generation proposes near the last, with adaptive tolerances and weights */
    'abc-smc': {
      /** Series to simulate, in all */
      readonly simulations?: number;
      /** Rounds, which share the simulations equally */
      readonly generations?: number;
      /** Draws kept in each generation */
      readonly particles?: number;
      /** By default they are chosen to suit the model */
      readonly summaries?: readonly Reference[];
      /** Apply local-linear regression adjustment at the end */
      readonly adjust?: boolean;
    };
    /** Memory from another estimator, then the ARMA part by mle on the fractionally filtered series */
    'two-step': {
      /** The estimator of the first step */
      readonly memory?: Reference;
    };
    /** Approximate maximum likelihood by the sum of squared residuals, for stationary memory and beyond */
    aml: Record<never, never>;
    /** The memory whose one-step forecasts of the last part of the sample are best */
    predictive: {
      /** The share of the sample, at its end, on which the forecasts are scored. Only that part decides d, which makes it noisy */
      readonly validation?: number;
    };
    /** Forecasts by an average over rival models, scales and parameters. It chooses its own models, and estimates no d */
    auto: Record<never, never>;
    /** An outside program, in any language, that answers each line of JSON with one */
    command: {
      /** The program and its arguments, started in the spec's folder with no shell */
      readonly run: readonly string[];
      /** Sent to the program with each series */
      readonly options?: Readonly<Record<string, unknown>>;
      /** Seconds that the program may take over one series, its start included */
      readonly timeout?: number;
    };
  };
  test: {
    /** Two-sided test of d = 0 from the log-periodogram estimate and its standard error */
    gph: {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
    /** Two-sided test of d = 0 from the local Whittle estimate and its standard error */
    'local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
    /** Two-sided classical R/S test, which short-range correlation also makes reject */
    'rescaled-range': Record<never, never>;
    /** Two-sided R/S test with a Bartlett variance, which allows for short-range correlation */
    'modified-rescaled-range': {
      /** Lags in the variance. By default Andrews's rule for an AR(1), which long memory inflates until little power is left; schwert is ⌊4 (n/100)^¼⌋ */
      readonly lags?: number | 'schwert';
    };
    /** One-sided test that the autocovariance at a distant lag has died out */
    lhm: {
      /** The lag tested; by default ⌊5.5 √n / log n⌋ */
      readonly distance?: number;
      /** Lags in the variance; by default ⌊4 (n/100)^¼⌋ */
      readonly lags?: number;
    };
    /** Test of true long memory, against level shifts or a smooth trend that mimic it */
    qu: {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Share of the frequencies before which no partial sum counts */
      readonly trimming?: number;
      /** Filter out ARMA(1, 1) dynamics first, without which strong short memory makes it reject too */
      readonly prewhiten?: boolean;
    };
    /** Test of short-memory stationarity, against a unit root or long memory */
    kpss: {
      /** Degree of the trend allowed for: 0 for a constant, 1 or true for a line */
      readonly trend?: number | boolean;
      /** Lags in the variance; by default ⌊4 (n/100)^¼⌋ */
      readonly lags?: number;
    };
    /** Augmented Dickey–Fuller test of a unit root */
    adf: {
      /** Degree of the trend allowed for: 0 for a constant, 1 or true for a line */
      readonly trend?: number | boolean;
      /** Lagged differences; by default chosen by AIC, up to ⌊12 (n/100)^¼⌋ and 36 */
      readonly lags?: number;
    };
    /** Portmanteau test that the first autocorrelations are zero */
    'ljung-box': {
      /** Autocorrelations tested; by default min(10, ⌊n/5⌋) + fitted */
      readonly lags?: number;
      /** For residuals: how many of d, phi and theta were estimated */
      readonly fitted?: number;
    };
    /** Test of constant memory, against one rise or fall in d at an unknown time */
    'persistence-change': {
      /** The memory under the null, taken as known; by default estimated from the whole series. A wrong value is rejected too, with a date that misleads */
      readonly d?: number;
      /** AR terms to filter out first, without which short memory distorts the p-value */
      readonly lags?: number;
    };
    /** Test of a constant mean under long memory, against one shift at an unknown time */
    'mean-change': {
      /** The memory, taken as known; by default the local Whittle estimate, which a true shift raises, at a cost in power */
      readonly d?: number;
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule; by default ⌊n^0.65⌋ */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
  };
  transform: {
    /** Natural logarithm */
    log: Record<never, never>;
    /** The exponential, which undoes log */
    exp: Record<never, never>;
    /** (x^lambda − 1)/lambda, which is the logarithm at lambda = 0 */
    'box-cox': {
      /** The power: 1 changes no shape, 0.5 is a square root and 0 the logarithm. auto is the likeliest from −1 to 2, in steps of 0.05 */
      readonly lambda: number | 'auto';
    };
    /** Difference: each value less the one `lag` steps before */
    diff: {
      /** Steps back */
      readonly lag?: number;
    };
    /** Relative change: each value over the one before, less 1 */
    growth: Record<never, never>;
    /** Multiply by a constant */
    scale: {
      /** The factor */
      readonly by: number;
    };
    /** Subtract the sample mean */
    demean: Record<never, never>;
    /** Absolute value */
    abs: Record<never, never>;
    /** Square */
    square: Record<never, never>;
    /** log(x² + offset), a measure of volatility */
    'log-square': {
      /** Added to each square, so that zeros have a logarithm */
      readonly offset?: number;
    };
    /** Apply (1 − B)^d, with zeros before the sample. Keeps the length and does not remove the mean */
    fracdiff: {
      /** The order; −d undoes d, and −1 is the cumulative sum. auto is the least, in steps of 0.05, at which adf rejects a unit root at 5% */
      readonly d: number | 'auto';
      /** Use a fixed window, which ends where the weights fall below this, and drop the values that lack a whole one */
      readonly threshold?: number;
    };
    /** Subtract a polynomial in time, fitted by least squares */
    detrend: {
      /** Of the polynomial; 1 is a line */
      readonly degree?: number;
    };
    /** Subtract the seasonal component. Keeps the level and the trend */
    deseasonalise: {
      /** Values in one cycle, such as 12 for monthly data */
      readonly period: number;
      /** STL, which allows for a trend, or the mean of each season */
      readonly method?: 'stl' | 'means';
      /** For stl: periodic for a fixed pattern, or the odd number of cycles over which it is smoothed */
      readonly window?: 'periodic' | number;
    };
    /** Subtract the mean of the season, and divide by its standard deviation */
    standardise: {
      /** Values in one cycle, such as 12 for months or 365.25 for days. Without it all are of one season */
      readonly period?: number;
    };
    /** The normal quantile of (rank − ½)/count within the season. Equal values take their ranks at random */
    'normal-scores': {
      /** Values in one cycle, such as 12 for months or 365.25 for days. Without it all are of one season */
      readonly period?: number;
    };
    /** Makes each value depend on the last alike in every season and at every level. For use after normal-scores or standardise */
    'even-persistence': {
      /** Values in one cycle, such as 12 for months or 365.25 for days. Without it all are of one season */
      readonly period?: number;
    };
    /** One value for each block, dated by its start. A block with a gap is a gap, and an incomplete one at an end is dropped */
    aggregate: {
      /** Values in a block, such as 12 to turn months into years; or, for dated values, a part of the calendar */
      readonly by: number | 'day' | 'week' | 'month' | 'quarter' | 'year';
      /** How a block of values, or of a covariate, is combined */
      readonly method?: 'mean' | 'sum';
    };
    /** Add intercept + slope × t, with t = 1 at the first value */
    'add-trend': {
      /** The value of the line at t = 0 */
      readonly intercept?: number;
      /** Its rise in one step */
      readonly slope?: number;
    };
    /** Add a level and normal noise that switch between two regimes by a Markov chain */
    'add-regime-shifts': {
      /** The level of each regime */
      readonly levels?: readonly number[];
      /** The standard deviation about each level; [0, 0] gives pure level shifts */
      readonly noise?: readonly number[];
      /** The probability that a regime lasts one more step */
      readonly stay?: number;
    };
  };
  prior: {
    /** Uniform between two limits */
    uniform: {
      /** Lower limit */
      readonly lower: number;
      /** Upper limit */
      readonly upper: number;
    };
    /** Density 1/x between two positive limits */
    'log-uniform': {
      /** Lower limit */
      readonly lower: number;
      /** Upper limit */
      readonly upper: number;
    };
    /** Normal, truncated to the parameter's range */
    normal: {
      /** Mean */
      readonly mean?: number;
      /** Standard deviation */
      readonly sd?: number;
    };
    /** Beta, stretched between two limits */
    beta: {
      /** First shape */
      readonly alpha: number;
      /** Second shape */
      readonly beta: number;
      /** Lower limit */
      readonly lower?: number;
      /** Upper limit */
      readonly upper?: number;
    };
    /** Inverse gamma, with density proportional to x^(−shape − 1) exp(−scale/x) */
    'inverse-gamma': {
      /** Shape */
      readonly shape: number;
      /** Scale; the mean is scale/(shape − 1) */
      readonly scale: number;
    };
    /** Constant density; improper on an unbounded range */
    flat: Record<never, never>;
    /** Density 1/x on positive values; improper */
    'log-flat': Record<never, never>;
  };
  analysis: {
    /** Does the series have long memory? Weighs it against short memory, a unit root, a trend, level shifts and seasons */
    memory: {
      /** Fit this model only, and give no verdict */
      readonly model?: Reference;
      /** Use this estimator only, and give no verdict */
      readonly estimator?: Reference;
      /** The words of the command that asked, from which the next one is suggested. hurstlab fit sets it */
      readonly command?: readonly string[];
    };
    /** Is the trend real? The slope, with an interval that allows for long memory, a unit root and level shifts */
    trend: Record<never, never>;
    /** Has the memory changed, and when? Weighs a change of d against changes of the mean, the variance and the short-run dynamics */
    change: Record<never, never>;
    /** Chooses a model that keeps a record's memory, season, spread, skew and sign. generate uses it where no method is given */
    likeness: Record<never, never>;
  };
  jointEstimator: {
    /** The d of each series, estimated together so that their correlation sharpens it */
    'multivariate-local-whittle': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
    };
    /** The long-run relation of the first series to the others, by least squares at the lowest frequencies */
    'narrow-band': {
      /** Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule */
      readonly bandwidth?:
        | number
        | {
            readonly power: number;
          }
        | 'auto';
      /** Remove the bias from an error that moves with the regressors. Non-stationary series are differenced for it */
      readonly modified?: boolean;
    };
    /** Detrended cross-correlation of every two series at each time scale, with a band for independent ones */
    dcca: {
      /** Box sizes; by default 10, 20, 50, 100, … up to a quarter of the rows */
      readonly boxes?: readonly number[];
      /** Degree of the polynomial that is removed from each box */
      readonly order?: number;
      /** Disjoint boxes counted from both ends or from the start alone, or a box at every position */
      readonly placement?: 'both-ends' | 'forward' | 'sliding';
    };
    /** Fractionally cointegrated vector autoregression, by maximum likelihood */
    fcvar: {
      /** The number of relations; auto takes the lowest that the test fcvar-rank does not reject */
      readonly rank?: number | 'auto';
      /** Matrices Γ of short memory; auto chooses among 0 to 4, at full rank */
      readonly lags?: number | 'auto';
      /** By which auto chooses the lags (default bic) */
      readonly criterion?: 'bic' | 'aic';
      /** Estimate b apart from d, so that the errors of the relations have the memory d − b */
      readonly freeB?: boolean;
      /** Give each series a straight line in place of a constant level */
      readonly trend?: boolean;
      /** Of several maxima of the likelihood: that with the largest b among those of about the greatest height, or the highest */
      readonly maximum?: 'largest-b' | 'highest';
      /** The most series that the bootstrap of a rank draws (default 199) */
      readonly draws?: number;
      /** The series whose β is 1: the first, or the first that have weight in the relations */
      readonly solveFor?: 'first' | 'auto';
      /** Standard errors that allow for shocks of changing size */
      readonly robust?: boolean;
      /** Steps of the impulse responses; 0 for none */
      readonly responses?: number;
    };
  };
  jointAnalysis: {
    /** Do these series move together in the long run? Their memories, and any lasting relations among them */
    together: {
      /** Allow each series a straight line; auto does where one drifts further than its memory explains */
      readonly trend?: boolean | 'auto';
      /** Matrices Γ of short memory; auto chooses among 0 to 4, at full rank */
      readonly lags?: number | 'auto';
    };
  };
}
