import { plusMinus, runPaper, table, type Replication } from '../replication.ts';

const LENGTHS = [500, 2000, 5000];

export default {
  title: "Qu's test: size and power",
  async run() {
    const size = await runPaper('qu-size');
    const power = await runPaper('qu-power');
    const rates = ({ rejections }, test, d?) =>
      LENGTHS.map((n) => {
        const { rate, rateMcse } = rejections.find(
          (row) => row.test === test && row.scenario['simulate.n'] === n && row.scenario['simulate.parameters.d'] === d,
        );
        return plusMinus(rate, rateMcse);
      });
    return [
      'Rejection rates at 5%, from `qu-size.yaml` and `qu-power.yaml`. The level shifts are of one standard deviation, every 500 values on average, so 37% of the shortest series have none.',
      table(
        ['Series', 'Test', ...LENGTHS.map((n) => `n = ${n}`)],
        [
          ...[0, 0.2, 0.4].map((d) => [`Fractional noise, d = ${d}`, '`qu`', ...rates(size, 'qu', d)]),
          ...['qu', 'local-whittle'].map((test) => [
            'White noise with level shifts',
            `\`${test}\``,
            ...rates(power, test),
          ]),
        ],
      ),
    ];
  },
} satisfies Replication;
