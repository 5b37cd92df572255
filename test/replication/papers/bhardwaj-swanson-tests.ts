import { plusMinus, published, runPaper, table, type Replication } from '../replication.ts';

/** The AR coefficient, or the probability of staying in a regime. */
const PERSISTENCE = { AR1: 0.25, AR2: 0.5, AR3: 0.75, AR4: 0.95, REG1: 0.95, REG2: 0.99, REG3: 0.995 };
const TOLERANCE = 0.1;

function figures({ rejections, study }, isWanted: (scenario) => boolean = () => true) {
  const [lhm, rr] = ['lhm', 'rescaled-range'].map((test) =>
    rejections.find((row) => row.test === test && isWanted(row.scenario)),
  );
  const d = study.find((row) => row.parameter === 'd' && isWanted(row.scenario));
  return { lhm, rr, d };
}

export default {
  title: 'Bhardwaj and Swanson: spurious long memory (Tables 5 and 7)',
  async run() {
    const ar = await runPaper('bhardwaj-swanson-ar');
    const regimes = await runPaper('bhardwaj-swanson-regimes');
    const cells = published('bhardwaj-swanson-tests').map((paper) => {
      const persistenceOf = (scenario) => scenario['simulate.parameters.phi1'] ?? scenario['simulate.parameters'].p00;
      const isWanted = (scenario) =>
        scenario['simulate.n'] === paper.n && persistenceOf(scenario) === PERSISTENCE[paper.model];
      return { paper, ...figures(paper.model.startsWith('AR') ? ar : regimes, isWanted) };
    });
    const gaps = cells.flatMap(({ paper, lhm, rr }) => [Math.abs(lhm.rate - paper.lhm), Math.abs(rr.rate - paper.rr)]);
    const rarer = figures(
      await runPaper('bhardwaj-swanson-regimes', {
        set: { 'simulate.n': 2000, 'simulate.parameters': { p00: 0.999, p11: 0.999, separation: 2 } },
      }),
    );
    const rate = (row) => plusMinus(row.rate, row.rateMcse);
    return [
      "Rejection rates at 5% and the mean rescaled-range estimate of d, from `bhardwaj-swanson-ar.yaml` and `bhardwaj-swanson-regimes.yaml`. The paper's rates come from 500 series, so their own errors reach 0.022.",
      table(
        ['Model', 'n', 'LHM', 'Paper', 'RR', 'Paper', 'Mean d', 'Paper'],
        cells.map(({ paper, lhm, rr, d }) => [
          paper.model,
          paper.n,
          rate(lhm),
          paper.lhm.toFixed(2),
          rate(rr),
          paper.rr.toFixed(2),
          d.mean.toFixed(3),
          paper.d.toFixed(2),
        ]),
      ),
      `${gaps.filter((gap) => gap <= TOLERANCE).length} of ${gaps.length} rates are within ${TOLERANCE} of the paper's; the largest gap is ${Math.max(...gaps).toFixed(2)}.`,
      `At n = 2000 the paper's REG3 rejects less often than its REG2, as if about a tenth of its series never switched. At the stated 0.995 fewer than 1 in 20,000 stay in one regime. With 0.999 we get ${rate(rarer.lhm)} (LHM), ${rate(rarer.rr)} (RR) and a mean d of ${rarer.d.mean.toFixed(3)}.`,
    ];
  },
} satisfies Replication;
