// How often `together` finds the rank, on series of 500 values. PART=TEXT keeps the processes with it in their names.
import { analyseJoint } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';
import { PROCESSES } from '../together/processes.ts';

const N = Number(process.env.N ?? 500);
const SETS = Number(process.env.SETS ?? 200);

/** A relation among unrelated series may be claimed in 5%, and a true rank must be found in 80%, give or take two standard errors. */
export default async function check(seed: number) {
  let holds = true;
  console.log('| Process | Rank | Found | Unclear | Too low | Too high | Seconds |\n|---|---|---|---|---|---|---|');
  for (const [name, [rank, draw]] of Object.entries(PROCESSES)) {
    if (!new RegExp(process.env.PART ?? '').test(name)) continue;
    const counts = { found: 0, unclear: 0, low: 0, high: 0 };
    const began = performance.now();
    for (let set = 0; set < SETS; set++) {
      const columns = draw(new Random(`${seed} ${name} ${set}`), N);
      const { rank: given } = await analyseJoint(Object.fromEntries(columns.map((values, a) => ['ABCDE'[a], values])), {
        seed: set,
      });
      counts[given === null ? 'unclear' : given === rank ? 'found' : given < rank ? 'low' : 'high']++;
    }
    const slack = (share: number) => 2 * Math.sqrt((share * (1 - share)) / SETS);
    const isMet = rank === 0 ? counts.high / SETS <= 0.05 + slack(0.05) : counts.found / SETS >= 0.8 - slack(0.8);
    holds &&= isMet;
    const shares = Object.values(counts).map((count) => `${((100 * count) / SETS).toFixed(1)}%`);
    console.log(
      `| ${name} | ${rank} | ${shares.join(' | ')} | ${((performance.now() - began) / 1000 / SETS).toFixed(2)} |${isMet ? '' : ' missed'}`,
    );
  }
  return holds;
}
