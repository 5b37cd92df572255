// The RMSE of the robust estimators with `bandwidth: auto` and with the default, on 2,000 contaminated values.
import { run } from '../../../dist/index.js';

const shifts = { use: 'add-regime-shifts', levels: [0, 1.5], noise: [0, 0], stay: 0.997 };
const noise = { use: 'add-regime-shifts', levels: [0, 0], noise: [1, 1] };
/** The last is the most that the ratio may be. */
const ROWS = [
  ['shift-robust-local-whittle', 'Rare shifts', shifts, { d: 0, phi1: 0, theta1: 0 }, 1.25],
  ['shift-robust-local-whittle', 'Rare shifts', shifts, { d: 0.3, phi1: 0, theta1: 0 }, 1.25],
  ['shift-robust-local-whittle', 'Rare shifts', shifts, { d: 0.1, phi1: 0, theta1: 0.5 }, 1.25],
  ['shift-robust-local-whittle', 'Rare shifts', shifts, { d: 0.1, phi1: 0.7, theta1: 0 }, 0.8],
  ['noise-robust-local-whittle', 'White noise', noise, { d: 0.35, phi1: 0, theta1: 0 }, 1.25],
  ['noise-robust-local-whittle', 'White noise', noise, { d: 0.35, phi1: 0.7, theta1: 0 }, 1.25],
] as const;

export default async function (seed: number) {
  let holds = true;
  console.log('| Added | d | φ | θ | RMSE of auto | Of the default |\n|---|---|---|---|---|---|');
  for (const [use, added, transform, parameters, most] of ROWS) {
    const {
      study: [auto, usual],
    } = await run({
      seed,
      simulate: {
        model: { use: 'arfima', p: 1, q: 1 },
        parameters,
        transform: [transform],
        n: 2000,
        replications: 500,
      },
      methods: { auto: { estimator: { use, bandwidth: 'auto' } }, usual: { estimator: use } },
    });
    console.log(
      `| ${[added, ...Object.values(parameters), auto.rmse.toFixed(3), usual.rmse.toFixed(3)].join(' | ')} |`,
    );
    holds &&= auto.rmse / usual.rmse <= most;
  }
  return holds;
}
