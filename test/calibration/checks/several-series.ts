// Coverage and size of the semiparametric methods on several series of 500 values. PART=NAME runs one table.
import { addScaled, convolve, fractionalWeights, Random } from '@hurstlab/numerics';
import { correlatedNoise, jointFit, jointTest, noiseModel } from '../../support/joint.ts';

const N = 500;
const SETS = 1000;
const BURN_IN = 500;

/** The number of series, the values of correlated-noise, and shocks other than its Gaussian ones. */
type Process = [number, Record<string, number>, ('t(3)' | 'GARCH')?];

/** Type II noise of the stated memories, from equally correlated shocks. It shares no code with correlated-noise. */
function otherNoise([count, stated, kind]: Process, random: Random) {
  function shocks() {
    const values = random.normals(N + BURN_IN);
    if (kind === 't(3)') return values.slice(BURN_IN).map((z) => z / Math.sqrt(2 * random.gamma(1.5)));
    for (let t = 0, variance = 1; t < values.length; t++) {
      values[t] *= Math.sqrt(variance);
      variance = 0.05 + 0.1 * values[t] ** 2 + 0.85 * variance;
    }
    return values.slice(BURN_IN);
  }
  const [common, share] = [shocks(), stated.correlation ?? 0];
  const names = noiseModel(count).series;
  const columns = names.map((name, a) => {
    const d = stated[`d[${name}]`] ?? (a === 0 ? stated.dError : undefined) ?? stated.d;
    const mixed = shocks().map((own, t) => Math.sqrt(1 - share) * own + Math.sqrt(share) * common[t]);
    return convolve(fractionalWeights(-d, new Float64Array(N)), mixed).slice();
  });
  names.forEach((name, a) => a > 0 && addScaled(columns[0], stated[`beta[${name}]`] ?? 0, columns[a]));
  return columns;
}

const has = (result, code: string) => result.warnings.some((warning) => warning.code === code);
const covers = (fit, truth, prefix: string) => {
  const names = Object.keys(fit.parameters).filter((name) => name.startsWith(prefix));
  const inside = names.filter(
    (name) => fit.parameters[name].lower <= truth[name] && truth[name] <= fit.parameters[name].upper,
  );
  return inside.length / names.length;
};

/** `result` is the share of hits, and `warned` whether a warning said not to trust them. */
type Outcome = { result: number; warned: boolean } | number | boolean;

/**
 * Prints percentages. A coverage must be 92–98 and a size 3–8, give or take two standard errors. One that errs the unsafe
 * way is shown with the share of errors that came with no warning, which must then be at most 8; one that errs the safe way is
 * marked. A column that starts with "false" must be at most 5.
 */
async function table(
  title: string,
  seed: number,
  processes: Process[],
  measure: (columns, truth, seed) => Promise<Record<string, Outcome>>,
  sets = SETS,
) {
  if (process.env.PART && !title.startsWith(process.env.PART)) return true;
  let holds = true;
  const slack = 200 * Math.sqrt((0.05 * 0.95) / sets);
  for (const [row, each] of processes.entries()) {
    const [count, stated, kind] = each;
    const truth = noiseModel(count).truth(stated);
    const totals: Record<string, { all: number; silent: number }> = {};
    for (let set = 0; set < sets; set++) {
      const label = `${seed}/${title}/${row}/${set}`;
      const columns = kind ? otherNoise(each, new Random(label)) : correlatedNoise(count, stated, N, label);
      for (const [key, outcome] of Object.entries(await measure(columns, truth, `${label}/fit`))) {
        const { result, warned } = typeof outcome === 'object' ? outcome : { result: Number(outcome), warned: false };
        totals[key] ??= { all: 0, silent: 0 };
        totals[key].all += (100 * result) / sets;
        if (!warned) totals[key].silent += (100 * (key.startsWith('coverage') ? 1 - result : result)) / sets;
      }
    }
    const keys = Object.keys(totals);
    if (row === 0)
      console.log(`\n${title}\n\n| Series | Process | ${keys.join(' | ')} |\n${'|---'.repeat(keys.length + 2)}|`);
    const cells = keys.map((key) => {
      const { all, silent } = totals[key];
      const shown = all.toFixed(1);
      if (key.startsWith('false') && all > 5 + slack) holds = false;
      if (!/^(coverage|size)/.test(key)) return shown;
      const [errors, least] = key.startsWith('size') ? [all, 3] : [100 - all, 2];
      if (errors <= 8) return errors < least ? `${shown} (cautious)` : shown;
      const isMet = silent <= 8 + slack;
      holds &&= isMet;
      return `${shown} (${silent.toFixed(1)} unwarned${isMet ? '' : ': fails'})`;
    });
    const words = [...Object.entries(stated).map(([name, value]) => `${name} ${value}`), ...(kind ? [kind] : [])];
    console.log(`| ${count} | ${words.join(', ')} | ${cells.join(' | ')} |`);
  }
  return holds;
}

const EQUAL: Process[] = [
  [2, { d: 0.3 }],
  [2, { d: 0.3, correlation: 0.9 }],
  [3, { d: -0.3, correlation: 0.5 }],
  [3, { d: 0.5, correlation: 0.6 }],
  [3, { d: 0.6, correlation: 0.8 }],
  [3, { d: 1, correlation: 0.6 }],
  [2, { d: 1.6, correlation: 0.6 }],
  [5, { d: 0.3, correlation: 0.5 }],
  [10, { d: 0.3, correlation: 0.5 }],
  [3, { d: 0.3, correlation: 0.5, phi: 0.2 }],
  [3, { d: 0.3, correlation: 0.5, phi: 0.5 }],
  [3, { d: 0.8, correlation: 0.5, phi: -0.4 }],
  [2, { d: 0.8, correlation: 0.5, 'phi[A]': 0.5 }],
  [3, { d: 0.4, correlation: 0.5 }, 't(3)'],
  [3, { d: 0.8, correlation: 0.5 }, 'GARCH'],
];
const UNEQUAL: Process[] = [
  [3, { 'd[A]': 0.1, 'd[B]': 0.25, 'd[C]': 0.4, correlation: 0.5 }],
  [2, { 'd[A]': 0.2, 'd[B]': 1, correlation: 0.7 }],
];
const related = (d: number, dError: number, others = {}) => ({ d, dError, 'beta[B]': 1, ...others });
const COINTEGRATED: Process[] = [
  [2, related(0.4, 0)],
  [2, related(0.4, 0.1, { correlation: 0.5 })],
  [2, related(0.5, 0.1, { correlation: -0.5 })],
  [2, related(0.8, 0.2, { correlation: 0.5 })],
  [2, related(1, 0, { correlation: 0.8 })],
  [2, related(1, 0.6, { correlation: 0.5 })],
  [2, related(1.6, 0.8, { correlation: 0.5 })],
  [3, related(1, 0.4, { 'beta[C]': -0.5, correlation: 0.5 })],
  [2, related(1, 0.2, { correlation: 0.5, phi: 0.5 })],
  [2, related(1, 0.2, { correlation: 0.5, 'phi[A]': 0.5 })],
  [2, related(0.4, 0, { correlation: 0.5 }), 't(3)'],
  [2, related(1, 0.4, { correlation: 0.5 }), 'GARCH'],
];

const rejects = (outcome, pValue = outcome.pValue) => ({
  result: Number(pValue <= 0.05),
  warned: outcome.warnings.length > 0,
});
const SEPARATE = { use: 'equal-memory', estimates: 'separate' };

export default async function (seed: number) {
  const results = [
    await table('multivariate-local-whittle', seed, [...EQUAL, ...UNEQUAL], async (columns, truth) => {
      const fit = await jointFit('multivariate-local-whittle', columns);
      return {
        coverage: { result: covers(fit, truth, 'd['), warned: fit.warnings.length > 0 },
        'false cointegrated': has(fit, 'cointegrated'),
        'short-memory': has(fit, 'short-memory'),
      };
    }),
    await table('equal-memory', seed, EQUAL, async (columns) => ({
      'size, joint': rejects(await jointTest('equal-memory', columns)),
      'size, separate': rejects(await jointTest(SEPARATE, columns)),
    })),
    // The joint test does not claim to hold here, so its rejections are shown and not judged.
    await table('equal-memory, under cointegration', seed, COINTEGRATED, async (columns) => {
      const joint = await jointTest('equal-memory', columns);
      return {
        'size, separate': rejects(await jointTest(SEPARATE, columns)),
        'joint rejects': joint.pValue <= 0.05,
        cointegrated: has(joint, 'cointegrated'),
      };
    }),
    await table(
      'narrow-band',
      seed,
      [...COINTEGRATED, [3, related(0.8, 0.2, { 'd[C]': 1.2, 'beta[C]': 2, correlation: 0.4 })]],
      async (columns, truth) => {
        const [plain, modified] = [
          await jointFit('narrow-band', columns),
          await jointFit({ use: 'narrow-band', modified: true }, columns),
        ];
        const warned = has(plain, 'spurious-regression') || has(plain, 'short-memory');
        return {
          coverage: { result: covers(plain, truth, 'beta'), warned },
          'coverage, modified': { result: covers(modified, truth, 'beta'), warned },
          'coverage of dError': { result: covers(plain, truth, 'dError'), warned },
          'spurious-regression': has(plain, 'spurious-regression'),
          'biased-estimate': has(plain, 'biased-estimate'),
        };
      },
    ),
    await table(
      'narrow-band, with no relation',
      seed,
      [EQUAL[1], EQUAL[3], EQUAL[5], [2, { d: 1 }], ...UNEQUAL, EQUAL[14]],
      async (columns) => ({
        'size of the lack of a warning': !has(await jointFit('narrow-band', columns), 'spurious-regression'),
      }),
    ),
    await table(
      'variance-ratio-rank',
      seed,
      EQUAL.filter(([count]) => count < 10),
      async (columns) => {
        const outcome = await jointTest('variance-ratio-rank', columns);
        return { size: rejects(outcome), 'false unequal-memory': has(outcome, 'unequal-memory') };
      },
    ),
    await table('variance-ratio-rank, with one relation', seed, COINTEGRATED, async (columns) => {
      const outcome = await jointTest({ use: 'variance-ratio-rank', rank: 1 }, columns);
      return { size: rejects(outcome), 'rank 1 chosen': outcome.details.rank === 1 };
    }),
    await table(
      'dcca',
      seed,
      [
        [2, { d: 0 }],
        [2, { 'd[A]': 0.1, 'd[B]': 0.9 }],
        [3, { d: 0.5 }],
        [2, { d: 0.3, phi: 0.6 }],
        [2, { d: 0.3 }, 't(3)'],
        [2, { d: 1 }, 'GARCH'],
      ],
      async (columns, _, label) => {
        const fit = await jointFit('dcca', columns, { seed: label });
        return { size: rejects(fit, fit.details.pValue) };
      },
      SETS / 2,
    ),
  ];
  return results.every(Boolean);
}
