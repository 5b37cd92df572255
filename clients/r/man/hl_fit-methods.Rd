\name{hl_fit-methods}
\alias{hl_fit-methods}
\alias{coef.hl_fit}
\alias{confint.hl_fit}
\alias{logLik.hl_fit}
\alias{nobs.hl_fit}
\alias{sigma.hl_fit}
\alias{fitted.hl_fit}
\alias{residuals.hl_fit}
\alias{predict.hl_fit}
\alias{forecast.hl_fit}
\alias{simulate.hl_fit}
\alias{as_draws.hl_fit}
\title{Estimates, Residuals, Forecasts and Draws of a Fit}
\description{The usual generics, for what \code{\link{hl_fit}} returns.}
\usage{
\method{coef}{hl_fit}(object, ...)
\method{confint}{hl_fit}(object, parm, level = object$level, ...)
\method{logLik}{hl_fit}(object, ...)
\method{nobs}{hl_fit}(object, ...)
\method{sigma}{hl_fit}(object, ...)
\method{fitted}{hl_fit}(object, ...)
\method{residuals}{hl_fit}(object, type = c("standardised", "response"), ...)
\method{predict}{hl_fit}(object, n.ahead = 1, level = object$level, covariates = NULL, ...)
\method{forecast}{hl_fit}(object, h = 10, level = c(80, 95), covariates = NULL, ...)
\method{simulate}{hl_fit}(object, nsim = 1, seed = NULL, length = NULL, after = FALSE,
  covariates = NULL, ...)
\method{as_draws}{hl_fit}(x, ...)
}
\arguments{
\item{object, x}{A fit.}
\item{parm}{The names or the positions of some parameters. By default all.}
\item{level}{Of the intervals: a probability, or for \code{forecast} percentages. \code{confint} fits the model again for a
  level other than the fit's.}
\item{type}{The one-step errors over their standard deviations, or the values less the fitted values.}
\item{n.ahead, h}{Steps ahead.}
\item{covariates}{For a model with regressors, their rows for the steps after the series' last value.}
\item{nsim}{How many series. Each is drawn with parameters of its own.}
\item{seed}{The engine's seed. By default it is drawn from R's random numbers, so \code{set.seed} governs it.}
\item{length}{Of each series. By default the record's.}
\item{after}{Possible futures of the record, and not series in its place.}
\item{...}{Not used.}
}
\value{
\code{fitted} gives each value as the model predicts it from those before. It and \code{residuals} give a \code{ts} or a
\code{zoo} for one, and otherwise a vector.

\code{predict} gives the time series \code{pred}, \code{se}, \code{lower} and \code{upper}. \code{forecast} gives an object
of the package forecast, which \code{\link{hl_forecast}} describes. Both are on the series' own scale.

\code{simulate} gives a data frame with a column for each series, and the attribute \code{seed}.

\code{as_draws} gives a \code{draws_array} of the package posterior.
}
\examples{
fit <- hl_fit(treering[1:1000], model = "arfima", estimator = "mle")
coef(fit)
confint(fit, "d")
AIC(fit)
predict(fit, n.ahead = 3)
dim(simulate(fit, 100, seed = 1))
}
