import { messageOf, splitWords } from '@hurstlab/core';
import type { ReportData, Result, Timings } from '@hurstlab/harness';
import { isPanel, tallyOf } from '../asked/panel.ts';
import { counted, printable } from '../format.ts';
import { cautionsOf, IN_A_SPEC, notesOf, worstFirst, type Caution } from '../problem-lines.ts';
import { textOf, type Table } from '../table.ts';
import { POLICY, SCRIPT, STYLE } from './assets.ts';
import { fileNamer } from './file-names.ts';
import { tableLatex } from './latex.ts';
import { layoutOf } from './layout.ts';
import { escapeHtml, tableCsv, tableHtml } from './markup.ts';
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
const MOST_LINES = 200;
const LINES_IN_SIGHT = 5;
/** A table of up to so many letters across fits beside a chart. */
const NARROW_LETTERS = 56;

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

/**
 * The sentences on what was `asked` for come first, and then all but the first of the analysis's are folded away, so that a
 * phone has room for the chart. A panel's table says what the conclusions on its series do, so those are folded too.
 */
function conclusionHtml(result: Result, asked: readonly string[]): string {
  const { conclusion = [], series = [], verdicts = [], blocks } = result;
  const next = series.length === 1 && verdicts[0]?.next;
  const lines = conclusion.map(
    (line, k) => `<p${next && k === conclusion.length - 1 ? withData('next', next) : ''}>${escapeHtml(line)}</p>`,
  );
  const isBySeries = isPanel(result) && !blocks && !result.jointVerdicts;
  const inSight = isBySeries ? 0 : asked.length > 0 && lines.length > 2 ? 1 : lines.length;
  const summary = isBySeries ? 'Each series in words' : `${counted(lines.length - inSight, 'more sentence')}`;
  const body = [
    ...[...asked, ...tallyOf(result)].map((line) => element('p', line)),
    ...lines.slice(0, inSight),
    inSight < lines.length ? `<details><summary>${summary}</summary>${lines.slice(inSight).join('')}</details>` : '',
  ].join('');
  return body && `<aside id="conclusion"><h2>Conclusion</h2>${body}</aside>`;
}

/** The warnings stand below the answer, so this says at its top that there are any. */
function alertHtml(problems: readonly Caution[]): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  const counts = [
    [errors, 'error'],
    [problems.length - errors, 'warning'],
  ] as const;
  const text = counts.flatMap(([count, noun]) => (count > 0 ? counted(count, noun) : [])).join(' and ');
  return text && `<p class="alert">Read this with the <a href="#warnings">${text}</a> below.</p>`;
}

function cautionHtml({ severity, text, fixes = [] }: Caution): string {
  const advice = fixes.map((fix) => ` <span${withData('fix', fix)}>${escapeHtml(`[${IN_A_SPEC([fix])}]`)}</span>`);
  return escapeHtml(severity === 'error' ? `error: ${text}` : text) + advice.join('');
}

function cautions(result: Result, problems: readonly Caution[]): string[] {
  return [
    box('warnings', 'Warnings', problems.map(cautionHtml)),
    box(
      'notes',
      result.series && result.provenance.plugins.length === 0 ? 'How the data were read' : 'Notes',
      notesOf(result).map(escapeHtml),
    ),
  ];
}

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
    ...cautions(result, problems),
    ...body,
    citations.length > 0
      ? `<section id="citations"><h2>Citations</h2>${list(citations.map(escapeHtml))}</section>`
      : '',
    `<section id="spec"><h2>Spec</h2>${element('pre', spec.length > LONGEST_SPEC ? `${spec.slice(0, LONGEST_SPEC)}\n… The rest is in the spec beside this report.` : spec)}</section>`,
    `</main><script>${SCRIPT}</script></body></html>\n`,
  ];
  return printable(page.join('\n'));
}
