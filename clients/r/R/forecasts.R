# Forecasts, as objects of the package forecast.

# Values that a forecast object predicts, where the model needs a whole forecast for each.
most_fitted <- 100

# The same fit, as if it had been given the series after its transforms.
on_fitted_scale <- function(fit) {
  series <- own(fit)$series
  args <- own(fit)$args
  sent <- list(transform = fit$result$transform, seed = args$seed, plugins = args$plugins)
  reply <- ask("transform", c(series_arguments(series), sent))
  attr(fit, "own")$series <- as_series(as_ts(unpacked(reply$result), series, reply$rows))
  fit$result$transform <- NULL
  fit
}

is_original <- function(reply) "original_median" %in% names(reply$view$tables$forecast)

# The fit whose series the forecast continues.
model_for <- function(fit, reply) {
  if (is.null(fit$result[["transform"]]) || is_original(reply)) {
    return(fit)
  }
  message <- "The transforms cannot be undone, so this is a forecast of the transformed series."
  raise_warnings(list(list(code = "transformed-scale", message = message)))
  on_fitted_scale(fit)
}

# The columns of a reply as time series. After transforms the point forecast is the median on the series' own scale, as
# in the package forecast.
steps_ahead <- function(reply, model) {
  table <- reply$view$tables$forecast
  spread <- c("sd", "lower", "upper")
  columns <- table[if (is_original(reply)) paste0("original_", c("median", spread)) else c("mean", spread)]
  series <- own(model)$series
  span <- series$span %||% span_of(series$index)
  start <- span[1] + (first_ahead(series) - 1) / span[2]
  names(columns) <- c("pred", "se", "lower", "upper")
  lapply(columns, function(one) new_ts(unpacked(one), start, span[2]))
}

new_forecast <- function(fit, horizon, levels, future = NULL, alias = "horizon") {
  given <- list(horizon = horizon, aliases = list(horizon = alias))
  replies <- lapply(levels, function(level) ask_fit(fit, "forecast", c(given, level = level), future))
  widest <- replies[[length(replies)]]
  raise_warnings(widest$warnings)
  model <- model_for(fit, widest)
  found <- lapply(replies, steps_ahead, model)
  point <- found[[1]]$pred
  limits <- function(side) {
    table <- matrix(unlist(lapply(found, `[[`, side)), length(point), dimnames = list(NULL, paste0(100 * levels, "%")))
    new_ts(table, stats::tsp(point)[1], stats::tsp(point)[3])
  }
  steps <- as_frame(widest$view$tables$forecast)
  steps$time <- index_of(own(fit)$series, widest$rows, length(point))
  series <- own(model)$series
  fields <- list(
    method = own(fit)$view$method, model = model, level = 100 * levels, mean = point, lower = limits("lower"),
    upper = limits("upper"), x = as_ts(series$values, series, list(first = 1)), series = series$name %||% "x",
    steps = steps
  )
  structure(fields, kind = own(fit)$series$kind, class = c("hl_forecast", "forecast"))
}

# The fitted values can take far longer than the forecast, so they wait until they are asked for.
`$.hl_forecast` <- function(x, name) {
  if (!name %in% c("fitted", "residuals") || name %in% names(x)) {
    return(.subset2(x, name))
  }
  predicted <- x[["x"]]
  predicted[] <- unpacked(ask_fit(x[["model"]], "fitted", list(most = most_fitted))$result)
  if (name == "fitted") predicted else x[["x"]] - predicted
}

forecast.hl_fit <- function(object, h = 10, level = c(80, 95), covariates = NULL, ...) { # nolint: object_name_linter.
  refuse_dots(...)
  if (!is.numeric(level) || length(level) == 0 || !isTRUE(all(level > 0 & level < 100))) {
    input_error("level must be percentages, such as c(80, 95).")
  }
  new_forecast(object, h, sort(if (all(level < 1)) level else level / 100), covariates, "h")
}

predict.hl_fit <- function(
  object, n.ahead = 1, level = object$level, covariates = NULL, ... # nolint: object_name_linter.
) {
  refuse_dots(...)
  given <- list(horizon = n.ahead, level = level, aliases = list(horizon = "n.ahead"))
  reply <- ask_fit(object, "forecast", given, covariates)
  raise_warnings(reply$warnings)
  steps_ahead(reply, model_for(object, reply))
}

print.hl_forecast <- function(x, ...) {
  limits <- lapply(seq_along(x$level), function(k) cbind(as.vector(x$lower[, k]), as.vector(x$upper[, k])))
  table <- cbind(as.vector(x$mean), do.call(cbind, limits))
  colnames(table) <- c("Point Forecast", paste(c("Lo", "Hi"), rep(x$level, each = 2)))
  is_dated <- attr(x, "kind") != "ts" && !is.null(x$steps[["time"]])
  dated <- stats::ts(table, start = stats::tsp(x$mean)[1], frequency = stats::frequency(x$mean))
  rownames(table) <- if (is_dated) as.character(x$steps$time) else rownames(stats::.preformat.ts(dated, TRUE))
  print(table, ...)
  invisible(x)
}

plot.hl_forecast <- function(x, ...) {
  if (!requireNamespace("forecast", quietly = TRUE)) {
    input_error("the package forecast draws forecasts. Install it with install.packages(\"forecast\").")
  }
  NextMethod()
}
