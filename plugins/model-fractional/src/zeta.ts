/** Riemann's ζ(s) for s > 1, by the Euler–Maclaurin formula from the sixteenth term. */
export function zeta(s: number): number {
  const n = 16;
  let total = n ** (1 - s) / (s - 1) + n ** -s / 2;
  for (let k = 1; k < n; k++) total += k ** -s;
  let term = s * n ** (-s - 1);
  [1 / 12, -1 / 720, 1 / 30240, -1 / 1209600].forEach((bernoulli, j) => {
    total += bernoulli * term;
    term *= ((s + 2 * j + 1) * (s + 2 * j + 2)) / (n * n);
  });
  return total;
}
