import { simulate } from '@hurstlab/library';
import { digits, fitter, PROCESS, type Row } from '../measure.ts';

export default async function* (): AsyncGenerator<Row> {
  for (const n of [1000, 10_000]) {
    const values = simulate({ ...PROCESS, n });
    for (const [use, thin] of [
      ['mcmc', 1],
      ['mcmc-simultaneous', 2],
      ['mcmc-filtered', 2],
      ['mcmc-conditional', 2],
    ]) {
      const began = performance.now();
      const { essBulk } = (await fitter({ use, chains: 2, thin, evidence: false }, PROCESS.model)(values)).parameters.d;
      const seconds = (performance.now() - began) / 1000;
      yield {
        what: `${use}, effective draws of d a second, n = ${n}`,
        measured: `${digits(essBulk / seconds)} (${Math.round(essBulk)} in ${digits(seconds)} s)`,
      };
    }
  }
}
