% Written by `npm run generate`, from packages/serve/src/signatures.ts.
\name{hl_read_series}
\alias{hl_read_series}
\title{Read series from a file, as its publisher serves it}
\description{Read series from a file, as its publisher serves it. See \link{hurstlab-package} for the engine, errors and warnings.}
\usage{
hl_read_series(
  file, column = NULL, from = NULL, to = NULL, missing = NULL, group = NULL,
  select = NULL, time = NULL, date_order = NULL, repeated = NULL, order = NULL,
  layout = NULL, na = NULL, sentinels = NULL, decimal = NULL, delimiter = NULL,
  encoding = NULL, skip = NULL, header = NULL, footer = NULL, sheet = NULL,
  member = NULL, table = NULL, part = NULL, comment = NULL, century = NULL,
  period = NULL, offsets = NULL, epoch = NULL, day_zero = NULL
)
}
\arguments{
\item{file}{Text, a workbook, JSON, Parquet or a zip file.}
\item{column}{A name, a position from 1, a list of them, or all.}
\item{from}{The first time to keep; in an undated file, the first row.}
\item{to}{The last time to keep; in an undated file, the last row.}
\item{missing}{Gaps inside a series; by default kept, except non-trading days. It is "keep" or "drop" or "interpolate" or "error".}
\item{group}{The column that names the series in a long panel, a list of them, or none.}
\item{select}{The groups to read from a long panel.}
\item{time}{The column of times; a list, for year, month and day; or none.}
\item{date_order}{The order of day, month and year in a date such as 01/02/03. It is "dmy" or "mdy" or "ymd".}
\item{repeated}{What to keep of rows that share a time. It is "first" or "last" or "mean".}
\item{order}{The order of the rows; by default by time, where there are times. It is "time" or "file" or "reversed".}
\item{layout}{A series in each column; a year in each row and a month in each column; or a series in each row. It is "columns" or
"year-by-month" or "rows".}
\item{na}{Further marks of a missing value.}
\item{sentinels}{Read values such as -99.9, far outside the data, as gaps; true by default.}
\item{decimal}{The decimal mark. It is "point" or "comma".}
\item{delimiter}{Between cells: a character, tab, space, or none for one column.}
\item{encoding}{Of the text, such as utf-8, utf-16le or windows-1250.}
\item{skip}{Lines above the table.}
\item{header}{Header rows, of which the first holds the names; 0 for none.}
\item{footer}{Rows below the table, blank ones aside.}
\item{sheet}{Of a workbook: a name, or a position from 1.}
\item{member}{The file to read from a zip file: a name, or a position from 1.}
\item{table}{Of several tables, one below another: its position.}
\item{part}{Where the data lie in JSON: keys, or positions from 0, joined by dots.}
\item{comment}{What begins a comment line, or none.}
\item{century}{That of the latest two-digit year, such as 1900. It is a whole number from 100 to 9900.}
\item{period}{What the column after the year counts. It is "month" or "quarter" or "week" or "day".}
\item{offsets}{Times with offsets such as +01:00 are put in UTC, or keep their local clock. It is "utc" or "local".}
\item{epoch}{Times that are plain numbers count these since 1970, are a spreadsheet's dates, or stay numbers. It is "seconds" or
"milliseconds" or "microseconds" or "nanoseconds" or "days" or "spreadsheet" or "none".}
\item{day_zero}{The day from which a workbook counts its dates before March 1900. It is "1899-12-30" or "1899-12-31".}
}
\value{
A data frame with a column for each series, after one called \code{time} if the file has times.
}
\examples{
file <- tempfile()
writeLines(c("month;flow", "2020-01;1,5", "2020-02;2,5", "2020-03;2,0"), file)
hl_read_series(file)
}
