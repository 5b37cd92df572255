\name{hl_describe}
\alias{hl_describe}
\title{List the Models, Estimators and Tests, or Explain One}
\description{Prints the options of an id, the ids of one kind, or every id.}
\usage{hl_describe(name = NULL, plugins = NULL)}
\arguments{
\item{name}{An id such as \code{"arfima"}, or a kind such as \code{"estimators"}.}
\item{plugins}{JavaScript or TypeScript plugins to load too. Their code runs.}
}
\value{\code{NULL}, invisibly.}
\examples{
hl_describe("tests")
hl_describe("local-whittle")
}
