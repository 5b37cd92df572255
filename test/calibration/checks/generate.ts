// How often a record's statistics lie within the central 95% of series generated from it, with no model given.
import { Random } from '@hurstlab/numerics';
import { fit, generate, simulate } from '../../../dist/index.js';
import { noShared, sharedJson } from '../../support/outside.ts';

const COUNT = 200;
const average = (x: ArrayLike<number>) => Array.from(x).reduce((a, b) => a + b) / x.length;
const moment = (x: Float64Array, power: number, centre = average(x)) => average(x.map((v) => (v - centre) ** power));
const byMonth = (x: Float64Array) => Array.from({ length: 12 }, (_, m) => x.filter((_, t) => t % 12 === m));

function lagOne(x: Float64Array, centre = average(x)) {
  return average(x.slice(1).map((value, t) => (value - centre) * (x[t] - centre))) / moment(x, 2);
}

async function statisticsOf(x: Float64Array): Promise<Record<string, number[]>> {
  const months = byMonth(x);
  const [means, deviations] = [months.map(average), months.map((month) => Math.sqrt(moment(month, 2)))];
  const even = x.map((value, t) => (value - means[t % 12]) / deviations[t % 12]);
  return {
    means,
    deviations,
    skews: months.map((month, m) => moment(month, 3) / deviations[m] ** 3),
    'lag one': [lagOne(x)],
    'lag one, standardised': [lagOne(even)],
    d: [(await fit(even, { estimator: 'local-whittle' })).parameters.d.estimate],
  };
}

/** For each kind of statistic, the share that lies inside. */
async function sharesInside(record: Float64Array, seed: number) {
  const times = Array.from(record, (_, t) => new Date(Date.UTC(1900, t)).toISOString().slice(0, 10));
  const generated = await generate(record, { times, count: COUNT, seed });
  const [own, others] = [await statisticsOf(record), await Promise.all(generated.map(statisticsOf))];
  const shares = Object.entries(own).map(([name, values]) => {
    const below = values.map((value, k) => average(others.map((other) => Number(other[name][k] < value))));
    return [name, average(below.map((share) => Number(Math.abs(share - 0.5) <= 0.475)))] as const;
  });
  return { ...Object.fromEntries(shares), positive: average(generated.map((x) => Number(x.every((v) => v > 0)))) };
}

const wave = (t: number) => Math.sin((2 * Math.PI * t) / 12);

/** Lognormal, with a season in the mean and the spread. */
const lognormal = (seed: number) =>
  simulate({ model: { use: 'arfima', p: 1 }, parameters: { d: 0.25, phi1: 0.2 }, n: 600, seed }).map((z, t) =>
    Math.exp(wave(t) + 0.5 * z * 1.3 ** wave(t + 2)),
  );

/** Skewed rain drains through a quick store and a slow one. It is no transform of a Gaussian process. */
function twoStores(seed: number) {
  const random = new Random(`stores ${seed}`);
  let [quick, slow] = [0, 5];
  return new Float64Array(600).map((_, t) => {
    const rain = random.gamma(0.7) * 2 ** wave(t);
    [quick, slow] = [0.2 * quick + 0.7 * rain, 0.93 * slow + 0.3 * rain];
    return 0.8 * quick + 0.07 * slow;
  });
}

function rivers(): Float64Array[] {
  const isRiver = ({ frequency, description, values }) =>
    frequency === 12 && /river|flow/i.test(description) && values.length >= 240 && Math.min(...values) > 0;
  return sharedJson('data/tsdl.json')
    .filter(isRiver)
    .map(({ values }) => Float64Array.from(values));
}

export default async function (seed: number) {
  const made = (make: (seed: number) => Float64Array) => Array.from({ length: 30 }, (_, k) => make(seed + k));
  const groups = { Lognormal: made(lognormal), 'Two stores': made(twoStores), ...(!noShared && { Rivers: rivers() }) };
  let holds = true;
  const table = {};
  for (const [name, records] of Object.entries(groups)) {
    const all = [];
    for (const record of records) all.push(await sharesInside(record, seed));
    const shares = Object.keys(all[0]).map((key) => [key, average(all.map((one) => one[key]))] as const);
    table[`${name} (${records.length})`] = Object.fromEntries(
      shares.map(([key, share]) => [key, Math.round(100 * share)]),
    );
    // Three standard errors below 95%.
    const least = 0.95 - 3 * Math.sqrt((0.95 * 0.05) / records.length);
    holds &&= shares.every(([key, share]) => share >= (key === 'positive' ? 1 : least));
  }
  console.table(table);
  return holds;
}
