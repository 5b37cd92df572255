# Errors and warnings, as conditions of our own classes.

raise <- function(class, ...) {
  stop(errorCondition(paste0(...), class = c(class, "hurstlab_error")))
}

input_error <- function(...) raise("hurstlab_input_error", ...)

engine_error <- function(...) raise("hurstlab_engine_error", ...)

raise_warnings <- function(cautions) {
  for (one in cautions) {
    warning(warningCondition(one$message, code = one$code, fixes = one$fixes, class = "hurstlab_warning"))
  }
}

# A generic's dots would otherwise swallow a misspelt argument.
refuse_dots <- function(...) {
  if (...length() == 0) {
    return(invisible())
  }
  known <- setdiff(names(formals(sys.function(-1))), "...")
  stray <- c(setdiff(names(list(...)), ""), "an unnamed value")[1]
  input_error(stray, " is not an argument of this method. It takes ", toString(known), ".")
}

`%||%` <- function(value, fallback) if (is.null(value)) fallback else value
