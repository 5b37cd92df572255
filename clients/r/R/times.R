# From R's times to the engine's, and back.

is_time <- function(column) inherits(column, c("Date", "POSIXt", "yearmon", "yearqtr"))

dates_json <- function(unit, numbers) encoded(paste0("{\"$", unit, "\":", packed(numbers), "}"))

# In seconds since 1970, as the local clock reads.
clock_of <- function(moments) {
  local <- as.POSIXlt(moments)
  86400 * as.numeric(as.Date(local)) + 3600 * local$hour + 60 * local$min + local$sec
}

# Days keep their local dates, and have none. Hours stay on the clock of the first, so that their spacing is even.
offset_of <- function(moments) {
  if (any(abs(diff(as.numeric(moments))) < 23 * 3600)) round(clock_of(moments[1]) - as.numeric(moments[1]))
}

moments_json <- function(moments) {
  offset <- offset_of(moments)
  dates_json("moments", round(1000 * (if (is.null(offset)) clock_of(moments) else as.numeric(moments) + offset), 3))
}

# NULL where the times only count the rows.
times_json <- function(times) {
  if (anyNA(times)) input_error("x: the time in row ", which(is.na(times))[1], " is missing. Give each value one.")
  if (inherits(times, c("yearmon", "yearqtr"))) {
    dates_json("months", round(12 * unclass(times)))
  } else if (inherits(times, "Date")) {
    dates_json("moments", 86400000 * floor(unclass(times)))
  } else if (inherits(times, "POSIXt")) {
    moments_json(as.POSIXct(times))
  } else if (!is.numeric(times)) {
    if (!is.null(times)) column_json(times)
  } else if (any(times != seq_along(times))) {
    packed(times)
  }
}

ts_json <- function(x) {
  span <- stats::tsp(x)
  times <- span[1] + (seq_len(NROW(x)) - 1) / span[3]
  is_calendar <- span[3] %in% c(4, 12) && span[1] >= 0 && span[2] < 10000
  if (is_calendar) dates_json("months", floor(12 * times + 1e-4)) else times_json(round(times, 8))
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
  zone <- attr(like, "tzone")[1] %||% ""
  whole <- paste0(sub("T", " ", labels, fixed = TRUE), substring("0000-01-01 00:00:00", nchar(labels) + 1))
  read_in <- function(zone) as.POSIXct(whole, zone, "%Y-%m-%d %H:%M:%OS")
  clock <- as.numeric(read_in("UTC"))
  offset <- offset_of(like)
  if (!is.null(offset)) {
    return(.POSIXct(clock - offset, zone))
  }
  # Where the clock changes at midnight, a day starts when it can.
  local <- read_in(zone)
  local + pmax(0, round(clock - clock_of(local)))
}

# In years, a date by its month. NULL for days and hours, of which the first two tell.
years_of <- function(times, are_starts) {
  if (is.character(times) || is.factor(times)) times <- times_from(as.character(times))
  if (!inherits(times, c("Date", "POSIXt"))) {
    return(if (!is.character(times)) as.numeric(times))
  }
  start <- as.POSIXlt(times[1:2])
  if (start$mon[1] == start$mon[2] && start$year[1] == start$year[2]) {
    return(NULL)
  }
  parts <- as.POSIXlt(times)
  years <- 1900 + parts$year + parts$mon / 12
  # A user may date a quarter or a year by any of its months.
  frequency <- round(1 / (years[2] - years[1]), 6)
  if (!are_starts && frequency %in% c(1, 2, 4)) floor(years * frequency + 1e-6) / frequency else years
}

# The start and the frequency of a ts with these times. Where it could have none, its rows are counted.
span_of <- function(times, are_starts = FALSE) {
  years <- if (length(times) > 1) years_of(times, are_starts)
  steps <- diff(years)
  is_even <- isTRUE(steps[1] > 0 && all(abs(steps / steps[1] - 1) < 1e-4))
  if (is_even) c(years[1], signif(1 / mean(steps), 8)) else c(1, 1)
}
