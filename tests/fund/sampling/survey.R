# Prints the figures in estimators_test.cpp, with Lumley's survey package.
suppressMessages(library(survey))
options(digits = 15)
i <- 0:399
x1 <- 1000 + (i * 7919) %% 401 * ((i * 31) %% 17) * 10
x2 <- x1 * (1 + (i * 13) %% 29 / 50)
y <- 0.9 * x1 + 0.2 * x2 + ((i * 37) %% 23 - 11) * x1 / 40
all <- data.frame(i, x1, x2, y, count = 400, p = 1 / (1 + exp(-5e-5 * (x1 - 50000))))
totals <- c(`(Intercept)` = 400, x1 = sum(x1), x2 = sum(x2))
drawn <- all[i %% 9 == 2 | i %% 31 == 0, ]
show <- function(estimate, spread = estimate) cat(coef(estimate), SE(spread), "\n")

simple <- svydesign(~1, fpc = ~count, data = drawn)
show(svytotal(~y, simple))
show(svytotal(~y, calibrate(simple, ~ x1 + x2, totals)))

# For such designs, version 4.1.1 works out the residuals of a calibration and then leaves them unused.
# So it is given them as a variable.
drawn$e <- resid(lm(y ~ x1 + x2, drawn, weights = 1 / p))
poisson <- svydesign(~1, probs = ~p, pps = poisson_sampling(drawn$p), data = drawn)
calibrated <- calibrate(poisson, ~ x1 + x2, totals)
show(svytotal(~y, poisson))
show(svytotal(~y, calibrated), svytotal(~e, calibrated))
