\name{plot.hl_outcome}
\alias{plot.hl_outcome}
\alias{print.hl_outcome}
\alias{summary.hl_outcome}
\title{Print, Summarise or Plot a Verdict, a Fit or a Run}
\description{
\code{print} shows the answer with its warnings. \code{summary} adds the tests of a fit's residuals, or a verdict's
probabilities and findings. \code{plot} draws the charts of hurstlab's report.
}
\usage{
\method{print}{hl_outcome}(x, ...)
\method{summary}{hl_outcome}(object, ...)
\method{plot}{hl_outcome}(x, which = 1:4, ...)
}
\arguments{
\item{x, object}{What \code{\link{hl_analyse}}, \code{\link{hl_fit}}, \code{\link{hl_analyse_joint}},
\code{\link{hl_fit_joint}} or \code{\link{hl_run}} returned.}
\item{which}{The positions of the charts to draw. They share one page, unless a layout is set already.}
\item{...}{Not used.}
}
\value{\code{plot} returns the titles of all the charts, invisibly.}
\examples{
fit <- hl_fit(treering[1:1000], estimator = "mle")
summary(fit)
titles <- plot(fit)
titles
}
