# Prints the median milliseconds of each call of suites/clients.ts, as JSON.
library(hurstlab)
options(warn = -1)
given <- jsonlite::fromJSON(file("stdin"))
plain <- given$values
dated <- zoo::zoo(plain, as.Date(given$start) + seq_along(plain) - 1)
model <- given$model
fit <- hl_fit(plain, model = model, estimator = "mle")
dated_fit <- hl_fit(dated, model = model, estimator = "mle")

milliseconds <- function(call, repeats = given$repeats) {
  spent <- replicate(2 * repeats, {
    began <- as.numeric(Sys.time())
    call()
    1000 * (as.numeric(Sys.time()) - began)
  })
  median(spent[-seq_len(repeats)])
}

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
  generate = function() simulate(fit, 10, seed = 1)
)
found <- lapply(calls, milliseconds)

# Both give intervals at 80% and 95%. By default the peer chooses its orders too, so it is also held to (1, 1).
with_forecast <- list(
  ours = function() forecast::forecast(hl_fit(plain, model = model, estimator = "mle"), h = 12),
  peer = function() forecast::forecast(forecast::arfima(plain), h = 12),
  held = function() forecast::forecast(forecast::arfima(plain, max.p = 1, max.q = 1, start.p = 1, start.q = 1), h = 12)
)
cat(jsonlite::toJSON(c(found, lapply(with_forecast, milliseconds, 5)), auto_unbox = TRUE))
