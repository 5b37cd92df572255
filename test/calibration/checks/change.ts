// How often a change of d is claimed, and how often its intervals cover.
// `--series=N` sets the size of the study, and `--only=WORD` keeps the tables with that word in their title.
import { Random } from '@hurstlab/numerics';
import { measure, type Measured, type Rate } from '../change/measure.ts';
import {
  BEYOND_TELLING,
  CHANGES,
  CONSTANT,
  IMITATIONS,
  TARGETS,
  scaledMoves,
  type Process,
} from '../change/processes.ts';

const option = (name: string) => process.argv.find((argument) => argument.startsWith(`--${name}=`))?.split('=')[1];
/** From each process of up to 1,000 values. A longer one gets fewer. */
const SERIES = Number(option('series') ?? 100);
const COLUMNS = ['claimed', 'counted', 'dated', 'sides', 'band'] as const;
/** The least and the most that each rate may be. */
type Bounds = Partial<Record<keyof Measured, [number, number]>>;

const COVERS: [number, number] = [0.9, 1];
const GROUPS: { title: string; processes: Process[]; bounds: Bounds; times?: number }[] = [
  {
    title: 'From 0.1 to 0.4',
    processes: TARGETS,
    bounds: { claimed: [0.75, 1], dated: COVERS, sides: COVERS, band: COVERS },
    times: 3,
  },
  { title: 'Constant', processes: CONSTANT, bounds: { claimed: [0, 0.05], band: COVERS } },
  { title: 'Imitations', processes: IMITATIONS, bounds: { claimed: [0, 0.1] } },
  { title: 'A known limit', processes: BEYOND_TELLING, bounds: {} },
  { title: '3/4 of the move said to be hidden', processes: scaledMoves(3 / 4), bounds: { claimed: [0, 0.5] } },
  { title: '4/3 of the move said to be hidden', processes: scaledMoves(4 / 3), bounds: { claimed: [0.5, 1] } },
  { title: 'Other changes', processes: CHANGES, bounds: {} },
];

/** Three standard errors at the bound. An outcome between 0 and 1 varies no more than a coin with the same mean. */
const tolerance = (bound: number, count: number) => 3 * Math.sqrt((bound * (1 - bound)) / count);
const isWithin = ({ share, count }: Rate, [least, most] = [0, 1]) =>
  count === 0 || (share >= least - tolerance(least, count) && share <= most + tolerance(most, count));

function pooled(rates: Rate[]): Rate {
  const count = rates.reduce((total, rate) => total + rate.count, 0);
  return { share: rates.reduce((total, rate) => total + (rate.share * rate.count || 0), 0) / count, count };
}

function holdsInRow(name: string, n: number | string, measured: Measured, bounds: Bounds) {
  const isMet = COLUMNS.every((key) => isWithin(measured[key], bounds[key]));
  const cells = COLUMNS.map((key) => (measured[key].count > 0 ? `${(100 * measured[key].share).toFixed(1)}%` : ''));
  console.log(`| ${[name, n, measured.claimed.count, ...cells].join(' | ')} |${isMet ? '' : ' fails'}`);
  return isMet;
}

export default async function (first: number) {
  let holds = true;
  for (const { title, processes, bounds, times = 1 } of GROUPS) {
    if (!title.includes(option('only') ?? '')) continue;
    console.log(`| ${title} | n | Series | Claimed | Right number | Date covered | d covered | Band covers |`);
    console.log('|---|---|---|---|---|---|---|---|');
    const all: Measured[] = [];
    for (const one of processes) {
      const { name, n = 1000, isHeldOut } = one;
      const series = Math.ceil(times * SERIES * Math.min(1, Math.sqrt(1000 / n)));
      all.push(await measure(one, series, new Random(first).fork(`${name} ${n}`)));
      holds = holdsInRow(`${name}${isHeldOut ? ' (held out)' : ''}`, n, all.at(-1), bounds) && holds;
    }
    const together = Object.fromEntries(COLUMNS.map((key) => [key, pooled(all.map((row) => row[key]))]));
    holds = holdsInRow('All', '', together as Record<keyof Measured, Rate>, bounds) && holds;
    console.log();
  }
  return holds;
}
