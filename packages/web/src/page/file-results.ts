import type { Fix } from '@hurstlab/core';
import { SPEC_NAME, type Finished, type Upload } from '../protocol/messages.ts';
import { inASpec, offerAdvice } from './advice.ts';
import { controlFor } from './controls.ts';
import { box, button, make } from './dom.ts';
import { downloads, reportOf, save, textOf } from './results.ts';

const MOST_WARNINGS = 3;

/** Opens a spec in the other tab, and runs it if there is a fix to apply first. */
export type OpenSpec = (text: string, fix?: Fix) => void;

interface Surroundings {
  readonly file: Upload;
  /** Whether the user has the data as a file, which the spec needs. */
  readonly isOnDisk: boolean;
  /** The faults of columns that were asked for. */
  readonly unread: readonly (Node | string)[];
  readonly update: () => void;
  readonly openSpec: OpenSpec;
}

/** The results of the first tab. Doubts about the data come first, since they bear on all the rest. */
export function fileResults({ outputs, warnings }: Finished, surroundings: Surroundings): HTMLElement {
  const { file, isOnDisk, unread, update, openSpec } = surroundings;
  const spec = textOf(outputs, SPEC_NAME);
  const results = reportOf(
    outputs,
    downloads(
      outputs,
      'Spec',
      ...(isOnDisk ? [] : [button('Data', () => save(file))]),
      button('Edit as a spec', () => openSpec(spec)),
    ),
    make(
      'p',
      { className: 'quiet' },
      `To repeat this on the command line, keep the spec beside ${file.name} and run `,
      make('code', {}, `hurstlab run ${SPEC_NAME}`),
      '.',
    ),
  );
  results.prepend(...box('warnings', 'Check the data', [...unread, ...warnings.slice(0, MOST_WARNINGS)]));
  offerAdvice(results, (fix) => {
    const control = controlFor(fix);
    if (!control) return inASpec(fix, 'Try it in a spec', () => openSpec(spec, fix));
    const apply = (): void => {
      control.set();
      update();
    };
    return [button(control.label, apply)];
  });
  return results;
}
