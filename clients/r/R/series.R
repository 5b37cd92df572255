# The user's data, as the engine takes them.

# The name of a data frame's column of times, or NULL.
time_column <- function(frame) {
  is_dated <- function(column) {
    is_text <- is.character(column) || is.factor(column)
    is_time(column) || (is_text && all(grepl("^[0-9]{4}-[0-9]{2}", column)))
  }
  is_named <- tolower(names(frame)) %in% c("time", "date", "year")
  found <- c(names(frame)[vapply(frame, is_dated, NA)], if (length(frame) > 1) names(frame)[is_named])
  if (length(found) > 0) found[1]
}

choose_column <- function(names, candidates, column) {
  if (is.null(column) && length(candidates) == 1) {
    return(candidates)
  }
  chosen <- if (is.numeric(column)) match(column, seq_along(names)) else match(column, names)
  if (length(chosen) == 1 && !is.na(chosen)) {
    return(chosen)
  }
  listed <- toString(utils::head(names, 10))
  if (!is.null(column)) input_error("column: ", deparse1(column), " is not one column of x, which has ", listed, ".")
  input_error(
    "x has ", length(candidates), " columns of numbers, among ", listed,
    ". Choose one with column, or give them to hl_analyse_joint or hl_fit_joint."
  )
}

numbers_in <- function(values, place) {
  if (!(is.numeric(values) || is.logical(values)) || NCOL(values) != 1) {
    input_error(place, ": it is of class ", class(values)[1], ". Give numbers: a vector, a ts, a zoo or a data frame.")
  }
  as.double(values)
}

frame_parts <- function(frame, times, column) {
  by <- if (is.character(times) && length(times) == 1) times else if (is.null(times)) time_column(frame)
  if (!is.null(by) && !by %in% names(frame)) input_error("times: x has no column \"", by, "\". Name one that it has.")
  k <- choose_column(names(frame), which(vapply(frame, is.numeric, NA) & !names(frame) %in% by), column)
  list(values = frame[[k]], name = names(frame)[k], index = if (is.null(by)) times else frame[[by]], time_name = by)
}

array_parts <- function(x, column) {
  if (is.null(dim(x)) && !is.null(column)) input_error("column: x is one series, and has no columns. Remove column.")
  if (length(dim(x)) != 2) {
    return(list(values = x))
  }
  k <- choose_column(colnames(x) %||% seq_len(ncol(x)), seq_len(ncol(x)), column)
  list(values = unclass(x)[, k], name = colnames(x)[k])
}

# One series with its times, and what kind of object held them. `given` is the expression that the user wrote.
as_series <- function(x, times = NULL, column = NULL, given = NULL) {
  kind <- if (is.data.frame(x)) "frame" else if (stats::is.ts(x)) "ts" else if (inherits(x, "zoo")) "zoo" else "vector"
  series <- if (kind == "frame") frame_parts(x, times, column) else c(array_parts(x, column), list(index = times))
  series$values <- numbers_in(series$values, "x")
  if (!is.null(series$index) && length(series$index) != length(series$values)) {
    input_error("times: give one date or number for each of the ", length(series$values), " values.")
  }
  if (!is.null(times) && kind != "frame") kind <- "vector"
  if (kind == "zoo") series$index <- zoo_index(x)
  list(
    kind = kind, is_xts = inherits(x, "xts"), values = series$values, index = series$index,
    span = if (kind == "ts") stats::tsp(x)[-2], time_name = series$time_name %||% "time",
    name = series$name %||% if (is.name(given)) as.character(given),
    times = if (kind == "ts") ts_json(x) else times_json(series$index)
  )
}

zoo_index <- function(x) {
  if (inherits(x, "xts")) loadNamespace("xts")
  zoo::index(x)
}

# The row after the last that is no gap.
first_ahead <- function(series) max(0, which(!is.na(series$values))) + 1

series_arguments <- function(series) list(values = packed(series$values), times = series$times, name = series$name)

# Covariates are matched by position, so times of their own must agree. They start at the series' row `first`.
require_aligned <- function(column, series, first) {
  is_aligned <- if (stats::is.ts(column) && series$kind == "ts") {
    all(abs(stats::tsp(column)[-2] - series$span - c((first - 1) / series$span[2], 0)) < getOption("ts.eps"))
  } else if (inherits(column, "zoo") && series$kind == "zoo") {
    own <- zoo_index(column)
    shared <- seq_len(max(0, min(length(own), length(series$index) - first + 1)))
    all(own[shared] == series$index[first - 1 + shared]) && (first == 1 || own[1] > series$index[first - 1])
  }
  if (isFALSE(is_aligned)) {
    rows <- if (first == 1) "x" else "the steps ahead"
    input_error("covariates: their times are not those of ", rows, ". Align them.")
  }
}

# A list of numbers by name.
as_covariates <- function(columns, series, first = 1) {
  if (is.null(columns)) {
    return(NULL)
  }
  for (column in if (is.list(columns)) columns else list(columns)) require_aligned(column, series, first)
  if (is.matrix(columns) && !is.null(colnames(columns))) columns <- as.data.frame(columns)
  if (!is.list(columns) || is.null(names(columns))) {
    input_error("covariates: its columns need names. Give a data frame, or a list such as list(rain = rain).")
  }
  Map(numbers_in, columns, paste0("covariates$", names(columns)))
}

packed_columns <- function(columns) if (length(columns) > 0) lapply(columns, packed)

# The keys of a spec's `data` that stand for a series or a data frame.
spec_data <- function(data) {
  if (is.list(data)) {
    values <- lapply(data, function(column) if (is_time(column)) times_json(column) else column_json(column))
    return(list(values = values, order = as.list(names(values)), time = time_column(data)))
  }
  table <- as.matrix(if (inherits(data, "zoo")) zoo::coredata(data) else unclass(data))
  values <- lapply(seq_len(ncol(table)), function(k) packed(numbers_in(table[, k], "data")))
  names(values) <- colnames(table) %||% if (ncol(table) == 1) "value" else paste("column", seq_along(values))
  times <- if (stats::is.ts(data)) ts_json(data) else if (inherits(data, "zoo")) times_json(zoo_index(data))
  order <- as.list(names(values))
  if (is.null(times)) {
    return(list(values = values, order = order))
  }
  time <- utils::tail(make.unique(c(names(values), "time")), 1)
  values[[time]] <- times
  list(values = values, order = order, time = time)
}
