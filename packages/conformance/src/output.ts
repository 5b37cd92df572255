import { checkBlocks, type Fit, type FollowUpOutcome } from '@hurstlab/core';
import { demand } from './checking.ts';

/** `example` is the name of a parameter, for the message. */
export function requireEstimates(fit: Pick<Fit, 'parameters'>, example: string): void {
  const estimates = Object.entries(fit?.parameters ?? {});
  demand(estimates.length > 0, `it returned no parameters. Return { parameters: { ${example}: { estimate } } }.`);
  for (const [name, found] of estimates) {
    for (const [field, value] of Object.entries({ ...found, estimate: found?.estimate ?? NaN }))
      demand(typeof value !== 'number' || Number.isFinite(value), `it gave ${value} as the ${field} of ${name}.`);
  }
}

/** A run would leave out a block or a warning that it cannot show. */
export function requireShowable({ blocks, warnings = [] }: FollowUpOutcome, who: string): void {
  const faults = checkBlocks(blocks, who).warnings;
  demand(faults.length === 0, faults.map(({ message }) => message).join(' '));
  demand(
    Array.isArray(warnings) && warnings.every((warning) => warning?.code && warning.message),
    'its warnings must be a list of { code, message }.',
  );
}
