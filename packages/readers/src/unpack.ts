import { LARGEST_FILE, tooLargeUnpacked, unlessDamaged, viewOf, type Libraries } from './byte-source.ts';
import { indices } from './grid.ts';

/** Deflate expands at most a thousandfold, so a slice never gives more than 4 MB at once. */
const SLICE = 1 << 12;
/** Beyond this the bytes are first only counted, so that a file that passes the limit is refused in little memory. */
const HELD_ON_TRUST = 32e6;

/** Those of an empty member, with which bgzip ends a file. */
const MOST_ENDING_ZEROS = 9;

let crcTable: Int32Array | undefined;

/** The CRC-32 of ISO 3309, which gzip and zip both keep and fflate does not check. */
function crcOf(bytes: Uint8Array): number {
  const table = (crcTable ??= new Int32Array(256).map((_, byte) => {
    for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
    return byte;
  }));
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

export function requireCrc(bytes: Uint8Array, crc: number): void {
  if (crcOf(bytes) !== crc) throw new Error('wrong checksum');
}

/** Opens a decompressor that hands its output to `take`. */
type Decompressor = (take: (chunk: Uint8Array) => void) => { push(slice: Uint8Array, isLast: boolean): void };

/** Counts what really comes out, since a stated size may be false. Undefined if that is more than `most` bytes. */
export function inflated(bytes: Uint8Array, open: Decompressor, most: number): Uint8Array | undefined {
  const pass = (keep: (chunk: Uint8Array, at: number) => void): number => {
    let size = 0;
    const stream = open((chunk) => {
      keep(chunk, size);
      size += chunk.length;
    });
    for (let start = 0; start < bytes.length && size <= most; start += SLICE)
      stream.push(bytes.subarray(start, start + SLICE), start + SLICE >= bytes.length);
    return size;
  };
  const held: [Uint8Array, number][] = [];
  const size = pass((chunk, at) => at < HELD_ON_TRUST && held.push([chunk, at]));
  if (size > most) return undefined;
  const whole = new Uint8Array(size);
  if (size > HELD_ON_TRUST) pass((chunk, at) => whole.set(chunk, at));
  else for (const [chunk, at] of held) whole.set(chunk, at);
  return whole;
}

export function gunzip(bytes: Uint8Array, { Gunzip }: Libraries['archive'], source: string): Uint8Array {
  return unlessDamaged(source, 'gzip file', () => {
    // Zeros may pad the file to a block. Its own end may be zeros too, but the decoder overlooks three bytes at most.
    const filled = bytes.findLastIndex(Boolean) + 1;
    // Members may follow one another, and each ends with its checksum and its size.
    const ends = new Set<number>();
    const whole = inflated(
      bytes.subarray(0, filled + 3),
      (take) => Object.assign(new Gunzip(take), { onmember: (offset: number) => ends.add(offset) }),
      LARGEST_FILE,
    );
    if (!whole) throw tooLargeUnpacked(source);
    const wordBefore = (end: number): number => viewOf(bytes).getUint32(end - 4, true);
    let start = 0;
    for (const end of ends) requireCrc(whole.subarray(start, (start += wordBefore(end))), wordBefore(end - 4));
    const crc = crcOf(whole.subarray(start));
    const isEnd = (end: number): boolean =>
      end <= bytes.length && wordBefore(end) === whole.length - start && wordBefore(end - 4) === crc;
    if (!indices(MOST_ENDING_ZEROS + 1).some((zeros) => isEnd(filled + zeros)))
      throw new Error('wrong checksum or size');
    return whole;
  });
}
