import { InputError, suggest } from '@hurstlab/core';
import { LARGEST_FILE, startsWith, tooLargeUnpacked, unlessDamaged, viewOf, type Libraries } from './byte-source.ts';
import { quote, type Reading } from './reading.ts';
import { isUtf8 } from './text.ts';
import { inflated, requireCrc } from './unpack.ts';

// The records are those of PKWARE's APPNOTE, section 4.3. fflate's own reader decodes a member to its end, whatever its stated size.

export interface Member {
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  read(): Uint8Array;
}

const [STORED, DEFLATED] = [0, 8];
/** In place of a number that stands in a ZIP64 field. */
const WIDE = 0xffffffff;
const LONGEST_COMMENT = 0xffff;
const ZIP64_FIELD = 1;
const ENCRYPTED_FLAG = 1;

// Where the fields of each record lie, and the length of its fixed part.
const END = { directory: 16, length: 22 };
const ENTRY = {
  flags: 8,
  method: 10,
  crc: 16,
  packedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  header: 42,
  length: 46,
};
const HEADER = { nameLength: 26, extraLength: 28, length: 30 };

/** The upper half of code page 437, in which zip files keep a name that is not in UTF-8. */
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';

/** With composed accents, as they are typed. A Mac stores them decomposed. */
function decodedName(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes).normalize();
  return Array.from(bytes, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
}

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, 'PK\x03\x04') || startsWith(bytes, 'PK\x05\x06');
}

function directoryStart(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let end = bytes.length - END.length;
  while (!startsWith(bytes, 'PK\x05\x06', end))
    if (--end < Math.max(0, bytes.length - END.length - LONGEST_COMMENT)) throw new Error('no directory');
  const start = view.getUint32(end + END.directory, true);
  if (start < WIDE) return start;
  // A locator just before the end record points to its ZIP64 form.
  const wideEnd = Number(view.getBigUint64(end - 12, true));
  return Number(view.getBigUint64(wideEnd + 48, true));
}

/** The size, packed size and header's place of the entry at `at`. Its ZIP64 field holds the wide ones, in that order. */
function extentOf(view: DataView, at: number): number[] {
  const numbers = [ENTRY.size, ENTRY.packedSize, ENTRY.header].map((offset) => view.getUint32(at + offset, true));
  if (!numbers.includes(WIDE)) return numbers;
  // An extra field is two bytes of kind, two of length, and its data.
  let field = at + ENTRY.length + view.getUint16(at + ENTRY.nameLength, true);
  while (view.getUint16(field, true) !== ZIP64_FIELD) field += 4 + view.getUint16(field + 2, true);
  let taken = 0;
  return numbers.map((number) => (number < WIDE ? number : Number(view.getBigUint64(field + 4 + 8 * taken++, true))));
}

export function membersOf(bytes: Uint8Array, { Inflate }: Libraries['archive'], source: string): Member[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const memberAt = (at: number): Member => {
    const nameBytes = bytes.subarray(at + ENTRY.length, at + ENTRY.length + short(at + ENTRY.nameLength));
    const name = decodedName(nameBytes).replace(/\p{Cc}/gu, ' ');
    const [size, packedSize, header] = extentOf(view, at);
    const read = (): Uint8Array => {
      const method = short(at + ENTRY.method);
      if (short(at + ENTRY.flags) & ENCRYPTED_FLAG)
        throw new InputError(`${source} is protected by a password. Unpack it first.`);
      if (method !== STORED && method !== DEFLATED)
        throw new InputError(`${source} is packed by an unusual method. Unpack it first.`);
      if (size > LARGEST_FILE) throw tooLargeUnpacked(source);
      const start = header + HEADER.length + short(header + HEADER.nameLength) + short(header + HEADER.extraLength);
      const packed = bytes.subarray(start, start + packedSize);
      const content = method === STORED ? packed : inflated(packed, (take) => new Inflate(take), size);
      if (content?.length !== size) throw new Error('wrong size');
      requireCrc(content, view.getUint32(at + ENTRY.crc, true));
      return content;
    };
    return { name, size, read: () => unlessDamaged(source, 'zip file or workbook', read) };
  };
  const entryLength = (at: number): number =>
    ENTRY.length + short(at + ENTRY.nameLength) + short(at + ENTRY.extraLength) + short(at + ENTRY.commentLength);
  return unlessDamaged(source, 'zip file or workbook', () => {
    const members: Member[] = [];
    for (let at = directoryStart(bytes); startsWith(bytes, 'PK\x01\x02', at); at += entryLength(at))
      members.push(memberAt(at));
    return members;
  });
}

const LITTER = /\/$|(^|\/)(__MACOSX\/|\.[^./]|thumbs\.db$|desktop\.ini$)/i;
const PROSE = /(^|\/)(read[-_ ]?me|licen[cs]e|copying|citation)[^/]*$|\.(pdf|html?|md|rtf|docx?|xml|png|jpe?g)$/i;

/** The one that `member` names, or the only one that can be a table. */
export function chooseMember(members: readonly Member[], reading: Reading): Member {
  const files = members.filter(({ name }) => !LITTER.test(name));
  const names = files.map(({ name }) => name);
  const wanted = reading.use('member')?.toString().normalize();
  if (wanted !== undefined) {
    const byBase = files.filter(({ name }) => name.endsWith(`/${wanted}`));
    const chosen = files[names.indexOf(wanted)] ?? (byBase.length === 1 ? byBase[0] : files[Number(wanted) - 1]);
    if (!chosen) throw new InputError(`${reading.source} holds no file ${quote(wanted)}. ${suggest(wanted, names)}`);
    return chosen;
  }
  const tables = files.filter(({ name }) => !PROSE.test(name));
  if (tables.length === 0)
    throw new InputError(
      `${reading.source} is a zip file that holds no table. Give the data as CSV, JSON, Parquet or a workbook.`,
    );
  const choices = tables.map(({ name }) => name);
  if (tables.length > 1)
    throw reading.question(
      `${reading.source} holds ${tables.length} files`,
      `, so say which with ${reading.option('member')}. ${suggest('', choices)}`,
      'member',
      choices,
    );
  if (files.length > 1)
    reading.note(`${quote(tables[0].name)} was read, as the only table in the zip file. ${reading.toChange('member')}`);
  return tables[0];
}
