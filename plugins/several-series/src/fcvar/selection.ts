import { InputError, Type, type Frame, type Static, type TableBlock } from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';
import { columnsOf, requireSize } from '../shared/frames.ts';
import { testRank, type Bootstrap, type RankTest } from './rank.ts';
import { Sample } from './sample.ts';
import { findMaxima, ROUGH, type Maxima, type Shape } from './search.ts';

export const MOST_SERIES = 12;
const MOST_LAGS = 12;
const MOST_LAGS_TRIED = 4;

/** What the estimator and the test of rank share. */
export const FITTING_OPTIONS = Type.Object({
  lags: Type.Union([Type.Integer({ minimum: 0, maximum: MOST_LAGS }), Type.Literal('auto')], {
    default: 'auto',
    description: `Matrices Γ of short memory; auto chooses among 0 to ${MOST_LAGS_TRIED}, at full rank`,
  }),
  criterion: Type.Optional(
    Type.Union([Type.Literal('bic'), Type.Literal('aic')], {
      description: 'By which auto chooses the lags (default bic)',
    }),
  ),
  freeB: Type.Boolean({
    default: false,
    description: 'Estimate b apart from d, so that the errors of the relations have the memory d − b',
  }),
  trend: Type.Boolean({ default: false, description: 'Give each series a straight line in place of a constant level' }),
  maximum: Type.Union([Type.Literal('largest-b'), Type.Literal('highest')], {
    default: 'largest-b',
    description:
      'Of several maxima of the likelihood: that with the largest b among those of about the greatest height, or the highest',
  }),
  draws: Type.Optional(
    Type.Integer({
      minimum: 19,
      maximum: 100_000,
      description: 'The most series that the bootstrap of a rank draws (default 199)',
    }),
  ),
});

export type FittingOptions = Static<typeof FITTING_OPTIONS>;

const DRAWS = 199;

export function checkFitting({ lags, criterion }: FittingOptions): void {
  if (criterion && lags !== 'auto')
    throw new InputError('the lags are given, so criterion would have no effect. Remove one of them.', ['criterion']);
}

/** Four rows for each coefficient of an equation, and some to spare. */
const rowsNeeded = (count: number, lags: number): number => 20 + 4 * count * (lags + 1);

export interface Criteria {
  readonly logLikelihood: number;
  readonly aic: number;
  readonly bic: number;
}

/** Finds the lags and the rank of one frame's model. */
export class Selection {
  readonly sample: Sample;
  readonly lags: number;
  /** What was weighed. */
  readonly tables: TableBlock[] = [];
  private readonly byShape: Map<string, Maxima> = new Map();

  constructor(
    frame: Frame,
    private readonly options: FittingOptions,
    id: string,
  ) {
    requireSize(frame, id, MOST_SERIES, rowsNeeded(frame.series.length, options.lags === 'auto' ? 0 : options.lags));
    this.sample = new Sample(columnsOf(frame), options.trend);
    this.lags = options.lags === 'auto' ? this.chooseLags() : options.lags;
  }

  /** With no lags and no relations, b does not enter the model. */
  shapeAt(rank: number, lags: number = this.lags): Shape {
    return { lags, rank, freeB: this.options.freeB && lags + rank > 0 };
  }

  maximaAt(rank: number, freeB: boolean = this.shapeAt(rank).freeB): Maxima {
    const key = `${rank} ${freeB}`;
    if (!this.byShape.has(key))
      this.byShape.set(key, findMaxima(this.sample, { lags: this.lags, rank, freeB }, this.options.maximum));
    return this.byShape.get(key) as Maxima;
  }

  /** In the units of the data. */
  criteriaOf(scaled: number, { lags, rank, freeB }: Shape): Criteria {
    const { count: p, rows, terms, scales } = this.sample;
    const logLikelihood = scales.reduce((total, scale) => total - rows * Math.log(scale), scaled);
    const free = 1 + Number(freeB) + terms * p + rank * (2 * p - rank) + lags * p * p;
    return { logLikelihood, aic: 2 * free - 2 * logLikelihood, bic: Math.log(rows) * free - 2 * logLikelihood };
  }

  test(rank: number, random: Random, size?: Bootstrap['size']): RankTest {
    const draws = this.options.draws ?? Math.max(DRAWS, size ? Math.ceil(2 / size) - 1 : 0);
    if (size && size * (draws + 1) < 1)
      throw new InputError(
        `${draws} draws can give no p-value as small as ${size}, so every rank would stand. Raise draws to ${Math.ceil(1 / size) - 1} or more.`,
      );
    // Where b is absent from the null, it equals d at full rank too, or chance alone would set it (Davies 1987).
    const { freeB } = this.shapeAt(rank);
    const fits = { fit: this.maximaAt(rank).chosen, full: this.maximaAt(this.sample.count, freeB).chosen };
    return testRank(this.sample, fits, freeB, { draws, size }, random.fork(`rank ${rank}`));
  }

  addRankTable(tests: readonly RankTest[]): void {
    this.tables.push({
      kind: 'table',
      name: 'fcvar-ranks',
      title: 'Tests of each rank against full rank',
      columns: ['rank', 'd', 'b', 'log likelihood', 'LR', 'p-value', 'draws'],
      rows: tests.map(({ fit, statistic, pValue, draws }, rank) => [
        rank,
        fit.d,
        fit.b,
        this.criteriaOf(fit.logLikelihood, this.shapeAt(rank)).logLikelihood,
        statistic,
        pValue,
        draws,
      ]),
    });
  }

  private chooseLags(): number {
    const { sample } = this;
    const { criterion = 'bic', maximum } = this.options;
    const tried = Array.from({ length: MOST_LAGS_TRIED + 1 }, (_, lags) => lags)
      .filter((lags) => rowsNeeded(sample.count, lags) <= sample.rows)
      .map((lags) => {
        const shape = this.shapeAt(sample.count, lags);
        const { d, b, logLikelihood } = findMaxima(sample, shape, maximum, ROUGH / 10).chosen;
        return { lags, d, b, ...this.criteriaOf(logLikelihood, shape) };
      });
    this.tables.push({
      kind: 'table',
      name: 'fcvar-lags',
      title: `Lags weighed by ${criterion.toUpperCase()}, at full rank`,
      columns: ['lags', 'd', 'b', 'log likelihood', 'AIC', 'BIC'],
      rows: tried.map(({ lags, d, b, logLikelihood, aic, bic }) => [lags, d, b, logLikelihood, aic, bic]),
    });
    return tried.reduce((best, one) => (one[criterion] < best[criterion] ? one : best)).lags;
  }
}

/** Rounded, so that a level of 0.9 rejects a p-value of exactly 0.1. */
export const sizeAt = (level: number): number => Number((1 - level).toPrecision(12));
