import { brief, InputError, type Interval, type Remedy, type TLiteral, type Warning } from '@hurstlab/core';
import { Type, type Static, type TInteger, type TNumber, type TObject, type TUnion } from '@sinclair/typebox';
import { describeInterval } from '../models/parameters.ts';
import { plugInBandwidth, type PlugInRule } from './plug-in-bandwidth.ts';

// What estimators and tests that fit no model share.

type BandwidthSchema = TUnion<[TInteger, TObject<{ power: TNumber }>, TLiteral<'auto'>]>;

export type Bandwidth = Static<BandwidthSchema>;

/** `remark` explains the default where there is no single power. */
export function bandwidthOption(defaultPower?: number, remark?: string): BandwidthSchema {
  const power = Type.Object(
    { power: Type.Number({ exclusiveMinimum: 0, exclusiveMaximum: 1 }) },
    { additionalProperties: false },
  );
  return Type.Union([Type.Integer({ minimum: 2 }), power, Type.Literal('auto')], {
    ...(defaultPower && { default: { power: defaultPower } }),
    description: `Number of Fourier frequencies: a count, { power: a } for ⌊n^a⌋, or auto for a plug-in rule${remark ? `; ${remark}` : ''}`,
  });
}

function statedCount(bandwidth: Exclude<Bandwidth, 'auto'>, n: number): number {
  // The nudge keeps an exact power, such as 1024^0.8, from rounding down.
  return typeof bandwidth === 'number' ? bandwidth : Math.floor(n ** bandwidth.power + 1e-9);
}

/** The number of frequencies for a series, which must lie from `least` to `most`. */
export function bandwidthFor(
  bandwidth: Bandwidth,
  values: Float64Array,
  least: number,
  most: number,
  rule: PlugInRule = { estimator: 'local-whittle' },
): number {
  const n = values.length;
  const count =
    bandwidth === 'auto' ? Math.max(least, Math.min(most, plugInBandwidth(values, rule))) : statedCount(bandwidth, n);
  if (most < least)
    throw new InputError(
      `the series is too short: its ${n} values give ${Math.max(0, most)} usable frequencies, and ${least} are needed. Use more data.`,
    );
  if (count < least)
    throw new InputError(
      `a bandwidth of ${count} is too small: at least ${least} frequencies are needed. Raise bandwidth, or use more data.`,
    );
  if (count > most)
    throw new InputError(
      `a bandwidth of ${count} is too large: ${n} values give ${most} usable frequencies. Lower bandwidth, or use more data.`,
    );
  return count;
}

/** Where an estimator's theory holds, and what to use beyond each end. */
export interface ValidRange extends Interval {
  readonly below: string;
  readonly above: string;
  /** The same as data. */
  readonly remedies?: { readonly below?: readonly Remedy[]; readonly above?: readonly Remedy[] };
}

/** Warns of an estimate outside its valid range, or within one standard error of leaving it. */
export function rangeWarnings(name: string, estimate: number, sd: number, range: ValidRange): Warning[] {
  const room = Math.min(estimate - range.lower, range.upper - estimate);
  if (room > sd) return [];
  const side = estimate - range.lower < range.upper - estimate ? 'below' : 'above';
  const [code, place] = room > 0 ? ['range-edge', 'at the edge of'] : ['outside-range', 'outside'];
  return [
    {
      code,
      message: `${name} = ${brief(estimate)} is ${place} ${describeInterval(range)}, where this estimator and its interval are valid. ${range[side]}`,
      remedies: range.remedies?.[side],
    },
  ];
}
