import { shellWord, type Verdict } from '@hurstlab/core';
import { UNIT_ROOT_FROM } from './evidence/average.ts';
import { isLogarithm } from './features/scale.ts';
import type { Judgement } from './judge.ts';

export type Step = NonNullable<Verdict['next']>;

const POSTERIOR_MODEL = { use: 'rj-arfima', differences: 1 };
const AS_WRITTEN = `{use: ${POSTERIOR_MODEL.use}, differences: ${POSTERIOR_MODEL.differences}}`;

export const FORECAST: Step = { purpose: 'forecast it', remedy: { forecast: { horizon: 12 } } };

const transforming = (purpose: string, add: readonly string[]): Step => ({ purpose, remedy: { transform: { add } } });

export function nextStep({ memory, d, findings, model: { scale } }: Judgement): Step {
  const wantsLogs = isLogarithm(scale);
  const logs = wantsLogs ? ['log'] : [];
  if (d.estimate >= UNIT_ROOT_FROM)
    return transforming(`ask about its ${wantsLogs ? 'relative ' : ''}changes`, [...logs, 'diff']);
  if (findings.some(({ kind }) => kind === 'volatility'))
    return transforming('measure the memory of its volatility', ['demean', 'abs']);
  if (memory === 'unclear')
    return { purpose: 'see the whole posterior of d, with a constant mean', remedy: { model: POSTERIOR_MODEL } };
  return FORECAST;
}

/** As a change to the `command` that asked, or else to the spec. */
export function stepInWords(
  { purpose, remedy: { transform, forecast } }: Step,
  command: readonly string[] | undefined,
): string {
  const added = transform?.add;
  if (!command) {
    const inSpec = forecast ? `forecast: { horizon: ${forecast.horizon} }` : `a method with model: ${AS_WRITTEN}`;
    return `To ${purpose}, add ${added ? `${added.join(' and ')} to data.transform` : `${inSpec} to the spec`}.`;
  }
  const words = [...command];
  const at = words.indexOf('--transform') + 1;
  if (added && at > 0) words[at] = [words[at], ...added].join();
  else if (added) words.push('--transform', added.join());
  else words.push(...(forecast ? ['--horizon', String(forecast.horizon)] : ['--model', AS_WRITTEN]));
  return `To ${purpose}: ${words.map(shellWord).join(' ')}`;
}
