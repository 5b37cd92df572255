import type { Preview, Survey } from '../protocol/messages.ts';
import { allowTogether, question, suitControlsTo, TOGETHER } from './controls.ts';
import { byId } from './dom.ts';
import { hasChoice } from './selection.ts';
import { nameOf } from './subject.ts';

/** How far the first tab has come. Which of its parts are shown follows from that, in the style sheet. */
export type Step = 'start' | 'refused' | 'reading' | 'choosing' | 'analysing';

export function currentStep(): Step {
  return byId('file-tab').dataset.step as Step;
}

/** `subject` is that of the results in sight, if there are any. */
export function showStep(step: Step, survey: Survey | undefined, chosen: readonly Preview[], subject?: string): void {
  const isAnalysing = step === 'analysing';
  byId('file-tab').dataset.step = step;
  byId('other-series').hidden = !isAnalysing || !survey || !hasChoice(survey);
  byId('other-series').textContent = chosen.length > 1 ? 'Other series' : 'Another series';
  byId('series-name').textContent = isAnalysing ? (subject ?? nameOf(chosen, question() === TOGETHER)) : '';
  allowTogether(!survey || survey.series.length > 1);
  if (isAnalysing) suitControlsTo(chosen);
}
