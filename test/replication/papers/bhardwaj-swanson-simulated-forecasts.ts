import { counted } from '@hurstlab/core';
import { planSimulatedCase, seriesRandom, seriesSource } from '@hurstlab/harness';
import { openContest, OUTCOMES, SPEC } from '../bhardwaj-swanson-contest.ts';
import {
  cellsOf,
  groupsOf,
  LONG_MEMORY,
  meanOf,
  PUBLISHED_REPLICATIONS,
  SHORT_MEMORY,
  type Process,
} from '../bhardwaj-swanson.ts';
import { plusMinus, published, table, type Replication } from '../replication.ts';

const REPLICATIONS = 8;
const PAPER = published('bhardwaj-swanson-contests');

/** The outcome on every series, beside the paper's rates for its process. */
async function play({ registry, seed, enter, judge }: Awaited<ReturnType<typeof openContest>>, processes: Process[]) {
  const games = [];
  for (const { name, group, model, parameters, n } of cellsOf(processes)) {
    const paper = PAPER.find((row) => row.model === name && row.n === n);
    const source = planSimulatedCase(registry, { model, parameters, n }, {});
    const seriesOf = seriesSource(registry, { seed }, source);
    for (let replication = 0; replication < REPLICATIONS; replication++) {
      const [{ series }, random] = [seriesOf(replication), seriesRandom(seed, source, replication)];
      const entries = await enter({ ...series, covariates: undefined }, random);
      const { wins, significantWins, significantLosses } = judge(entries);
      const informed = series.covariates && judge([...entries, ...(await enter(series, random, ['ARX']))]).wins;
      games.push({ group, n, d: parameters.d, paper, wins, significantWins, significantLosses, informed });
    }
  }
  return games;
}

function ratesOf(games, outcome: string) {
  const ours = meanOf(games, (game) => Number(game[outcome]));
  const theirs = meanOf(games, ({ paper }) => paper[outcome]);
  // Under the hypothesis that the rates are the same, the paper's is by far the better estimate of them.
  const spread = Math.max(theirs * (1 - theirs), 0.005) * (1 + REPLICATIONS / PUBLISHED_REPLICATIONS);
  const differs = Math.abs(ours - theirs) > 3 * Math.sqrt(spread / games.length);
  const text = `${plusMinus(ours, Math.sqrt((ours * (1 - ours)) / games.length), 2)} (${theirs.toFixed(2)})`;
  return differs ? `**${text}**` : text;
}

function tableOf(games, rowOf: (game) => string) {
  const rows = [
    ...groupsOf(games, (game: { n }) => `${rowOf(game)} ${game.n}`).map((row) => [rowOf(row[0]), row] as const),
    ...groupsOf(games, ({ n }) => n).map((row) => ['All', row] as const),
  ];
  return table(
    ['Processes', 'n', 'Series', 'ARFIMA wins', 'Significantly', 'Loses significantly'],
    rows.map(([name, row]) => [name, row[0].n, row.length, ...OUTCOMES.map((outcome) => ratesOf(row, outcome))]),
  );
}

export default {
  title: 'Forecasts of simulated series (Tables 8 and 9)',
  async run() {
    const contest = await openContest();
    const long = await play(contest, LONG_MEMORY);
    const short = await play(
      contest,
      SHORT_MEMORY.filter(({ group }) => group !== 'REG'),
    );
    const informed = short.filter((game) => game.informed !== undefined);
    return [
      `The methods of \`${SPEC}\` are fitted to the first half of a series and forecast the second, one step ahead. The ARFIMA method with the least MSFE meets the best of the others, and significance is at 20%. The paper does not state its highest orders; ours are in the spec.`,
      `**There are ${REPLICATIONS} series for each process and length, where the paper has ${PUBLISHED_REPLICATIONS}**, so processes are pooled, and single rows of its tables are not checked. The paper's mean over the same processes is in brackets, and bold figures are over three Monte Carlo errors from it. ${counted(contest.failures.length, 'backtest')} failed.`,
      'ARFIMA series (Table 8):',
      tableOf(long, ({ d }) => `d = ${d}`),
      'Other series (Table 9):',
      tableOf(short, ({ group }) => group),
      `The regressor of the rival ARX is unrelated noise, as in the paper's section 3. When it may also use the one that drives an ARX series, ARFIMA wins on ${informed.filter((game) => game.informed).length} of those ${informed.length} series.`,
    ];
  },
} satisfies Replication;
