# Finding Node.js.

oldest_node <- "20.19"

find_node <- function() {
  stated <- Sys.getenv("HURSTLAB_NODE")
  refuse <- function(...) {
    engine_error(
      "hurstlab needs Node.js ", oldest_node, " or later, and ", ...,
      ". Get it from https://nodejs.org, or set HURSTLAB_NODE to its path."
    )
  }
  node <- unname(Sys.which(path.expand(if (nzchar(stated)) stated else "node")))
  if (!nzchar(node)) {
    refuse(if (nzchar(stated)) paste0("HURSTLAB_NODE is ", stated, ", which is no program") else "none is on the path")
  }
  said <- tryCatch(processx::run(node, "--version", timeout = 60)$stdout, error = function(error) "")
  version <- regmatches(said, regexec("^v([0-9]+[.][0-9]+)[.]", said))[[1]][2]
  if (is.na(version)) refuse(node, " is not Node.js")
  if (numeric_version(version) < oldest_node) refuse(node, " is version ", version)
  node
}
