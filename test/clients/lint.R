# Lints every R file of the repository, but for those of past releases. The package must be installed.
options(lintr.linter_file = normalizePath(".lintr"))
files <- system2("git", c("ls-files", "--cached", "--others", "--exclude-standard", shQuote("*.R")), stdout = TRUE)
lints <- lapply(files[!startsWith(files, "test/fixtures/")], lintr::lint)
for (found in lints) print(found)
quit(status = as.integer(sum(lengths(lints)) > 0))
