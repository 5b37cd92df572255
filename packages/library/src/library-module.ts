import { SERVICES, type FileText, type Outputs } from '@hurstlab/harness';
import { csvFiles, generatedCsv, longTables, reportHtml } from '@hurstlab/report';
import { ContainerModule } from 'inversify';
import { BUILT_INS, RELEASE } from './built-ins.ts';

export const REPORT_FILES = { page: 'report.html', data: 'report-data.json' } as const;

const tablesAndReport: Outputs = {
  async filesOf(run, spec, scratch) {
    const { result, timings, reportData } = run;
    const stored = JSON.stringify(reportData);
    // From the stored text, so that the page is the same when it is made again.
    const page = await reportHtml({ result, timings, spec, data: JSON.parse(stored) });
    return new Map<string, FileText>([
      ...csvFiles(result, run.draws),
      ...longTables(run),
      ...(run.generated.length > 0 ? [['generated.csv', generatedCsv(run, scratch, true)] as const] : []),
      [REPORT_FILES.data, `${stored}\n`],
      [REPORT_FILES.page, page],
    ]);
  },
};

/** What is the same on every platform: the built-ins, the defaults, and the files that a run writes. */
export const libraryModule: ContainerModule = new ContainerModule(({ bind }) => {
  for (const plugin of BUILT_INS) bind(SERVICES.builtIn).toConstantValue(plugin);
  bind(SERVICES.release).toConstantValue(RELEASE);
  bind(SERVICES.outputs).toConstantValue(tablesAndReport);
});
