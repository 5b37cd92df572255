% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_test}
\alias{hl_test}
\title{Test a hypothesis, such as a unit root or short memory}
\description{Test a hypothesis, such as a unit root or short memory. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_test(
  x, test, times = NULL, seed = 1, plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Equally spaced values, oldest first, which may have gaps. A vector, a \code{ts}, a \code{zoo}, or a data frame with a
column of times and one of values. \code{NA} is a gap.}
\item{test}{The test. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's options. The ids are gph,
local-whittle, rescaled-range, modified-rescaled-range, lhm, qu, kpss, adf, ljung-box, persistence-change, mean-change.}
\item{times}{A date or a number for each value, where the series has no times of its own. For a data frame, it may be the name of a
column.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
\item{column}{The name or the position of the values, where \code{x} has several columns.}
}
\value{
An object of class \code{htest}.
}
\examples{
hl_test(Nile, "kpss")
}
