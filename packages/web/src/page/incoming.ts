import { LARGEST_FILE } from '@hurstlab/readers';
import type { Upload } from '../protocol/messages.ts';
import { button, byId, make, row } from './dom.ts';
import { save, textFile } from './results.ts';
import { currentStep } from './steps.ts';
import { keep, recall, setAtRisk } from './storage.ts';
import { PASTED } from './work.ts';

// The ways in which a file comes in.

export interface Receiver {
  readonly data: (file: Upload, isOnDisk: boolean) => void;
  readonly spec: (text: string, name: string) => void;
  readonly refuse: (name: string, reason: string) => void;
}

async function openFile(file: File | undefined, { data, spec, refuse }: Receiver): Promise<void> {
  if (!file) return;
  // "-" would mean standard input, and a control character an escape.
  const name = file.name.replace(/\p{Cc}|^-$/gu, '_');
  if (file.size > LARGEST_FILE)
    return refuse(name, `It is larger than the limit of ${LARGEST_FILE / 1e6} MB. Split it.`);
  const buffer = await file.arrayBuffer().catch(() => undefined);
  if (!buffer) return refuse(name, 'The browser could not open it. If it is a folder, choose a file inside it.');
  if (/\.ya?ml$/i.test(name)) spec(new TextDecoder().decode(buffer), name);
  else data({ name, bytes: new Uint8Array(buffer) }, true);
}

function openText(text: string, { data }: Receiver): void {
  if (text.trim()) data(textFile(PASTED, text), false);
}

function receiveChosen(receiver: Receiver): void {
  const picker = byId<HTMLInputElement>('picker');
  for (const id of ['choose', 'open-spec']) byId(id).onclick = () => picker.click();
  picker.onchange = () => void openFile(picker.files?.[0], receiver).then(() => (picker.value = ''));
}

function receiveTyped(receiver: Receiver): void {
  const box = byId<HTMLTextAreaElement>('pasted');
  box.value = recall<string>('box') ?? '';
  byId<HTMLDetailsElement>('typing').open = box.value !== '';
  box.oninput = () => setAtRisk('box', !keep('box', box.value) && box.value !== '');
  byId('use-pasted').onclick = () => openText(box.value, receiver);
  byId('save-pasted').onclick = () => save(textFile(PASTED, box.value));
}

/** A paste that missed its field must not end the work under way, so beyond the start it is only offered. */
function offerPaste(what: string, open: () => void): void {
  const notice = byId('notice');
  const ignore = (): void => notice.replaceChildren();
  const accept = (): void => {
    ignore();
    open();
  };
  const words = make('span', { role: 'status' }, `You pasted ${what}.`);
  notice.replaceChildren(row(words, button('Open as data', accept), button('Ignore', ignore)));
}

function receivePasted(receiver: Receiver): void {
  document.addEventListener('paste', ({ target, clipboardData }) => {
    if ((target as Element).closest?.('input:not([type=radio], [type=checkbox]), textarea')) return;
    if (byId('file-tab').hidden || !clipboardData) return;
    // Cells copied from a spreadsheet come as text, and as a picture too.
    const text = clipboardData.getData('text/plain');
    const file = /[\t\n]/.test(text) ? undefined : clipboardData.files[0];
    if (!file && !text.trim()) return;
    const open = (): void => (file ? void openFile(file, receiver) : openText(text, receiver));
    const lines = text.trim().split('\n').length;
    if (currentStep() === 'start') open();
    else offerPaste(file?.name ?? (lines === 1 ? 'one line' : `${lines} lines`), open);
  });
}

function receiveDropped(receiver: Receiver): void {
  for (const type of ['dragover', 'dragleave', 'drop'] as const)
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      document.body.classList.toggle('dragging', type === 'dragover');
      if (type === 'drop') void openFile(event.dataTransfer.files[0], receiver);
    });
}

export function receiveFiles(receiver: Receiver): void {
  for (const receive of [receiveChosen, receiveTyped, receivePasted, receiveDropped]) receive(receiver);
}
