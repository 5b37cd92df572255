import type { Outcome } from './task-runner.ts';

// Outcomes travel and are stored as JSON text, so a fresh one and a stored one are the same to the last bit.

const ARRAY_KEY = 'float64';

function packArray(_: string, value: unknown): unknown {
  return value instanceof Float64Array
    ? { [ARRAY_KEY]: Buffer.from(value.buffer, value.byteOffset, value.byteLength).toString('base64') }
    : value;
}

function unpackArray(_: string, value: unknown): unknown {
  const packed = (value as Record<string, unknown> | null)?.[ARRAY_KEY];
  return typeof packed === 'string' ? new Float64Array(new Uint8Array(Buffer.from(packed, 'base64')).buffer) : value;
}

/** A replacer or reviver makes JSON several times slower, and the outcomes of cheap tasks need neither. */
export function encodeOutcomes(outcomes: readonly Outcome[]): string {
  return outcomes.some(({ fit, backtest }) => fit?.draws ?? backtest)
    ? JSON.stringify(outcomes, packArray)
    : JSON.stringify(outcomes);
}

export function decode<Decoded>(text: string): Decoded {
  return text.includes(`{"${ARRAY_KEY}":`) ? JSON.parse(text, unpackArray) : JSON.parse(text);
}
