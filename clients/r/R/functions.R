# Written by `npm run generate`, from packages/serve/src/signatures.ts.

hl_analyse <- function(
  x, analysis = NULL, transform = NULL, times = NULL, level = 0.95, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    analysis = analysis, transform = transform, level = level, seed = seed, plugins = plugins
  )
  if (asks_together(x, args)) {
    return(call_analyse_joint(as_columns(x, times, column), args))
  }
  call_analyse(as_series(x, times, column, substitute(x)), args)
}

hl_fit <- function(
  x, model = NULL, estimator = NULL, fixed = NULL, priors = NULL, transform = NULL, covariates = NULL, times = NULL,
  level = 0.95, follow_ups = NULL, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    model = model, estimator = estimator, fixed = fixed, priors = priors, transform = transform,
    covariates = covariates, level = level, followUps = follow_ups, seed = seed, plugins = plugins
  )
  call_fit(as_series(x, times, column, substitute(x)), args)
}

hl_forecast <- function(
  x, horizon, fit = NULL, model = NULL, estimator = NULL, fixed = NULL, priors = NULL, transform = NULL,
  covariates = NULL, times = NULL, level = 0.95, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    horizon = horizon, fit = fit, model = model, estimator = estimator, fixed = fixed, priors = priors,
    transform = transform, covariates = covariates, level = level, seed = seed, plugins = plugins
  )
  call_forecast(as_series(x, times, column, substitute(x)), args)
}

hl_generate <- function(
  x, count, length = NULL, after = NULL, fit = NULL, model = NULL, estimator = NULL, fixed = NULL, priors = NULL,
  transform = NULL, covariates = NULL, times = NULL, level = 0.95, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    count = count, length = length, after = after, fit = fit, model = model, estimator = estimator, fixed = fixed,
    priors = priors, transform = transform, covariates = covariates, level = level, seed = seed, plugins = plugins
  )
  call_generate(as_series(x, times, column, substitute(x)), args)
}

hl_residuals <- function(
  x, fit = NULL, model = NULL, estimator = NULL, fixed = NULL, priors = NULL, transform = NULL, covariates = NULL,
  times = NULL, level = 0.95, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    fit = fit, model = model, estimator = estimator, fixed = fixed, priors = priors, transform = transform,
    covariates = covariates, level = level, seed = seed, plugins = plugins
  )
  call_residuals(as_series(x, times, column, substitute(x)), args)
}

hl_test <- function(
  x, test, times = NULL, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    test = test, seed = seed, plugins = plugins
  )
  call_test(as_series(x, times, column, substitute(x)), args)
}

hl_transform <- function(
  x, transform, times = NULL, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    transform = transform, seed = seed, plugins = plugins
  )
  call_transform(as_series(x, times, column, substitute(x)), args)
}

hl_simulate <- function(
  model, n, parameters = NULL, transform = NULL, seed = 1, plugins = NULL
) {
  args <- list(
    model = model, n = n, parameters = parameters, transform = transform, seed = seed, plugins = plugins
  )
  call_simulate(args)
}

hl_analyse_joint <- function(
  x, analysis = NULL, transform = NULL, times = NULL, level = 0.95, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    analysis = analysis, transform = transform, level = level, seed = seed, plugins = plugins
  )
  call_analyse_joint(as_columns(x, times, column), args)
}

hl_fit_joint <- function(
  x, estimator, horizon = NULL, transform = NULL, times = NULL, level = 0.95, seed = 1, plugins = NULL, column = NULL
) {
  args <- list(
    estimator = estimator, horizon = horizon, transform = transform, level = level, seed = seed, plugins = plugins
  )
  call_fit_joint(as_columns(x, times, column), args)
}

hl_run <- function(
  spec, data = NULL, estimators = NULL, set = NULL, out = NULL, fresh = NULL, jobs = NULL, executor = NULL,
  outside_code = TRUE, progress = NULL
) {
  args <- list(
    spec = spec, data = data, estimators = estimators, set = set, out = out, fresh = fresh, jobs = jobs,
    executor = executor, outsideCode = outside_code, progress = progress
  )
  call_run(args)
}

hl_read_series <- function(
  file, column = NULL, from = NULL, to = NULL, missing = NULL, group = NULL, select = NULL, time = NULL,
  date_order = NULL, repeated = NULL, order = NULL, layout = NULL, na = NULL, sentinels = NULL, decimal = NULL,
  delimiter = NULL, encoding = NULL, skip = NULL, header = NULL, footer = NULL, sheet = NULL, member = NULL,
  table = NULL, part = NULL, comment = NULL, century = NULL, period = NULL, offsets = NULL, epoch = NULL,
  day_zero = NULL
) {
  args <- list(
    file = file, column = column, from = from, to = to, missing = missing, group = group, select = select, time = time,
    dateOrder = date_order, repeated = repeated, order = order, layout = layout, na = na, sentinels = sentinels,
    decimal = decimal, delimiter = delimiter, encoding = encoding, skip = skip, header = header, footer = footer,
    sheet = sheet, member = member, table = table, part = part, comment = comment, century = century, period = period,
    offsets = offsets, epoch = epoch, dayZero = day_zero
  )
  call_read_series(args)
}
