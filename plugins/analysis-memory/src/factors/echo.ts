import { evenly } from '../rivals/dynamics.ts';
import { gainOf, type Factor } from './factor.ts';

/** A seasonal AR(1) or MA(1). It has a root at the origin too, which is kept short enough for the record to see it end. */
export function echo(lag: number, kind: 'ar' | 'ma', isSeason: boolean): Factor {
  return {
    kind: 'echo',
    lag,
    message: `Each shock has an echo ${lag} rows later, which could pass for memory and was allowed for.`,
    odds: kind === 'ar' ? 0.1 : 0.03,
    start: [0],
    gainAt([share], n) {
      // A stronger MA term is a moving sum in disguise.
      const most = kind === 'ma' ? 0.7 : Math.min(0.95, Math.max(0.6, 1 - (6 * lag) / n));
      // Adjusting a season can leave a negative echo. Nothing else is likely to.
      const coefficient = evenly(isSeason ? -most : 0, most, share);
      return kind === 'ar' ? (_, cos) => 1 / gainOf(-coefficient, cos) : (_, cos) => gainOf(coefficient, cos);
    },
    termsAt: () => ({ seasonal: { period: lag, p: Number(kind === 'ar'), q: Number(kind === 'ma') } }),
  };
}
