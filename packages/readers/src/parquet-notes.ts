import type { FileMetaData } from 'hyparquet';
import { viewOf } from './byte-source.ts';
import { indices } from './grid.ts';
import { withoutNaN } from './json.ts';

interface Range {
  readonly name: string | null;
  readonly start: number;
  readonly stop: number;
  readonly step: number;
}

interface PandasNotes {
  readonly index_columns?: readonly (string | Range)[];
  readonly columns?: readonly { field_name?: string; numpy_type?: string; metadata?: { timezone?: string } | null }[];
}

/** Arrow's number for the type of a timestamp. */
const TIMESTAMP = 10;

/**
 * The zone of each column, from Arrow's schema: a FlatBuffer of Message.fbs and Schema.fbs after 8 bytes of framing. A table
 * begins with the distance back to its list of offsets, and each field that is no number is a distance forward.
 */
function arrowZones(base64: string): Map<string, string | undefined> {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0)).subarray(8);
  const view = viewOf(bytes);
  const follow = (at: number): number => at + view.getUint32(at, true);
  const field = (table: number, position: number): number => {
    const offsets = table - view.getInt32(table, true);
    const isListed = 4 + 2 * position < view.getUint16(offsets, true);
    const offset = isListed ? view.getUint16(offsets + 4 + 2 * position, true) : 0;
    return offset && table + offset;
  };
  const text = (at: number): string | undefined =>
    at
      ? new TextDecoder().decode(bytes.subarray(follow(at) + 4, follow(at) + 4 + view.getUint32(follow(at), true)))
      : undefined;
  const list = follow(field(follow(field(follow(0), 2)), 1));
  const columns = indices(Math.min(bytes.length, view.getUint32(list, true))).map((k) => follow(list + 4 + 4 * k));
  return new Map(
    columns
      .filter((column) => bytes[field(column, 2)] === TIMESTAMP)
      .map((column) => [text(field(column, 0)) ?? '', text(field(follow(field(column, 3)), 1))]),
  );
}

/** What pandas and Arrow note beside the schema. */
export class WriterNotes {
  private readonly pandas: PandasNotes;
  private readonly arrow: string | undefined;

  constructor({ key_value_metadata: pairs = [] }: FileMetaData) {
    const valueOf = (name: string): string | undefined => pairs.find(({ key }) => key === name)?.value;
    this.pandas = JSON.parse(withoutNaN((valueOf('pandas') ?? '{}').replace(/-?Infinity(?=[,\]}])/g, 'NaN')));
    this.arrow = valueOf('ARROW:schema');
  }

  isIndex(name: string): boolean {
    return this.pandas.index_columns?.includes(name) ?? false;
  }

  /** An index that pandas kept as a rule and not as a column, unless it only numbers the rows. */
  range(count: number): Range | undefined {
    const range = this.pandas.index_columns?.find((index) => typeof index === 'object');
    if (!range || Math.ceil((range.stop - range.start) / range.step) !== count) return undefined;
    const isYears = [range.start, range.stop].every((end) => end >= 1499 && end <= 2201);
    return isYears || (range.name !== null && (range.start !== 0 || range.step !== 1)) ? range : undefined;
  }

  /** Such as M or W-SUN. */
  periodOf(name: string): string | undefined {
    return /^period\[(.*)\]$/.exec(this.column(name)?.numpy_type ?? '')?.[1];
  }

  zoneOf(name: string): string | undefined {
    return (this.arrow && arrowZones(this.arrow).get(name)) || this.column(name)?.metadata?.timezone;
  }

  private column(name: string): NonNullable<PandasNotes['columns']>[number] | undefined {
    return this.pandas.columns?.find((column) => column.field_name === name);
  }
}
