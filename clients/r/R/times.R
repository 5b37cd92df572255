# From R's times to the engine's, and back.

is_time <- function(column) inherits(column, c("Date", "POSIXt", "yearmon", "yearqtr"))

# Of months that are counted from the year 0.
month_labels <- function(months) {
  months <- as.integer(round(months))
  years <- months %/% 12L
  distinct <- unique(years)
  paste0(sprintf("%04d", distinct)[match(years, distinct)], sprintf("-%02d-01", 1:12)[months %% 12L + 1L])
}

# format() is slow, and writes a year below 1000 with fewer than four digits.
day_labels <- function(parts) sprintf("%04d-%02d-%02d", parts$year + 1900L, parts$mon + 1L, parts$mday)

clock_of <- function(parts) 3600 * parts$hour + 60 * parts$min + parts$sec

# Days keep their local dates. Hours are put in UTC, where a change of the clock leaves their spacing even.
zone_of <- function(moments) {
  local <- as.POSIXlt(moments)
  is_daily <- length(unique(clock_of(local))) == 1 && !anyDuplicated(day_labels(local))
  if (is_daily) attr(moments, "tzone")[1] %||% "" else "UTC"
}

moment_labels <- function(moments) {
  parts <- as.POSIXlt(moments, tz = zone_of(moments))
  if (all(clock_of(parts) == 0)) {
    return(day_labels(parts))
  }
  seconds <- if (all(parts$sec == round(parts$sec))) "%02.0f" else "%09.6f"
  sprintf(paste0("%sT%02d:%02d:", seconds), day_labels(parts), parts$hour, parts$min, parts$sec)
}

# NULL where the times only count the rows.
labels_of <- function(times) {
  if (anyNA(times)) input_error("x: the time in row ", which(is.na(times))[1], " is missing. Give each value one.")
  if (inherits(times, c("yearmon", "yearqtr"))) {
    month_labels(12 * unclass(times))
  } else if (inherits(times, "Date")) {
    day_labels(as.POSIXlt(times))
  } else if (inherits(times, "POSIXt")) {
    moment_labels(as.POSIXct(times))
  } else if (!is.numeric(times)) {
    if (!is.null(times)) as.character(times)
  } else if (any(times != seq_along(times))) {
    as.vector(times)
  }
}

ts_labels <- function(x) {
  span <- stats::tsp(x)
  times <- span[1] + (seq_len(NROW(x)) - 1) / span[3]
  is_calendar <- span[3] %in% c(4, 12) && span[1] >= 0 && span[2] < 10000
  if (is_calendar) month_labels(floor(12 * times + 1e-4)) else labels_of(round(times, 8))
}

# The engine's labels as numbers or dates, in the class of `like` where that can hold them.
times_from <- function(labels, like = NULL) {
  numbers <- suppressWarnings(as.numeric(labels))
  if (!anyNA(numbers)) {
    return(numbers)
  }
  days <- as.Date(ifelse(nchar(labels) == 7, paste0(labels, "-01"), labels), "%Y-%m-%d")
  if (anyNA(days) || is.character(like)) {
    labels
  } else if (inherits(like, "POSIXt") || any(nchar(labels) > 10)) {
    moments_from(labels, like)
  } else if (inherits(like, "yearmon")) {
    zoo::as.yearmon(days)
  } else if (inherits(like, "yearqtr")) {
    zoo::as.yearqtr(days)
  } else {
    days
  }
}

moments_from <- function(labels, like) {
  like <- if (inherits(like, "POSIXt")) as.POSIXct(like) else .POSIXct(0, "UTC")
  whole <- paste0(sub("T", " ", labels, fixed = TRUE), substring("0000-01-01 00:00:00", nchar(labels) + 1))
  .POSIXct(as.numeric(as.POSIXct(whole, zone_of(like), "%Y-%m-%d %H:%M:%OS")), attr(like, "tzone"))
}

# The start and the frequency that a ts with these labels has, or NULL.
span_of <- function(labels) {
  if (length(labels) < 2) {
    return(NULL)
  }
  is_dated <- is.character(labels) && all(grepl("^[0-9]{4}-[0-9]{2}", labels))
  years <- suppressWarnings(
    if (is_dated) as.numeric(substr(labels, 1, 4)) + (as.numeric(substr(labels, 6, 7)) - 1) / 12 else as.numeric(labels)
  )
  steps <- diff(years)
  if (!isTRUE(steps[1] > 0 && all(abs(steps / steps[1] - 1) < 1e-4))) {
    return(NULL)
  }
  frequency <- signif(1 / mean(steps), 8)
  # A quarter or a year is dated by any of its months.
  c(if (is_dated && frequency %in% c(1, 2, 4)) floor(years[1] * frequency + 1e-6) / frequency else years[1], frequency)
}
