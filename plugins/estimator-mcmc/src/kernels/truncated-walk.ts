import { isBounded, metropolis, type Coordinates, type Kernel, type ParameterSpace } from '@hurstlab/inference';
import { normalCdf, normalQuantile, type Matrix, type Random } from '@hurstlab/numerics';

/** A step with less room than this, either way, is refused both ways: its probability has no accurate digits. */
const LEAST_ROOM = 1e-10;

/** Coordinates as the papers walk on them: a bounded parameter as a share of its range, any other as it is. */
export function toBox({ axes }: ParameterSpace, point: Coordinates): number[] {
  return point.map((x, i) => (isBounded(axes[i].range) ? 1 / (1 + Math.exp(-x)) : x));
}

export interface Walk {
  readonly space: ParameterSpace;
  /** The axes that move. */
  readonly indices: readonly number[];
  /** The Cholesky factor of a step's covariance, in the box. */
  readonly factor: Matrix;
  readonly size: number;
}

/**
 * A normal step that is truncated to the box one coordinate at a time, so that its density is known exactly. The mass
 * inside the box differs between a step and its reverse, and does not cancel from the ratio, though Graves et al. (2015)
 * leave it out. `logRatio` holds that, and the change of variable from the box to the coordinates.
 */
export function truncatedStep(
  { space, indices, factor, size }: Walk,
  from: Coordinates,
  random: Random,
): { point: Coordinates; logRatio: number } | undefined {
  const box = toBox(space, from);
  const point = [...from];
  const shocks: number[] = [];
  let logRatio = 0;
  for (const [k, index] of indices.entries()) {
    const drift = size * shocks.reduce((total, shock, j) => total + factor[k][j] * shock, 0);
    const spread = size * factor[k][k];
    if (!isBounded(space.axes[index].range)) {
      shocks.push(random.normal());
      point[index] += drift + spread * shocks[k];
      continue;
    }
    const roomAbout = (centre: number): number => normalCdf((1 - centre) / spread) - normalCdf(-centre / spread);
    const [share, centre] = [box[index], box[index] + drift];
    const room = roomAbout(centre);
    shocks.push(normalQuantile(normalCdf(-centre / spread) + room * random.uniform()));
    const moved = centre + spread * shocks[k];
    const roomBack = roomAbout(moved - drift);
    if (!(Math.min(room, roomBack) > LEAST_ROOM && moved > 0 && moved < 1)) return undefined;
    point[index] = Math.log(moved / (1 - moved));
    logRatio += Math.log((room / roomBack) * ((share * (1 - share)) / (moved * (1 - moved))));
  }
  return { point, logRatio };
}

export function truncatedWalkKernel<S extends { point: Coordinates; logDensity: number }>(
  walkFrom: (state: S) => Walk,
  at: (point: Coordinates, from: S) => S | undefined,
): Kernel<S> {
  return (state, random) => {
    const step = truncatedStep(walkFrom(state), state.point, random);
    if (!step) return { state, accepted: false };
    const logRatio = (next: S): number => next.logDensity - state.logDensity + step.logRatio;
    return metropolis(state, at(step.point, state), logRatio, random);
  };
}
