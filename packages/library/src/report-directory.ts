import { join } from 'node:path';

export function writeReport(directory: string): Promise<string> {
  return Promise.resolve(join(directory, 'report.html'));
}
