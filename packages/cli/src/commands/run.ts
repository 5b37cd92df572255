import { toJson } from '@hurstlab/harness';
import { reportPath, runSpec } from '@hurstlab/library';
import { problemLines, resultText } from '@hurstlab/report';
import { EXIT } from '../exit-codes.ts';
import { ProgressBar } from '../progress-bar.ts';

export interface RunFlags {
  readonly out?: string;
  readonly jobs?: number;
  readonly set?: string[];
  readonly json?: boolean;
}

export async function runCommand(spec: string, { json, ...options }: RunFlags): Promise<void> {
  const bar = new ProgressBar(process.stderr);
  const { result, fruitless } = await runSpec(
    spec,
    {
      ...options,
      onProgress: (progress) => bar.update(progress),
    },
    { keepThreadFree: true },
  ).finally(() => bar.clear());
  process.stdout.write(json ? toJson(result) : resultText(result));
  for (const line of problemLines(result)) console.error(line);
  if (fruitless.length > 0) process.exitCode = EXIT.noResult;
  else if (options.out)
    console.error(`\nThe results are in ${options.out}, and the report is ${reportPath(options.out)}`);
}
