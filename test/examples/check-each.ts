import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { noShared } from '../support/outside.ts';
import { lacksData } from './reduce.ts';

/** Runs a check on each spec, prints the count, and sets the exit code. Only the want of `../shared` excuses one. */
export async function checkEach(
  title: string,
  folder: string,
  names: string[],
  check: (name: string, scratch: string) => Promise<void>,
) {
  const scratch = mkdtempSync(join(tmpdir(), 'hurstlab-examples-'));
  let [passed, skipped, failed] = [0, 0, 0];
  for (const name of names) {
    if (noShared && lacksData(join(folder, name))) {
      skipped++;
      console.log(`${name}: skipped, since its data are in ../shared`);
      continue;
    }
    try {
      await check(name, scratch);
      passed++;
    } catch (error) {
      failed++;
      console.error(`${name}: ${error.message}`);
    }
  }
  rmSync(scratch, { recursive: true });
  console.log(`${title}: ${passed} passed, ${skipped} skipped, ${failed} failed`);
  if (failed > 0 || passed === 0) process.exitCode = 1;
}
