# FCVAR with d = b, written plainly from its definition (Johansen and Nielsen 2012).
# It climbs from one start, where hurstlab searches a grid for every maximum.

fractional_difference <- function(x, d) {
  n <- nrow(x)
  size <- nextn(2 * n - 1)
  weights <- c(cumprod(c(1, (seq_len(n - 1) - 1 - d) / seq_len(n - 1))), numeric(size - n))
  padded <- rbind(x, matrix(0, size - n, ncol(x)))
  Re(mvfft(mvfft(padded) * fft(weights), inverse = TRUE))[seq_len(n), ] / size
}

regressors <- function(x, d, mu, lags) {
  y <- sweep(x, 2, mu)
  own <- fractional_difference(y, d)
  lagged <- own
  short <- NULL
  for (i in seq_len(lags)) {
    lagged <- lagged - fractional_difference(lagged, d)
    short <- cbind(short, lagged)
  }
  list(own = own, long = y - own, short = short)
}

log_likelihood <- function(shocks) {
  n <- nrow(shocks)
  -n / 2 * (ncol(shocks) * (1 + log(2 * pi)) + log(det(crossprod(shocks) / n)))
}

reduced_rank <- function(z, rank) {
  by_lags <- qr(z$short)
  r0 <- qr.resid(by_lags, z$own)
  r1 <- qr.resid(by_lags, z$long)
  canonical <- solve(crossprod(r1), crossprod(r1, r0) %*% solve(crossprod(r0), crossprod(r0, r1)))
  beta <- Re(eigen(canonical)$vectors[, seq_len(rank), drop = FALSE])
  beta <- beta %*% solve(beta[seq_len(rank), , drop = FALSE])
  alpha <- t(qr.coef(qr(r1 %*% beta), r0))
  rest <- z$own - z$long %*% beta %*% t(alpha)
  list(alpha = alpha, beta = beta, gamma = t(qr.coef(by_lags, rest)), shocks = qr.resid(by_lags, rest))
}

fcvar <- function(x, rank, lags) {
  p <- ncol(x)
  profile <- function(at) reduced_rank(regressors(x, at[1], at[-1], lags), rank)
  best <- optim(
    c(0.8, x[1, ]), function(at) -log_likelihood(profile(at)$shocks),
    method = "L-BFGS-B", lower = c(0.01, rep(-Inf, p)), upper = c(2, rep(Inf, p))
  )
  fit <- profile(best$par)
  depth <- function(at) {
    z <- regressors(x, at[1], at[1 + seq_len(p)], lags)
    alpha <- matrix(at[1 + p + seq_len(p * rank)], p)
    gamma <- matrix(at[-seq_len(1 + p + p * rank)], p)
    -log_likelihood(z$own - z$long %*% fit$beta %*% t(alpha) - z$short %*% t(gamma))
  }
  errors <- sqrt(diag(solve(optimHess(c(best$par, fit$alpha, fit$gamma), depth))))
  list(d = best$par[1], sd = errors[1], logLikelihood = -best$value)
}
