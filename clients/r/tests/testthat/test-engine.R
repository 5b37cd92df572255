# Each case is a session of its own, whose processes can then be looked for.
prelude <- quote({
  library(hurstlab)
  x <- hl_simulate("arfima", 500, parameters = c(d = 0.2))
  quick <- function(n = 500) coef(suppressWarnings(hl_fit(x[1:n], estimator = "mle")))
  endless <- function() hl_fit(x, estimator = list(use = "mcmc", draws = 1e5, thin = 1000))
  engines <- function() processx::run("pgrep", c("-P", Sys.getpid(), "node"), error_on_status = FALSE)$stdout
  later <- function(signal, pid) system(paste("(sleep 1; kill", signal, trimws(pid), ")"), wait = FALSE)
  before <- quick()
})

marked <- function(mark) {
  has_mark <- function(file) {
    bytes <- tryCatch(suppressWarnings(readBin(file, "raw", 1e6)), error = function(error) raw())
    length(grepRaw(mark, bytes, fixed = TRUE)) > 0
  }
  Filter(has_mark, Sys.glob("/proc/[0-9]*/environ"))
}

in_session <- function(code, first = prelude, variables = NULL) {
  testthat::skip_if_not(dir.exists("/proc/self"))
  script <- tempfile()
  writeLines(c(deparse(first), deparse(substitute(code))), script)
  env <- c("current", MARK = basename(script), R_TESTS = "", variables)
  done <- processx::run(file.path(R.home("bin"), "Rscript"), script, error_on_status = FALSE, timeout = 120, env = env)
  for (attempt in 1:200) if (length(marked(basename(script))) > 0) Sys.sleep(0.1) else break
  testthat::expect_length(marked(basename(script)), 0)
  done
}

expect_clean <- function(done) testthat::expect_identical(done[c("status", "stderr")], list(status = 0L, stderr = ""))

test_that("an interrupt stops a long fit, and the next call is right", {
  expect_clean(in_session({
    later("-INT", Sys.getpid())
    stopifnot(tryCatch(endless(), interrupt = function(condition) TRUE), engines() == "", identical(quick(), before))
  }))
})

test_that("so it is after the engine is killed, at work or idle", {
  expect_clean(in_session({
    later("-KILL", engines())
    stopifnot(tryCatch(endless(), hurstlab_engine_error = function(error) TRUE), identical(quick(), before))
    tools::pskill(as.integer(engines()), tools::SIGKILL)
    stopifnot(identical(quick(), before))
  }))
})

test_that("forks get right answers, and leave their parent its engine", {
  expect_clean(in_session({
    first <- engines()
    lengths <- seq(100, 500, 50)
    forked <- parallel::mclapply(lengths, function(n) list(quick(n), gc())[[1]], mc.cores = 2)
    stopifnot(identical(forked, lapply(lengths, quick)), identical(engines(), first))
  }))
})

test_that("the engine ends with an R that is killed", {
  done <- in_session({
    later("-KILL", Sys.getpid())
    endless()
  })
  expect_identical(done$status, -9L)
})

test_that("Node is found or explained", {
  old <- tempfile()
  writeLines(c("#!/bin/sh", "echo v18.19.0"), old)
  Sys.chmod(old)
  node <- unname(Sys.which("node"))
  outcome <- function(stated) {
    done <- in_session(
      {
        Sys.setenv(PATH = "")
        cat(length(hurstlab::hl_simulate("arfima", 3, parameters = c(d = 0))))
      },
      NULL, c(HURSTLAB_NODE = stated)
    )
    if (done$status == 0) done$stdout else done$stderr
  }
  expect_match(outcome(node), "\n3$")
  expect_match(outcome(""), "none is on the path. Get it from https://nodejs.org, or set HURSTLAB_NODE")
  expect_match(outcome(old), "is version 18.19")
})
