# What the engine computed for each row, in the kind of object that the series came in.

# The times of `count` rows that the engine has placed, or NULL.
index_of <- function(series, rows, count) {
  labels <- unlist(rows$times)
  if (!is.null(labels)) {
    return(times_from(labels, series$index))
  }
  if (is.null(rows$first)) {
    return(NULL)
  }
  positions <- rows$first - 1 + seq_len(count)
  if (max(positions) <= length(series$index)) series$index[positions]
}

# As ts() would, without the cost of its checks.
new_ts <- function(values, start, frequency) {
  if (NCOL(values) > 1) {
    return(stats::ts(values, start, frequency = frequency))
  }
  attr(values, "tsp") <- c(start, start + (NROW(values) - 1) / frequency, frequency)
  class(values) <- "ts"
  values
}

as_ts <- function(values, series, rows) {
  if (is.null(rows$first)) {
    span <- if (is.null(rows$times)) c(rows$merged %||% 1, 1) else span_of(unlist(rows$times), are_starts = TRUE)
    return(new_ts(values, span[1], span[2]))
  }
  span <- series$span %||% span_of(series$index)
  new_ts(values, span[1] + (rows$first - 1) / span[2], span[2])
}

# `values` is a vector or a matrix. For a data frame or a vector it stays so.
like_series <- function(values, series, rows) {
  if (series$kind == "ts") {
    return(as_ts(values, series, rows))
  }
  index <- index_of(series, rows, NROW(values))
  if (series$kind == "zoo") {
    if (series$is_xts && is_time(index)) {
      return(xts::xts(values, index))
    }
    return(zoo::zoo(values, index %||% ((rows$first %||% rows$merged %||% 1) - 1 + seq_len(NROW(values)))))
  }
  if (is.matrix(values) && !is.null(index)) rownames(values) <- as.character(index)
  values
}

series_from <- function(reply, series) like_series(unpacked(reply$result), series, reply$rows)

generated_from <- function(reply) stats::setNames(reply$result, paste0("sim_", seq_along(reply$result)))
