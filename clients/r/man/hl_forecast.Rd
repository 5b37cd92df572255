% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_forecast}
\alias{hl_forecast}
\title{Forecast a series, with intervals}
\description{Forecast a series, with intervals. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_forecast(
  x, horizon, fit = NULL, model = NULL, estimator = NULL, fixed = NULL, priors = NULL,
  transform = NULL, covariates = NULL, times = NULL, level = 0.95, seed = 1,
  plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Equally spaced values, oldest first, which may have gaps. A vector, a \code{ts}, a \code{zoo}, or a data frame with a
column of times and one of values. \code{NA} is a gap.}
\item{horizon}{Steps ahead. It is a whole number from 1 to 1000.}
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
An object of class \code{forecast}, for the package of that name, on the series' own scale. After a transform its point
forecast is the median. Its data frame \code{steps} has the mean, the median and the standard deviation of each step, on
both scales. Its \code{fitted} and \code{residuals} are computed when they are asked for. For a model that is not linear
and Gaussian, such as that of \code{auto}, they cover the last 100 values, and \code{fitted(x$model)} gives all.
}
\examples{
hl_forecast(AirPassengers, 12, estimator = "auto")
}
