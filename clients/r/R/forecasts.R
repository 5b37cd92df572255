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

steps_table <- function(reply, series) {
  steps <- as_frame(reply$view$tables$forecast)
  steps$time <- index_of(series, reply$rows, nrow(steps))
  steps
}

# Where there are transforms, the point forecast is the median on the series' own scale, as in the package forecast.
new_forecast <- function(fit, horizon, levels, future = NULL, seed = NULL) {
  replies <- lapply(levels, function(level) {
    ask_fit(fit, "forecast", list(horizon = horizon, level = level, seed = seed), future)
  })
  widest <- replies[[length(replies)]]
  raise_warnings(widest$warnings)
  series <- own(fit)$series
  steps <- steps_table(widest, series)
  is_original <- "original_median" %in% names(steps)
  model <- fit
  if (!is.null(fit$result[["transform"]]) && !is_original) {
    message <- "The transforms cannot be undone, so this is a forecast of the transformed series."
    raise_warnings(list(list(code = "transformed-scale", message = message)))
    model <- on_fitted_scale(fit)
  }
  past <- as_ts(own(model)$series$values, own(model)$series, list(first = 1))
  n <- length(past)
  ahead <- function(values) {
    first <- if (identical(own(model)$series, series)) widest$rows$first else max(which(!is.na(past))) + 1
    stats::ts(values, start = stats::tsp(past)[2] + (first - n) / stats::frequency(past), frequency = stats::frequency(past))
  }
  column <- function(reply, name) unpacked(reply$view$tables$forecast[[paste0(if (is_original) "original_", name)]])
  limits <- function(name) {
    ahead(matrix(unlist(lapply(replies, column, name)), nrow(steps), dimnames = list(NULL, paste0(100 * levels, "%"))))
  }
  fields <- list(
    method = own(fit)$view$method, model = model, level = 100 * levels,
    mean = ahead(column(widest, if (is_original) "median" else "mean")), sd = ahead(column(widest, "sd")),
    lower = limits("lower"), upper = limits("upper"), x = past, series = series$name %||% "x", steps = steps
  )
  structure(fields, class = c("hl_forecast", "forecast"))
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
  new_forecast(object, h, sort(if (all(level < 1)) level else level / 100), covariates)
}

predict.hl_fit <- function(object, n.ahead = 1, level = object$level, covariates = NULL, ...) { # nolint: object_name_linter.
  refuse_dots(...)
  found <- new_forecast(object, n.ahead, level, covariates)
  list(pred = found$mean, se = found$sd, lower = found$lower[, 1], upper = found$upper[, 1])
}

print.hl_forecast <- function(x, ...) {
  limits <- lapply(seq_along(x$level), function(k) cbind(as.vector(x$lower[, k]), as.vector(x$upper[, k])))
  table <- cbind(as.vector(x$mean), do.call(cbind, limits))
  colnames(table) <- c("Point Forecast", paste(c("Lo", "Hi"), rep(x$level, each = 2)))
  is_dated <- own(x$model)$series$kind != "ts" && !is.null(x$steps[["time"]])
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
