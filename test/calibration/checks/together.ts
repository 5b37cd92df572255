// How often `together` finds the rank, on series of 500 values. PART=TEXT keeps the processes with it in their names.
import { analyseJoint } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';
import { PROCESSES } from '../joint/processes.ts';

const N = Number(process.env.N ?? 500);
const SETS = Number(process.env.SETS ?? 100);

/** The coefficient of B, and the memory of the error. */
const TRUTHS = {
  'd = 1, error of d = 0.4': [1, 0.4],
  'd = 1, error AR(1) of 0.8': [1, 0],
  'd = 0.9, error of d = 0.2, GARCH': [1, 0.2],
};

/** Whether each interval of a relation holds the truth, whichever series it is solved for. */
function hitsOf({ coefficients, d }, [slope, memory]: number[]) {
  const inside = ({ lower, upper }, value: number) => Number(lower <= value && value <= upper);
  return [coefficients.B ? inside(coefficients.B, slope) : inside(coefficients.A, 1 / slope), inside(d, memory)];
}

/** A relation among unrelated series may be claimed in 5%, and a true rank must be found in 80%, give or take two standard errors. */
export default async function check(seed: number) {
  let holds = true;
  const coverages: string[] = [];
  console.log('| Process | Rank | Found | Unclear | Too low | Too high | Seconds |\n|---|---|---|---|---|---|---|');
  for (const [name, [rank, draw]] of Object.entries(PROCESSES)) {
    if (!new RegExp(process.env.PART ?? '').test(name)) continue;
    const counts = { found: 0, unclear: 0, low: 0, high: 0 };
    const hits: number[][] = [];
    const began = performance.now();
    for (let set = 0; set < SETS; set++) {
      const columns = draw(new Random(`${seed} ${name} ${set}`), N);
      const { rank: given, relations } = await analyseJoint(
        Object.fromEntries(columns.map((values, a) => ['ABCDE'[a], values])),
        {
          seed: set,
        },
      );
      counts[given === null ? 'unclear' : given === rank ? 'found' : given < rank ? 'low' : 'high']++;
      if (given === rank && name in TRUTHS) hits.push(hitsOf(relations[0], TRUTHS[name]));
    }
    const [slope, memory] = [0, 1].map((k) => Math.round((100 * hits.filter((hit) => hit[k]).length) / hits.length));
    if (hits.length > 0)
      coverages.push(`${name}: the coefficient's interval covers ${slope}%, and that of the error's d ${memory}%.`);
    const slack = (share: number) => 2 * Math.sqrt((share * (1 - share)) / SETS);
    const isMet = rank === 0 ? counts.high / SETS <= 0.05 + slack(0.05) : counts.found / SETS >= 0.8 - slack(0.8);
    holds &&= isMet;
    const shares = Object.values(counts).map((count) => `${((100 * count) / SETS).toFixed(1)}%`);
    console.log(
      `| ${name} | ${rank} | ${shares.join(' | ')} | ${((performance.now() - began) / 1000 / SETS).toFixed(2)} |${isMet ? '' : ' missed'}`,
    );
  }
  console.log(['', ...coverages].join('\n'));
  return holds;
}
