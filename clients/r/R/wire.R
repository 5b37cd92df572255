# Lines of JSON that lose no bit of a number. jsonlite reads them, but its writer takes longer than most fits.

packed_key <- "$float64"

# JSON that is written already.
encoded <- function(text) `class<-`(text, "hl_json")

packed <- function(values) {
  text <- jsonlite::base64_enc(writeBin(as.double(values), raw(), endian = "little"))
  encoded(paste0("{\"", packed_key, "\":\"", gsub("\n", "", text, fixed = TRUE), "\"}"))
}

# With NA for a gap.
unpacked <- function(column) {
  bytes <- jsonlite::base64_dec(column[[packed_key]])
  values <- readBin(bytes, "double", length(bytes) / 8, endian = "little")
  if (anyNA(values)) values[is.nan(values)] <- NA
  values
}

json_strings <- function(text) {
  quoted <- paste0("\"", text, "\"")
  for (k in grep("[^ -~]|[\"\\\\]", text, perl = TRUE, useBytes = TRUE)) {
    quoted[k] <- jsonlite::toJSON(text[k], auto_unbox = TRUE)
  }
  quoted
}

json_items <- function(value, place) {
  items <- if (is.numeric(value) && !is.object(value)) {
    # JSON has no infinity, but 1e999 rounds to one.
    sub("Inf", "1e999", sprintf("%.17g", value), fixed = TRUE)
  } else if (is.logical(value)) {
    c("false", "true")[value + 1]
  } else if (is.character(value) || inherits(value, c("factor", "Date", "POSIXct"))) {
    json_strings(as.character(value))
  } else if (is.numeric(value)) {
    json_items(as.vector(value), place)
  } else if (is.function(value)) {
    input_error(place, ": a function can be an estimator only of a run: hl_run(spec, estimators = list(name = f)).")
  } else {
    input_error(place, ": a ", class(value)[1], " cannot be used here. Give numbers, text and lists.")
  }
  items[is.na(value)] <- "null"
  items
}

json_list <- function(items) paste0("[", paste(items, collapse = ","), "]")

column_json <- function(column) {
  if (is.numeric(column)) packed(column) else encoded(json_list(json_items(as.character(column))))
}

# Whatever has names is an object, less its NULLs, and a vector of one is a value. `place` is what an error calls it.
encode <- function(value, place = "the value") {
  if (is.null(value)) {
    return("null")
  }
  if (inherits(value, "hl_json")) {
    return(unclass(value))
  }
  keys <- names(value)
  items <- if (is.list(value)) vapply(value, encode, "", place, USE.NAMES = FALSE) else json_items(value, place)
  if (is.null(keys)) {
    return(if (length(items) == 1 && !is.list(value)) items else json_list(items))
  }
  if (!all(nzchar(keys)) || anyDuplicated(keys)) {
    input_error(place, ": in a list with names, each item needs one of its own, as in list(use = \"arfima\", p = 1).")
  }
  is_kept <- lengths(value) > 0 | items != "null"
  paste0("{", paste(json_strings(keys)[is_kept], items[is_kept], sep = ":", collapse = ","), "}")
}

column_of <- function(column) {
  if (!is.null(names(column))) {
    return(unpacked(column))
  }
  column[lengths(column) == 0] <- NA
  unlist(column)
}

# From the engine's columns. data.frame() would take longer than the call.
as_frame <- function(table) {
  if (is.null(table)) {
    return(NULL)
  }
  columns <- lapply(table, column_of)
  attributes(columns) <- list(names = names(table), class = "data.frame", row.names = seq_along(columns[[1]]))
  columns
}
