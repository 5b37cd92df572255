import { plusMinus, published, runPaper, table, type Replication } from '../replication.ts';

export default {
  title: 'Cohen Gabor and Grazian: US GNP by MCMC',
  async run() {
    const { fits } = await runPaper('cohen-gabor-grazian-gnp', { data: 'us-gnp.csv' });
    const rows = fits.map(({ method, scenario, parameters: { d }, criteria }) => {
      const [p, q] = Object.values(scenario);
      const theirs = published('cohen-gabor-grazian-gnp').find(
        (row) => row.p === p && row.q === q && row.method === method,
      );
      const ours = plusMinus(d.estimate, d.sd / Math.sqrt(d.essBulk));
      return [
        `(${p}, d, ${q})`,
        method,
        ours,
        theirs?.mean.toFixed(3),
        d.sd.toFixed(3),
        theirs?.sd.toFixed(3),
        criteria.dic.toFixed(1),
        theirs?.dic?.toFixed(1),
      ];
    });
    return [
      "The posterior of d (Tables 2 to 4) and DIC (Table 5). `exact` is our `mcmc`. Under the stated prior the posterior mean of σ² is 1.51, not the paper's 1.53.",
      table(['Model', 'Sampler', 'Mean', 'Published', 'sd', 'Published', 'DIC', 'Published'], rows),
    ];
  },
} satisfies Replication;
