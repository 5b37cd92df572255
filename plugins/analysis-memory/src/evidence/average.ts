import { countBelow, cumulateInPlace, indexOfLargest, Random, sum } from '@hurstlab/numerics';
import { effectiveMemory, type Process } from '../rivals/dynamics.ts';
import type { Rival } from './rival.ts';
import type { Survey } from './survey.ts';

export const MEMORIES = ['antipersistent', 'short', 'long', 'unit-root', 'smoother'] as const;
export type Memory = (typeof MEMORIES)[number];
/** A d nearer to 0 than `LONG_FROM` is short memory. From `UNIT_ROOT_FROM` on, the series wanders. */
export const [LONG_FROM, UNIT_ROOT_FROM] = [0.05, 0.9];
/** The probability that an answer needs. */
export const SURE = 0.8;
/** Where each memory ends and the next begins. */
const BOUNDS = [-LONG_FROM, LONG_FROM, UNIT_ROOT_FROM, 1.1];
/** The interval is at least as wide as that of a free d within this distance of the estimate. */
const NEARBY = 0.25;
/**
 * Short memory can look like long memory on every scale that a short record has, which no rival can weigh. On the
 * population that is so for about this number over the count of cosines, of the series that seem long, up to that share.
 */
const [MIMICKED, MOST_MIMICKED] = [20, 0.18];
/** A draw with a smaller share of the posterior is dropped. */
const NEGLIGIBLE = 1e-12;

export function memoryAt(d: number): Memory {
  return MEMORIES[BOUNDS.filter((bound) => d > bound).length];
}

export interface Range {
  readonly estimate: number;
  readonly lower: number;
  readonly upper: number;
}

export interface Draw {
  readonly rival: Rival;
  readonly process: Process;
  readonly d: number;
  readonly weight: number;
}

/** The share of the full number of draws that a rival gets: less, the further its log evidence is below the `top`. */
function effortFor(logEvidence: number, top: number): number {
  if (logEvidence > top - 2.5) return 1;
  return logEvidence > top - 5 ? 0.4 : 0.15;
}

/** The posterior over all the rivals of a survey. */
export class Average {
  /** By rising d, with weights that sum to 1. */
  private readonly draws: readonly Draw[];

  private readonly cosines: number;

  constructor(survey: Survey) {
    this.cosines = survey.setting.frame.top;
    const top = survey.best.logEvidence;
    const draws = survey.rivals.flatMap((rival) => {
      const { structure, dynamics, logEvidence } = rival;
      // Streams that are always the same, so that the same series always gets the same verdict.
      const random = new Random(JSON.stringify([structure.degree, structure.shifts.length, dynamics.name]));
      const { processes, logWeights } = rival.sample(effortFor(logEvidence, top), random);
      return processes.map((process, i) => ({
        rival,
        process,
        d: effectiveMemory(process, survey.setting.frame.n),
        weight: Math.exp(logWeights[i] - top),
      }));
    });
    const total = sum(draws.map(({ weight }) => weight));
    this.draws = draws
      .filter(({ weight }) => weight > NEGLIGIBLE * total)
      .map((draw) => ({ ...draw, weight: draw.weight / total }))
      .sort((a, b) => a.d - b.d);
  }

  probability(holds: (draw: Draw) => boolean): number {
    return Math.min(
      1,
      this.draws.reduce((total, draw) => total + (holds(draw) ? draw.weight : 0), 0),
    );
  }

  get probabilities(): Record<Memory, number> {
    const own = Object.fromEntries(
      MEMORIES.map((memory) => [memory, this.probability(({ d }) => memoryAt(d) === memory)]),
    ) as Record<Memory, number>;
    const mimicked = own.long * Math.min(MOST_MIMICKED, MIMICKED / this.cosines);
    return { ...own, long: own.long - mimicked, short: Math.min(1, own.short + mimicked) };
  }

  /** The rival that has most of the draws that meet the condition. */
  likeliest(holds: (draw: Draw) => boolean): Rival | undefined {
    const masses = new Map<Rival, number>();
    for (const draw of this.draws) if (holds(draw)) masses.set(draw.rival, (masses.get(draw.rival) ?? 0) + draw.weight);
    return [...masses.keys()][indexOfLargest([...masses.values()])];
  }

  /** So many draws of equal weight that stand for all those that meet the condition, each with its weight times its `factor`. */
  typical(count: number, holds: (draw: Draw) => boolean, factor: (draw: Draw) => number = () => 1): Draw[] {
    return quantiles(
      this.draws.filter(holds).map((draw) => ({ ...draw, weight: draw.weight * factor(draw) })),
      Array.from({ length: count }, (_, k) => (k + 0.5) / count),
    );
  }

  /** The median and an equal-tailed interval. The mass at d = 0 or d = 1 alone would often make that a single point. */
  memory(level: number): Range {
    const tails = [(1 - level) / 2, (1 + level) / 2];
    const valuesAt = (draws: readonly Draw[], shares: number[]): number[] => quantiles(draws, shares).map(({ d }) => d);
    const [estimate] = valuesAt(this.draws, [0.5]);
    // That memory may end is told by the probabilities and the reach. The interval is that of d while it lasts.
    const isEnding = ({ rival: { dynamics } }: Draw): boolean => dynamics.memory === 0 && !dynamics.orders;
    const isLong = this.probability(({ d }) => d > LONG_FROM) >= SURE;
    const ends = valuesAt(isLong ? this.draws.filter((draw) => !isEnding(draw)) : this.draws, tails);
    const isNear = ({ d }: Draw): boolean => Math.abs(d - estimate) < NEARBY;
    const { p, q } = (this.likeliest(isNear) as Rival).dynamics.orders ?? { p: 1, q: 1 };
    const isFreed = ({ dynamics }: Rival): boolean =>
      dynamics.memory === 'free' && dynamics.orders?.p === p && dynamics.orders.q === q;
    const nearby = this.draws.filter((draw) => isNear(draw) && isFreed(draw.rival));
    const all = [estimate, ...ends, ...(nearby.length > 0 ? valuesAt(nearby, tails) : [])];
    return { estimate, lower: Math.min(...all), upper: Math.max(...all) };
  }
}

function quantiles(sorted: readonly Draw[], shares: readonly number[]): Draw[] {
  const cumulative = cumulateInPlace(Float64Array.from(sorted, ({ weight }) => weight));
  return shares.map(
    (share) => sorted[Math.min(sorted.length - 1, countBelow(cumulative, share * cumulative[sorted.length - 1]))],
  );
}
