// The series on which the verdict's probabilities are judged: a family, its parameters, a length, a marginal shape, a mean
// and a calendar, all at random.
import { Random } from '@hurstlab/numerics';
import { between, FAMILIES, oneOf, spanning, type Family } from './families.ts';

export interface Member {
  family: Family;
  values: Float64Array;
  times?: string[];
  /** What was done to the family's series, in words. */
  traits: string[];
}

const HOUR = 3_600_000;
const START = Date.UTC(1900, 0, 1);
const iso = (moment: number, length: number) => new Date(moment).toISOString().slice(0, length);

/** `period` is that of echoes, and `season` that of a fixed season. */
const CALENDARS = [
  { name: 'undated', longest: Infinity, period: 12, season: 12 },
  { name: 'undated', longest: Infinity, period: 7, season: 24 },
  { name: 'quarterly', longest: 600, period: 4, season: 4, at: (t) => iso(Date.UTC(1850, 3 * t, 1), 10) },
  { name: 'monthly', longest: 4000, period: 12, season: 12, at: (t) => iso(Date.UTC(1680, t, 1), 10) },
  { name: 'daily', longest: Infinity, period: 7, season: 365.25, at: (t) => iso(START + 24 * t * HOUR, 10) },
  { name: 'hourly', longest: Infinity, period: 24, season: 24, at: (t) => iso(START + t * HOUR, 16) },
];

const SHOCKS = {
  normal: (random: Random) => random.normal(),
  'heavy-tailed': (random: Random) => random.normal() / Math.sqrt(random.gamma(2)),
  skewed: (random: Random) => (random.gamma(2) - 2) / Math.SQRT2,
};

/** Of the share u of the record that has passed, in standard deviations of the series. */
const MEANS = {
  line: (random: Random) => {
    const rise = oneOf(random, [-1, 1]) * spanning(random, 0.5, 8);
    return (u: number) => rise * u;
  },
  curve: (random: Random) => {
    const [size, centre] = [oneOf(random, [-1, 1]) * spanning(random, 1, 8), between(random, 0.2, 0.8)];
    return oneOf(random, [
      (u: number) => 3 * size * (u - centre) ** 2,
      (u: number) => size * Math.exp(3 * (u - 1)),
      (u: number) => size / (1 + Math.exp(8 * (centre - u))),
      (u: number) => (size / 2) * Math.sin(2 * Math.PI * (0.7 * u + centre)),
    ]);
  },
  shifts: (random: Random) => {
    const steps = Array.from({ length: 1 + random.integer(2) }, () => [
      between(random, 0.1, 0.9),
      oneOf(random, [-1, 1]) * spanning(random, 0.7, 4),
    ]);
    return (u: number) => steps.reduce((total, [at, size]) => total + size * Number(u >= at), 0);
  },
};

function standardised(values: Float64Array) {
  const centre = values.reduce((a, b) => a + b) / values.length;
  const spread = Math.sqrt(values.reduce((total, value) => total + (value - centre) ** 2, 0) / values.length);
  return values.map((value) => (value - centre) / spread);
}

/**
 * The member of that number, or undefined where no record of its length could tell its memory. The rule was fixed before
 * any verdict was seen: the process shows its kind only beyond a tenth of the record, as with a root within 10/n of 1.
 */
export function member(number: number): Member | undefined {
  const random = new Random(`population ${number}`);
  const family = FAMILIES[number % FAMILIES.length];
  const n = Math.round(spanning(random, 100, 30_000));
  const calendar = oneOf(
    random,
    CALENDARS.filter(({ longest }) => n <= longest),
  );
  const shape = oneOf(random, ['normal', 'normal', 'normal', 'heavy-tailed', 'skewed']);
  const drawn = family.draw({ n, random, period: calendar.period, shock: () => SHOCKS[shape](random) });
  if (drawn.scale > n / 10) return undefined;

  let values = standardised(drawn.values);
  const traits = [calendar.name, shape];
  const sometimes = (chance: number, trait: string, change: () => (value: number, t: number) => number) => {
    if (random.uniform() >= chance) return;
    traits.push(trait);
    values = values.map(change());
  };
  const angle = (t: number) => (2 * Math.PI * t) / calendar.season;
  // A season or a changing spread is sized by the series' level, which means nothing for one that wanders.
  const wanders = ['unit-root', 'smoother'].includes(family.memory);
  const unit = wanders ? 3 / Math.sqrt(n) : 1;
  sometimes(wanders ? 0 : 0.06, 'seasonal spread', () => (value, t) => value * Math.exp(0.4 * Math.sin(angle(t))));
  sometimes(wanders ? 0 : 0.06, 'change of spread', () => {
    const [at, factor] = [between(random, 0.2, 0.8) * n, oneOf(random, [0.4, 2.5])];
    return (value, t) => (t < at ? value : factor * value);
  });
  const mean = oneOf(random, ['line', 'line', 'curve', 'shifts']);
  sometimes(0.35, mean, () => {
    const at = MEANS[mean](random);
    return (value, t) => value + at(t / n);
  });
  sometimes(0.3, 'season', () => {
    const [size, phase, sharpness] = [unit * spanning(random, 0.3, 3), between(random, 0, 7), between(random, 0.3, 3)];
    return (value, t) => value + 2 * size * Math.exp(sharpness * (Math.cos(angle(t) + phase) - 1));
  });
  values = standardised(values);
  sometimes(0.15, 'exponential', () => {
    const size = between(random, 0.3, 1);
    return (value) => Math.exp(size * value);
  });
  sometimes(traits.includes('exponential') ? 0 : 0.5, 'positive', () => (value) => 100 + 10 * value);
  sometimes(0.08, 'gaps', () => (value, t) => (t > 0 && t < n - 1 && random.uniform() < 0.03 ? NaN : value));
  const times = calendar.at && Array.from(values, (_, t) => calendar.at(t));
  return { family, values, times, traits };
}
