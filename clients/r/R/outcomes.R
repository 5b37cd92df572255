# The objects that the functions return. They are plain lists, which need no engine but to draw or to forecast.

snake_case <- function(value) {
  if (!is.list(value)) {
    return(value)
  }
  stats::setNames(lapply(value, snake_case), if (!is.null(names(value))) tolower(gsub("([A-Z])", "_\\1", names(value))))
}

# `own` is what the methods need, and is no part of the interface.
new_outcome <- function(class, reply, fields, own = list()) {
  shared <- list(
    tables = lapply(reply$view$blockTables, as_frame),
    warnings = reply$warnings,
    notes = as.character(unlist(reply$notes)),
    result = reply$result
  )
  structure(c(fields, shared), own = c(own, list(view = reply$view)), class = c(class, "hl_outcome"))
}

own <- function(outcome) attr(outcome, "own", exact = TRUE)

# By iteration, chain and variable, as the package posterior has them.
draws_array <- function(draws) {
  if (is.null(draws)) {
    return(NULL)
  }
  columns <- lapply(draws$columns, unpacked)
  shape <- c(length(columns[[1]]) / draws$chains, draws$chains, length(columns))
  array(unlist(columns, use.names = FALSE), shape, list(iteration = NULL, chain = NULL, variable = names(columns)))
}

new_verdict <- function(reply, sent) {
  found <- reply$result
  fields <- list(
    memory = found[["memory"]],
    probabilities = unlist(found[["probabilities"]]),
    d = found[["d"]],
    reach = found[["reach"]],
    trend = snake_case(found[["trend"]]),
    change = snake_case(found[["change"]]),
    findings = as_frame(reply$view$tables$findings),
    conclusion = unlist(found$conclusion)
  )
  new_outcome("hl_verdict", reply, fields, list(sent = sent))
}

parameters_of <- function(table) {
  parameters <- as_frame(table[-1])
  attr(parameters, "row.names") <- unlist(table$parameter) # nolint: object_name_linter.
  if (!is.null(parameters[["fixed"]])) parameters$fixed <- !is.na(parameters$fixed) & parameters$fixed
  parameters
}

new_fit <- function(reply, series, args) {
  found <- reply$result
  tables <- reply$view$tables
  fields <- list(
    parameters = parameters_of(tables$parameters),
    model = found[["model"]],
    level = args$level %||% 0.95,
    criteria = unlist(found[["criteria"]]),
    probabilities = unlist(found[["probabilities"]]),
    details = found[["details"]],
    diagnostics = as_frame(tables[["diagnostics"]]),
    orders = as_frame(tables[["orders"]]),
    draws = draws_array(found[["draws"]])
  )
  new_outcome("hl_fit", reply, fields, list(series = series, args = args))
}

new_result <- function(reply) {
  draws <- stats::setNames(lapply(reply$draws, draws_array), vapply(reply$draws, function(one) one$label, ""))
  others <- list(conclusion = unlist(reply$result[["conclusion"]]), draws = draws)
  new_outcome("hl_result", reply, c(lapply(reply$view$tables, as_frame), others))
}

remarks_of <- function(outcome) {
  c(sprintf("note: %s", outcome$notes), vapply(outcome$warnings, function(one) paste("warning:", one$message), ""))
}

print.hl_outcome <- function(x, ...) {
  remarks <- remarks_of(x)
  writeLines(c(own(x)$view$text, if (length(remarks) > 0) c("", remarks)))
  invisible(x)
}

summary.hl_outcome <- function(object, ...) {
  shown <- list(
    "Tests of the residuals" = object[["diagnostics"]],
    "Probabilities" = if (inherits(object, "hl_verdict")) object$probabilities,
    "Findings" = object[["findings"]]
  )
  shown <- shown[vapply(shown, NROW, 0) > 0]
  structure(list(outcome = object, coefficients = object[["parameters"]], shown = shown), class = "hl_summary")
}

print.hl_summary <- function(x, digits = 3, ...) {
  print(x$outcome)
  for (title in names(x$shown)) {
    table <- x$shown[[title]]
    writeLines(c("", title))
    if (is.data.frame(table)) print(table, digits = digits, row.names = FALSE) else print(round(table, digits))
  }
  invisible(x)
}
