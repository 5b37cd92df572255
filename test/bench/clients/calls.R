# For suites/clients.ts: reads its setting, and then answers each name of a call with its median milliseconds.
library(hurstlab)
options(warn = -1)
input <- file("stdin", "r")
given <- jsonlite::fromJSON(readLines(input, 1))
plain <- given$values
dated <- zoo::zoo(plain, as.Date(given$start) + seq_along(plain) - 1)
model <- given$model
fit <- hl_fit(plain, model = model, estimator = "mle")
dated_fit <- hl_fit(dated, model = model, estimator = "mle")

calls <- list(
  "local-whittle" = function() hl_fit(plain, estimator = "local-whittle"),
  "local-whittle, dated" = function() hl_fit(dated, estimator = "local-whittle"),
  mle = function() hl_fit(plain, model = model, estimator = "mle"),
  forecast = function() predict(fit, 12),
  "forecast, dated" = function() predict(dated_fit, 12),
  residuals = function() residuals(fit),
  test = function() hl_test(plain, "kpss"),
  transform = function() hl_transform(plain, "diff"),
  simulate = function() hl_simulate("arfima", length(plain), parameters = c(d = 0.3)),
  generate = function() simulate(fit, 10, seed = 1),
  # Both give intervals at 80% and 95%. By default the peer chooses its orders too, so it is also held to (1, 1).
  ours = function() forecast::forecast(hl_fit(plain, model = model, estimator = "mle"), h = 12),
  peer = function() forecast::forecast(forecast::arfima(plain), h = 12),
  held = function() forecast::forecast(forecast::arfima(plain, max.p = 1, max.q = 1, start.p = 1, start.q = 1), h = 12)
)
while (length(name <- readLines(input, 1)) > 0) {
  spent <- replicate(given$repeats, {
    began <- as.numeric(Sys.time())
    calls[[name]]()
    1000 * (as.numeric(Sys.time()) - began)
  })
  cat(median(spent), "\n")
  flush(stdout())
}
