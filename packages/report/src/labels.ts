import { formatValue, isMemoryAtOrigin, rolesFor, type Warning } from '@hurstlab/core';
import type { FitResult, Leader, Scenario, TestResult, VerdictResult } from '@hurstlab/harness';
import { distinct } from './lists.ts';

// What the terminal, the CSV files and the page call things.

/** "d = 0.1, n = 500": each path is cut to its last key, or to as many as tell it from the others. */
export function formatScenario(scenario: Scenario): string {
  const paths = Object.keys(scenario).map((path) => path.split('.'));
  const labels = paths.map((path) => {
    const tail = (keys: readonly string[], length: number): string => keys.slice(-length).join('.');
    let length = /^\d+$/.test(tail(path, 1)) ? 2 : 1;
    while (length < path.length && paths.some((other) => other !== path && tail(other, length) === tail(path, length)))
      length++;
    return tail(path, length);
  });
  return Object.values(scenario)
    .map((value, i) => `${labels[i]} = ${formatValue(value)}`)
    .join(', ');
}

/** "name (d = 0.1)", or the name alone. */
export function withScenario(name: string, scenario: Scenario): string {
  return Object.keys(scenario).length > 0 ? `${name} (${formatScenario(scenario)})` : name;
}

/** Splits a row's scenario into what was simulated and what its method varied. */
function splitScenario(scenario: Scenario): { simulated: Scenario; varied: Scenario } {
  const part = (isMethod: boolean): Scenario =>
    Object.fromEntries(
      Object.entries(scenario).filter(([path]) => ['methods', 'joint'].includes(path.split('.')[0]) === isMethod),
    );
  return { simulated: part(false), varied: part(true) };
}

/** A method with its whole scenario. */
export function fitLabel({ method, scenario }: Pick<FitResult, 'method' | 'scenario'>): string {
  return withScenario(method, scenario);
}

/** What was simulated, without what the method varied. */
export function scenarioLabel({ scenario }: { scenario: Scenario }): string {
  return formatScenario(splitScenario(scenario).simulated);
}

/** A method with what it varied, without what was simulated. */
export function methodLabel({ method, scenario }: { method: string; scenario: Scenario }): string {
  return withScenario(method, splitScenario(scenario).varied);
}

export function rivalLabel({ rival, rivalScenario = {} }: Leader): string {
  return withScenario(rival, rivalScenario);
}

export function leadInWords({ isClear }: Leader): string {
  return isClear ? 'beyond Monte Carlo error' : 'within Monte Carlo error';
}

export function testLabel({ test, options }: Pick<TestResult, 'test' | 'options'>): string {
  return formatValue({ use: test, ...options });
}

export function warningCodes({ warnings }: { warnings: readonly Warning[] }): string {
  return warnings.map(({ code }) => code).join(' ');
}

/** What a fit calls d, if it has it. A result that states no roles goes by the name. */
export function memoryName({ parameters, roles }: Pick<FitResult, 'parameters' | 'roles'>): string | undefined {
  return Object.entries(roles ?? rolesFor(parameters)).find(([, role]) => isMemoryAtOrigin(role))?.[0];
}

export function findingKinds({ findings = [] }: Pick<VerdictResult, 'findings'>, between: string = ' '): string {
  return distinct(findings.map(({ kind }) => kind)).join(between);
}
