// `npm run bench [-- NAME…]`: prints the table of docs/performance.md.
import { cpus } from 'node:os';
import { estimators, likelihood, mcmc, workers } from './likelihood.ts';

const BENCHMARKS = { likelihood, estimators, mcmc, workers };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BENCHMARKS);
const unknown = names.find((name) => !(name in BENCHMARKS));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choices: ${Object.keys(BENCHMARKS).join(', ')}.`);
  process.exit(2);
}
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}\n\n| What | Measured | Target |\n|---|---|---|`,
);
for (const name of names) {
  for await (const { what, measured, target = '', met } of BENCHMARKS[name]()) {
    console.log(`| ${what} | ${measured} | ${target}${met === false ? ', missed' : ''} |`);
  }
}
