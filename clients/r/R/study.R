# What a run needs of R while it works: the user's estimators, and a line of progress.

# A function that has an argument of one of these names is given the run's value.
supplied <- c("level", "seed")
quiet_seconds <- 1

keywords_of <- function(estimator) setdiff(names(formals(args(estimator)))[-1], "...")

# Those that a spec may set, for each function.
estimator_options <- function(estimators) {
  if (length(estimators) == 0) {
    return(NULL)
  }
  if (!is.list(estimators) || is.null(names(estimators)) || !all(vapply(estimators, is.function, NA))) {
    input_error("estimators: give functions by name, such as list(mine = function(values) list(d = 0.3)).")
  }
  lapply(estimators, function(estimator) as.list(setdiff(keywords_of(estimator), supplied)))
}

# Series come in no fixed order, so each gets random numbers of its own. The user's stream is left as it was.
with_seed <- function(seed, value) {
  before <- globalenv()$.Random.seed
  on.exit(if (is.null(before)) rm(".Random.seed", envir = globalenv()) else assign(".Random.seed", before, globalenv()))
  set.seed(seed)
  value
}

# A list of single values is a vector to an R function.
simplified <- function(option) {
  is_flat <- is.list(option) && is.null(names(option)) && all(vapply(option, is.atomic, NA))
  if (is_flat) unlist(option) else option
}

# An estimate often keeps the name of a coefficient, as in list(d = coef(model)[2]), which is no part of the answer.
without_stray_names <- function(value, known = "estimate") {
  if (is.list(value)) {
    return(lapply(value, without_stray_names))
  }
  if (length(value) == 1 && !any(names(value) %in% known)) unname(value) else value
}

# An error fails one series, as it would for a built-in, and the run warns of it.
answer_to <- function(question, estimators) {
  estimator <- estimators[[question$estimator]]
  options <- c(question[intersect(supplied, keywords_of(estimator))], lapply(question$options, simplified))
  # Through dots, so that a function which deparses its argument meets no long vector.
  estimate <- function(...) estimator(unpacked(question$values), ...)
  tryCatch(
    {
      value <- with_seed(question$seed, do.call(estimate, options))
      encode(list(ticket = question$ticket, value = without_stray_names(value, c("d", "H"))), "its result")
    },
    error = function(error) encode(list(ticket = question$ticket, error = conditionMessage(error)))
  )
}

progress_line <- function(progress) {
  # Unasked, it spares a short run its flicker.
  shown_from <- Sys.time() + if (is.null(progress)) quiet_seconds else 0
  is_shown <- isTRUE(progress %||% interactive())
  width <- 0
  list(
    update = function(done, total) {
      if (is.function(progress)) progress(done, total)
      if (is_shown && Sys.time() >= shown_from) {
        text <- sprintf("%.0f of %.0f tasks", done, total)
        width <<- nchar(text)
        message("\r", text, appendLF = FALSE)
      }
    },
    clear = function() if (width > 0) message("\r", strrep(" ", width), "\r", appendLF = FALSE)
  )
}
