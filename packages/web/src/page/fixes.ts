import type { Fix } from '@hurstlab/core';
import { button, byId } from './dom.ts';

// The report words a fix for a spec. Where the first tab has a control for it, it becomes a button.

interface Setting {
  readonly control: HTMLInputElement | HTMLSelectElement;
  readonly value: string;
  /** How to set it by hand. */
  readonly action: string;
}

function settingFor({ path, value }: Fix): Setting | undefined {
  if (path.join('.') === 'forecast') {
    const { horizon } = value as { horizon: number };
    return {
      control: byId<HTMLInputElement>('horizon'),
      value: String(horizon),
      action: 'enter a number of forecast steps',
    };
  }
  if (path.join('.') !== 'data.transform') return undefined;
  const control = byId<HTMLSelectElement>('transform');
  // The menu's absolute returns are not demeaned first.
  const wanted = (value as unknown[]).join(' ').replace('log diff demean abs', 'log diff abs');
  const option = [...control.options].find((one) => one.value === wanted);
  return option && { control, value: wanted, action: `choose the transform “${option.text}”` };
}

/** `rerun` is called once a button has set its control. */
export function offerFixes(part: HTMLElement, rerun: () => void): void {
  const offer = ({ control, value }: Setting): HTMLElement =>
    button('Try it', () => {
      control.value = value;
      rerun();
    });
  for (const place of part.querySelectorAll<HTMLElement>('[data-fix]')) {
    const setting = settingFor(JSON.parse(place.dataset.fix as string));
    if (setting) place.replaceChildren(`You can ${setting.action} below. `, offer(setting));
  }
  for (const place of part.querySelectorAll<HTMLElement>('[data-next]')) {
    const { purpose, fix } = JSON.parse(place.dataset.next as string);
    const setting = settingFor(fix);
    if (setting) place.replaceChildren(`To ${purpose}, ${setting.action} below. `, offer(setting));
  }
}
