// What each function returns in Python and in R, which no schema knows. `code` is in backticks.

interface Text {
  readonly returns: string;
  readonly example: string;
}

export interface Texts {
  readonly python: Text & { readonly type: string };
  readonly r: Text;
}

const SERIES = 'pd.Series[float]';
const LIKE_X = 'A `ts` or a `zoo` for one, and otherwise a vector';
const OUTCOME =
  'It also has `warnings`, `notes`, the `tables` that plugins added, and in `result` all of it as the engine gave it. It has `print`, `summary` and `plot`.';

export const TEXTS: Readonly<Record<string, Texts>> = {
  analyse: {
    python: {
      type: 'Verdict',
      returns: 'The answer, with its `memory`, `probabilities`, `d` and `conclusion`.',
      example: 'hl.analyse(series).memory',
    },
    r: {
      returns: `A list with the answer in a word as \`memory\`, its \`probabilities\`, \`d\`, \`reach\`, \`trend\`, \`change\`, \`findings\` and \`conclusion\`. What the question does not answer is \`NULL\`. ${OUTCOME}`,
      example: 'verdict <- hl_analyse(Nile)\nverdict\nverdict$memory',
    },
  },
  fit: {
    python: {
      type: 'Fit',
      returns: 'Its `parameters` and `draws`, with methods to `forecast`, `generate` and give `residuals`.',
      example: 'hl.fit(series, model={"use": "arfima", "p": 1}, estimator="mle").parameters',
    },
    r: {
      returns: `A list with the data frames \`parameters\`, \`diagnostics\` and \`orders\`, the \`model\` as fitted, its \`criteria\`, and for a Bayesian fit \`probabilities\` and an array of \`draws\`. The signs of AR and MA coefficients are those of \`arima\`. ${OUTCOME} For \`coef\`, \`predict\`, \`simulate\` and the like, see [hl_fit-methods].`,
      example: 'hl_fit(treering[1:1000], model = list(use = "arfima", p = 1), estimator = "mle")',
    },
  },
  forecast: {
    python: {
      type: 'pd.DataFrame',
      returns:
        "A row for each step after the last value, indexed by its time, with `mean`, `median`, `sd`, `lower` and `upper`. After a transform those are of the transformed series, and `original_mean` and the like are on the series' own scale.",
      example: 'hl.forecast(series, 12, estimator="auto")',
    },
    r: {
      returns:
        "An object of class `forecast`, for the package of that name, on the series' own scale. After a transform its point forecast is the median. Its data frame `steps` has the mean, the median and the standard deviation of each step, on both scales. Its `fitted` and `residuals` are computed when they are asked for. For a model that is not linear and Gaussian, such as that of `auto`, they cover the last 100 values, and `fitted(x$model)` gives all.",
      example: 'hl_forecast(AirPassengers, 12, estimator = "auto")',
    },
  },
  generate: {
    python: {
      type: 'pd.DataFrame',
      returns: 'A column for each series, indexed by time.',
      example: 'hl.generate(series, 100)',
    },
    r: {
      returns: 'A column for each series: a `ts` or a `zoo` for one, and otherwise a matrix.',
      example: 'dim(hl_generate(Nile, 100))',
    },
  },
  residuals: {
    python: {
      type: SERIES,
      returns: 'One for each value: NaN at a gap, and where differences start.',
      example: 'hl.residuals(newer, fit=fit)',
    },
    r: {
      returns: `${LIKE_X}, with \`NA\` at a gap and where differences start.`,
      example: 'fit <- hl_fit(treering[1:500], estimator = "mle")\nsd(hl_residuals(treering[501:1000], fit = fit))',
    },
  },
  test: {
    python: {
      type: 'HypothesisTest',
      returns: 'Its `statistic` and `p_value`.',
      example: 'hl.test(series, "kpss").p_value',
    },
    r: { returns: 'An object of class `htest`.', example: 'hl_test(Nile, "kpss")' },
  },
  transform: {
    python: {
      type: SERIES,
      returns: 'The transformed series, with its times.',
      example: 'hl.transform(series, ["log", "diff"])',
    },
    r: { returns: 'An object of the kind of `x`.', example: 'hl_transform(AirPassengers, c("log", "diff"))' },
  },
  simulate: {
    python: { type: SERIES, returns: 'The values.', example: 'hl.simulate("arfima", 1000, parameters={"d": 0.3})' },
    r: {
      returns: 'A vector. It follows from `seed`, and not from `set.seed`.',
      example: 'acf(hl_simulate("arfima", 1000, parameters = c(d = 0.3)))',
    },
  },
  analyseJoint: {
    python: {
      type: 'JointVerdict',
      returns: 'The answer, with its `conclusion` and `rank`, and the data frames `relations` and `memories`.',
      example: 'hl.analyse_joint(frame).relations',
    },
    r: {
      returns: `A list with the \`conclusion\`, the number of lasting relations as \`rank\`, which is \`NA\` where that is unclear, \`equal_memory\`, and \`d\` by series. Its data frame \`memories\` has a row for each series, and \`relations\` one for each coefficient. ${OUTCOME}`,
      example: 'verdict <- hl_analyse_joint(cbind(BJsales, BJsales.lead))\nverdict\nverdict$relations',
    },
  },
  fitJoint: {
    python: {
      type: 'JointFit',
      returns: 'Its `parameters`, and with a `horizon` its `forecasts`.',
      example: 'hl.fit_joint(frame, "fcvar", horizon=12).forecasts',
    },
    r: {
      returns: `A list with the data frame \`parameters\`, whose estimates \`coef\` gives, and any \`log_likelihood\`, \`criteria\` and \`details\`. With a \`horizon\`, \`forecasts\` has a row for each series and step, on the scale that any transform left. ${OUTCOME}`,
      example: 'hl_fit_joint(EuStockMarkets, "multivariate-local-whittle", transform = c("log", "diff", "abs"))',
    },
  },
  run: {
    python: {
      type: 'Result',
      returns: 'Its tables as data frames, such as `study`, `estimates` and `forecasts`.',
      example: 'hl.run("study.yaml", estimators={"mine": lambda values: {"d": 0.3}}).study',
    },
    r: {
      returns: `A list with a data frame for each table that has rows, such as \`study\`, \`estimates\` and \`forecasts\`, the \`conclusion\`, and the \`draws\` of each Bayesian method. ${OUTCOME}`,
      example: `spec <- list(
  simulate = list(model = "arfima", parameters = c(d = 0.2), n = 500, replications = 20),
  methods = list(whittle = list(estimator = "whittle"))
)
lag_one <- function(values) {
  r <- acf(values, 1, plot = FALSE)$acf[2]
  list(d = r / (1 + r))
}
hl_run(spec, estimators = list(lag_one = lag_one), jobs = 1)`,
    },
  },
  readSeries: {
    python: {
      type: `${SERIES} | pd.DataFrame`,
      returns: 'A Series, or a DataFrame of several, indexed by time. `attrs["notes"]` says how the file was read.',
      example: 'hl.read_series("flows.xlsx", column="flow")',
    },
    r: {
      returns: 'A data frame with a column for each series, after one called `time` if the file has times.',
      example:
        'file <- tempfile()\nwriteLines(c("month;flow", "2020-01;1,5", "2020-02;2,5", "2020-03;2,0"), file)\nhl_read_series(file)',
    },
  },
};
