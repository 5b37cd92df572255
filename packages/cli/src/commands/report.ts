import { writeReport } from '@hurstlab/library';

export async function reportCommand(dir: string): Promise<void> {
  console.error(`The report is ${await writeReport(dir)}`);
}
