# The bodies of the functions, whose signatures are generated. Each takes its arguments under the engine's names.

ask_aloud <- function(call, args) {
  reply <- ask(call, args)
  raise_warnings(reply$warnings)
  reply
}

expanded <- function(file) if (is.character(file)) path.expand(file) else file

# A file by its whole path, since a fit may be used from another working directory.
plugin_paths <- function(plugins) {
  in_full <- function(path) if (file.exists(path)) normalizePath(path) else path
  if (!is.null(plugins)) lapply(as.character(plugins), in_full)
}

# With the covariates and the plugins as a fit keeps them.
settled <- function(args, series = NULL) {
  args$covariates <- as_covariates(args[["covariates"]], series)
  args$plugins <- plugin_paths(args[["plugins"]])
  args
}

on_series <- function(series, args) {
  args$covariates <- packed_columns(args[["covariates"]])
  if (!is.null(args[["fit"]])) args$fit <- stored(args$fit)
  c(series_arguments(series), args)
}

call_analyse <- function(series, args) {
  sent <- on_series(series, settled(args, series))
  new_verdict(ask_aloud("analyse", sent), sent)
}

fit_series <- function(series, args) new_fit(ask_aloud("fit", on_series(series, args)), series, args)

call_fit <- function(series, args) fit_series(series, settled(args, series))

# A forecast object holds its model, so the fit comes first.
call_forecast <- function(series, args) {
  args <- settled(args, series)
  n <- length(series$values)
  # The steps start after the last value that is no gap.
  ahead <- function(column) column[first_ahead(series) - 1 + seq_len(max(0, length(column) - n))]
  future <- if (!is.null(args[["covariates"]])) lapply(args$covariates, ahead)
  levels <- args$level %||% 0.95
  fitting <- args[!names(args) %in% c("horizon", "fit")]
  fitting$covariates <- lapply(args[["covariates"]], utils::head, n)
  fitting$level <- levels[length(levels)]
  fit <- if (is.null(args[["fit"]])) fit_series(series, fitting) else moved_fit(args$fit, series, fitting)
  new_forecast(fit, args$horizon, levels, future)
}

# The same estimates, for another series.
moved_fit <- function(fit, series, args) {
  stored(fit)
  stray <- intersect(c("model", "estimator", "fixed", "priors", "transform"), names(Filter(Negate(is.null), args)))
  if (length(stray) > 0) input_error("fit brings its own ", stray[1], ", so this one would have no effect. Remove it.")
  args$plugins <- args[["plugins"]] %||% own(fit)$args[["plugins"]]
  attr(fit, "own")[c("series", "args")] <- list(series, args)
  fit
}

call_generate <- function(series, args) {
  reply <- ask_aloud("generate", on_series(series, settled(args, series)))
  like_series(do.call(cbind, lapply(generated_from(reply), unpacked)), series, reply$rows)
}

call_residuals <- function(series, args) {
  series_from(ask_aloud("residuals", on_series(series, settled(args, series))), series)
}

call_test <- function(series, args) {
  reply <- ask_aloud("test", on_series(series, settled(args, series)))
  found <- reply$result
  fields <- list(
    statistic = c(statistic = found$statistic), parameter = unlist(Filter(is.numeric, found[["details"]])),
    p.value = found$pValue, method = paste0("Test ", reply$view$method, " of ", reply$view$nullHypothesis),
    data.name = series$name %||% "x", details = found[["details"]], tables = lapply(reply$view$blockTables, as_frame),
    warnings = reply$warnings
  )
  structure(fields, class = "htest")
}

call_transform <- function(series, args) {
  reply <- ask_aloud("transform", on_series(series, settled(args, series)))
  values <- series_from(reply, series)
  if (series$kind != "frame") {
    return(values)
  }
  frame <- stats::setNames(data.frame(values), series$name)
  frame[[series$time_name]] <- index_of(series, reply$rows, length(values))
  rev(frame)
}

call_simulate <- function(args) unpacked(ask_aloud("simulate", settled(args))$result)

call_read_series <- function(args) {
  args$file <- expanded(args$file)
  reply <- ask_aloud("readSeries", args)
  for (note in reply$notes) message("note: ", note)
  columns <- stats::setNames(reply$result, vapply(reply$result, function(one) one$name, ""))
  # The series of a panel may each have times of their own.
  keys <- lapply(columns, function(one) unlist(one[["times"]]) %||% seq_along(unpacked(one$values)))
  every <- unique(unlist(keys, use.names = FALSE))
  if (!all(vapply(keys, identical, NA, every))) every <- every[order(times_from(every))]
  values <- Map(function(one, own) unpacked(one$values)[match(every, own)], columns, keys)
  data.frame(c(if (is.character(every)) list(time = times_from(every)), values), check.names = FALSE)
}

# A spec may hold a series or a data frame too, as its data or as their values.
apart_from_data <- function(spec, data) {
  is_held <- function(value) is.data.frame(value) || stats::is.ts(value) || inherits(value, "zoo")
  if (is.list(spec) && is_held(spec[["data"]])) spec$data <- list(values = spec$data)
  keys <- if (is.list(spec) && is.list(spec[["data"]])) spec$data
  if (is_held(keys[["values"]])) {
    data <- data %||% keys$values
    spec$data$values <- NULL
  }
  if (identical(spec, list())) names(spec) <- character()
  list(spec = expanded(spec), data = if (!is.null(data)) spec_data(data))
}

call_run <- function(args) {
  estimators <- args$estimators
  line <- progress_line(args$progress)
  on.exit(line$clear())
  if (length(args$set) > 0 && is.null(names(args$set))) {
    input_error("set: give values by their paths, such as list(simulate.n = 500).")
  }
  sent <- c(apart_from_data(args$spec, args$data), list(
    estimators = estimator_options(estimators),
    set = unname(Map(function(path, value) paste0(path, "=", encode(value, "set")), names(args$set), args$set)),
    out = expanded(args[["out"]])
  ))
  reply <- ask("run", c(sent, args[!names(args) %in% c(names(sent), "progress")]), function(message) {
    if (!is.null(message[["progress"]])) line$update(message$progress$done, message$progress$total)
    if (!is.null(message[["estimate"]])) answer_to(message$estimate, estimators)
  })
  raise_warnings(reply$warnings)
  new_result(reply)
}

hl_describe <- function(name = NULL, plugins = NULL) {
  writeLines(ask("describe", list(id = name, plugins = plugin_paths(plugins)))$result)
}
