import { isRecord, suggest, type Estimate, type Fit } from '@hurstlab/core';
import { normalEstimate } from '@hurstlab/inference';

type Reply = Readonly<Record<string, unknown>>;

/** The program declined one series, and is fit to take the next. */
export class Refusal extends Error {}

const LONGEST_QUOTE = 200;

function parse(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

/** The id keeps a stray line from being taken for the next series' answer. */
export function replyTo(id: number, line: string): Reply {
  const reply = parse(line);
  const quoted = `wrote "${line.slice(0, LONGEST_QUOTE)}"`;
  if (!isRecord(reply))
    throw new Error(`${quoted}, which is not a JSON object. Write only replies to standard output, with no NaN`);
  if (reply.id !== id) throw new Error(`${quoted} in reply to request ${id}. Answer each request once, with its "id"`);
  return reply;
}

function requireKnown(fields: Reply, known: readonly string[]): void {
  const unknown = Object.keys(fields).find((field) => !known.includes(field));
  if (unknown !== undefined) throw new Error(`replied with the unknown field "${unknown}". ${suggest(unknown, known)}`);
}

function estimateOf(name: string, stated: unknown, level: number): Estimate {
  if (!isRecord(stated) || !('estimate' in stated))
    throw new Error(`gave no estimate of ${name}. Write "${name}": {"estimate": 0.3}`);
  requireKnown(stated, ['estimate', 'sd', 'lower', 'upper']);
  for (const [field, value] of Object.entries(stated))
    if (!Number.isFinite(value))
      throw new Refusal(`gave ${JSON.stringify(value)} as the ${field} of ${name}, which must be a number`);
  const found = stated as unknown as Estimate;
  const { estimate, sd, lower, upper } = found;
  if (sd !== undefined && sd < 0) throw new Refusal(`gave a negative sd for ${name}`);
  if (lower === undefined && upper === undefined) return sd === undefined ? found : normalEstimate(estimate, sd, level);
  if (lower === undefined || upper === undefined || lower > upper)
    throw new Refusal(`gave a faulty interval for ${name}. Give both "lower" and "upper", in that order of size`);
  return found;
}

const isWarning = (value: unknown): boolean =>
  isRecord(value) && typeof value.code === 'string' && typeof value.message === 'string';
const isDetail = (value: unknown): boolean => ['number', 'string', 'boolean'].includes(typeof value);

export function fitOf(reply: Reply, level: number): Fit {
  requireKnown(reply, ['id', 'error', 'parameters', 'details', 'warnings', 'blocks']);
  const { error, parameters, details, warnings = [] } = reply;
  if (error !== undefined) throw new Refusal(`reported: ${typeof error === 'string' ? error : JSON.stringify(error)}`);
  if (!isRecord(parameters) || Object.keys(parameters).length === 0)
    throw new Error('gave no parameters. Reply with "parameters": {"d": {"estimate": 0.3}}, or with "error"');
  if (!Array.isArray(warnings) || !warnings.every(isWarning))
    throw new Error('gave faulty warnings. Write a list of {"code": "…", "message": "…"}');
  if (details !== undefined && !(isRecord(details) && Object.values(details).every(isDetail)))
    throw new Error('gave faulty details. Write an object of numbers, strings and booleans');
  // The run checks them, as it does any estimator's.
  const blocks = reply.blocks as Fit['blocks'];
  const estimates = Object.entries(parameters).map(([name, stated]) => [name, estimateOf(name, stated, level)]);
  return { parameters: Object.fromEntries(estimates), details: details as Fit['details'], warnings, blocks };
}
