% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_run}
\alias{hl_run}
\title{Run a spec: several methods, a panel, a backtest or a simulation study}
\description{Run a spec: several methods, a panel, a backtest or a simulation study. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_run(
  spec, data = NULL, estimators = NULL, set = NULL, out = NULL, fresh = NULL,
  jobs = NULL, executor = NULL, outside_code = TRUE, progress = NULL
)
}
\arguments{
\item{spec}{The spec, or the path of its YAML file. A list has the keys of the file.}
\item{data}{A series, or a data frame of several, in place of the spec's data file.}
\item{estimators}{Functions of your own, by name. One that the spec does not use becomes a method of that name. Each takes the values, and
returns estimates by parameter: a number each, or its \code{estimate} with an \code{sd}, or with a \code{lower} and an
\code{upper}. Its other arguments are options that the spec may set, but \code{level} and \code{seed} are supplied.}
\item{set}{Values of the spec to override, by their dotted paths, such as simulate.n.}
\item{out}{A directory for the results and the report. A run without functions resumes from it.}
\item{fresh}{Discard the tasks that are stored in out.}
\item{jobs}{Threads. By default one a core. The result does not depend on it.}
\item{executor}{A plugin's executor, in place of the threads. Give an id, or \code{list(use = "id", option = 1)}. \code{hl_describe}
lists an id's options. The ids are bullmq.}
\item{outside_code}{Allow the spec to load plugins and start programs.}
\item{progress}{Whether to show progress, or a function of the tasks done and their total. By default it is shown to a person.}
}
\value{
A list with a data frame for each table that has rows, such as \code{study}, \code{estimates} and \code{forecasts}, the
\code{conclusion}, and the \code{draws} of each Bayesian method. It also has \code{warnings}, \code{notes}, the
\code{tables} that plugins added, and in \code{result} all of it as the engine gave it. It has \code{print},
\code{summary} and \code{plot}.
}
\examples{
spec <- list(
  simulate = list(model = "arfima", parameters = c(d = 0.2), n = 500, replications = 20),
  methods = list(whittle = list(estimator = "whittle"))
)
lag_one <- function(values) {
  r <- acf(values, 1, plot = FALSE)$acf[2]
  list(d = r / (1 + r))
}
hl_run(spec, estimators = list(lag_one = lag_one), jobs = 1)
}
