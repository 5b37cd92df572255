# The processes of `hurstlab serve`. A call has an engine to itself, and leaves it for the next. So a session needs one,
# and an estimator of the user's may call hurstlab in turn.

pool <- new.env()
poll_ms <- 200L

.onLoad <- function(libname, pkgname) { # nolint: object_name_linter.
  # Otherwise processx takes the signal by which the package parallel learns that its forks have ended.
  if (!nzchar(Sys.getenv("PROCESSX_NOTIFY_OLD_SIGCHLD"))) Sys.setenv(PROCESSX_NOTIFY_OLD_SIGCHLD = "true")
  reg.finalizer(pool, stop_idle_engines, onexit = TRUE)
}

.onUnload <- function(libpath) stop_idle_engines(pool) # nolint: object_name_linter.

# A fork inherits its parent's engines, which it must neither use nor stop.
idle_engines <- function() if (identical(pool$owner, Sys.getpid())) pool$idle else list()

keep_idle <- function(engines) {
  pool$idle <- engines
  pool$owner <- Sys.getpid()
}

stop_idle_engines <- function(pool) {
  for (engine in idle_engines()) stop_engine(engine)
  keep_idle(list())
}

# Each call of processx costs as much as a quick fit. Where a pipe can block, none is needed to wait for it.
start_engine <- function() {
  command <- system.file("engine", "dist", "cli.js", package = "hurstlab", mustWork = TRUE)
  node <- find_node()
  blocks <- .Platform$OS.type == "unix"
  pipe <- function() if (blocks) processx::conn_create_pipepair("UTF-8", c(FALSE, FALSE)) else list("|", "|")
  requests <- pipe()
  replies <- pipe()
  process <- processx::process$new(
    node, c(command, "serve", "--client", "r"),
    stdin = requests[[2]], stdout = replies[[1]], stderr = "", encoding = "UTF-8", windows_hide_window = TRUE,
    # The engine ends with its parent. A finalizer could run in a fork too.
    cleanup = FALSE, poll_connection = FALSE
  )
  if (blocks) lapply(list(requests[[2]], replies[[1]]), close)
  list2env(list(
    process = process, lines = character(), pieces = character(),
    input = if (blocks) requests[[1]] else process$get_input_connection(),
    output = if (blocks) replies[[2]] else process$get_output_connection()
  ))
}

stop_engine <- function(engine) {
  engine$process$kill()
  lapply(list(engine$input, engine$output), close)
}

send_line <- function(engine, pieces) {
  rest <- unlist(lapply(enc2utf8(c(pieces, "\n")), charToRaw), use.names = FALSE)
  tryCatch(
    while (length(rest <- processx::processx_conn_write(engine$input, rest)) > 0) Sys.sleep(0.001),
    # The next read then says that the engine has ended.
    error = function(error) engine$process$kill(close_connections = FALSE)
  )
}

# NULL at the end.
next_chunk <- function(engine) {
  repeat {
    # An engine that was killed with a request unread resets the pipe.
    chunk <- tryCatch(processx::processx_conn_read_chars(engine$output), error = function(error) NULL)
    if (!identical(chunk, "")) {
      return(chunk)
    }
    if (!processx::conn_is_incomplete(engine$output)) {
      return(NULL)
    }
    processx::poll(list(engine$output), poll_ms)
  }
}

# NULL once the engine has ended. processx would search a long line from its start at every chunk. The engine
# writes whole lines, so text that stops short of a line's end is always followed by more.
next_line <- function(engine) {
  while (length(engine$lines) == 0) {
    chunk <- next_chunk(engine)
    if (is.null(chunk)) {
      return(NULL)
    }
    engine$pieces <- c(engine$pieces, chunk)
    if (endsWith(chunk, "\n")) {
      text <- if (length(engine$pieces) > 1) paste(engine$pieces, collapse = "") else chunk
      is_one <- regexpr("\n", text, fixed = TRUE, useBytes = TRUE) == nchar(text, "bytes")
      engine$lines <- if (is_one) text else strsplit(text, "\n", fixed = TRUE)[[1]]
      engine$pieces <- character()
    }
  }
  line <- engine$lines[1]
  engine$lines <- engine$lines[-1]
  line
}

# The reply, or NULL if the engine has ended. `listen` takes each earlier message, and may give a line to send back.
exchange <- function(engine, request, listen) {
  is_in_step <- FALSE
  # After an interrupt, half a line may have been sent or read. Finished tasks are stored as they come.
  on.exit(if (is_in_step) keep_idle(c(idle_engines(), engine)) else stop_engine(engine))
  engine$has_begun <- FALSE
  send_line(engine, request)
  while (!is.null(line <- next_line(engine))) {
    engine$has_begun <- TRUE
    message <- jsonlite::parse_json(line)
    is_in_step <- any(names(message) %in% c("result", "error"))
    if (is_in_step) {
      return(message)
    }
    # The engine says so four times a second, and R sees an interrupt as it sleeps.
    if (isTRUE(message[["working"]])) Sys.sleep(0.001)
    answer <- listen(message)
    if (!is.null(answer)) send_line(engine, answer)
  }
  NULL
}

reply_to <- function(request, listen) {
  repeat {
    idle <- idle_engines()
    keep_idle(idle[-1])
    engine <- if (length(idle) > 0) idle[[1]] else start_engine()
    reply <- exchange(engine, request, listen)
    if (!is.null(reply)) {
      return(reply)
    }
    # One that ended with no sign of work may have been killed while it was idle.
    if (length(idle) == 0 || engine$has_begun) {
      engine_error("hurstlab's engine ended before it answered. The next call starts another.")
    }
  }
}

# The engine's reply, whose warnings are the caller's to raise. An argument that is NULL is left out.
ask <- function(call, args, listen = function(message) NULL) {
  keys <- names(args)[!vapply(args, is.null, NA)]
  values <- vapply(keys, function(key) encode(args[[key]], key), "")
  directory <- getwd()
  # In pieces, since R hashes every text that it makes.
  request <- c(
    "{\"id\":1,\"call\":\"", call, "\",", if (!is.null(directory)) c("\"directory\":", json_strings(directory), ","),
    "\"args\":{", rbind(sprintf("%s\"%s\":", ifelse(seq_along(keys) > 1, ",", ""), keys), values), "}}"
  )
  reply <- reply_to(request, listen)
  error <- reply[["error"]]
  if (is.null(error)) reply else if (error$kind == "input") input_error(error$message) else engine_error(error$message)
}
