import { fixed, type JointRequest, type Warning } from '@hurstlab/core';
import { convolve, dot, fractionalWeights, quantileOfSorted } from '@hurstlab/numerics';
import { columnsOf, namesOf, rowCount } from '../shared/frames.ts';
import { isPersistent, type FirstLook } from './first-look.ts';
import { standardised } from './lines.ts';

const DRAWS = 400;
const LONGEST = 4096;

function correlationOf(pair: readonly Float64Array[], hasTrend: boolean): number {
  const [first, second] = pair.map((values) => standardised(values, hasTrend));
  return dot(first, second) / first.length;
}

/** Sets the strongest correlation of two persistent series beside what independent ones of their memories reach (Yule 1926). */
export function spuriousCorrelation(
  { frame, level, random }: JointRequest,
  { memories, hasTrend }: FirstLook,
): Warning[] {
  const [names, columns] = [namesOf(frame), columnsOf(frame)];
  const persistent = [...names.keys()].filter((a) => isPersistent(memories[a]));
  const pairs = persistent.flatMap((a) =>
    persistent.filter((c) => c > a).map((c) => ({ a, c, found: correlationOf([columns[a], columns[c]], hasTrend) })),
  );
  if (pairs.length === 0) return [];
  const { a, c, found } = pairs.reduce((most, pair) => (Math.abs(pair.found) > Math.abs(most.found) ? pair : most));
  // The spread of a correlation stops shrinking with the length only where the memories sum to 1 or more.
  const n = memories[a].estimate + memories[c].estimate < 1 ? rowCount(frame) : Math.min(LONGEST, rowCount(frame));
  const kernels = [a, c].map((k) => fractionalWeights(-memories[k].estimate, new Float64Array(n)));
  const sizes = Float64Array.from({ length: DRAWS }, () =>
    Math.abs(
      correlationOf(
        kernels.map((kernel) => convolve(kernel, random.normals(n))),
        hasTrend,
      ),
    ),
  );
  const reach = quantileOfSorted(sizes.sort(), level);
  const message = `The correlation of two persistent series may be spurious. That of ${names[a]} and ${names[c]}${hasTrend ? ', less their trends,' : ''} is ${fixed(found, 2)}, and unrelated series of their memories pass ±${fixed(reach, 2)} in ${Number((100 * (1 - level)).toPrecision(3))}% of cases. Judge a lasting relation by the tests of rank.`;
  return [{ code: 'spurious-correlation', message }];
}
