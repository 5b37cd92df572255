% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_fit_joint}
\alias{hl_fit_joint}
\title{Fit several series together}
\description{Fit several series together. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_fit_joint(
  x, estimator, horizon = NULL, transform = NULL, times = NULL, level = 0.95, seed = 1,
  plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Two or more series on one equally spaced timeline, oldest first. A data frame, a matrix, a \code{ts}, a \code{zoo} or a
named list. \code{NA} is a gap.}
\item{estimator}{The estimator. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's options. The ids are
multivariate-local-whittle, narrow-band, dcca, fcvar.}
\item{horizon}{Steps to forecast, by an estimator that can. It is a whole number from 1 to 1000.}
\item{transform}{Transforms to apply to each series first, in order. Give an id, or \code{list(use = "id", option = 1)}.
\code{hl_describe} lists an id's options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square,
log-square, fracdiff, detrend, deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend,
add-regime-shifts.}
\item{times}{A date or a number for each row, or the name of the column that holds them. By default they are those of \code{x}, or
its column of dates.}
\item{level}{The level of every interval. It is a number above 0 and below 1.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
\item{column}{The names or the positions of the series, in order. By default all but the times.}
}
\value{
A list with the data frame \code{parameters}, whose estimates \code{coef} gives, and any \code{log_likelihood},
\code{criteria} and \code{details}. With a \code{horizon}, \code{forecasts} has a row for each series and step, on the
scale that any transform left. It also has \code{warnings}, \code{notes}, the \code{tables} that plugins added, and in
\code{result} all of it as the engine gave it. It has \code{print}, \code{summary} and \code{plot}.
}
\examples{
hl_fit_joint(EuStockMarkets, "multivariate-local-whittle", transform = c("log", "diff", "abs"))
}
