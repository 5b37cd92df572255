% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_transform}
\alias{hl_transform}
\title{Transform a series}
\description{Transform a series. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_transform(
  x, transform, times = NULL, seed = 1, plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Equally spaced values, oldest first, which may have gaps. A vector, a \code{ts}, a \code{zoo}, or a data frame with a
column of times and one of values. \code{NA} is a gap.}
\item{transform}{The transforms to apply, in order. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's
options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.}
\item{times}{A date or a number for each value, where the series has no times of its own. For a data frame, it may be the name of a
column.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
\item{column}{The name or the position of the values, where \code{x} has several columns.}
}
\value{
An object of the kind of \code{x}.
}
\examples{
hl_transform(AirPassengers, c("log", "diff"))
}
