# R's fracdiff as a `command` estimator. Needs the packages fracdiff and jsonlite. Options: p and q, by default 0.
fit <- function(request) {
  order <- modifyList(list(p = 0, q = 0), request$options)
  found <- fracdiff::fracdiff(request$values, nar = order$p, nma = order$q)
  # fracdiff's MA polynomial is 1 - sum(theta B^k), and hurstlab's is 1 + sum(theta B^k).
  estimates <- c(found$d, -found$ma, found$ar)
  names(estimates) <- c("d", sprintf("theta%d", seq_len(order$q)), sprintf("phi%d", seq_len(order$p)))
  parameters <- lapply(estimates, function(estimate) list(estimate = estimate))
  # The standard errors are in the order d, MA, AR, and mean nothing unless fracdiff says "ok".
  if (found$msg[["fdcov"]] == "ok") for (i in seq_along(parameters)) parameters[[i]]$sd <- found$stderror.dpq[[i]]
  troubles <- unname(found$msg[found$msg != "ok"])
  list(parameters = parameters, warnings = lapply(troubles, function(text) list(code = "fracdiff", message = text)))
}

input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  request <- jsonlite::fromJSON(line)
  reply <- tryCatch(fit(request), error = function(error) list(error = conditionMessage(error)))
  cat(jsonlite::toJSON(c(list(id = request$id), reply), auto_unbox = TRUE, digits = NA), "\n", sep = "")
  flush(stdout())
}
