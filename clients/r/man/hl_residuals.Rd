% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_residuals}
\alias{hl_residuals}
\title{A model's standardised one-step errors}
\description{A model's standardised one-step errors. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_residuals(
  x, fit = NULL, model = NULL, estimator = NULL, fixed = NULL, priors = NULL,
  transform = NULL, covariates = NULL, times = NULL, level = 0.95, seed = 1,
  plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Equally spaced values, oldest first, which may have gaps. A vector, a \code{ts}, a \code{zoo}, or a data frame with a
column of times and one of values. \code{NA} is a gap.}
\item{fit}{A fit that was made before, in place of a model and an estimator. Nothing is fitted again.}
\item{model}{The model. By default arfima, where the estimator needs one. Give an id, or \code{list(use = "id", option = 1)}.
\code{hl_describe} lists an id's options. The ids are arfima, regime-switching, rj-arfima, garma, sarfima, random-walk,
arima, ar-garch, arx, blend, fgn, fexp, artfima, har, figarch.}
\item{estimator}{The estimator. By default mcmc. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's
options. The ids are mle, whittle, as-given, mcmc, mcmc-simultaneous, mcmc-filtered, mcmc-conditional, gph,
local-whittle, exact-local-whittle, modified-local-whittle, extended-local-whittle, seasonal-log-periodogram,
seasonal-whittle, shift-robust-local-whittle, noise-robust-local-whittle, wavelet-regression, wavelet-whittle,
rescaled-range, dfa, mfdfa, abc-rejection, abc-smc, two-step, aml, predictive, auto, command.}
\item{fixed}{Parameters held at a value.}
\item{priors}{Priors by parameter. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's options. The
ids are uniform, log-uniform, normal, beta, inverse-gamma, flat, log-flat.}
\item{transform}{Transforms to apply first, in order. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an
id's options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.}
\item{covariates}{The columns that the model's regressors name, with a row for each value and each step ahead.}
\item{times}{A date or a number for each value, where the series has no times of its own. For a data frame, it may be the name of a
column.}
\item{level}{The level of every interval. It is a number above 0 and below 1.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
\item{column}{The name or the position of the values, where \code{x} has several columns.}
}
\value{
A \code{ts} or a \code{zoo} for one, and otherwise a vector, with \code{NA} at a gap and where differences start.
}
\examples{
fit <- hl_fit(treering[1:500], estimator = "mle")
sd(hl_residuals(treering[501:1000], fit = fit))
}
