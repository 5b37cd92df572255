% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_analyse}
\alias{hl_analyse}
\title{Does the series have long memory, a trend or a change of memory?}
\description{Does the series have long memory, a trend or a change of memory? See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_analyse(
  x, analysis = NULL, transform = NULL, times = NULL, level = 0.95, seed = 1,
  plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Equally spaced values, oldest first, which may have gaps. A vector, a \code{ts}, a \code{zoo}, or a data frame with a
column of times and one of values. \code{NA} is a gap.}
\item{analysis}{The question to ask. By default memory. A joint one, such as together, takes several series. Give an id, or
\code{list(use = "id", option = 1)}. \code{hl_describe} lists an id's options. The ids are memory, trend, change,
likeness.}
\item{transform}{Transforms to apply first, in order. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists an
id's options. The ids are log, exp, box-cox, diff, growth, scale, demean, abs, square, log-square, fracdiff, detrend,
deseasonalise, standardise, normal-scores, even-persistence, aggregate, add-trend, add-regime-shifts.}
\item{times}{A date or a number for each value, where the series has no times of its own. For a data frame, it may be the name of a
column.}
\item{level}{The level of every interval. It is a number above 0 and below 1.}
\item{seed}{All randomness follows from it.}
\item{plugins}{JavaScript or TypeScript plugins to load: files, folders or packages. Their code runs.}
\item{column}{The name or the position of the values, where \code{x} has several columns.}
}
\value{
A list with the answer in a word as \code{memory}, its \code{probabilities}, \code{d}, \code{reach}, \code{trend},
\code{change}, \code{findings} and \code{conclusion}. What the question does not answer is \code{NULL}. It also has
\code{warnings}, \code{notes}, the \code{tables} that plugins added, and in \code{result} all of it as the engine gave
it. It has \code{print}, \code{summary} and \code{plot}.
}
\examples{
verdict <- hl_analyse(Nile)
verdict
verdict$memory
}
