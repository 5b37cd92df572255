# The report's charts, in base graphics. The engine lays them out, as lines, areas, dots and text in pixels.

pixels_per_inch <- 96

drawing_of <- function(outcome) {
  view <- own(outcome)$view
  if (inherits(outcome, "hl_fit")) {
    c(fit_arguments(outcome), list(fit = outcome$result, method = view$method))
  } else if (inherits(outcome, "hl_verdict")) {
    c(own(outcome)$sent[names(own(outcome)$sent) != "analysis"], list(verdict = outcome$result))
  } else if (inherits(outcome, c("hl_joint_fit", "hl_joint_verdict"))) {
    own(outcome)$drawing
  } else {
    list(drawing = view$drawing, result = outcome$result)
  }
}

# The devices pdf and postscript have only the letters of Latin-1.
drawable <- function(text) {
  text <- gsub("\u2212", "-", text, fixed = TRUE)
  if (names(grDevices::dev.cur()) %in% c("pdf", "postscript")) iconv(text, "UTF-8", "latin1//TRANSLIT", "?") else text
}

# `inches` is the size of a pixel.
draw_shape <- function(shape, inches) {
  x <- unpacked(shape$x)
  y <- unpacked(shape$y)
  paint <- function(colour) if (is.null(colour)) NA else grDevices::adjustcolor(colour, shape$opacity)
  fill <- paint(shape[["fill"]])
  stroke <- paint(shape[["stroke"]])
  width <- shape$width * inches * pixels_per_inch
  switch(shape$kind,
    # A round end would make a bar longer than its value.
    line = graphics::lines(x, y, col = stroke, lwd = width, lend = "butt", lty = if (shape$isDashed) "43" else "solid"),
    area = graphics::polygon(x, y, col = fill, border = stroke, lwd = width),
    dots = graphics::symbols(
      x, y, circles = rep(shape$radius, length(x)), inches = FALSE, add = TRUE, fg = stroke, bg = fill, lwd = width
    ),
    text = graphics::text(
      x, y, drawable(shape$text), col = fill, adj = unlist(shape$anchor), srt = -shape$angle, font = 1 + shape$isBold,
      cex = shape$size * inches * 72 / (graphics::par("ps") * graphics::par("cex"))
    )
  )
}

draw_picture <- function(picture) {
  title_pixels <- 26
  x <- unlist(picture$x)
  y <- unlist(picture$y) - c(title_pixels, 0)
  graphics::plot.new()
  graphics::plot.window(x, rev(y), asp = 1)
  inches <- graphics::par("pin")[1] / diff(graphics::par("usr")[1:2])
  size <- 14 * inches * 72 / (graphics::par("ps") * graphics::par("cex"))
  title <- drawable(picture$title)
  size <- size * min(1, diff(x) / graphics::strwidth(title, cex = size, font = 2))
  graphics::text(x[1], y[1], title, adj = c(0, 1), font = 2, cex = size)
  for (shape in picture$shapes) draw_shape(shape, inches)
}

plot.hl_outcome <- function(x, which = 1:4, ...) {
  refuse_dots(...)
  if (!is.numeric(which)) input_error("which: give the positions of charts, such as 1:4. plot returns their titles.")
  pictures <- ask("charts", c(drawing_of(x), list(which = as.list(which))))$result
  titles <- vapply(pictures, function(picture) picture$title, "")
  if (!missing(which) && !all(which %in% seq_along(titles))) {
    input_error("which: there are ", length(titles), " charts: ", toString(titles), ".")
  }
  chosen <- pictures[which[which %in% seq_along(titles)]]
  is_omitted <- vapply(chosen, function(picture) !is.null(picture[["omitted"]]), NA)
  raise_warnings(lapply(chosen[is_omitted], function(picture) {
    list(code = "chart-omitted", message = paste0("\"", picture$title, "\" is left out: ", picture$omitted))
  }))
  chosen <- chosen[!is_omitted]
  # A layout that the user has set is theirs to fill.
  is_own_page <- length(chosen) > 1 && all(graphics::par("mfrow") == 1)
  before <- graphics::par(c(list(mar = rep(0.2, 4)), if (is_own_page) list(mfrow = grDevices::n2mfrow(length(chosen)))))
  on.exit(graphics::par(before))
  for (picture in chosen) draw_picture(picture)
  invisible(titles)
}
