import { arfima } from './arfima.ts';
import type { Dynamics } from './dynamics.ts';
import { NOISY_MEMORY } from './noisy-memory.ts';
import { noisyWalk } from './noisy-walk.ts';
import { tempered } from './tempered.ts';
import { twoScales } from './two-scales.ts';
import { TWO_STORES } from './two-stores.ts';

export const MEMORY_KINDS = [0, 1, 'free'] as const;

/** Enough to choose a scale by, and to whiten a series roughly. White noise comes first. */
export const GLANCE: readonly Dynamics[] = [
  arfima(0, 0, 0),
  arfima(0, 1, 0),
  arfima(1, 0, 0),
  arfima('free', 0, 0),
  arfima('free', 1, 0),
];

/** Enough to weigh a season or a shift by. */
export const SKETCH: readonly Dynamics[] = [
  ...GLANCE,
  arfima(0, 1, 1),
  arfima(0, 2, 0),
  arfima(1, 0, 1),
  arfima(1, 1, 0),
  arfima('free', 0, 1),
];

/** Too slow to try with every mean of a sketch. It sets the bar that they must have a chance of reaching. */
export const SUPPLE: Dynamics = arfima('free', 1, 1);

/** The short memory that is most like long memory. */
export const SEVERAL_SCALES: readonly Dynamics[] = [twoScales(true), tempered(true), TWO_STORES];

/** What is tried with every mean that has a chance. Higher orders follow only where these call for them. */
export const ALL_DYNAMICS: readonly Dynamics[] = [
  ...SKETCH,
  arfima(0, 0, 1),
  ...[1, 'free' as const].flatMap((memory) => [arfima(memory, 1, 1), arfima(memory, 2, 0)]),
  NOISY_MEMORY,
  ...SEVERAL_SCALES,
  twoScales(false),
  tempered(false),
  noisyWalk(false),
  noisyWalk(true),
];
