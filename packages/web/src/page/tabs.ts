import { byId } from './dom.ts';
import { keep, recall } from './storage.ts';

export const [FILE_TAB, SPEC_TAB] = [0, 1];

const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')];

export function showTab(shown: number): void {
  tabs.forEach((tab, k) => {
    Object.assign(tab, { ariaSelected: String(k === shown), tabIndex: k === shown ? 0 : -1 });
    byId(tab.getAttribute('aria-controls') as string).hidden = k !== shown;
  });
  keep('tab', shown);
}

export function startTabs(): void {
  tabs.forEach((tab, k) => {
    tab.onclick = () => showTab(k);
    tab.onkeydown = ({ key }) => {
      if (key !== 'ArrowLeft' && key !== 'ArrowRight') return;
      showTab(1 - k);
      tabs[1 - k].focus();
    };
  });
  showTab(recall('tab') === SPEC_TAB ? SPEC_TAB : FILE_TAB);
}
