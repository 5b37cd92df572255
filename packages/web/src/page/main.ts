import { attend, byId } from './dom.ts';
import { FileTab } from './file-tab.ts';
import { listIds } from './id-list.ts';
import { receiveFiles } from './incoming.ts';
import { OpenFiles } from './open-files.ts';
import { textFile } from './results.ts';
import { SpecTab } from './spec-tab.ts';
import { FILE_TAB, showTab, SPEC_TAB, startTabs } from './tabs.ts';

// Joins the parts of the page.

const NILE = textFile('nile.csv', byId('nile').textContent);

const fileTab: FileTab = new FileTab((text, fix) => {
  showTab(SPEC_TAB);
  attend(byId('spec-tab'));
  scrollTo(0, 0);
  specTab.open(text, fix);
});
const files: OpenFiles = new OpenFiles(fileTab);
const specTab: SpecTab = new SpecTab(
  (text) => [...files.filesFor(text), NILE],
  () => fileTab.data,
);

startTabs();
listIds();
receiveFiles({
  data(file, isOnDisk) {
    showTab(FILE_TAB);
    files.open(file, isOnDisk);
  },
  spec(text, name) {
    showTab(SPEC_TAB);
    specTab.editor.replace(text, name);
  },
  refuse(name, reason) {
    showTab(FILE_TAB);
    files.refuse(name, reason);
  },
});
byId('try-nile').onclick = () => files.open(NILE, false);
// On a narrow screen the controls would push the answer out of sight.
byId<HTMLDetailsElement>('settings').open = matchMedia('(min-width: 761px)').matches;
