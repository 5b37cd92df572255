# Set by test/clients/check.sh.
checkout <- function(path) {
  root <- Sys.getenv("HURSTLAB_CHECKOUT")
  testthat::skip_if(root == "", "it needs a checkout of hurstlab")
  file.path(root, path)
}

nile_minima <- function() utils::read.csv(checkout("examples/data/nile.csv"))

# The value of an expression in JavaScript, which has `hl` and `nile`.
from_library <- function(...) {
  jsonlite::fromJSON(processx::run("node", c(checkout("test/clients/library.js"), paste0(...)))$stdout)
}

quietly <- function(value) suppressWarnings(value, classes = "hurstlab_warning")

small_study <- list(simulate = list(model = "arfima", parameters = c(d = 0.2), n = 200, replications = 8))
