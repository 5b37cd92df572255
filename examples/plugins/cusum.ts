// A follow-up. It adds a sentence, a table and a chart to every fit: do the one-step errors keep to one side for long?
import { defineFollowUp, definePlugin, type Block } from 'hurstlab/plugin';

const followUp = defineFollowUp({
  id: 'cusum',
  description: 'The running sum of the one-step errors, which strays where the level has shifted',
  create: () => ({
    run({ series, residuals, level }) {
      // A gap is NaN. The other errors have unit variance, so their scaled sum is about a Brownian bridge.
      const errors = residuals();
      const present = errors.filter((error) => !Number.isNaN(error));
      const mean = present.reduce((total, error) => total + error) / present.length;
      let sum = 0;
      const path = errors.map((error) => (sum += (error - mean || 0) / Math.sqrt(present.length)));
      const rows = Array.from(path, (_, t) => (series.firstRow ?? 1) + t);
      const peak = path.reduce((best, value, t) => (Math.abs(value) > Math.abs(path[best]) ? t : best), 0);
      // The first term of Kolmogorov's series: a bridge passes b with probability 2 exp(−2b²).
      const bound = Math.sqrt(Math.log(2 / (1 - level)) / 2);
      const strays = Math.abs(path[peak]) > bound;
      const blocks: Block[] = [
        { kind: 'text', text: `The summed errors of "${series.name}" ${strays ? 'leave' : 'keep to'} their band.` },
        {
          kind: 'table',
          name: 'furthest-sum',
          title: 'Where the summed errors are furthest from zero',
          columns: ['row', 'time', 'sum', 'bound'],
          rows: [[rows[peak], series.times?.[peak] ?? null, path[peak], bound]],
        },
        {
          kind: 'chart',
          name: 'summed-errors',
          title: 'Summed errors',
          caption: 'With a constant level they stay between the dashed lines.',
          x: { label: 'row' },
          y: { label: 'scaled sum' },
          layers: [
            { mark: 'line', x: rows, y: path },
            { mark: 'rule', y: [-bound, bound] },
          ],
        },
      ];
      const message = `The level may shift near row ${rows[peak]}, which would pass for memory.`;
      const remedies = [{ model: { shifts: [peak + 2] } }];
      return { blocks, warnings: strays ? [{ code: 'stray-sum', message, remedies }] : [] };
    },
  }),
});

export default definePlugin({ name: 'cusum', version: '0.1.0', contributions: [followUp] });
