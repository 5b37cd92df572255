// The processes on which the verdict is judged. Each has n = 500 and unit innovations unless it says otherwise.
import { simulate } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';

export interface Row {
  name: string;
  memory: string;
  /**
   * The share of series that must get it, and that may get another answer: about three Monte Carlo errors from the
   * verdict's own rates, so that a loss on one row cannot hide in the average.
   */
  least: number;
  mostWrong?: number;
  series(seed: number): Float64Array;
  /** What at least 80% must find, and what else is there to be found. */
  finding?: string;
  has?: string;
  period?: number;
  /** Where it is long. */
  d?: number;
}

const arfima =
  (d: number, { phi = [], theta = [], n = 500 } = {}) =>
  (seed: number) => {
    const named = (name, list) => Object.fromEntries(list.map((value, k) => [`${name}${k + 1}`, value]));
    return simulate({
      model: { use: 'arfima', p: phi.length, q: theta.length },
      parameters: { d, ...named('phi', phi), ...named('theta', theta) },
      n,
      seed,
    });
  };
const noise = arfima(0);
/** Adds a function of time, which may be drawn afresh for each series. */
const plus = (series, draw: (random: Random) => (t: number) => number) => (seed: number) => {
  const added = draw(new Random(`added ${seed}`));
  return series(seed).map((value, t) => value + added(t));
};
const line = (rise: number) => () => (t: number) => (rise * t) / 500;
const step = (size: number) => (random: Random) => {
  const start = 125 + random.integer(250);
  return (t: number) => size * Number(t >= start);
};
const threeSteps = (random: Random) => {
  const steps = [125, 250, 375].map((start) => [start - 40 + random.integer(80), random.uniform() < 0.5 ? -3 : 3]);
  return (t: number) => steps.reduce((total, [start, size]) => total + size * Number(t >= start), 0);
};
const wave = (period: number, amplitude: number) => (random: Random) => {
  const phase = random.uniform();
  return (t: number) => amplitude * Math.sin(2 * Math.PI * (t / period + phase));
};
const student = (seed: number) => {
  const random = new Random(seed);
  return random.normals(500).map((value) => value / Math.sqrt((2 * random.gamma(1.5)) / 3));
};
const garch = (seed: number) => {
  let variance = 1;
  return new Random(seed)
    .normals(700)
    .map((shock) => {
      const value = Math.sqrt(variance) * shock;
      variance = 0.05 + 0.1 * value * value + 0.85 * variance;
      return value;
    })
    .slice(200);
};
const gaps = (random: Random) => (t: number) => (random.uniform() < 0.1 && t > 0 && t < 499 ? NaN : 0);
const outliers = (random: Random) => {
  const places = Array.from({ length: 5 }, () => random.integer(500));
  return (t: number) => (places.includes(t) ? (random.uniform() < 0.5 ? -15 : 15) : 0);
};

const short = (name: string, least: number, series, more = {}): Row => ({
  name,
  memory: 'short',
  least,
  series,
  ...more,
});
const long = (name: string, least: number, d: number, series, more = {}): Row => ({
  name,
  memory: 'long',
  least,
  d,
  series,
  ...more,
});

export const BATTERY: Row[] = [
  short('Gaussian noise', 0.8, noise),
  short('Student-t(3) noise', 0.8, student),
  short('GARCH(1, 1) noise', 0.8, garch),
  short('Noise on a line that rises 1.5', 0.8, plus(noise, line(1.5)), { finding: 'trend' }),
  short('Noise on a line that rises 20', 0.8, plus(noise, line(20)), { finding: 'trend' }),
  short('Noise with a step of 0.8', 0.8, plus(noise, step(0.8)), { finding: 'shift' }),
  short('Noise with a step of 10', 0.8, plus(noise, step(10)), { finding: 'shift' }),
  short('Noise with three steps of ±3', 0.85, plus(noise, threeSteps), { finding: 'shift' }),
  short('Noise on a season of 12 and amplitude 2, n = 120', 0.6, plus(arfima(0, { n: 120 }), wave(12, 2)), {
    finding: 'season',
    period: 12,
  }),
  short(
    'AR(1) of 0.7 on a season of 365.25 and amplitude 3, n = 3,650',
    0.8,
    plus(arfima(0, { phi: [0.7], n: 3650 }), wave(365.25, 3)),
    { finding: 'season', period: 365.25 },
  ),
  short('AR(1) of 0.5', 0.5, arfima(0, { phi: [0.5] })),
  short('AR(1) of 0.9', 0.5, arfima(0, { phi: [0.9] })),
  short('MA(1) of −0.7', 0.75, arfima(0, { theta: [-0.7] })),
  short('AR(1) of 0.06, n = 6,000', 0.8, arfima(0, { phi: [0.06], n: 6000 })),
  short('AR(1) of 0.9, n = 6,000', 0.8, arfima(0, { phi: [0.9], n: 6000 })),
  short('AR(2) of (0.5, 0.3), n = 6,000', 0.8, arfima(0, { phi: [0.5, 0.3], n: 6000 })),
  { name: 'Random walk', memory: 'unit-root', least: 0.8, series: arfima(1) },
  {
    name: 'Random walk with a drift of 0.3',
    memory: 'unit-root',
    least: 0.8,
    series: plus(arfima(1), line(150)),
    has: 'trend',
  },
  long('d = 0.2', 0.35, 0.2, arfima(0.2)),
  long('d = 0.4', 0.6, 0.4, arfima(0.4)),
  long('d = 0.7', 0.55, 0.7, arfima(0.7)),
  long('d = 0.4 with 10% gaps', 0.55, 0.4, plus(arfima(0.4), gaps)),
  long('d = 0.3 on a line that rises 5', 0.55, 0.3, plus(arfima(0.3), line(5)), { finding: 'trend' }),
  long('d = 0.4 with 1% outliers of 15', 0.6, 0.4, plus(arfima(0.4), outliers), { finding: 'outliers' }),
  long('d = 0.3 with an AR term of 0.5', 0.02, 0.3, arfima(0.3, { phi: [0.5] }), { mostWrong: 0.2 }),
  long('d = 0.3 with an AR term of 0.5, n = 6,000', 0.8, 0.3, arfima(0.3, { phi: [0.5], n: 6000 })),
  { name: 'd = −0.3', memory: 'antipersistent', least: 0.8, series: arfima(-0.3) },
];
