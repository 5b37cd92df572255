export type { CheckOptions, CheckReport, CheckResult, CheckSetting } from './report.ts';
export { checkContributions } from './contributions.ts';
