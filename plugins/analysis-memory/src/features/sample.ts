import { presentValues } from '@hurstlab/core';
import { cosineTransform, demean, difference, variance } from '@hurstlab/numerics';
import { Basis, Frame, type Column, type Term } from '../evidence/frame.ts';
import type { Setting } from '../evidence/setting.ts';
import { clockOf, type Jump } from './calendar.ts';

const MOST_SEAMS = 8;

/** All that depends only on which values are present. */
interface Layout {
  readonly places: Float64Array;
  readonly frame: Frame;
  readonly line: Column;
  readonly parabola: Column;
}

function layoutOf(series: Float64Array): Layout {
  const places = presentValues(series.map((value, t) => (Number.isNaN(value) ? NaN : t)));
  const shares = places.map((place) => place / series.length - 0.5);
  return {
    places,
    frame: new Frame(new Basis(places.length)),
    line: { cosines: cosineTransform(shares) },
    parabola: { cosines: cosineTransform(shares.map((share) => 4 * share * share)) },
  };
}

/**
 * The values that are present, closed up and standardised. Leaving values out at random keeps the memory of a series
 * (Philippe and Viano, 2010), and keeps white noise, an AR(1) and a random walk what they are.
 */
export class Sample {
  readonly values: Float64Array;
  /** Of each value in the series, from 0. */
  readonly places: Float64Array;
  /** Of the series, gaps included. */
  readonly span: number;
  /** The standard deviation that the values were divided by. */
  readonly unit: number;
  readonly frame: Frame;

  constructor(
    series: Float64Array,
    private readonly layout: Layout = layoutOf(series),
  ) {
    this.span = series.length;
    ({ places: this.places, frame: this.frame } = layout);
    // Twice, since the first mean of large values is itself rounded.
    const centred = demean(demean(presentValues(series)));
    this.unit = Math.sqrt(variance(centred));
    this.values = centred.map((value) => value / this.unit);
  }

  /** Of another series with the same gaps. */
  like(series: Float64Array): Sample {
    return new Sample(series, this.layout);
  }

  /** The same values, whose spectrum is to be multiplied by these weights. */
  weighted(weights: Float64Array): Sample {
    const series = this.withGaps(this.values.map((value) => this.unit * value));
    return new Sample(series, { ...this.layout, frame: this.frame.with({ weights }) });
  }

  /** A free level after each of the longest gaps, over which a series that wanders would go far. */
  get seams(): Term[] {
    const steps = difference(this.places);
    const long: number[] = [];
    const longestShort = Math.max(10, this.span / 50);
    for (let i = 0; i < steps.length; i++) if (steps[i] > longestShort) long.push(i);
    return long
      .sort((a, b) => steps[b] - steps[a])
      .slice(0, MOST_SEAMS)
      .map((i) => ({ cosines: this.frame.basis.step(i + 1), variance: 1 }));
  }

  get length(): number {
    return this.values.length;
  }

  /** For these values, or what is left of them. */
  setting(values: Float64Array = this.values, shared: readonly Term[] = [], spread: number = 1): Setting {
    const { frame, line, parabola } = this.layout;
    return { frame, series: { cosines: cosineTransform(values) }, line, parabola, shared, spread, power: 1, stride: 1 };
  }

  /** The time of each value on a clock with these jumps. */
  clock(jumps?: readonly Jump[]): Float64Array {
    const ticks = clockOf(this.span, jumps);
    return this.places.map((place) => ticks[place]);
  }

  /** One value for each of these, put back at its place, with gaps between. */
  withGaps(values: Float64Array): Float64Array {
    const all = new Float64Array(this.span).fill(NaN);
    for (let i = 0; i < values.length; i++) all[this.places[i]] = values[i];
    return all;
  }
}
