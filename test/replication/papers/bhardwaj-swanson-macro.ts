import type { Series } from '@hurstlab/core';
import { fit } from '@hurstlab/library';
import { Random } from '@hurstlab/numerics';
import { openContest, seriesOf, SPEC } from '../bhardwaj-swanson-contest.ts';
import { beside } from '../bhardwaj-swanson.ts';
import { published, runPaper, table, type Replication } from '../replication.ts';

const [PANEL, DATA] = ['bhardwaj-swanson-fred-md', 'fred-md.csv'];
/** The paper's series have 400 to 500 values. */
const SHORTEST = 400;
/** Table 3, as section 3.3 counts it. */
const PAPER = { series: 215, noWorse: 130, significant: 63 };

const share = (count: number, total: number) => `${count} (${Math.round((100 * count) / total)}%)`;

async function playAll(panel: Series[]) {
  const { enter, judge, failures } = await openContest();
  const games = [];
  for (const series of panel) {
    const entries = await enter(series, new Random(series.name));
    games.push({ series, walk: entries.find(({ name }) => name === 'RW').msfe, ...judge(entries) });
  }
  return { games, failures };
}

/** With half of a series to validate on, `predictive` chooses d on the very values that score it, as the paper does. */
async function production(games) {
  const rows = [];
  for (const paper of published('bhardwaj-swanson-production')) {
    const { series, walk, rival } = games.find((game) => game.series.name === paper.column);
    const { parameters, details } = await fit(series.values, {
      model: { use: 'arfima', p: 'auto', q: 'auto', maxP: 1, maxQ: 1 },
      estimator: { use: 'predictive', validation: 0.5 },
    });
    rows.push([
      `${paper.column} (${paper.series})`,
      beside(parameters.d.estimate, Number(paper.d)),
      beside(rival.msfe / walk, Number(paper.rival)),
      beside(Number(details.validationMsfe) / walk, Number(paper.arfima)),
    ]);
  }
  return table(['Series', 'd', 'MSFE: best other', 'ARFIMA'], rows);
}

async function withoutHindsight() {
  const { wins, backtest } = await runPaper(PANEL, { data: DATA });
  const failed = new Set(backtest.filter(({ error }) => error).map(({ series }) => series));
  return [
    `Without hindsight, on the whole of FRED-MD: each method of \`${PANEL}.yaml\` against ARMA with orders by BIC, with significance at 5%. Series with a failure: ${[...failed].join(', ') || 'none'}.`,
    table(
      ['Method', 'Series', 'Best of all', 'Beats ARMA', 'Significantly', 'Loses significantly', 'Failures'],
      wins.map((row) => [
        row.method,
        row.series,
        row.best,
        row.wins,
        row.significantWins,
        row.significantLosses,
        row.failures,
      ]),
    ),
  ];
}

export default {
  title: 'Macroeconomic series (section 3.3 and Table 3)',
  async run() {
    const panel = (await seriesOf(PANEL, DATA, ['data.to=1998-12-31'])).filter(
      ({ values }) => values.length >= SHORTEST && !values.some(Number.isNaN),
    );
    const { games, failures } = await playAll(panel);
    const count = (holds: (game) => boolean) => share(games.filter(holds).length, games.length);
    const printed = (entry, walk: number) => Math.round((100 * entry.msfe) / walk);
    return [
      `FRED-MD stands in for the Stock–Watson panel, which is not available: its ${panel.length} series with ${SHORTEST} values and no gap from 1959 to 1998. The best ARFIMA method of \`${SPEC}\` meets the best of the others; ${failures.length} backtests failed. The paper counts a tie at two decimals for ARFIMA.`,
      table(
        ['', 'Series', 'ARFIMA is no worse at two decimals', 'Better', 'Either is significantly better, at 20%'],
        [
          [
            'Ours',
            games.length,
            count(({ arfima, rival, walk }) => printed(arfima, walk) <= printed(rival, walk)),
            count(({ wins }) => wins),
            count(({ significantWins, significantLosses }) => significantWins || significantLosses),
          ],
          ['Paper', PAPER.series, share(PAPER.noWorse, PAPER.series), '', share(PAPER.significant, PAPER.series)],
        ],
      ),
      "The prediction-based d of industrial production, on the nearest series of FRED-MD, with the paper's in brackets. MSFEs are shares of the random walk's. As in the paper, d is chosen on the values that score it, which flatters ARFIMA. We search from −0.5, and the paper from 0.",
      await production(games),
      ...(await withoutHindsight()),
    ];
  },
} satisfies Replication;
