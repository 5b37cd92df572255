# R's fracdiff as a `command` estimator. Needs the packages fracdiff and jsonlite. Options: p and q, by default 0.
fit <- function(request) {
  order <- modifyList(list(p = 0, q = 0), request$options)
  found <- fracdiff::fracdiff(request$values, nar = order$p, nma = order$q)
  # fracdiff's MA polynomial is 1 - sum(theta B^k), and hurstlab's is 1 + sum(theta B^k).
  estimates <- c(found$d, -found$ma, found$ar)
  names(estimates) <- c("d", sprintf("theta%d", seq_len(order$q)), sprintf("phi%d", seq_len(order$p)))
  # Its standard errors are left out: they change with its step size h, and can be far too small.
  reply <- list(parameters = lapply(estimates, function(estimate) list(estimate = estimate)))
  status <- found$msg[["fracdf"]]
  if (status != "ok") reply$warnings <- list(list(code = "fracdiff", message = status))
  reply
}

input <- file("stdin", "r")
while (length(line <- readLines(input, n = 1)) > 0) {
  request <- jsonlite::fromJSON(line)
  reply <- tryCatch(fit(request), error = function(error) list(error = conditionMessage(error)))
  cat(jsonlite::toJSON(c(list(id = request$id), reply), auto_unbox = TRUE, digits = NA), "\n", sep = "")
  flush(stdout())
}
