\name{hurstlab-package}
\alias{hurstlab-package}
\alias{hurstlab}
\title{Long-Memory Time Series}
\description{
Start with \code{\link{hl_analyse}}, which says whether a series has long memory. \code{\link{hl_fit}} fits a model, and
\code{\link{hl_run}} compares methods, yours too. \code{\link{hl_analyse_joint}} and \code{\link{hl_fit_joint}} take
several series together.
}
\section{The engine}{
The package carries hurstlab's engine, and runs it with Node.js 20.19 or later. That must be on the path, or named by the
environment variable \env{HURSTLAB_NODE}. The engine starts with the first call and ends with the session. An interrupt
stops it, and the next call starts another. A fork, as of \code{parallel::mclapply}, starts its own.
}
\section{Errors and warnings}{
A fault in an argument is an error of class \code{hurstlab_input_error}, and a fault of the engine one of class
\code{hurstlab_engine_error}. Both inherit from \code{hurstlab_error}.

A reason not to trust a result is a warning of class \code{hurstlab_warning}. It has a \code{code}, and \code{fixes}, each
a list of the arguments to change. For \code{hl_run}, a fix is a \code{path} in the spec and its \code{value}.
}
\keyword{package}
