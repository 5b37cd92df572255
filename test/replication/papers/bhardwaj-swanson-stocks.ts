import { Random } from '@hurstlab/numerics';
import { openContest, seriesOf, SPEC, type Entry } from '../bhardwaj-swanson-contest.ts';
import { beside } from '../bhardwaj-swanson.ts';
import { published, runPaper, table, type Replication } from '../replication.ts';

const [STOCKS, DATA] = ['bhardwaj-swanson-sp500', 'sp500-daily.csv'];
/** Section 3.1: the model, and its MSFE over the random walk's. */
const SP500 = {
  RW: ['', 1],
  GPH: ['ARFIMA(1, 0.49, 1)', 0.539],
  RR: ['ARFIMA(1, 0.31, 3)', 0.537],
  WHI: ['ARFIMA(1, 0.43, 1)', 0.538],
  AML: ['ARFIMA(1, 0.41, 1)', 0.538],
  AR: ['AR(11)', 0.549],
  MA: ['MA(35)', 0.555],
  ARMA: ['ARMA(4, 4)', 0.538],
  'AR-GARCH': ['AR(6)-GARCH(1, 1)', 0.629],
  ARX: ['ARX(12)', 0.55],
};
const PERIODS = {
  whole: ['1981-01-04', '2002-01-18'],
  'before 1987': ['1981-01-04', '1986-12-31'],
  'after 1987': ['1988-01-01', '2002-01-18'],
};
/** Of absolute returns. */
const RETURNS: Record<string, (sizes: Float64Array) => Float64Array> = {
  absolute: (sizes) => sizes,
  squared: (sizes) => sizes.map((size) => size ** 2),
  'log squared': (sizes) => sizes.filter(Boolean).map((size) => 2 * Math.log(size)),
};
const ESTIMATORS = ['GPH', 'AML', 'RR', 'WHI'];

const named = (entries: Entry[], name: string) => entries.find((entry) => entry.name === name);

async function longSample() {
  const { backtest } = await runPaper(STOCKS, { data: DATA });
  const { enter } = await openContest(['methods.ARX.model.p=12']);
  const [walk, arx] = await enter((await seriesOf(STOCKS, DATA))[0], new Random(1), ['RW', 'ARX']);
  const rows = [...backtest, { method: 'ARX', relativeMsfe: arx.msfe / walk.msfe, error: undefined }];
  return [
    `Absolute returns of the S&P 500 from 1928 to 2003: ${backtest[0].forecasts} one-step forecasts from one fit, with the MSFE as a share of the random walk's. Our orders are those of \`${STOCKS}.yaml\`, so our MA has 12 terms. The regressor of ARX is noise.`,
    table(
      ['Method', 'Ours', 'Published', 'Their model'],
      rows.map(({ method, relativeMsfe, error }) => [
        method,
        relativeMsfe?.toFixed(3) ?? error,
        SP500[method][1],
        SP500[method][0],
      ]),
    ),
  ];
}

async function shortSamples() {
  const { enter, judge, failures } = await openContest();
  const rows = [];
  for (const paper of published('bhardwaj-swanson-stocks')) {
    const [from, to] = PERIODS[paper.period];
    const [{ name, values }] = await seriesOf(STOCKS, DATA, [`data.from=${from}`, `data.to=${to}`]);
    const entries = await enter({ name, values: RETURNS[paper.returns](values) }, new Random(1));
    const { arfima, rival, dm } = judge(entries);
    const walk = named(entries, 'RW').msfe;
    rows.push([
      paper.period,
      paper.returns,
      ...ESTIMATORS.map((method) => beside(named(entries, method).d, Number(paper[method]))),
      beside(rival.msfe / walk, Number(paper.rival)),
      beside(arfima.msfe / walk, Number(paper.arfima)),
      beside(dm.statistic, Number(paper.dm)),
    ]);
  }
  return [
    `Table 2's rows for the S&P 500 from 1981 to 2002, by the methods of \`${SPEC}\`, with the paper's in brackets; ${failures.length} backtests failed. The estimates of d are from the first half. The paper does not say where it cuts at 1987, or what it does with the logarithm of a zero return: we leave out that year, and those days. Its other four indices are not available.`,
    table(['Period', 'Returns', ...ESTIMATORS, 'MSFE: best other', 'Best ARFIMA', 'DM'], rows),
  ];
}

export default {
  title: 'Stock returns (section 3.1 and Table 2)',
  run: async () => [...(await longSample()), ...(await shortSamples())],
} satisfies Replication;
