# Times PoissonBinomial's exact methods on the chances on standard input, and gives the fastest one's result.
library(PoissonBinomial)
q <- scan("stdin", quiet = TRUE)

timed <- function(method, chances, rounds) {
  median(replicate(rounds, system.time(dpbinom(NULL, chances, method = method))[["elapsed"]]))
}

# On 100,000 lives the slower methods take minutes, so they are ranked on a tenth, which flatters them.
methods <- c("DivideFFT", "Convolve", "Characteristic", "Recursive")
method <- names(which.min(sapply(methods, timed, head(q, length(q) / 10), 1)))
cat(sprintf('{"method": "%s", "seconds": %g, "version": "%s", "chances": [%s]}\n', method, timed(method, q, 5),
            as.character(packageVersion("PoissonBinomial")),
            paste(sprintf("%.17g", dpbinom(NULL, q, method = method)), collapse = ",")))
