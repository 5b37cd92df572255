import { messageOf, splitWords } from '@hurstlab/core';
import type { ReportData, Result, Timings } from '@hurstlab/harness';
import { printable } from '../format.ts';
import { cautionsOf, worstFirst } from '../problem-lines.ts';
import { textOf, type Table } from '../table.ts';
import { POLICY, SCRIPT, STYLE } from './assets.ts';
import { alertHtml, cautionBoxes, conclusionHtml } from './boxes.ts';
import { fileNamer } from './file-names.ts';
import { tableLatex } from './latex.ts';
import { layoutOf } from './layout.ts';
import { escapeHtml, list, tableCsv, tableHtml } from './markup.ts';
import { isChart, type Part, type Chart } from './parts.ts';
import { chartDrawer, toSvg } from './svg.ts';

export interface ReportInput {
  readonly result: Result;
  readonly data: ReportData;
  readonly timings: Timings;
  /** As YAML. */
  readonly spec: string;
}

/** For charts and tables, which leaves room under 5 MB for the rest. */
const MOST_BYTES = 4.5e6;
const MOST_ROWS = 1000;
const LONGEST_SPEC = 50_000;
/** A table of up to so many letters across fits beside a chart. */
const NARROW_LETTERS = 56;

const element = (tag: string, text: string): string => `<${tag}>${escapeHtml(text)}</${tag}>`;

function tableFigure(whole: Table, name: string): string {
  const shown = { ...whole, rows: whole.rows.slice(0, MOST_ROWS) };
  const cut =
    whole.rows.length > MOST_ROWS
      ? element(
          'figcaption',
          `The first ${MOST_ROWS} of ${whole.rows.length} rows, here and when saved. The run's CSV files hold them all.`,
        )
      : '';
  const buttons = `<button data-save="csv" data-text="${escapeHtml(tableCsv(shown))}">CSV</button><button data-save="tex" data-text="${escapeHtml(tableLatex(shown))}">LaTeX</button>`;
  const letters = whole.header.reduce(
    (total, heading, c) =>
      total + 3 + shown.rows.reduce((most, row) => Math.max(most, textOf(row[c]).length), heading.length),
    0,
  );
  return `<figure class="table${letters <= NARROW_LETTERS ? ' narrow' : ''}" data-name="${escapeHtml(name)}"><div class="bar">${element('h3', whole.title)}${buttons}</div><div class="scroll" tabindex="0">${tableHtml(shown)}</div>${cut}</figure>`;
}

function leftOut(title: string, cause: string): string {
  return `<p class="left-out">${escapeHtml(`“${title}” is left out: ${cause}`)}</p>`;
}

async function chartFigure(chart: Chart, name: string, draw: (chart: Chart) => Promise<string>): Promise<string> {
  const { title, caption } = chart;
  try {
    const picture = `<div role="img" aria-label="${escapeHtml(title)}">${await draw(chart)}</div>`;
    return `<figure class="chart" data-name="${escapeHtml(name)}"><div class="bar">${element('h3', title)}<button data-save="svg">SVG</button></div>${picture}${element('figcaption', caption)}</figure>`;
  } catch (error) {
    return leftOut(title, messageOf(error));
  }
}

/** Gives a function that turns parts into HTML, and leaves out those that come once the page is full. */
async function partWriter(result: Result): Promise<(parts: readonly Part[], owner?: string) => Promise<string[]>> {
  const draw = await chartDrawer(result, toSvg);
  const nameOf = fileNamer();
  let room = MOST_BYTES;
  const partHtml = async (part: Part, owner?: string): Promise<string> => {
    if (typeof part === 'string') return element('p', part);
    const name = nameOf(part, owner);
    const html = room <= 0 ? '' : isChart(part) ? await chartFigure(part, name, draw) : tableFigure(part, name);
    const { length } = new TextEncoder().encode(html);
    const isKept = length > 0 && length < room;
    // One outsize part does not cost those that follow it their room.
    if (isKept || length < MOST_BYTES / 10) room -= length;
    return isKept ? html : leftOut(part.title, 'the report would pass 5 MB.');
  };
  return async (parts, owner) => {
    const written: string[] = [];
    for (const part of parts) written.push(await partHtml(part, owner));
    return written;
  };
}

/** The whole report as one page that needs no other file. */
export async function reportHtml({ result, data, timings, spec }: ReportInput): Promise<string> {
  const write = await partWriter(result);
  const { sentences, sections, ...layout } = layoutOf(result, data, timings);
  const answer = await write(layout.answer);
  const problems = worstFirst(cautionsOf(result));
  const body: string[] = [];
  for (const [s, { title, owner, parts }] of sections.entries())
    body.push(
      `<section id="section-${s}">${element('h2', title)}<div class="blocks">`,
      ...(await write(parts, owner)),
      '</div></section>',
    );
  const { hurstlab, seed, plugins } = result.provenance;
  const title = result.name ?? 'hurstlab report';
  const software = [`hurstlab ${hurstlab}`, ...plugins.map(({ name, version }) => `${name} ${version}`)].join(', ');
  const citations = data.citations.map(({ kind, id, citation }) => `${id} (${splitWords(kind, ' ')}): ${citation}`);
  const links = sections.map((section, s) => `<a href="#section-${s}">${escapeHtml(section.title)}</a>`);
  const page = [
    '<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">',
    `<meta http-equiv="Content-Security-Policy" content="${POLICY}"><link rel="icon" href="data:,">`,
    `${element('title', title)}<style>${STYLE}</style></head><body>`,
    `<header>${element('h1', title)}${element('p', `${software}, seed ${seed}`)}<nav>${links.join('')}<a href="#spec">Spec</a></nav></header><main>`,
    conclusionHtml(result, sentences),
    answer.length > 0 ? `<div id="answer" class="blocks">${alertHtml(problems)}${answer.join('')}</div>` : '',
    ...cautionBoxes(result, problems),
    ...body,
    citations.length > 0
      ? `<section id="citations"><h2>Citations</h2>${list(citations.map(escapeHtml))}</section>`
      : '',
    `<section id="spec"><h2>Spec</h2>${element('pre', spec.length > LONGEST_SPEC ? `${spec.slice(0, LONGEST_SPEC)}\n… The rest is in the spec beside this report.` : spec)}</section>`,
    `</main><script>${SCRIPT}</script></body></html>\n`,
  ];
  return printable(page.join('\n'));
}
