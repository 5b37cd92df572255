library(hurstlab)
testthat::test_check("hurstlab")
