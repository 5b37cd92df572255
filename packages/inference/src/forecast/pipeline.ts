import {
  InputError,
  interpolateGaps,
  placeOf,
  sliceSeries,
  withGapsAt,
  within,
  type Series,
  type Transform,
  type Warning,
} from '@hurstlab/core';
import type { Random } from '@hurstlab/numerics';

interface Stage {
  readonly transform: Transform;
  readonly input: Series;
}

/** From series like a pipeline's output, back through its last transforms, as far as they can be undone. */
export interface WayBack {
  /** The series before those transforms. */
  readonly record: Series;
  /** How many of its first values they use up before the first output that is no gap. */
  readonly used: number;
  /** How many gaps end the output. */
  readonly trailingGaps: number;
  /** For so many outputs that take the place of its own, or that follow them. */
  inverse(from: 'start' | 'end', length: number): (outputs: Float64Array) => Float64Array;
}

/** A series before its transforms, which can be redone as they would have stood at any earlier time. */
export class Pipeline {
  /** The series after every transform, each learnt from all of it. */
  readonly output: Series;
  private readonly stages: readonly Stage[];

  constructor(
    readonly raw: Series,
    private readonly transforms: readonly Transform[],
    private readonly random: Random,
  ) {
    ({ output: this.output, stages: this.stages } = this.run());
  }

  get warnings(): Warning[] {
    return this.stages.flatMap(({ input, transform }, k) => {
      const source = [this.transforms[k], transform].find(({ warnings }) => typeof warnings === 'function');
      return source?.warnings?.(input, this.stages[k + 1]?.input ?? this.output) ?? [];
    });
  }

  get notes(): string[] {
    return this.stages.flatMap(({ transform }) => transform.learntNote ?? []);
  }

  /** Whether each output is dated like an input, so that later inputs stand for later outputs. */
  get keepsRows(): boolean {
    return this.transforms.every(({ inputLength }) => !inputLength);
  }

  /** The whole output, with whatever a transform learns (a mean, a trend) taken from before `origin` only. */
  knownAt(origin: number): Series {
    return this.learntAt(origin).output;
  }

  /**
   * With the transforms as `knownAt(origin)` has them: for any later `end`, the way back for the outputs that follow it. Undefined
   * unless every transform can be undone, value for value.
   */
  inversesAt(origin: number): ((end: number, horizon: number) => (future: Float64Array) => Float64Array) | undefined {
    const { stages } = this.learntAt(origin);
    if (!this.keepsRows || stages.some(({ transform }) => !transform.inverse)) return undefined;
    return (end, horizon) => {
      const cuts = this.cutsAt(end);
      const steps = stages.map(({ transform, input }, k) =>
        transform.inverse!(sliceSeries(input, 0, cuts[k]), horizon),
      );
      return (future) => steps.reduceRight((values, step) => step(values), future);
    };
  }

  private learntAt(origin: number): { output: Series; stages: readonly Stage[] } {
    const { transforms, output, stages } = this;
    return transforms.some(({ learn }) => learn) ? this.run(this.cutsAt(origin)) : { output, stages };
  }

  /** How many of each stage's inputs make so many outputs in the end. */
  private cutsAt(origin: number): number[] {
    const cuts: number[] = [];
    for (let k = this.stages.length - 1, [cut, length] = [origin, this.output.values.length]; k >= 0; k--) {
      const { transform, input } = this.stages[k];
      cuts[k] = cut = transform.inputLength?.(cut) ?? cut + input.values.length - length;
      length = input.values.length;
    }
    return cuts;
  }

  /**
   * The same without the inputs at `filled`, which came partly from later ones. They become gaps or, where a transform
   * takes none, repeat the input before. `isReal` says whether an output may be scored.
   */
  without(filled: readonly number[]): { pipeline: Pipeline; isReal(index: number): boolean } {
    const { raw, transforms, random, output } = this;
    const values = withGapsAt(raw.values, filled);
    try {
      return { pipeline: new Pipeline({ ...raw, values }, transforms, random), isReal: () => true };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
    for (const index of filled) values[index] = values[index - 1];
    const unreal = new Set(this.keepsRows ? filled.map((index) => index + output.values.length - values.length) : []);
    return { pipeline: new Pipeline({ ...raw, values }, transforms, random), isReal: (index) => !unreal.has(index) };
  }

  /** Takes a continuation of the output back to the original scale; undefined unless every transform has an inverse. */
  inverse(horizon: number): ((future: Float64Array) => Float64Array) | undefined {
    const steps = this.stages.map(({ transform, input }) => transform.inverse?.(input, horizon));
    if (steps.length === 0 || !steps.every((step) => step !== undefined)) return undefined;
    return (future) => steps.reduceRight((values, step) => step(values), future);
  }

  get wayBack(): WayBack {
    const { stages, output } = this;
    const first = stages.findLastIndex(({ transform }) => !transform.inverse || transform.inputLength) + 1;
    const isPresent = (value: number): boolean => !Number.isNaN(value);
    const leadingGaps = output.values.findIndex(isPresent);
    const cuts = this.cutsAt(leadingGaps);
    return {
      record: stages[first]?.input ?? output,
      used: cuts[first] ?? leadingGaps,
      trailingGaps: output.values.length - 1 - output.values.findLastIndex(isPresent),
      inverse(from, length) {
        const steps = stages.slice(first).map(({ transform, input }, k) => {
          const filled = { ...input, values: interpolateGaps(input.values) };
          return transform.inverse!(from === 'end' ? filled : sliceSeries(filled, 0, cuts[first + k]), length);
        });
        return (outputs) => steps.reduceRight((values, step) => step(values), outputs);
      },
    };
  }

  /** With more transforms after these. */
  followedBy(transforms: readonly Transform[]): Pipeline {
    return new Pipeline(this.raw, [...this.transforms, ...transforms], this.random);
  }

  private run(cuts?: readonly number[]): { output: Series; stages: Stage[] } {
    const stages: Stage[] = [];
    const output = this.transforms.reduce(
      (input, given, k) =>
        within(['transform', k], () => {
          const transform = given.learn?.(cuts ? sliceSeries(input, 0, cuts[k]) : input) ?? given;
          stages.push({ transform, input });
          return refuseOverflow(transform.apply(input, this.random.fork(k)));
        }),
      this.raw,
    );
    return { output, stages };
  }
}

/** Left alone, infinities would cancel in a later transform and pass for gaps. */
function refuseOverflow(series: Series): Series {
  const index = series.values.findIndex((value) => Math.abs(value) === Infinity);
  if (index < 0) return series;
  throw new InputError(
    `the transform makes "${series.name}" infinite at ${placeOf(series, index)}. Scale the series down first.`,
  );
}
