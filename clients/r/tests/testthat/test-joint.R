# The first is twice the second, plus noise. JavaScript would sort their names.
tied_pair <- function() {
  trend <- hl_simulate("arfima", 300, parameters = c(d = 1), seed = 1)
  cbind("10" = 2 * trend + hl_simulate("arfima", 300, parameters = c(d = 0.1), seed = 2), "2" = trend)
}

in_javascript <- "(() => {
  const [trend, error] = [[1, 1], [0.1, 2]].map(([d, seed]) =>
    hl.simulate({ model: 'arfima', parameters: { d }, n: 300, seed }));
  return new Map([['10', trend.map((x, t) => 2 * x + error[t])], ['2', trend]]);
})()"

months <- seq(as.Date("2000-01-01"), by = "month", length.out = 302)

test_that("a joint verdict is the library's, prints its conclusion first, and plots", {
  verdict <- quietly(hl_analyse_joint(tied_pair()))
  expected <- from_library("hl.analyseJoint(", in_javascript, ")")
  expect_identical(verdict$conclusion, expected$conclusion)
  expect_match(capture.output(verdict)[1], substr(expected$conclusion[1], 1, 20), fixed = TRUE)
  expect_identical(verdict$rank, 1L)
  expect_identical(verdict$memories$series, c("10", "2"))
  expect_identical(verdict$memories$lower, c(expected$d[["10"]]$lower, verdict$d[["2"]]$lower))
  expect_identical(unlist(verdict$relations[c("series", "on")]), c(series = "10", on = "2"))
  expect_equal(verdict$relations$estimate, 2, tolerance = 0.03)
  pdf(NULL)
  on.exit(dev.off())
  expect_identical(plot(verdict)[1], "The series")
})

test_that("a joint fit is the library's, and forecasts on the times of the series", {
  x <- zoo::zoo(tied_pair(), zoo::as.yearmon(months[1:300]))
  fit <- quietly(hl_fit_joint(x, list(use = "fcvar", rank = 1, lags = 0), horizon = 2))
  options <- "{ estimator: { use: 'fcvar', rank: 1, lags: 0 }, horizon: 2 }"
  expected <- from_library("hl.fitJoint(", in_javascript, ", ", options, ")")
  expect_identical(coef(fit), vapply(expected$parameters, function(one) as.double(one$estimate), 0))
  expect_identical(fit$forecasts$upper, expected$forecast$upper)
  expect_equal(fit$forecasts$time[fit$forecasts$series == "2"], zoo::as.yearmon(months[301:302]))
  expect_output(print(summary(fit)), "Forecasts by fcvar")
  pdf(NULL)
  on.exit(dev.off())
  expect_match(plot(fit), "^Forecast of .10.$", all = FALSE)
})

test_that("every form of the series gives one fit", {
  pair <- tied_pair()
  estimates <- function(x, ...) coef(quietly(hl_fit_joint(x, "narrow-band", ...)))
  expected <- estimates(pair)
  expect_named(expected, c("beta[2]", "dError"))
  frame <- as.data.frame(pair)
  monthly <- ts(pair, start = 2000, frequency = 12)
  for (x in list(frame, as.list(frame), monthly, xts::xts(pair, months[1:300]), cbind(frame, day = months[1:300]))) {
    expect_identical(estimates(x), expected)
  }
  expect_identical(estimates(cbind(rev(frame), step = 1:300, kind = "a"), times = "step", column = 2:1), expected)
  shifted <- list("10" = window(monthly[, 1], start = 2001), "2" = monthly[, 2])
  expect_identical(estimates(shifted), estimates(pair[13:300, ]))
})

test_that("hl_analyse and hl_run take a joint analysis", {
  x <- ts(tied_pair(), start = 2000, frequency = 12)
  expected <- quietly(hl_analyse_joint(x))
  expect_identical(quietly(hl_analyse(x, analysis = "together")), expected)
  expect_s3_class(quietly(hl_analyse(x, analysis = "trend", column = 2)), "hl_verdict")
  result <- quietly(hl_run(list(analysis = "together"), data = x, jobs = 1))
  expect_identical(result$conclusion, expected$conclusion)
  expect_output(print(result), substr(expected$conclusion[1], 1, 20), fixed = TRUE)
  expect_identical(result$relations$equation, expected$relations$equation)
  expect_equal(result$joint_verdicts$rank, 1)
  tested <- quietly(hl_run(list(jointTests = "equal-memory", joint = list(m = list(estimator = "narrow-band"))), x))
  expect_identical(c(tested$joint_tests$test, tested$joint_estimates$parameter[1]), c("equal-memory", "beta[2]"))
})

test_that("a data frame, a ts and an xts give one verdict, with the columns in their order", {
  pair <- tied_pair()[1:150, ]
  forms <- list(as.data.frame(pair), ts(pair, start = 2000, frequency = 12), xts::xts(pair, months[1:150]))
  for (x in forms) expect_match(quietly(hl_analyse_joint(x))$relations$equation, "^10 = (2|1\\.9)")
})

test_that("bad series are refused by name", {
  pair <- tied_pair()
  refuses <- function(call, words) expect_error(call, words, fixed = TRUE, class = "hurstlab_input_error")
  refuses(hl_analyse(pair[, 1], analysis = "together"), "hl_analyse_joint")
  refuses(hl_fit(pair, estimator = "fcvar"), "hl_fit_joint")
  refuses(hl_analyse_joint(Nile), "two or more series are needed")
  refuses(hl_analyse_joint(iris), "the column \"Species\" is of class factor")
  refuses(hl_analyse_joint(list(1:9, 1:9)), "each series needs a name")
  refuses(hl_analyse_joint(list(a = 1:9, b = 1:8)), "x$b: it has 8 values")
  refuses(hl_analyse_joint(list(a = Nile, b = 1:100)), "not dated alike")
  refuses(hl_analyse_joint(list(a = Nile, b = AirPassengers)), "cannot be matched by time")
  refuses(hl_analyse_joint(pair, column = c("10", "3")), "column: \"3\" is not one column")
  refuses(hl_analyse_joint(pair, times = 1:3), "each of the 300 rows")
  refuses(hl_analyse_joint(cbind(pair, pair)), "x: two series are called \"10\"")
})
