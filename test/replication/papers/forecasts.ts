import { plusMinus, runPaper, table, type Replication } from '../replication.ts';

/** Bhardwaj and Swanson, section 3.1: the model, and its MSFE over the random walk's. */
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
};
/** Cohen Gabor and Grazian, Table 40: RMSE and coverage, by d and method. */
const TABLE_40 = {
  '0.2 MCMC': [1.08, 0.899],
  '0.2 Frequentist': [1.083, 0.895],
  '0.4 MCMC': [1.244, 0.892],
  '0.4 Frequentist': [1.254, 0.901],
};

export default {
  title: 'Forecasts',
  async run() {
    const stocks = (await runPaper('bhardwaj-swanson-sp500', { data: 'sp500-daily.csv' })).backtest;
    const macro = await runPaper('bhardwaj-swanson-fred-md', { data: 'fred-md.csv' });
    const euro = (await runPaper('thesis-euro-dollar', { data: 'eur-usd-monthly.csv' })).backtest.filter(
      ({ method }) => method === 'garma',
    );
    const { forecastScores } = await runPaper('cohen-gabor-grazian-forecasts');
    const failures = [
      ...new Set(macro.backtest.filter(({ error }) => error).map(({ series, error }) => `- ${series}: ${error}`)),
    ];
    return [
      `S&P 500 absolute returns, ${stocks[0].forecasts} one-step forecasts from one fit, as a share of the random walk's MSFE (Bhardwaj and Swanson, section 3.1). Our orders are those of the spec, and ARX is left out.`,
      table(
        ['Method', 'Ours', 'Published', 'Their model'],
        stocks.map(({ method, relativeMsfe, error }) => [
          method,
          relativeMsfe?.toFixed(3) ?? error,
          SP500[method][1],
          SP500[method][0],
        ]),
      ),
      'FRED-MD, one step ahead over the second half, against ARMA with orders by BIC; significance is at 5%.',
      table(
        ['Method', 'Series', 'Best of all', 'Beats ARMA', 'Significantly', 'Loses significantly', 'Failures'],
        macro.wins.map((row) => [
          row.method,
          row.series,
          row.best,
          row.wins,
          row.significantWins,
          row.significantLosses,
          row.failures,
        ]),
      ),
      failures.length > 0 ? failures.join('\n') : 'No series failed.',
      "The euro in dollars: the MSFE of the one-factor GARMA over that of ARFIMA(1, d, 1), refitted every six months. The thesis's six-step errors exceed any move that the series made, so they are not compared.",
      table(
        ['Steps', 'Relative MSFE', 'Diebold–Mariano p'],
        euro.map(({ horizon, relativeMsfe, dm }) => [horizon, relativeMsfe.toFixed(2), dm.pValue.toFixed(3)]),
      ),
      '90% intervals for 15 held-out values of ARFIMA(1, d, 0) with φ = 0.2, over 200 series (Cohen Gabor and Grazian, Table 40).',
      table(
        ['d', 'Method', 'RMSE', 'Published', 'Coverage', 'Published'],
        forecastScores.map(({ scenario, method, rmse, rmseMcse, coverage, coverageMcse }) => {
          const d = scenario['simulate.parameters.d'];
          return [
            d,
            method,
            plusMinus(rmse, rmseMcse),
            TABLE_40[`${d} ${method}`][0],
            plusMinus(coverage, coverageMcse),
            TABLE_40[`${d} ${method}`][1],
          ];
        }),
      ),
    ];
  },
} satisfies Replication;
