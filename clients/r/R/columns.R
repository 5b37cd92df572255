# Several series on one timeline, as the engine takes them.

is_dated_series <- function(x) stats::is.ts(x) || inherits(x, "zoo")

has_several <- function(x) if (is.list(x)) length(x) > 1 else NCOL(x) > 1

# Those with times of their own are matched by them, and any others by position.
from_list <- function(x) {
  if (is.null(names(x)) || !all(nzchar(names(x)))) input_error("x: each series needs a name, as in list(a = a, b = b).")
  for (k in which(vapply(x, NCOL, 0) > 1)) numbers_in(x[[k]], paste0("x$", names(x)[k]))
  if (length(x) > 1 && any(vapply(x, is_dated_series, NA))) {
    if (!all(vapply(x, stats::is.ts, NA)) && !all(vapply(x, inherits, NA, "zoo"))) {
      input_error("x: its series are not dated alike. Make them all a ts, all a zoo or all plain vectors.")
    }
    refuse <- function(fault) input_error("x: its series cannot be matched by time: ", conditionMessage(fault), ".")
    joined <- tryCatch(do.call(cbind, unname(x)), error = refuse, warning = refuse)
    colnames(joined) <- names(x)
    return(joined)
  }
  rows <- vapply(x, NROW, 0)
  odd <- which(rows != rows[1])[1]
  if (!is.na(odd)) {
    input_error(
      "x$", names(x)[odd], ": it has ", rows[odd], " values, and x$", names(x)[1], " has ", rows[1],
      ". Give series of one length, with NA where one has no value."
    )
  }
  list2DF(x)
}

frame_columns <- function(frame, times) {
  by <- if (is.character(times) && length(times) == 1) times else if (is.null(times)) time_column(frame)
  if (!is.null(by) && !by %in% names(frame)) input_error("times: x has no column \"", by, "\". Name one that it has.")
  list(columns = as.list(frame), by = by, index = if (is.null(by)) times else frame[[by]])
}

matrix_columns <- function(x, times) {
  if (length(dim(x)) != 2) {
    input_error("x: two or more series are needed. Give a data frame, a matrix, a ts, a zoo or a named list.")
  }
  table <- unclass(x)
  columns <- lapply(seq_len(ncol(table)), function(k) as.vector(table[, k]))
  names(columns) <- colnames(x) %||% paste("column", seq_along(columns))
  list(columns = columns, index = times %||% if (inherits(x, "zoo")) zoo_index(x))
}

# The series in their order, with their times. `column` chooses among them.
as_columns <- function(x, times = NULL, column = NULL) {
  if (is.list(x) && !is.data.frame(x)) x <- from_list(x)
  parts <- if (is.data.frame(x)) frame_columns(x, times) else matrix_columns(x, times)
  if (!is.null(parts$index) && length(parts$index) != NROW(x)) {
    input_error("times: give one date or number for each of the ", NROW(x), " rows.")
  }
  every <- names(parts$columns)
  chosen <- if (is.null(column)) {
    which(!every %in% parts$by)
  } else {
    vapply(column, function(one) choose_column(every, NULL, one), 0)
  }
  values <- lapply(unname(chosen), function(k) {
    own <- parts$columns[[k]]
    if (!is.numeric(own) && !is.logical(own)) {
      input_error("x: the column \"", every[k], "\" is of class ", class(own)[1], ". Choose the series with column.")
    }
    list(name = every[k], values = packed(numbers_in(own, paste0("x$", every[k]))))
  })
  sent <- if (stats::is.ts(x) && is.null(times)) ts_json(x) else times_json(parts$index)
  list(sent = list(values = values, times = sent), index = parts$index)
}
