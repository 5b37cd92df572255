# The functions on several series, and what they return.

ask_together <- function(call, columns, args) ask_aloud(call, c(columns$sent, settled(args)))

# Only the engine can tell, since a plugin may bring the analysis.
asks_together <- function(x, args) {
  if (is.null(args[["analysis"]]) || !has_several(x)) {
    return(FALSE)
  }
  ask("isJoint", list(analysis = args$analysis, plugins = plugin_paths(args[["plugins"]])))$result
}

call_analyse_joint <- function(columns, args) {
  reply <- ask_together("analyseJoint", columns, args)
  found <- reply$result
  series <- unlist(found$series)
  fields <- list(
    series = series,
    rank = found[["rank"]] %||% NA_integer_,
    equal_memory = found[["equalMemory"]],
    d = found[["d"]][intersect(series, names(found[["d"]]))],
    memories = as_frame(reply$view$tables$memories),
    relations = as_frame(reply$view$tables$relations),
    conclusion = unlist(found$conclusion)
  )
  new_outcome("hl_joint_verdict", reply, fields, list(drawing = list(level = args$level, jointVerdict = found)))
}

call_fit_joint <- function(columns, args) {
  reply <- ask_together("fitJoint", columns, args)
  found <- reply$result
  forecasts <- as_frame(reply$view$tables[["forecast"]])
  if (!is.null(forecasts[["time"]])) forecasts$time <- times_from(forecasts$time, columns$index)
  fields <- list(
    series = unlist(found$series),
    parameters = parameters_of(reply$view$tables$parameters),
    log_likelihood = found[["logLikelihood"]],
    criteria = unlist(found[["criteria"]]),
    details = found[["details"]],
    forecasts = forecasts
  )
  new_outcome("hl_joint_fit", reply, fields, list(drawing = list(level = args$level, jointFit = found)))
}
