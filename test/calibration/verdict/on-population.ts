import { execFile } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { FAMILIES } from './families.ts';

/** Of each family, before those that no record could tell are left out. */
const DRAWN = 110;
const LENGTHS = [100, 200, 500, 2000, 10_000, 30_001];
const STATED = [0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99, 1.001];

async function judged(seed: number) {
  const script = fileURLToPath(new URL('./judge-members.ts', import.meta.url));
  const jobs = availableParallelism();
  const outputs = await Promise.all(
    Array.from({ length: jobs }, (_, job) => {
      const range = [seed + job, seed + DRAWN * FAMILIES.length, jobs].map(String);
      return promisify(execFile)(process.execPath, [...process.execArgv, script, ...range], { maxBuffer: 1e8 });
    }),
  );
  return outputs
    .flatMap(({ stdout }) => stdout.trim().split('\n'))
    .map((line) => {
      const { family: name, n, memory, probabilities } = JSON.parse(line);
      const family = FAMILIES.find((one) => one.name === name);
      const stated = Math.max(...Object.values<number>(probabilities));
      const isRight = memory === family.memory;
      const isWrong = !isRight && memory !== 'unclear';
      return { family, n, stated, isRight, isWrong, leansRight: probabilities[family.memory] === stated };
    });
}

const percent = (some, key: string) => (100 * some.filter((one) => one[key]).length) / some.length;

function printRates(heading: string, groups: [name: string, some: object[]][]) {
  console.log(`| ${heading} | Series | Right | Wrong | Unclear |\n|---|---|---|---|---|`);
  for (const [name, some] of groups) {
    const [right, wrong] = ['isRight', 'isWrong'].map((key) => percent(some, key));
    console.log(
      `| ${name} | ${some.length} | ${right.toFixed(0)} | ${wrong.toFixed(1)} | ${(100 - right - wrong).toFixed(0)} |`,
    );
  }
  console.log();
}

/** The verdict's probabilities must hold over series of every kind, and over kinds that it was not tuned on. */
export async function holdsOnPopulation(seed: number) {
  const all = await judged(seed);
  const families = FAMILIES.map((family): [string, object[]] => [
    `${family.name}${family.isHeldOut ? ' (held out)' : ''}`,
    all.filter((one) => one.family === family),
  ]);
  const heldOut = all.filter(({ family }) => family.isHeldOut);
  const longer = all.filter(({ n }) => n >= 500);
  printRates('Family', families);
  printRates('Group', [
    ['All', all],
    ['Held-out families', heldOut],
    ['500 values or more', longer],
    ...LENGTHS.slice(1).map((end, k): [string, object[]] => [
      `${LENGTHS[k]} to ${end - 1} values`,
      all.filter(({ n }) => n >= LENGTHS[k] && n < end),
    ]),
  ]);
  console.log('| Stated probability | Series | Mean stated | Right |\n|---|---|---|---|');
  STATED.slice(1).forEach((end, k) => {
    const some = all.filter(({ stated }) => stated >= STATED[k] && stated < end);
    const stated = (100 * some.reduce((total, one) => total + one.stated, 0)) / some.length;
    const cells = [some.length, stated.toFixed(1), percent(some, 'leansRight').toFixed(1)];
    console.log(`| ${STATED[k]} to ${Math.min(1, end)} | ${cells.join(' | ')} |`);
  });
  const sure = all.filter(({ stated, isRight, isWrong }) => stated >= 0.95 && (isRight || isWrong));
  const targets = {
    'at least 3,000 series': all.length >= 3000,
    'wrong on at most 3%': percent(all, 'isWrong') <= 3,
    'wrong on at most 15% of any family': families.every(([, some]) => percent(some, 'isWrong') <= 15),
    'wrong on at most 6% of the held-out families': percent(heldOut, 'isWrong') <= 6,
    'right in 95% of the answers at 0.95 or more': percent(sure, 'isRight') >= 95,
    'right on 65% from 500 values on': percent(longer, 'isRight') >= 65,
  };
  console.log(`\nOf ${sure.length} answers at 0.95 or more, ${percent(sure, 'isRight').toFixed(1)}% are right.`);
  for (const [target, isMet] of Object.entries(targets)) if (!isMet) console.log(`Missed: ${target}.`);
  console.log();
  return Object.values(targets).every(Boolean);
}
