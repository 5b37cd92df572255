import { readSeries } from '@hurstlab/tables';
import { readOptionsOf } from '../read-flags.ts';

export function inspectCommand(file: string, flags: Record<string, unknown>): void {
  for (const { name, values } of readSeries(file, readOptionsOf(flags))) console.log(name, values.length);
}
