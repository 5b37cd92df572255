// Release 0.2.0 offered a function to paste into Python and one for R. Users' scripts still hold them.
import { spawnSync } from 'node:child_process';
import { chmodSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { analyse } from '@hurstlab/node';
import { expect, it } from 'vitest';
import { CLI, example, folder } from '../support/cli.ts';
import { noR, pythonWithPandas, ROOT } from '../support/outside.ts';
import { nile } from '../support/series.ts';

const python = pythonWithPandas();
const IN_PYTHON = `import pandas as pd
print(hurstlab_fit(pd.read_csv("nile.csv", index_col="year"), "level")["verdicts"][0]["d"]["estimate"])`;
const IN_R = 'cat(hurstlab_fit(read.csv("nile.csv"), "level", time = "year")$verdicts$d$estimate)';

for (const [file, program, use, isAbsent] of [
  ['hurstlab_fit.py', python ?? 'python3', IN_PYTHON, !process.env.CI && !python],
  ['hurstlab_fit.R', 'Rscript', IN_R, noR()],
] as const)
  it.skipIf(isAbsent)(`${file} still gets the verdict`, async () => {
    const { path } = folder({
      hurstlab: `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
      code: `${readFileSync(join(ROOT, 'test/fixtures/release-0.2.0/examples/languages', file), 'utf8')}\n${use}\n`,
      'nile.csv': readFileSync(example('data/nile.csv'), 'utf8'),
    });
    chmodSync(path('hurstlab'), 0o755);
    const env = { ...process.env, PATH: path('.') + delimiter + process.env.PATH };
    const { stdout, stderr } = spawnSync(program, ['code'], { cwd: path('.'), encoding: 'utf8', env });
    expect(Number(stdout), stderr).toBeCloseTo((await analyse(nile)).d.estimate, 2);
  });
