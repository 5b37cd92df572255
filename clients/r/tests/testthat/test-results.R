test_that("a stored result prints, summarises and plots", {
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  for (case in list(
    list(hl_analyse(Nile), "Probabilities", "How probable each answer is"),
    list(hl_fit(Nile), "ljung-box", "Posterior densities"),
    list(quietly(hl_fit(Nile, estimator = "gph")), "warning: d =", "Periodogram"),
    list(hl_run(small_study, estimators = list(mine = mean)), "RMSE", "RMSE of d")
  )) {
    result <- unserialize(serialize(case[[1]], NULL))
    expect_output(print(summary(result)), case[[2]])
    expect_true(case[[3]] %in% plot(result))
  }
  expect_identical(graphics::par("mfrow"), c(1L, 1L))
  ahead <- hl_forecast(Nile, 2, estimator = "mle")
  expect_output(print(ahead), "1971")
  expect_length(plot(ahead)$mean, 2)
  grDevices::dev.off()
  expect_true(any(grepl("(Posterior densities)", readLines(file, warn = FALSE), fixed = TRUE, useBytes = TRUE)))
})

test_that("a warning has its code, and its fix is arguments", {
  caution <- tryCatch(hl_fit(Nile, estimator = "gph"), hurstlab_warning = identity)
  expect_identical(caution$code, "range-edge")
  expect_match(conditionMessage(caution), "Try estimator = \"exact-local-whittle\"", fixed = TRUE)
  expect_length(do.call(hl_fit, c(list(Nile), caution$fixes[[1]]))$warnings, 0)
})

test_that("the advice of a verdict is a call that runs", {
  for (x in list(treering[1:500], cumsum(Nile))) {
    advice <- sub("^[^:]*: ", "", utils::tail(quietly(hl_analyse(x))$conclusion, 1))
    expect_s3_class(quietly(eval(str2lang(advice))), c("hl_outcome", "hl_forecast"))
  }
})

test_that("bad input names the argument", {
  fit <- quietly(hl_fit(Nile, estimator = "mle"))
  refuses <- function(call, message) expect_error(call, message, fixed = TRUE, class = "hurstlab_input_error")
  refuses(hl_fit(Nile, model = list(use = "arfima", p = -1)), "model$p must be a whole number")
  refuses(hl_fit(Nile, model = list("arfima", p = 1)), "model: in a list with names")
  refuses(hl_fit(Nile, transform = c("log", "dif")), "transform[[2]]: unknown")
  refuses(hl_fit(airquality), "Choose one with column")
  refuses(hl_fit(airquality, column = "ozone"), "column: \"ozone\" is not one column of x")
  refuses(hl_fit(factor(1:99)), "x: it is of class factor")
  refuses(hl_fit(c(1, Inf)), "x: the value in row 2 is infinite")
  refuses(hl_fit(data.frame(year = 2000:1901, Nile)), "x: the times go back")
  refuses(hl_fit(Nile, estimator = mean), "hl_run(spec, estimators")
  refuses(hl_forecast(Nile, 1, fit = fit, estimator = "mle"), "fit brings its own estimator")
  refuses(predict(fit, h = 3), "h is not an argument")
  refuses(predict(fit, n.ahead = 2.5), "n.ahead must be a whole number")
  refuses(confint(fit, 7), "parm: the parameters are d, mean, sigma2")
  refuses(hl_residuals(Nile, fit = fit, transform = "log"), "made after no transforms")
  refuses(plot(fit, which = 99), "which: there are")
  refuses(posterior::as_draws(fit), "has no draws")
  refuses(hl_run(small_study, set = list(simulate.n = 0)), "spec$simulate$n must be")
})

test_that("confint at another level is that of a fit at that level", {
  at <- function(level) quietly(hl_fit(Nile, estimator = "mle", level = level))
  expect_identical(confint(at(0.95), "d", level = 0.8), confint(at(0.8), "d"))
})

test_that("set.seed governs simulate", {
  fit <- quietly(hl_fit(Nile, estimator = "mle"))
  set.seed(3)
  first <- simulate(fit, 2)
  expect_false(identical(simulate(fit, 2)$sim_1, first$sim_1))
  set.seed(3)
  expect_identical(simulate(fit, 2), first)
})

test_that("functions get options and random numbers of their own, and may call hurstlab", {
  estimators <- list(
    my.gph = function(values, bandwidth) coef(hl_fit(values, estimator = list(use = "gph", bandwidth = bandwidth))),
    noisy = function(values) list(d = c(slope = stats::runif(1))),
    failing = function(values) if (values[1] > 0) stop("too high") else 0
  )
  methods <- lapply(c(ours = "gph", mine = "my.gph"), function(id) list(estimator = list(use = id, bandwidth = 20)))
  set.seed(1)
  before <- .Random.seed
  done <- 0
  results <- lapply(1:2, function(jobs) {
    spec <- c(small_study, list(methods = methods))
    quietly(hl_run(spec, estimators = estimators, jobs = jobs, progress = function(count, total) done <<- count))
  })
  expect_identical(.Random.seed, before)
  expect_identical(results[[1]]$result, results[[2]]$result)
  study <- split(results[[1]]$study, results[[1]]$study$method)
  expect_identical(study$mine$rmse, study$ours$rmse)
  expect_gt(study$noisy$mean_mcse, 0)
  expect_true(study$failing$failures %in% 1:7)
  expect_output(print(results[[1]]), "\"failing\" reported: too high")
  expect_identical(done, 32L)
})
