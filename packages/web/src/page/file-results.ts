import type { Fix } from '@hurstlab/core';
import { SPEC_NAME, type Finished, type Preview, type Settings, type Upload } from '../protocol/messages.ts';
import { offerAdvice, type Offer } from './advice.ts';
import { controlFor, TOGETHER } from './controls.ts';
import { box, button, make } from './dom.ts';
import { downloads, reportOf, save, textOf } from './results.ts';
import { linkSeriesRows } from './series-rows.ts';
import type { Results } from './stage.ts';
import { nameOf, subjectOf } from './subject.ts';

const MOST_WARNINGS = 3;

/** Opens a spec in the other tab, and runs it if there is a fix to apply first. */
export type OpenSpec = (text: string, fix?: Fix) => void;

/** What the first tab asked for. */
export interface Enquiry {
  readonly order: { readonly file: Upload; readonly settings: Settings };
  readonly chosen: readonly Preview[];
  /** What the fields held. */
  readonly asked: string;
}

interface Surroundings {
  /** Whether the user has the data as a file, which the spec needs. */
  readonly isOnDisk: boolean;
  /** The faults of the file's other columns. */
  readonly unread: readonly (Node | string)[];
  readonly update: () => void;
  readonly openSpec: OpenSpec;
  /** `name` is the one that the run knows it by. */
  readonly openSeries: (series: Preview, name: string) => void;
}

function savings({ outputs }: Finished, file: Upload, { isOnDisk, openSpec }: Surroundings): HTMLElement[] {
  const data = isOnDisk ? [] : [button('Data', () => save(file))];
  const edit = button('Edit as a spec', () => openSpec(textOf(outputs, SPEC_NAME)));
  const hint = `To repeat this on the command line, keep the spec beside ${file.name} and run `;
  return [
    downloads(outputs, 'Spec', ...data, edit),
    make('p', { className: 'quiet' }, hint, make('code', {}, `hurstlab run ${SPEC_NAME}`), '.'),
  ];
}

function offerOf(spec: string, { update, openSpec }: Surroundings): Offer {
  return (fix, stated) => {
    const control = controlFor(fix);
    if (!control) return button(`Try ${stated ?? 'it'} in a spec`, () => openSpec(spec, fix));
    return button(control.label, () => {
      control.set();
      update();
    });
  };
}

/** By the names that a run may give them. Where it reads one column of each group, the group's name is enough. */
function byRunName(chosen: readonly Preview[]): Map<string, Preview> {
  return new Map([
    ...chosen.map((one) => [String(one.choice.select), one] as const),
    ...chosen.map((one) => [one.name, one] as const),
  ]);
}

/** The results of the first tab. Doubts about the data come first, since they bear on all the rest. */
export function fileResults(
  finished: Finished,
  { order, chosen, asked }: Enquiry,
  surroundings: Surroundings,
): Results {
  const { outputs, analysed, warnings } = finished;
  const { data, analysis } = order.settings;
  const element = reportOf(outputs, ...savings(finished, order.file, surroundings));
  const unread = chosen.length > 1 && data.column === 'all' ? surroundings.unread : [];
  element.prepend(...box('warnings', 'Check the data', [...unread, ...warnings.slice(0, MOST_WARNINGS)]));
  offerAdvice(element, offerOf(textOf(outputs, SPEC_NAME), surroundings));
  const previews = byRunName(chosen);
  const names = analysed.map(({ name }) => name).filter((name) => previews.has(name));
  if (chosen.length > 1)
    linkSeriesRows(element, names, (name) => surroundings.openSeries(previews.get(name) as Preview, name));
  const isCoded = !data.transform && data.transformCodes !== false && chosen.some(({ code }) => code !== undefined);
  // Of series together, a run lists each transform once, however often it was applied.
  const told = analysed.map((one) => ({ ...one, transform: data.transform ?? one.transform }));
  return { element, asked, subject: subjectOf(nameOf(chosen, analysis === TOGETHER), told, isCoded) };
}
