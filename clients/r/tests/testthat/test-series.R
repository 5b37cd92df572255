values <- as.vector(treering[1:120]) + 1

test_that("a ts keeps its times, through gaps at its ends and transforms", {
  x <- ts(replace(values, c(1, 50, 120), NA), start = c(1990, 3), frequency = 12)
  expect_equal(hl_transform(x, c("log", "diff")), diff(log(x)))
  fit <- quietly(hl_fit(x, estimator = "mle", transform = "log"))
  expect_identical(tsp(residuals(fit)), tsp(x))
  ahead <- forecast::forecast(fit, h = 2)
  expect_equal(start(ahead$mean), end(x))
  expect_identical(as.vector(ahead$mean), ahead$steps$original_median)
  expect_equal(ahead$x - ahead$fitted, ahead$residuals)
  expect_equal(start(quietly(hl_generate(x, 2, length = 3, after = TRUE, fit = fit))), end(x))
  from_july <- window(nottem, c(1920, 7))
  expect_equal(hl_transform(from_july, list(use = "aggregate", by = 12)), aggregate(from_july, FUN = mean))
})

test_that("a zoo, an xts and a data frame are continued in their own kind of time", {
  for (times in list(
    as.Date("2020-02-01") + 0:122,
    seq(as.Date("1659-02-01"), by = "month", length.out = 123) - 1,
    zoo::as.yearmon(2000 + 0:122 / 12),
    zoo::as.yearqtr(2000 + 0:122 / 4),
    as.POSIXct("2020-03-24", tz = "Europe/Berlin") + 3600 * 0:122,
    seq(as.POSIXct("2020-02-01", tz = "America/New_York"), by = "DSTday", length.out = 123),
    as.POSIXct(paste(as.Date("2018-11-04") + -120:2, ifelse(-120:2 == 0, "01:00", "00:00")), "America/Sao_Paulo"),
    1900 + 0:122
  )) {
    x <- zoo::zoo(values, times[1:120])
    fit <- quietly(hl_fit(x, estimator = "mle"))
    expect_false("uneven-times" %in% lapply(fit$warnings, `[[`, "code"))
    expect_equal(zoo::index(residuals(fit)), times[1:120])
    expect_equal(zoo::index(hl_generate(x, 2, length = 3, after = TRUE, fit = fit)), times[121:123])
    expect_equal(quietly(hl_forecast(data.frame(time = times[1:120], values), 3, fit = fit))$steps$time, times[121:123])
  }
  expect_s3_class(hl_transform(xts::xts(values, as.Date("2020-01-01") + 0:119), "log"), "xts")
})

test_that("a monthly data frame gives a forecast that lines up with a ts", {
  frame <- data.frame(month = seq(as.Date("2000-01-01"), by = "month", length.out = 120), values)
  expect_equal(tsp(quietly(hl_forecast(frame, 12, estimator = "mle"))$mean), c(2010, 2010 + 11 / 12, 12))
  expect_identical(hl_transform(frame, "diff"), data.frame(month = frame$month[-1], values = diff(values)))
})

test_that("a transform that cannot be undone gives a forecast of its own series, and says so", {
  forecast_of <- function() hl_forecast(values - 2, 1, estimator = "mle", transform = "abs")
  codes <- character()
  ahead <- withCallingHandlers(forecast_of(), hurstlab_warning = function(caution) {
    codes <<- c(codes, caution$code)
    invokeRestart("muffleWarning")
  })
  expect_true("transformed-scale" %in% codes)
  expect_equal(as.vector(ahead$x), abs(values - 2))
  expect_equal(mean(ahead$fitted, na.rm = TRUE), mean(ahead$x), tolerance = 0.1)
})

test_that("a vector of one stands for a list, and regressors take their future rows", {
  rain <- cos(1:123)
  method <- list(use = "arfima", regressors = "rain")
  fit <- quietly(hl_fit(values, model = method, estimator = "mle", covariates = list(rain = rain[1:120])))
  whole <- quietly(hl_forecast(values, 3, model = method, estimator = "mle", covariates = data.frame(rain)))
  expect_identical(predict(fit, 3, covariates = list(rain = rain[121:123]))$pred, whole$mean)
  expect_error(predict(fit, 3), "each of the 3 steps", class = "hurstlab_input_error")
  methods <- list(m = list(estimator = "mle"), default = list())
  spec <- list(methods = methods, tests = "kpss", backtest = list(horizons = 2))
  expect_identical(quietly(hl_run(spec, data = ts(values, start = 1900), jobs = 1))$backtest$horizon, c(2L, 2L))
})

test_that("a file is read as a data frame that can be analysed", {
  read <- suppressMessages(hl_read_series(checkout("examples/data/nile.csv")))
  expect_equal(unname(read), unname(nile_minima()))
})

test_that("covariates with other times are refused, and future rows are those of the steps", {
  x <- ts(values, start = 1900)
  rain <- ts(cos(1:123), start = 1900)
  model <- list(use = "arfima", regressors = "rain")
  fit_to <- function(x, own) quietly(hl_fit(x, model = model, estimator = "mle", covariates = list(rain = own)))
  expect_error(fit_to(x, stats::lag(window(rain, end = 2019), -1)), "times are not those of x")
  gappy <- fit_to(replace(x, 119:120, NA), window(rain, end = 2019))
  trimmed <- fit_to(window(x, end = 2017), window(rain, end = 2017))
  future <- list(rain = 10 * window(rain, 2018, 2020))
  expect_identical(predict(gappy, 3, covariates = future), predict(trimmed, 3, covariates = future))
  expect_error(predict(gappy, 3, covariates = list(rain = window(rain, 2020))), "not those of the steps ahead")
})

test_that("a short series, undated data, an empty spec and numbers that kept their names are all taken", {
  expect_length(quietly(hl_forecast(uspop, 2, estimator = "auto", level = c(0.8, 0.95)))$lower, 4)
  expect_identical(hl_run(list(), data = values, estimators = list(mine = mean))$estimates$estimate, mean(values))
  model <- list(use = "arfima", p = c(ar = 1))
  fit <- quietly(hl_fit(values, model = model, estimator = "mle", fixed = list(d = c(d = 0.1))))
  expect_identical(coef(fit)[["d"]], 0.1)
  expect_identical(sigma(fit), sqrt(coef(fit)[["sigma2"]]))
})
