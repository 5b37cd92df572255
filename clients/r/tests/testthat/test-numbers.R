posterior_in_js <- "await hl.fit(nile.values, { times: nile.times, model: { use: 'arfima', p: 1 }, seed: 7 })"
bayesian_fit <- function(x) hl_fit(x, model = list(use = "arfima", p = 1), estimator = "mcmc", seed = 7)

test_that("a verdict is the library's", {
  verdict <- hl_analyse(nile_minima())
  expected <- from_library("hl.analyse(nile.values, { times: nile.times })")
  expect_identical(verdict$memory, "long")
  expect_identical(verdict$probabilities, unlist(expected$probabilities))
  expect_identical(verdict$d, expected$d)
  expect_identical(verdict$trend$per_year, expected$trend$perYear)
})

test_that("a posterior is the library's, and the package posterior reads it", {
  fit <- bayesian_fit(nile_minima())
  expected <- from_library(posterior_in_js)
  expect_identical(coef(fit), vapply(expected$parameters, function(one) one$estimate, 0))
  expect_identical(unname(confint(fit)["d", ]), c(expected$parameters$d$lower, expected$parameters$d$upper))
  expect_identical(posterior::as_draws_df(fit)$d, expected$draws$columns$d)
  # The same formula, which gives another number if chains and draws are mixed up.
  expect_equal(as.numeric(posterior::summarise_draws(fit)$rhat), fit$parameters$rhat, tolerance = 1e-8)
})

test_that("forecasts, generated series and residuals are the library's", {
  fit <- bayesian_fit(nile_minima())
  expected <- from_library(
    "(async (fit) => ({ steps: await hl.forecast(nile.values, { fit, horizon: 5, seed: 7 }),",
    "generated: await hl.generate(nile.values, { fit, count: 3, seed: 2 }),",
    "residuals: await hl.residuals(nile.values, { fit }) }))(", posterior_in_js, ")"
  )
  ahead <- quietly(forecast::forecast(fit, h = 5))
  expect_identical(as.vector(ahead$mean), expected$steps$mean)
  expect_identical(as.vector(ahead$lower[, "95%"]), expected$steps$lower)
  expect_identical(as.vector(predict(fit, 5)$se), expected$steps$sd)
  expect_identical(unname(t(simulate(fit, 3, seed = 2))), expected$generated)
  expect_identical(residuals(fit), expected$residuals)
})

test_that("a study with a function is the library's with that plugin", {
  spec <- c(small_study, list(methods = list(exact = list(estimator = "mle"))))
  expected <- from_library(
    "(async ({ defineEstimator, definePlugin }) => hl.run({",
    "simulate: { model: 'arfima', parameters: { d: 0.2 }, n: 200, replications: 8 },",
    "methods: { exact: { estimator: 'mle' }, mine: { estimator: 'mine' } } },",
    "{ plugins: [definePlugin({ name: 'mine', contributions: [defineEstimator({ id: 'mine', description: '',",
    "create: () => ({ fit: ({ series }) => ({ parameters: { d: { estimate: series.values[3] / 3 } } }) }) })] })] }",
    "))(await import('../../dist/plugin.js'))"
  )
  result <- quietly(hl_run(spec, estimators = list(mine = function(values) list(d = values[4] / 3)), jobs = 2))
  expect_identical(result$study[c("method", "bias", "rmse")], expected$study[c("method", "bias", "rmse")])
})

test_that("every bit and every gap survives", {
  set.seed(1)
  bits <- abs(readBin(as.raw(sample(0:255, 8e5, replace = TRUE)), "double", 1e5))
  values <- c(5e-324, NA, .Machine$double.xmax, bits[is.finite(bits)], NA)
  expect_identical(hl_transform(values, "abs"), values)
  expect_identical(coef(quietly(hl_fit(Nile, estimator = "mle", fixed = c(d = 0.1 + 0.2))))[["d"]], 0.1 + 0.2)
})

test_that("the generics agree with stats::arima, and accuracy with that of its forecasts", {
  past <- window(LakeHuron, end = 1960)
  later <- window(LakeHuron, start = 1961)
  ours <- quietly(hl_fit(past, model = list(use = "arima", p = 1, q = 1), estimator = "mle"))
  theirs <- forecast::Arima(past, c(1, 0, 1), method = "ML", optim.control = list(reltol = 1e-14))
  # Both maximise numerically.
  expect_equal(logLik(ours), logLik(theirs), tolerance = 1e-6)
  expect_equal(BIC(ours), ours$criteria[["bic"]])
  expect_equal(predict(ours, 3)$pred, predict(theirs, 3)$pred, tolerance = 1e-6)
  scores <- lapply(list(ours, theirs), function(fit) forecast::accuracy(forecast::forecast(fit, h = 12), later))
  expect_equal(scores[[1]]["Test set", ], scores[[2]]["Test set", ], tolerance = 1e-3)
  # Its first residuals are scaled.
  expect_equal(window(residuals(ours, "response"), 1900), window(residuals(theirs), 1900), tolerance = 1e-3)
})
