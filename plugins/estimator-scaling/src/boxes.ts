import { InputError, Type, type Static, type TObject, type Warning } from '@hurstlab/core';
import type { Ends } from './fluctuation.ts';

const size = Type.Integer({ minimum: 3 });

export const BOX_OPTIONS = {
  boxes: Type.Optional(
    Type.Union(
      [
        Type.Array(size, { minItems: 2, maxItems: 500, uniqueItems: true }),
        Type.Object({ from: size, to: size }, { additionalProperties: false }),
      ],
      {
        description: 'Box sizes: a list, or { from, to } for every size between, thinned to 32 where there are over 64',
      },
    ),
  ),
  order: Type.Optional(
    Type.Integer({
      minimum: 1,
      maximum: 5,
      description: 'Degree of the polynomial that is removed from each box (default 1)',
    }),
  ),
};

export type BoxOptions = Static<TObject<typeof BOX_OPTIONS>>;

/** How a series is cut, and the degree of the polynomial that is removed from each box. */
export interface Boxes {
  readonly sizes: readonly number[];
  readonly order: number;
  readonly ends: Ends;
}

const [MOST_IN_FULL, THINNED] = [64, 32];
const SMALLEST_BOX = 10;
export const FEWEST_BOXES = 4;
const SIZES = 16;

/** From 10 to n/4, evenly spaced in the logarithm. Chosen by the number of boxes, so that few values are left over. */
export function boxSizes(n: number): number[] {
  const ratio = n / SMALLEST_BOX / FEWEST_BOXES;
  const counts = Array.from({ length: SIZES }, (_, i) => Math.floor(FEWEST_BOXES * ratio ** (i / (SIZES - 1)) + 1e-9));
  return [...new Set(counts.map((count) => Math.floor(n / count)))].reverse();
}

/** In increasing order. Undefined where none are stated. */
export function statedSizes({ boxes, order = 1 }: BoxOptions): number[] | undefined {
  if (!boxes) return undefined;
  const { from, to } = Array.isArray(boxes) ? { from: Math.min(...boxes), to: Math.max(...boxes) } : boxes;
  if (from >= to)
    throw new InputError(`boxes from ${from} to ${to} give no slope. Make to larger than from.`, ['boxes']);
  if (from < order + 2)
    throw new InputError(
      `a polynomial of degree ${order} leaves nothing of a box of ${from} values. Start at ${order + 2} or more.`,
      ['boxes'],
    );
  if (Array.isArray(boxes)) return boxes.toSorted((a, b) => a - b);
  if (to - from < MOST_IN_FULL) return Array.from({ length: to - from + 1 }, (_, k) => from + k);
  return [...new Set(Array.from({ length: THINNED }, (_, k) => Math.round(from * (to / from) ** (k / (THINNED - 1)))))];
}

/** Of rising sizes that are too small, or too large for n values. */
export function boxWarnings(sizes: readonly number[], n: number): Warning[] {
  const warnings: Warning[] = [];
  if (sizes[0] < SMALLEST_BOX)
    warnings.push({
      code: 'small-boxes',
      message: `Boxes under ${SMALLEST_BOX} values measure short memory as much as long. Compare α with others' over the same boxes, but the interval of d holds only for pure fractional noise.`,
    });
  const largest = sizes[sizes.length - 1];
  if (n < FEWEST_BOXES * largest)
    warnings.push({
      code: 'few-boxes',
      message: `Boxes of ${largest} values fit only ${Math.floor(n / largest)} times into the series, so they add mostly noise. End boxes at ${Math.floor(n / FEWEST_BOXES)}.`,
    });
  return warnings;
}
