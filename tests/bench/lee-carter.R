# Times gnm's Poisson Lee-Carter fit on the table on standard input.
library(gnm)
cells <- read.csv(file("stdin"))
cells$age <- factor(cells$age)
cells$year <- factor(cells$year)

# Eliminating the age effects is gnm's fast way. quasipoisson gives Poisson's fit and deviance, without a
# warning for each death count that is not whole.
seconds <- numeric(5)
for (round in seq_along(seconds)) {
  set.seed(round)
  seconds[round] <- system.time(
    fit <- gnm(deaths ~ Mult(age, year), eliminate = age, offset = log(exposure), family = quasipoisson,
               data = cells, verbose = FALSE)
  )[["elapsed"]]
  stopifnot(fit$converged)
}
cat(sprintf('{"deviance": %.17g, "seconds": %g, "version": "%s"}\n', deviance(fit), median(seconds),
            as.character(packageVersion("gnm"))))
