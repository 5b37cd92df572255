import type { Run, Scratch } from '@hurstlab/harness';
import { csvCell, csvLine } from './csv.ts';
import { lead, scenarioKeys } from './long-tables.ts';

/** So many values are held at once, whatever the count of series. */
const VALUES_HELD = 2 ** 18;

/**
 * Series are drawn one by one, and written side by side. So a batch of them is cut into bands of rows, which wait in the
 * scratch file until each band can be put together. It yields nothing while it draws, but lets its caller breathe.
 */
function* rowsOf(next: () => Float64Array, count: number, scratch: Scratch): Generator<string | undefined> {
  const first = next();
  const { length } = first;
  const [width, height] = [length, count].map((other) => Math.max(1, Math.floor(VALUES_HELD / other)));
  const bands = Array.from({ length: Math.ceil(length / height) }, (): (() => Float64Array)[] => []);
  const batch = new Float64Array(length * Math.min(width, count));
  for (let done = 0; done < count; done += width) {
    const size = Math.min(width, count - done);
    for (let k = 0; k < size; k++) {
      const series = done + k === 0 ? first : next();
      for (let t = 0; t < length; t++) batch[t * size + k] = series[t];
    }
    bands.forEach((tiles, b) =>
      tiles.push(scratch.put(batch.slice(b * height * size, Math.min(length, (b + 1) * height) * size))),
    );
    yield undefined;
  }
  for (const [b, readers] of bands.entries()) {
    const [tiles, rows] = [readers.map((read) => read()), Math.min(height, length - b * height)];
    for (let t = 0; t < rows; t++)
      yield tiles.map((tile) => tile.subarray((t * tile.length) / rows, ((t + 1) * tile.length) / rows).join()).join();
  }
}

/** A row for each time, and a column for each generated series. With `namesFits`, or several fits, each row says whose it is. */
export function* generatedCsv(
  { result: { fits = [] }, generated }: Run,
  scratch: Scratch,
  namesFits: boolean,
): Generator<string> {
  const isNamed = namesFits || generated.length > 1;
  const keys = scenarioKeys(generated.map(({ fit }) => fits[fit]));
  for (const [g, { fit, count, simulation }] of generated.entries()) {
    const { times, firstRow, next } = simulation();
    if (g === 0) {
      const names = Array.from({ length: count }, (_, k) => `value${k + 1}`);
      yield csvLine([...(isNamed ? [...keys, 'series', 'method'] : []), times ? 'time' : 'row'].concat(names));
    }
    const { scenario, series, method } = fits[fit];
    const start = isNamed ? lead([...keys.map((key) => scenario[key]), series, method]) : '';
    let t = 0;
    for (const row of rowsOf(next, count, scratch)) {
      yield row === undefined ? '' : `${start}${csvCell(times?.[t] ?? firstRow + t)},${row}\n`;
      if (row !== undefined) t++;
    }
  }
}
