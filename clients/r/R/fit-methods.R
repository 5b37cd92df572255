# What R's generics ask of a fitted model.

# One fit is often asked many things in a row.
last_stored <- new.env()

# What the engine needs of a fit to take it up again.
stored <- function(fit) {
  if (!inherits(fit, "hl_fit")) input_error("fit: it is of class ", class(fit)[1], ". Give what hl_fit returned.")
  if (!identical(fit$result, last_stored$result)) {
    keys <- intersect(c("parameters", "order", "warnings", "model", "transform", "draws"), names(fit$result))
    list2env(list(text = encoded(encode(fit$result[keys])), result = fit$result), last_stored)
  }
  last_stored$text
}

fit_arguments <- function(fit) {
  args <- own(fit)$args
  shared <- list(level = args$level, seed = args$seed, plugins = args$plugins)
  c(series_arguments(own(fit)$series), shared, list(covariates = packed_columns(args$covariates)))
}

# The reply to a call on a fit, with only those warnings that the fit has not raised. `future` has the rows of the
# covariates that follow the series.
ask_fit <- function(fit, call, given = list(), future = NULL) {
  series <- own(fit)$series
  first <- function() if (call == "forecast" || isTRUE(given$after)) first_ahead(series) else length(series$values) + 1
  ahead <- packed_columns(as_covariates(future, series, first())) %||% encoded("{}")
  args <- c(fit_arguments(fit), list(fit = stored(fit), future = ahead))
  given <- given[!vapply(given, is.null, NA)]
  args[names(given)] <- given
  reply <- ask(call, args)
  reply$warnings <- setdiff(reply$warnings, fit$warnings)
  reply
}

coef.hl_fit <- function(object, ...) stats::setNames(object$parameters$estimate, rownames(object$parameters))

confint.hl_fit <- function(object, parm, level = object$level, ...) {
  refuse_dots(...)
  # An interval comes from the profile likelihood or the posterior, so it cannot be rescaled.
  if (!identical(level, object$level)) {
    args <- own(object)$args
    args$level <- level
    object <- suppressWarnings(fit_series(own(object)$series, args), classes = "hurstlab_warning")
  }
  limits <- as.matrix(object$parameters[c("lower", "upper")])
  colnames(limits) <- paste(format(50 + c(-50, 50) * level, trim = TRUE, digits = 4), "%")
  if (missing(parm)) {
    return(limits)
  }
  if (!all(parm %in% rownames(limits)) && !(is.numeric(parm) && all(abs(parm) <= nrow(limits)))) {
    input_error("parm: the parameters are ", toString(rownames(limits)), ". Choose among those.")
  }
  limits[parm, , drop = FALSE]
}

logLik.hl_fit <- function(object, ...) {
  value <- object$result[["logLikelihood"]]
  if (is.null(value)) input_error("this fit has no likelihood. Use an estimator that has, such as \"mle\".")
  structure(value, df = own(object)$view$counts$parameters, nobs = nobs(object), class = "logLik")
}

nobs.hl_fit <- function(object, ...) own(object)$view$counts$observations

sigma.hl_fit <- function(object, ...) {
  if (!"sigma2" %in% names(coef(object))) input_error("this fit has no sigma2. See coef for what it has.")
  sqrt(coef(object)[["sigma2"]])
}

fitted.hl_fit <- function(object, ...) {
  refuse_dots(...)
  series_from(ask_fit(object, "fitted"), own(object)$series)
}

residuals.hl_fit <- function(object, type = c("standardised", "response"), ...) {
  refuse_dots(...)
  series <- own(object)$series
  is_response <- match.arg(type) == "response"
  if (is_response) series$values - fitted(object) else series_from(ask_fit(object, "residuals"), series)
}

simulate.hl_fit <- function(object, nsim = 1, seed = NULL, length = NULL, after = FALSE, covariates = NULL, ...) {
  refuse_dots(...)
  # As for any model in R, set.seed governs it, and each call gives other series.
  seed <- seed %||% sample.int(.Machine$integer.max, 1)
  given <- list(count = nsim, length = length, after = after, seed = seed, aliases = list(count = "nsim"))
  reply <- ask_fit(object, "generate", given, covariates)
  raise_warnings(reply$warnings)
  drawn <- as_frame(generated_from(reply))
  times <- index_of(own(object)$series, reply$rows, nrow(drawn))
  if (!is.null(times)) rownames(drawn) <- make.unique(as.character(times))
  structure(drawn, seed = seed)
}

as_draws.hl_fit <- function(x, ...) { # nolint: object_name_linter.
  if (is.null(x$draws)) input_error("this fit has no draws. Use a Bayesian estimator, such as estimator = \"mcmc\".")
  posterior::as_draws_array(x$draws)
}
