// The library's functions on one series. Run it with: node examples/library.mjs
import { analyse, fit, forecast, residuals, simulate, test, transform } from 'hurstlab';

const values = simulate({ model: 'arfima', parameters: { d: 0.3, mean: 10 }, n: 3000 });
const method = { model: 'arfima', estimator: 'mle' };

console.log('memory:', (await analyse(values)).memory);
console.log('d:', (await fit(values, method)).parameters.d.estimate.toFixed(2));
console.log('next value:', (await forecast(values, { ...method, horizon: 3 }))[0].mean.toFixed(1));
console.log('last residual:', (await residuals(values, method)).at(-1).toFixed(2));
console.log('p-value of kpss:', (await test(values, 'kpss')).pValue.toFixed(3));
console.log('growth rates:', transform(values, ['log', 'diff']).length);
