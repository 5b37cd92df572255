/**
 * The tricube-weighted local constant or line at position `at`, from the `span` nearest values (span odd). The cut-offs
 * at a thousandth are those of Cleveland et al. (1990), and are needed to agree with other implementations.
 */
export function loessAt(values: Float64Array, at: number, span: number, degree: 0 | 1): number {
  const n = values.length;
  const first = Math.max(0, Math.min(at - (span - 1) / 2, n - span));
  const last = Math.min(n, first + span) - 1;
  const radius = Math.max(at - first, last - at) + Math.max(0, Math.floor((span - n) / 2));
  let [total, offsets, squares, level, products] = [0, 0, 0, 0, 0];
  for (let t = first; t <= last; t++) {
    const offset = t - at;
    const distance = Math.abs(offset);
    if (distance > 0.999 * radius) continue;
    const weight = distance <= 0.001 * radius ? 1 : (1 - (distance / radius) ** 3) ** 3;
    total += weight;
    offsets += weight * offset;
    squares += weight * offset * offset;
    level += weight * values[t];
    products += weight * offset * values[t];
  }
  const [centre, average] = [offsets / total, level / total];
  const spread = squares / total - centre * centre;
  if (degree === 0 || spread <= (0.001 * (n - 1)) ** 2) return average;
  return average - (centre * (products / total - centre * average)) / spread;
}

/** Loess of two or more values, evaluated every tenth of a span and joined by straight lines. */
export function loess(values: Float64Array, span: number, degree: 0 | 1): Float64Array {
  const smooth = new Float64Array(values.length);
  const step = Math.ceil(span / 10);
  smooth[0] = loessAt(values, 0, span, degree);
  for (let from = 0; from < values.length - 1; from += step) {
    const to = Math.min(from + step, values.length - 1);
    const slope = (loessAt(values, to, span, degree) - smooth[from]) / (to - from);
    for (let t = from + 1; t <= to; t++) smooth[t] = smooth[from] + slope * (t - from);
  }
  return smooth;
}
