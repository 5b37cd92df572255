import { isOmitted, messageOf } from '@hurstlab/core';
import { printable } from '../format.ts';
import { jointRows } from '../joint-rows.ts';
import { fileNamer } from './file-names.ts';
import { tableLatex } from './latex.ts';
import { layoutOf } from './layout.ts';
import { tableCsv } from './markup.ts';
import type { ReportInput } from './page.ts';
import { isChart, type Section } from './parts.ts';
import { sideBySide } from './side-by-side.ts';
import { chartDrawer, toSvg } from './svg.ts';

/** One chart or table of a report, as files for a paper. */
export interface Exported {
  readonly title: string;
  readonly caption?: string;
  /** By name. */
  readonly files: Readonly<Record<string, string>>;
  /** Why there are none. */
  readonly omitted?: string;
}

/** Every chart as SVG and every table, whole, as CSV and LaTeX. The models stand side by side even where the page has no such table. */
export async function exportsOf({ result, data, timings }: Omit<ReportInput, 'spec'>): Promise<Exported[]> {
  const { answer, sections } = layoutOf(result, data, timings);
  const { series = [], fits = [] } = result;
  const names = data.series.flatMap((one) => (isOmitted(one) ? [] : one.name));
  const models = [
    ...names.map((name) => ({
      owner: series.length > 1 ? name : undefined,
      parts: sideBySide(fits.filter((fit) => fit.series === name)).filter(({ title }) =>
        answer.every((part) => typeof part === 'string' || part.title !== title),
      ),
    })),
    { owner: names.length > 0 ? 'together' : undefined, parts: sideBySide(jointRows(result).fits) },
  ];
  const [nameOf, draw] = [fileNamer(), await chartDrawer(result, toSvg)];
  const exported: Exported[] = [];
  for (const { owner, parts } of [{ parts: answer }, ...sections, ...models] as Omit<Section, 'title'>[])
    for (const part of parts) {
      if (typeof part === 'string') continue;
      const [name, title] = [nameOf(part, owner), owner ? `${part.title}: ${owner}` : part.title];
      if (!isChart(part))
        exported.push({ title, files: { [`${name}.csv`]: tableCsv(part), [`${name}.tex`]: tableLatex(part) } });
      else
        exported.push(
          await draw(part).then(
            (svg) => ({ title, caption: part.caption, files: { [`${name}.svg`]: `${printable(svg)}\n` } }),
            (error) => ({ title, files: {}, omitted: messageOf(error) }),
          ),
        );
    }
  return exported;
}
