% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_analyse_joint}
\alias{hl_analyse_joint}
\title{Do these series move together in the long run?}
\description{Do these series move together in the long run? See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_analyse_joint(
  x, analysis = NULL, transform = NULL, times = NULL, level = 0.95, seed = 1,
  plugins = NULL, column = NULL
)
}
\arguments{
\item{x}{Two or more series on one equally spaced timeline, oldest first. A data frame, a matrix, a \code{ts}, a \code{zoo} or a
named list. \code{NA} is a gap.}
\item{analysis}{The question to ask. By default together. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe} lists
an id's options. The ids are together.}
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
A list with the \code{conclusion}, the number of lasting relations as \code{rank}, which is \code{NA} where that is
unclear, \code{equal_memory}, and \code{d} by series. Its data frame \code{memories} has a row for each series, and
\code{relations} one for each coefficient. It also has \code{warnings}, \code{notes}, the \code{tables} that plugins
added, and in \code{result} all of it as the engine gave it. It has \code{print}, \code{summary} and \code{plot}.
}
\examples{
verdict <- hl_analyse_joint(cbind(BJsales, BJsales.lead))
verdict
verdict$relations
}
