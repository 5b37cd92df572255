import { Type, type TLiteral, type TSchema, type TUnion, type TUnsafe } from '@sinclair/typebox';
import type { Block, ChartAxis, ChartBlock, Layer, TableBlock } from '../contracts/blocks.ts';
import type { Plot } from '../contracts/estimator.ts';
import type { Warning } from '../contracts/notes.ts';
import { firstLineOf, InputError } from '../errors.ts';
import { momentOf } from '../series.ts';
import { describeValue, suggest } from '../wording.ts';
import { isRecord, validate } from './validate.ts';

// A plugin may return anything. What passes here is JSON that every renderer can take.

const closed = { additionalProperties: false };
const text = Type.String();
const words = (...all: string[]): TUnion<TLiteral<string>[]> => Type.Union(all.map((word) => Type.Literal(word)));

const titled = { name: Type.String({ minLength: 1 }), title: text };
const named = { name: Type.Optional(text) };
const numbers = Type.Array(Type.Union([Type.Number(), Type.Null()]));
const axis = Type.Optional(
  Type.Object({ label: Type.Optional(text), scale: Type.Optional(words('linear', 'log', 'date')) }, closed),
);

const curve = Type.Object({ mark: words('line', 'point', 'bar'), ...named, x: numbers, y: numbers }, closed);
const LAYERS: Readonly<Record<Layer['mark'], TSchema>> = {
  line: curve,
  point: curve,
  bar: curve,
  band: Type.Object({ mark: Type.Literal('band'), ...named, x: numbers, lower: numbers, upper: numbers }, closed),
  rule: Type.Object(
    { mark: Type.Literal('rule'), ...named, x: Type.Optional(numbers), y: Type.Optional(numbers) },
    closed,
  ),
};

const chartOf = (layer: TSchema): TSchema =>
  Type.Object(
    {
      kind: Type.Literal('chart'),
      ...titled,
      caption: Type.Optional(text),
      x: axis,
      y: axis,
      layers: Type.Array(layer, { minItems: 1 }),
    },
    closed,
  );

const BLOCKS: Readonly<Record<Block['kind'], TSchema>> = {
  text: Type.Object({ kind: Type.Literal('text'), text }, closed),
  table: Type.Object(
    {
      kind: Type.Literal('table'),
      ...titled,
      columns: Type.Array(text, { minItems: 1, uniqueItems: true }),
      rows: Type.Array(Type.Array(Type.Union([Type.Number(), text, Type.Boolean(), Type.Null()]))),
    },
    closed,
  ),
  // Each layer is checked by the schema of its own mark, which gives a plainer message than a union would.
  chart: chartOf(Type.Unknown()),
};

/** A block as a result holds it. */
export const BLOCK: TUnsafe<Block> = Type.Unsafe<Block>(
  Type.Union([BLOCKS.text, BLOCKS.table, chartOf(Type.Union([...new Set(Object.values(LAYERS))]))]),
);

/** With lists for typed arrays, and null for NaN and for a hole in a list. */
function asJson(value: unknown): unknown {
  if (Array.isArray(value) || ArrayBuffer.isView(value))
    return Array.from(value as ArrayLike<unknown>, (item) => asJson(item) ?? null);
  if (isRecord(value)) return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, asJson(item)]));
  return Number.isNaN(value) ? null : value;
}

function schemaFor(schemas: Readonly<Record<string, TSchema>>, key: string, given: unknown): TSchema {
  const word = isRecord(given) ? given[key] : undefined;
  if (typeof word === 'string' && Object.hasOwn(schemas, word)) return schemas[word];
  const found = word === undefined ? `${describeValue(given)} has no ${key}` : `${describeValue(word)} is no ${key}`;
  throw new InputError(`${found}. ${suggest(String(word ?? ''), Object.keys(schemas))}`);
}

/** A time as a number. A date may be a year alone. */
function placeOn({ scale }: ChartAxis, given: unknown): unknown {
  if (typeof given !== 'string') return given;
  const place =
    scale !== 'date' ? Number(given || NaN) : momentOf(given.length <= 4 ? `${given.padStart(4, '0')}-01` : given);
  if (Number.isFinite(place)) return place;
  throw new InputError(
    `"${given}" is no ${scale === 'date' ? 'date' : 'number. For dates, give that axis the scale "date"'}.`,
  );
}

function checkedLayer(given: unknown, { x = {}, y = {} }: ChartBlock): Layer {
  const schema = schemaFor(LAYERS, 'mark', given);
  const axisOf = (key: string): ChartAxis => (key === 'x' ? x : y);
  const placed = Object.entries(given as object).map(([key, value]) => [
    key,
    Array.isArray(value) ? value.map((item) => placeOn(axisOf(key), item)) : value,
  ]);
  const layer = validate(schema, Object.fromEntries(placed), 'key of a layer') as Layer;
  const lists = Object.entries(layer).filter((entry): entry is [string, (number | null)[]] => Array.isArray(entry[1]));
  if (lists.length === 0) throw new InputError('a rule has no place. Give it x or y.');
  for (const [key, list] of lists) {
    if (layer.mark !== 'rule' && list.length !== layer.x.length)
      throw new InputError(`a ${layer.mark} has ${layer.x.length} of x and ${list.length} of ${key}. Give as many.`);
    const hidden = axisOf(key).scale === 'log' ? list.find((value) => value !== null && value <= 0) : undefined;
    if (hidden !== undefined) throw new InputError(`${key} has ${hidden}, which a log axis cannot show. Make it NaN.`);
  }
  return layer;
}

function checkedBlock(given: unknown): Block {
  const block = validate(schemaFor(BLOCKS, 'kind', given), asJson(given), 'key of a block') as Block;
  if (block.kind === 'chart') return { ...block, layers: block.layers.map((layer) => checkedLayer(layer, block)) };
  if (block.kind === 'table') requireRectangle(block);
  return block;
}

function requireRectangle({ columns, rows }: TableBlock): void {
  const ragged = rows.findIndex(({ length }) => length !== columns.length);
  if (ragged >= 0)
    throw new InputError(
      `row ${ragged + 1} has ${rows[ragged].length} cells for ${columns.length} columns. Write null for an empty cell.`,
    );
}

/** Those items of a list that pass a check, and a warning for each that does not. `who` gave them. */
function sifted<Item>(
  given: unknown,
  noun: string,
  who: string,
  check: (item: unknown) => Item,
): { sound?: Item[]; warnings: Warning[] } {
  if (given === undefined) return { warnings: [] };
  const warningOf = (what: string, cause: string): Warning => ({
    code: 'malformed-block',
    message: `${what} of ${who} cannot be shown: ${cause}`,
  });
  if (!Array.isArray(given))
    return { warnings: [warningOf(`The ${noun}s`, `expected a list, but found ${describeValue(given)}.`)] };
  const [sound, warnings]: [Item[], Warning[]] = [[], []];
  for (const [index, item] of given.entries()) {
    try {
      sound.push(check(item));
    } catch (error) {
      const label = isRecord(item) && (item.name ?? item.title);
      warnings.push(warningOf(`The ${noun} ${label ? describeValue(label) : `at ${index + 1}`}`, firstLineOf(error)));
    }
  }
  return { sound: sound.length > 0 ? sound : undefined, warnings };
}

export function checkBlocks(given: unknown, who: string): { sound?: Block[]; warnings: Warning[] } {
  return sifted(given, 'block', who, checkedBlock);
}

export const PLOT: TUnsafe<Plot> = Type.Unsafe<Plot>(
  Type.Object({
    title: text,
    caption: text,
    x: text,
    y: text,
    isLogLog: Type.Boolean(),
    lines: Type.Array(Type.Object({ name: text, x: Type.Array(Type.Number()), y: Type.Array(Type.Number()) })),
  }),
);

export function checkPlots(given: unknown, who: string): { sound?: Plot[]; warnings: Warning[] } {
  return sifted(given, 'plot', who, (item) => {
    const plot = validate(PLOT, asJson(item), 'key of a plot');
    const uneven = plot.lines.find(({ x, y }) => x.length !== y.length);
    if (uneven) throw new InputError(`a line has ${uneven.x.length} of x and ${uneven.y.length} of y. Give as many.`);
    return plot;
  });
}
