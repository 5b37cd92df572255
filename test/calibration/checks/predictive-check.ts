// How often the predictive check flags a wrong model, and the true one.
import { simulate } from '../../../dist/index.js';
import { warningCodes } from '../../support/series.ts';
import { runOnColumns } from '../columns.ts';

const [SERIES, N] = [100, 1000];
const AR = { use: 'arima', p: 1 };
/** The truth, its parameters, the fitted model, the estimator, and the least and most that may be flagged. */
const ROWS = [
  ['arfima', { d: 0.4 }, AR, 'mle', 0.8, 1],
  ['arfima', { d: 0.4 }, AR, 'mcmc', 0.8, 1],
  ['arfima', { d: 0.4 }, 'arfima', 'mle', 0, 0.1],
  ['arfima', { d: 0.4 }, 'arfima', 'mcmc', 0, 0.1],
  [AR, { phi1: 0.7 }, AR, 'mle', 0, 0.1],
  [AR, { phi1: 0.7 }, 'arfima', 'mle', 0.8, 1],
] as const;

export default async function (seed: number) {
  let holds = true;
  console.log('| Truth | Fitted | Flagged |\n|---|---|---|');
  for (const [truth, parameters, model, estimator, least, most] of ROWS) {
    let flagged = 0;
    for (let k = 0; k < SERIES; k++) {
      const values = simulate({ model: truth, parameters, n: N, seed: seed + k });
      const spec = { seed: k, methods: { main: { model, estimator } }, followUps: ['predictive-check'] };
      flagged += Number(warningCodes((await runOnColumns([values], spec)).fits[0]).includes('predictive-misfit'));
    }
    console.log(`| ${JSON.stringify(parameters)} | ${JSON.stringify(model)}, ${estimator} | ${flagged} of ${SERIES} |`);
    holds &&= flagged >= least * SERIES && flagged <= most * SERIES;
  }
  return holds;
}
