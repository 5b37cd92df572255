import { Mixture, refit, Student, withComponentAt, type Coordinates } from '@hurstlab/inference';
import {
  cholesky,
  choleskyLogDeterminant,
  diagonalMatrix,
  flooredInverse,
  hessian,
  indexOfLargest,
  LOG_TWO_PI,
  logSumExp,
  minimise,
  type Matrix,
  type Objective,
  type Random,
} from '@hurstlab/numerics';
import { logistic, WANDERING, type Dynamics, type Process } from '../rivals/dynamics.ts';
import type { MarginalLikelihood } from './likelihood.ts';

/** The terms of the mean that rivals differ in. Each shift is given by the first value at its new level. */
export interface Structure {
  /** A constant, a line or a curve. */
  readonly degree: 0 | 1 | 2;
  readonly shifts: readonly number[];
}

interface Mode {
  readonly point: Coordinates;
  /** Of the normal that approximates the posterior there. */
  readonly covariance: Matrix;
  readonly logMass: number;
}

/** Weighted draws from a rival's posterior. The weights sum to its evidence, prior included. */
export interface Weighted {
  readonly processes: readonly Process[];
  readonly logWeights: readonly number[];
}

/** No direction is taken as flatter than a uniform prior is on its logit. */
const LEAST_CURVATURE = 0.3;
/** Points this close in every logit belong to one mode. */
const SAME_MODE = 0.7;
/** At full effort a round has `DRAWS` × (1 + dimension) draws. */
const [ROUNDS, DRAWS] = [3, 60];
/** Of a component as wide as the prior in every proposal, which keeps the weights bounded. */
const DEFENSIVE_WEIGHT = 0.1;

/** One explanation of a series: a mean, and how the series moves about it. */
export class Rival {
  /** The heaviest first. */
  private readonly modes: Mode[] = [];
  /** The log of its prior, and of the sum over the places that its shifts might have had. */
  logWeight: number;

  constructor(
    readonly structure: Structure,
    readonly dynamics: Dynamics,
    readonly likelihood: MarginalLikelihood,
  ) {
    this.logWeight = Math.log(dynamics.prior);
    const objective: Objective = (point) => -this.logDensity(point);
    const isKnown = (point: Coordinates): boolean =>
      this.modes.some((mode) => mode.point.every((x, i) => Math.abs(x - point[i]) < SAME_MODE));
    for (const start of dynamics.starts) {
      const { point, value } =
        start.length > 0
          ? minimise(objective, start, { tolerance: 1e-3, abandon: isKnown })
          : { point: [], value: objective([]) };
      if (isKnown(point) || value === Infinity) continue;
      const curvature = hessian(objective, point, value);
      if (!curvature.flat().every(Number.isFinite)) continue;
      const covariance = point.length > 0 ? flooredInverse(curvature, LEAST_CURVATURE) : [];
      const volume = (point.length * LOG_TWO_PI + choleskyLogDeterminant(cholesky(covariance) ?? [])) / 2;
      this.modes.push({ point, covariance, logMass: volume - value });
    }
    this.modes.sort((a, b) => b.logMass - a.logMass);
  }

  /** At the heaviest mode. */
  get point(): Coordinates {
    return this.modes[0]?.point ?? this.dynamics.starts[0];
  }

  get process(): Process {
    return this.processAt(this.point.map(logistic));
  }

  get shiftSizes(): number[] {
    const { length } = this.structure.shifts;
    return length === 0 ? [] : this.likelihood.coefficientsAt(this.process).slice(-length);
  }

  /** By Laplace's approximation at each mode. */
  get logEvidence(): number {
    return this.logWeight + logSumExp(this.modes.map(({ logMass }) => logMass));
  }

  /** Importance sampling from a Student mixture that starts at the modes, and is fitted again after each round. */
  sample(effort: number, random: Random): Weighted {
    const { modes } = this;
    const dimension = modes[0].point.length;
    if (dimension === 0) return { processes: [this.process], logWeights: [this.logEvidence] };
    const prior = Student.of(new Array(dimension).fill(0), diagonalMatrix(new Array(dimension).fill(3))) as Student;
    let fitted = new Mixture(
      modes.map(({ point, covariance, logMass }) => ({
        student: Student.of(point, covariance) ?? prior,
        weight: 0.1 + Math.exp(logMass - modes[0].logMass),
      })),
    );
    const count = Math.ceil(effort * DRAWS * (1 + dimension));
    const [points, logDensities, used]: [Coordinates[], number[], Mixture[]] = [[], [], []];
    for (;;) {
      const proposal = new Mixture([...fitted.components, { student: prior, weight: DEFENSIVE_WEIGHT }]);
      used.push(proposal);
      for (let i = 0; i < count; i++) {
        const point = proposal.sample(random);
        points.push(point);
        logDensities.push(this.logDensity(point));
      }
      // The draws of all rounds are weighted as if they came from the mixture of all the proposals.
      const all = new Mixture(used.flatMap(({ components }) => components));
      const logWeights = points.map(
        (point, i) => this.logWeight + logDensities[i] - all.logDensity(point) - Math.log(points.length),
      );
      if (used.length === ROUNDS)
        return { processes: points.map((point) => this.processAt(point.map(logistic))), logWeights };
      const total = logSumExp(logWeights);
      const cloud = { points, weights: logWeights.map((logWeight) => Math.exp(logWeight - total)) };
      fitted = refit(withComponentAt(fitted, points[indexOfLargest(logWeights)], cloud), cloud);
    }
  }

  private processAt(shares: readonly number[]): Process {
    return this.dynamics.processAt(shares, this.likelihood.data.frame.n);
  }

  private logDensity(point: Coordinates): number {
    const shares = point.map(logistic);
    let density = this.dynamics.densityAt?.(shares) ?? 1;
    for (const share of shares) density *= share * (1 - share);
    return this.likelihood.at(this.processAt(shares)) + Math.log(density);
  }
}

export const bestOf = (rivals: readonly Rival[]): Rival =>
  rivals[indexOfLargest(rivals.map(({ logEvidence }) => logEvidence))];

/** In a series that wanders anyway, a jump is a shift only from this many of its standard deviations. */
const LEAST_JUMP = 1.5;

export const isStray = (size: number, { process }: Rival): boolean =>
  process.d > WANDERING && Math.abs(size) < LEAST_JUMP;
