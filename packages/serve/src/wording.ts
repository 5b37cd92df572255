import { detailOf, faultsOf, firstLineOf, InputError, type Fix, type Path, type Warning } from '@hurstlab/core';
import type { Result, VerdictResult } from '@hurstlab/harness';
import { AS_KEYS, type Wording } from '@hurstlab/readers';
import { cautionsOf, IN_A_SPEC } from '@hurstlab/report';
import { argumentName, argumentsText, assignmentText, callText, placeText, type Language } from './languages.ts';
import type { Arguments, Caution, Failure } from './messages.ts';
import { argumentsOf } from './signatures.ts';

// Errors and warnings in the terms of the caller's language: they name its arguments, and give fixes that can be typed.

/** The names that the user typed, by the library's. */
export type Aliases = Readonly<Record<string, string>>;

/** A schema's message begins with the key at fault, which the place then stands for. */
function ledBy(language: Language, path: Path, message: string, alias?: string): string {
  const subject = `"${path.at(-1)}" must`;
  return (
    (alias ?? placeText(language, path)) +
    (message.startsWith(subject) ? ` must${message.slice(subject.length)}` : `: ${message}`)
  );
}

function faultText(fault: InputError, call: string, language: Language, aliases: Aliases): string {
  const { path, message } = fault;
  const { bare, line, forbidden } = detailOf(fault);
  if (forbidden)
    return `${forbidden}, which ${argumentsText(language, { outsideCode: false })} forbids. Remove that, or read it and drop the argument.`;
  // A fault in a spec's file has its line, and one in any other spec its path.
  if (bare !== undefined) return line === undefined ? ledBy(language, ['spec', ...path], bare) : message;
  return path[0] in argumentsOf(call) ? ledBy(language, path, message, aliases[path[0]]) : message;
}

export function failureOf(error: unknown, call: string, language?: Language, aliases: Aliases = {}): Failure {
  if (!(error instanceof InputError)) return { kind: 'failure', message: firstLineOf(error) };
  const faults = faultsOf(error).map((fault) => ({
    message: language ? faultText(fault, call, language, aliases) : fault.message,
    path: fault.path,
  }));
  return { kind: 'input', message: faults.map(({ message }) => message).join('\n'), faults };
}

/** The arguments that make one of the library's fixes. An empty path stands for several, and so does a forecast. */
function argumentsFor({ path, value }: Fix): Arguments {
  return path.length === 0 || path[0] === 'forecast' ? (value as Arguments) : { [path[0]]: value };
}

/** Of a function on a series. A fix that the function has no argument for is dropped. */
export function cautionOf({ code, message, fixes }: Warning, call: string, language?: Language): Caution {
  if (!language) return { code, message, fixes };
  const usable = (fixes ?? [])
    .map(argumentsFor)
    .filter((args) => Object.keys(args).every((key) => key in argumentsOf(call)));
  const advice = usable.map((args) => argumentsText(language, args)).join('; or ');
  return { code, message: advice ? `${message} [Try ${advice}]` : message, fixes: usable };
}

/** One for each failure or warning of a run, however often it came. */
export function cautionsOfRun(result: Result, isFile: boolean, language?: Language): Caution[] {
  const advice = (fixes: readonly Fix[], speaker: Language): string | undefined =>
    isFile
      ? IN_A_SPEC(fixes)
      : `Try ${fixes.map(({ path, value }) => assignmentText(speaker, ['spec', ...path], value)).join('; or ')}`;
  return cautionsOf(result).map(({ code, text, fixes }) => ({
    code,
    message: language && fixes ? `${text} [${advice(fixes, language)}]` : text,
    fixes,
  }));
}

/** The estimator that needs no model chosen, which is what the command forecasts by. */
const FORECASTER = 'auto';

/** The last sentence of a conclusion advises a change to a spec. Here it becomes a call. */
export function withNextCall(verdict: VerdictResult, { transform }: Arguments, language?: Language): VerdictResult {
  const { next, conclusion } = verdict;
  if (!next || !language) return verdict;
  const [first] = next.fix.path;
  const name = first === 'forecast' ? first : first === 'transform' ? 'analyse' : 'fit';
  const args = { transform, ...argumentsFor(next.fix), ...(first === 'forecast' && { estimator: FORECASTER }) };
  return {
    ...verdict,
    conclusion: [...conclusion.slice(0, -1), `To ${next.purpose}: ${callText(language, name, args)}`],
  };
}

/** For the reader's notes. It gives a value as it would stand in a spec. */
export function readingWords(language?: Language): Wording {
  if (!language) return AS_KEYS;
  const typed = (value: string | number): unknown =>
    ({ true: true, false: false })[value] ?? (/^\d+$/.test(String(value)) ? Number(value) : value);
  return (key, value) =>
    value === undefined ? argumentName(language, key) : argumentsText(language, { [key]: typed(value) });
}
