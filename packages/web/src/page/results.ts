import { zipSync } from 'fflate';
import { SPEC_NAME, type Outputs, type Upload } from '../protocol/messages.ts';
import { attend, button, make, quiet } from './dom.ts';

const GENERATED = 'generated.csv';

export function textFile(name: string, text: string): Upload {
  return { name, bytes: new TextEncoder().encode(text) };
}

export function save({ name, bytes }: Upload): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `specLabel` is for the spec that the run wrote, with every default spelt out. */
export function downloads(outputs: Outputs, specLabel: string, ...more: HTMLElement[]): HTMLElement {
  const saver = (label: string, name: string): HTMLElement =>
    button(label, () => save({ name, bytes: outputs.get(name) as Uint8Array }));
  // Stored and not compressed, which would hold up the page.
  const tables = (): Uint8Array =>
    zipSync(Object.fromEntries([...outputs].filter(([name]) => name.endsWith('.csv') && name !== GENERATED)), {
      level: 0,
    });
  return make(
    'div',
    { className: 'row', role: 'group', ariaLabel: 'Downloads' },
    quiet('Download'),
    ...(outputs.has(GENERATED) ? [saver('Generated series', GENERATED)] : []),
    saver('Report', 'report.html'),
    button('Tables', () => save({ name: 'tables.zip', bytes: tables() })),
    saver('result.json', 'result.json'),
    saver(specLabel, SPEC_NAME),
    ...more,
  );
}

export function textOf(outputs: Outputs, name: string): string {
  return new TextDecoder().decode(outputs.get(name));
}

/** The report, with the page's own `extras` below its answer and warnings. It has escaped whatever came from the user. */
export function reportOf(outputs: Outputs, ...extras: HTMLElement[]): HTMLElement {
  const main = new DOMParser()
    .parseFromString(textOf(outputs, 'report.html'), 'text/html')
    .querySelector('main') as HTMLElement;
  const parts = [...main.children];
  const lead = parts.findLastIndex((part) => part.matches('#conclusion, #answer, #warnings')) + 1;
  for (const link of main.querySelectorAll<HTMLElement>('a[href^="#"]')) {
    const target = parts.find(({ id }) => `#${id}` === link.getAttribute('href')) as HTMLElement | undefined;
    // Following it would add a step to the browser's history, which leads back from a series to its table.
    link.onclick = (event) => {
      event.preventDefault();
      event.stopPropagation();
      if (target) attend(target);
    };
  }
  // Both tabs may show a report, and an id may stand only once.
  for (const part of parts.filter(({ id }) => id)) {
    part.classList.add(part.id);
    part.removeAttribute('id');
  }
  return make('div', {}, ...parts.toSpliced(lead, 0, ...extras));
}
