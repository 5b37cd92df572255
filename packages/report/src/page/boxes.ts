import { counted } from '@hurstlab/core';
import type { Result } from '@hurstlab/harness';
import { isPanel, sentencesBySeries, tallyOf } from '../asked/panel.ts';
import { IN_A_SPEC, notesOf, type Caution } from '../problem-lines.ts';
import { escapeHtml, list } from './markup.ts';

// The boxes of words at the top of a report: the conclusion, the warnings and the notes.

const MOST_LINES = 200;
const LINES_IN_SIGHT = 5;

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
 * What was `asked` for comes first, with any other sentence that is no verdict's. All but the first of a verdict's are then folded
 * away, so that a phone has room for the chart. A panel's table says what the conclusions on its series do, so those are folded too.
 */
export function conclusionHtml(result: Result, asked: readonly string[]): string {
  const { conclusion = [], verdicts = [], jointVerdicts = [] } = result;
  const lone = isPanel(result) ? undefined : verdicts[0];
  const ofVerdict = [...(jointVerdicts[0]?.conclusion ?? []), ...(lone?.conclusion ?? [])];
  const bySeries = sentencesBySeries(result);
  const others = conclusion.filter((line) => !bySeries.has(line) && !ofVerdict.includes(line));
  const first = [...asked, ...others, ...tallyOf(result)];
  const inSight = first.length > 0 && ofVerdict.length > 2 ? 1 : ofVerdict.length;
  const paragraphs = (lines: readonly string[]): string =>
    lines
      .map(
        (line) =>
          `<p${lone?.next && line === lone.conclusion.at(-1) ? withData('next', lone.next) : ''}>${escapeHtml(line)}</p>`,
      )
      .join('');
  const folded = (summary: string, lines: readonly string[]): string =>
    lines.length > 0 ? `<details><summary>${summary}</summary>${paragraphs(lines)}</details>` : '';
  const body =
    paragraphs([...first, ...ofVerdict.slice(0, inSight)]) +
    folded(counted(ofVerdict.length - inSight, 'more sentence'), ofVerdict.slice(inSight)) +
    folded('Each series in words', [...bySeries]);
  return body && `<aside id="conclusion"><h2>Conclusion</h2>${body}</aside>`;
}

/** The warnings stand below the answer, so this says at its top that there are any. */
export function alertHtml(problems: readonly Caution[]): string {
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

export function cautionBoxes(result: Result, problems: readonly Caution[]): string[] {
  return [
    box('warnings', 'Warnings', problems.map(cautionHtml)),
    box(
      'notes',
      result.series && result.provenance.plugins.length === 0 ? 'How the data were read' : 'Notes',
      notesOf(result).map(escapeHtml),
    ),
  ];
}
