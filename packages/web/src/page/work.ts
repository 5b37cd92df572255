import type { Preview, Survey, Upload } from '../protocol/messages.ts';
import type { Entries } from './controls.ts';
import type { Scene } from './stage.ts';
import { keep, recall, setAtRisk } from './storage.ts';

/** The name of data that came as text. */
export const PASTED = 'pasted.txt';

/** What the user has set for a file. */
export interface Choices {
  readonly reading: Entries;
  readonly controls: Entries;
  /** Of the series that are analysed. */
  readonly names: readonly string[];
}

/** A file, and all that has been done with it. */
export interface Work {
  readonly file: Upload;
  /** Whether the user has the data as a file. */
  readonly isOnDisk: boolean;
  choices: Choices;
  /** With the reading options that it was made by, as JSON. */
  surveyed?: { readonly survey: Survey; readonly by: string };
  readonly ticked: Set<Preview>;
  /** How the tab stood when another file took its place. */
  left?: { readonly scene: Scene; readonly question: string };
}

interface StoredFile {
  readonly name: string;
  readonly isOnDisk: boolean;
  /** A character for each byte. Absent where there was no room. */
  readonly content?: string;
}

/** Browsers store about 5 million characters for a page, and the rest of the work needs some. */
const LARGEST_STORED = 2e6;
const NO_CHOICES: Choices = { reading: {}, controls: {}, names: [] };

const keyOf = ({ name, bytes }: Upload): string => `choices ${bytes.length} ${name}`;

/** A file that was open before comes with what was set for it. */
export function workOn(file: Upload, isOnDisk: boolean): Work {
  return { file, isOnDisk, choices: recall<Choices>(keyOf(file)) ?? NO_CHOICES, ticked: new Set() };
}

export function isSameFile({ file: a }: Work, { file: b }: Work): boolean {
  return keyOf(a) === keyOf(b) && a.bytes.every((byte, k) => byte === b.bytes[k]);
}

export function keepChoices({ file, choices }: Work): void {
  const isTyped = Object.keys({ ...choices.reading, ...choices.controls }).length > 0;
  setAtRisk(keyOf(file), !keep(keyOf(file), choices) && isTyped);
}

/** Whether its bytes could be stored. */
function store({ file: { name, bytes }, isOnDisk }: Work): boolean {
  const contentOf = (): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  if (bytes.length <= LARGEST_STORED && keep('file', { name, isOnDisk, content: contentOf() })) return true;
  keep('file', { name, isOnDisk });
  return false;
}

/** `earlier` files are not stored. One that was pasted may exist nowhere else. */
export function keepFile(work: Work | undefined, earlier: readonly Work[]): void {
  const isStored = work ? store(work) : keep('file', undefined);
  const unstored = work && !isStored ? [work, ...earlier] : earlier;
  setAtRisk(
    'file',
    unstored.some(({ file }) => file.name === PASTED),
  );
}

/** The work from before a reload, or just the name of its file if that could not be stored. */
export function recallWork(): Work | string | undefined {
  const { name, isOnDisk = false, content } = recall<StoredFile>('file') ?? {};
  if (name === undefined || content === undefined) return name;
  return workOn({ name, bytes: Uint8Array.from(content, (letter) => letter.charCodeAt(0)) }, isOnDisk);
}
