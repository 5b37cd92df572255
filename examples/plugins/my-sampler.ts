// A sampler for any model that has a likelihood: a random walk on each parameter in turn, tuned during warm-up.
import { convergence, inTurn, metropolis, parameterSpace, priorOf, runChain } from 'hurstlab/inference';
import { requireEnoughData, StepSize, summariseDraws, type Kernel } from 'hurstlab/inference';
import { defineEstimator, Type, type Estimate, type Values } from 'hurstlab/plugin';

type State = { point: number[]; values: Values; logDensity: number };

export default defineEstimator({
  id: 'my-sampler',
  description: 'Metropolis within Gibbs, under the default priors',
  options: Type.Object({
    draws: Type.Integer({ minimum: 10, default: 2000, description: 'After as many of warm-up' }),
  }),
  create: ({ draws }) => ({
    needs: ['likelihood'],
    handles: ['gaps'],
    fitModel(request) {
      const { model, series, fixed, level, random } = request;
      requireEnoughData(model, series, fixed);
      const space = parameterSpace(model, series, fixed);
      const logLikelihood = model.likelihood!(series);
      function stateAt(point: number[]): State | undefined {
        const values = space.toValues(point);
        if (!values) return undefined;
        let logDensity = logLikelihood(values) + space.logJacobian(point);
        // A partial autocorrelation has a uniform prior, which adds only a constant.
        for (const { parameter, isPartial } of space.axes)
          if (!isPartial) logDensity += priorOf(parameter, request).logDensity(values[parameter.name]);
        return { point, values, logDensity };
      }
      const steps = space.axes.map(() => new StepSize(1, 0.1));
      const walks = steps.map((step, axis): Kernel<State> => (from, stream) => {
        const point = from.point.map((x, k) => (k === axis ? x + step.size() * stream.normal() : x));
        return metropolis(from, stateAt(point), (to) => to.logDensity - from.logDensity, stream);
      });
      const tuning = inTurn(walks.map((walk, axis) => steps[axis].tuning(walk)));
      const { last } = runChain(tuning, stateAt(steps.map(() => 0))!, draws, 1, random);
      const { states } = runChain(inTurn(walks), last, draws, 1, random);

      const parameters: Record<string, Estimate> = {};
      const columns: Record<string, Float64Array> = {};
      for (const { name } of model.parameters) {
        if (!(name in fixed)) columns[name] = Float64Array.from(states, ({ values }) => values[name]);
        parameters[name] =
          name in fixed
            ? { estimate: fixed[name], fixed: true }
            : { ...summariseDraws(columns[name], level), ...convergence(columns[name], 1) };
      }
      return { parameters, draws: { chains: 1, columns } };
    },
  }),
});
