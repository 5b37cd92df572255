% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_simulate}
\alias{hl_simulate}
\title{Simulate one series from a model, exactly}
\description{Simulate one series from a model, exactly. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_simulate(
  model, n, parameters = NULL, transform = NULL, seed = 1, plugins = NULL
)
}
\arguments{
\item{model}{The model. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's options. The ids are
arfima, regime-switching, rj-arfima, garma, sarfima, random-walk, arima, ar-garch, arx, blend, fgn, fexp, artfima, har,
figarch.}
\item{n}{How many values. It is a whole number from 1 to 10000000.}
\item{parameters}{True values; mean is 0 and sigma2 is 1 unless given.}
\item{transform}{Transforms to apply to it, in order. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an
id's options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
}
\value{
A vector. It follows from \code{seed}, and not from \code{set.seed}.
}
\examples{
acf(hl_simulate("arfima", 1000, parameters = c(d = 0.3)))
}
