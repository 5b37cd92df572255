import { messageOf, splitWords } from '@hurstlab/core';
import type { ReportData, Result, Timings } from '@hurstlab/harness';
import { printable } from '../format.ts';
import { cautionsOf, IN_A_SPEC, type Caution } from '../problem-lines.ts';
import { type Table } from '../table.ts';
import { answerParts } from './answer-section.ts';
import { POLICY, SCRIPT, STYLE } from './assets.ts';
import type { Part, Chart } from './parts.ts';
import { escapeHtml, tableCsv, tableHtml, tableLatex } from './markup.ts';
import { sectionsOf } from './sections.ts';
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
const MOST_LINES = 200;
const LINES_IN_SIGHT = 5;

const element = (tag: string, text: string): string => `<${tag}>${escapeHtml(text)}</${tag}>`;

/** Of items that are HTML. */
function list(items: readonly string[]): string {
  return `<ul>${items.map((item) => `<li>${item}</li>`).join('')}</ul>`;
}

/** Data for the interactive page, which offers it as a control where it has one. */
const withData = (name: string, value: unknown): string => ` data-${name}="${escapeHtml(JSON.stringify(value))}"`;

/** Of lines that are HTML. */
function box(id: string, title: string, lines: readonly string[]): string {
  if (lines.length === 0) return '';
  const unlisted = lines.length > MOST_LINES ? [`${lines.length - MOST_LINES} more are in result.json.`] : [];
  const rest = [...lines.slice(LINES_IN_SIGHT, MOST_LINES), ...unlisted];
  const folded =
    rest.length > 0 ? `<details><summary>${lines.length - LINES_IN_SIGHT} more</summary>${list(rest)}</details>` : '';
  return `<aside id="${id}"><h2>${title}</h2>${list(lines.slice(0, LINES_IN_SIGHT))}${folded}</aside>`;
}

/** A panel's table says what the conclusions on its series do, so those are folded away. */
function conclusionHtml({ conclusion = [], series = [], verdicts = [], blocks }: Result): string {
  if (conclusion.length === 0) return '';
  const next = series.length === 1 && verdicts[0]?.next;
  const lines = conclusion
    .map((line, k) => `<p${next && k === conclusion.length - 1 ? withData('next', next) : ''}>${escapeHtml(line)}</p>`)
    .join('');
  const body =
    series.length > 1 && verdicts.length > 0 && !blocks
      ? `<details><summary>Each series in words</summary>${lines}</details>`
      : lines;
  return `<aside id="conclusion"><h2>Conclusion</h2>${body}</aside>`;
}

function cautionHtml({ severity, text, fixes = [] }: Caution): string {
  const advice = fixes.map((fix) => ` <span${withData('fix', fix)}>${escapeHtml(`[${IN_A_SPEC([fix])}]`)}</span>`);
  return escapeHtml(severity === 'error' ? `error: ${text}` : text) + advice.join('');
}

function cautions(result: Result): string[] {
  const isError = ({ severity }: Caution): number => Number(severity === 'error');
  const problems = cautionsOf(result)
    .sort((a, b) => isError(b) - isError(a))
    .map(cautionHtml);
  return [
    box('warnings', 'Warnings', problems),
    box(
      'notes',
      result.series && result.provenance.plugins.length === 0 ? 'How the data were read' : 'Notes',
      (result.notes ?? []).map(escapeHtml),
    ),
  ];
}

function tableFigure(whole: Table): string {
  const shown = { ...whole, rows: whole.rows.slice(0, MOST_ROWS) };
  const cut =
    whole.rows.length > MOST_ROWS
      ? element(
          'figcaption',
          `The first ${MOST_ROWS} of ${whole.rows.length} rows, here and when saved. The CSV files beside this report hold them all.`,
        )
      : '';
  const buttons = `<button data-save="csv" data-text="${escapeHtml(tableCsv(shown))}">CSV</button><button data-save="tex" data-text="${escapeHtml(tableLatex(shown))}">LaTeX</button>`;
  return `<figure class="table"><div class="bar">${element('h3', whole.title)}${buttons}</div><div class="scroll" tabindex="0">${tableHtml(shown)}</div>${cut}</figure>`;
}

function leftOut(title: string, cause: string): string {
  return `<p class="left-out">${escapeHtml(`“${title}” is left out: ${cause}`)}</p>`;
}

async function chartFigure(chart: Chart, draw: (chart: Chart) => Promise<string>): Promise<string> {
  const { title, caption } = chart;
  try {
    const picture = `<div role="img" aria-label="${escapeHtml(title)}">${await draw(chart)}</div>`;
    return `<figure class="chart"><div class="bar">${element('h3', title)}<button data-save="svg">SVG</button></div>${picture}${element('figcaption', caption)}</figure>`;
  } catch (error) {
    return leftOut(title, messageOf(error));
  }
}

/** Gives a function that turns parts into HTML, and leaves out those that come once the page is full. */
async function partWriter(result: Result): Promise<(parts: readonly Part[]) => Promise<string[]>> {
  const draw = await chartDrawer(result, toSvg);
  let room = MOST_BYTES;
  const partHtml = async (part: Part): Promise<string> => {
    if (typeof part === 'string') return element('p', part);
    const html = room <= 0 ? '' : 'spec' in part ? await chartFigure(part, draw) : tableFigure(part);
    const { length } = new TextEncoder().encode(html);
    const isKept = length > 0 && length < room;
    // One outsize part does not cost those that follow it their room.
    if (isKept || length < MOST_BYTES / 10) room -= length;
    return isKept ? html : leftOut(part.title, 'the report would pass 5 MB.');
  };
  return async (parts) => {
    const written: string[] = [];
    for (const part of parts) written.push(await partHtml(part));
    return written;
  };
}

/** The whole report as one page that needs no other file. */
export async function reportHtml({ result, data, timings, spec }: ReportInput): Promise<string> {
  const write = await partWriter(result);
  const sections = sectionsOf(result, data, timings);
  const answer = await write(answerParts(result, data));
  const body: string[] = [];
  for (const [s, { title, parts }] of sections.entries())
    body.push(
      `<section id="section-${s}">${element('h2', title)}<div class="blocks">`,
      ...(await write(parts)),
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
    conclusionHtml(result),
    answer.length > 0 ? `<div id="answer" class="blocks">${answer.join('')}</div>` : '',
    ...cautions(result),
    ...body,
    citations.length > 0
      ? `<section id="citations"><h2>Citations</h2>${list(citations.map(escapeHtml))}</section>`
      : '',
    `<section id="spec"><h2>Spec</h2>${element('pre', spec.length > LONGEST_SPEC ? `${spec.slice(0, LONGEST_SPEC)}\n… The rest is in the spec beside this report.` : spec)}</section>`,
    `</main><script>${SCRIPT}</script></body></html>\n`,
  ];
  return printable(page.join('\n'));
}
