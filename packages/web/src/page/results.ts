import { zipSync } from 'fflate';
import { SPEC_NAME, type Outputs, type Upload } from '../protocol/messages.ts';
import { button, make } from './dom.ts';

const GENERATED = 'generated.csv';

function save(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `data` is offered too where the user has no file of it, since the spec needs one. */
export function downloads(outputs: Outputs, data?: Upload): HTMLElement {
  const saver = (label: string, name: string): HTMLElement =>
    button(label, () => save(name, outputs.get(name) as Uint8Array));
  // Stored and not compressed, which would hold up the page.
  const tables = (): Uint8Array =>
    zipSync(Object.fromEntries([...outputs].filter(([name]) => name.endsWith('.csv') && name !== GENERATED)), {
      level: 0,
    });
  return make(
    'div',
    { className: 'row', role: 'group', ariaLabel: 'Downloads' },
    make('span', { className: 'quiet' }, 'Download'),
    ...(outputs.has(GENERATED) ? [saver('Generated series', GENERATED)] : []),
    saver('Report', 'report.html'),
    button('Tables', () => save('tables.zip', tables())),
    saver('result.json', 'result.json'),
    saver('Spec', SPEC_NAME),
    ...(data ? [button('Data', () => save(data.name, data.bytes))] : []),
  );
}

export function textOf(outputs: Outputs, name: string): string {
  return new TextDecoder().decode(outputs.get(name));
}

/** The report's conclusion, and the rest of it. The report has escaped whatever came from the user. */
export function reportParts(outputs: Outputs): { conclusion: HTMLElement | null; rest: HTMLElement[] } {
  const main = new DOMParser()
    .parseFromString(textOf(outputs, 'report.html'), 'text/html')
    .querySelector('main') as HTMLElement;
  const conclusion = main.querySelector<HTMLElement>('#conclusion');
  // Both tabs may show a report, and an id may stand only once.
  for (const part of main.querySelectorAll(':scope > [id]')) {
    part.classList.add(part.id);
    part.removeAttribute('id');
  }
  return { conclusion, rest: [...main.children].filter((part) => part !== conclusion) as HTMLElement[] };
}
