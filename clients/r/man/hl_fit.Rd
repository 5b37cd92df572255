% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_fit}
\alias{hl_fit}
\title{Fit a model, or estimate d with none}
\description{Fit a model, or estimate d with none. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_fit(
  x, model = NULL, estimator = NULL, fixed = NULL, priors = NULL, transform = NULL,
  covariates = NULL, times = NULL, level = 0.95, follow_ups = NULL, seed = 1,
  plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Equally spaced values, oldest first, which may have gaps. A vector, a \code{ts}, a \code{zoo}, or a data frame with a
column of times and one of values. \code{NA} is a gap.}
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
\item{covariates}{The columns that the model's regressors name, with a row for each value.}
\item{times}{A date or a number for each value, where the series has no times of its own. For a data frame, it may be the name of a
column.}
\item{level}{The level of every interval. It is a number above 0 and below 1.}
\item{follow_ups}{What to do with the fitted model, in this order. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe}
lists an id's options. The ids are residual-checks, fit-charts, forecast, generate, predictive-check.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
\item{column}{The name or the position of the values, where \code{x} has several columns.}
}
\value{
A list with the data frames \code{parameters}, \code{diagnostics} and \code{orders}, the \code{model} as fitted, its
\code{criteria}, and for a Bayesian fit \code{probabilities} and an array of \code{draws}. The signs of AR and MA
coefficients are those of \code{arima}. It also has \code{warnings}, \code{notes}, the \code{tables} that plugins added,
and in \code{result} all of it as the engine gave it. It has \code{print}, \code{summary} and \code{plot}. For
\code{coef}, \code{predict}, \code{simulate} and the like, see \link{hl_fit-methods}.
}
\examples{
hl_fit(treering[1:1000], model = list(use = "arfima", p = 1), estimator = "mle")
}
