import {
  cholesky,
  choleskyLogDeterminant,
  logGamma,
  logSumExp,
  multiplyVector,
  type Matrix,
  type Random,
} from '@hurstlab/numerics';

/** Polynomial tails outweigh the exponential ones of a posterior on logits, which keeps importance ratios bounded. */
const FREEDOM = 6;

export type Point = readonly number[];

/** A multivariate Student distribution. */
export class Student {
  private readonly constant: number;
  private readonly scratch: Float64Array;

  private constructor(
    readonly centre: Point,
    readonly scale: Matrix,
    private readonly factor: Matrix,
  ) {
    const k = centre.length;
    this.scratch = new Float64Array(k);
    this.constant =
      logGamma((FREEDOM + k) / 2) -
      logGamma(FREEDOM / 2) -
      (k * Math.log(FREEDOM * Math.PI) + choleskyLogDeterminant(factor)) / 2;
  }

  /** Undefined unless the scale matrix is positive definite. */
  static of(centre: Point, scale: Matrix): Student | undefined {
    const factor = cholesky(scale);
    return factor && new Student(centre, scale, factor);
  }

  /** The squared Mahalanobis distance from the centre. */
  distance(point: Point): number {
    const { centre, factor, scratch } = this;
    let total = 0;
    for (let i = 0; i < centre.length; i++) {
      const row = factor[i];
      let rest = point[i] - centre[i];
      for (let j = 0; j < i; j++) rest -= row[j] * scratch[j];
      scratch[i] = rest / row[i];
      total += scratch[i] * scratch[i];
    }
    return total;
  }

  logDensity(point: Point): number {
    return this.constant - ((FREEDOM + point.length) / 2) * Math.log(1 + this.distance(point) / FREEDOM);
  }

  sample(random: Random): number[] {
    return this.step(this.centre, Math.sqrt(FREEDOM / (2 * random.gamma(FREEDOM / 2))), random);
  }

  /** A normal step from `from`, with this distribution's shape times `size`. */
  step(from: Point, size: number, random: Random): number[] {
    return multiplyVector(
      this.factor,
      from.map(() => random.normal()),
    ).map((x, i) => from[i] + size * x);
  }
}

export interface Component {
  readonly weight: number;
  readonly student: Student;
}

/** A mixture of Student distributions. */
export class Mixture {
  readonly components: readonly Component[];
  private readonly weights: readonly number[];
  private readonly logWeights: readonly number[];
  private readonly terms: Float64Array;

  /** The weights need not sum to one. */
  constructor(components: readonly Component[]) {
    const total = components.reduce((sum, { weight }) => sum + weight, 0);
    this.components = components.map(({ weight, student }) => ({ weight: weight / total, student }));
    this.weights = this.components.map(({ weight }) => weight);
    this.logWeights = this.weights.map(Math.log);
    this.terms = new Float64Array(components.length);
  }

  logDensity(point: Point): number {
    const { components, logWeights, terms } = this;
    for (let k = 0; k < terms.length; k++) terms[k] = logWeights[k] + components[k].student.logDensity(point);
    return logSumExp(terms);
  }

  /** The probability that each component produced the point. */
  responsibilities(point: Point): number[] {
    const total = this.logDensity(point);
    return this.weights.map((_, k) => Math.exp(this.terms[k] - total));
  }

  sample(random: Random): number[] {
    return this.components[random.choose(this.weights)].student.sample(random);
  }
}
