import {
  defineSummary,
  InputError,
  suggest,
  Type,
  type Contribution,
  type ModelSetting,
  type Summary,
  type SummaryInput,
  type Values,
} from '@hurstlab/core';
import {
  differencingOf,
  filterParameters,
  findMaxima,
  membersOf,
  profileLikelihood,
  varianceParameter,
} from '@hurstlab/inference';
import { quickWhittle } from './quick-whittle.ts';

/** Summaries must be of one length whatever order is drawn, so under reversible jump they fit the smallest. */
export function atSmallestOrder(setting: ModelSetting): ModelSetting {
  return { ...setting, model: membersOf(setting)[0].model };
}

const ESTIMATE_OPTIONS = Type.Object({
  parameters: Type.Optional(
    Type.Array(Type.String(), {
      minItems: 1,
      description: 'By default every free one but the mean and the variance, which comes as its logarithm if named',
    }),
  ),
});

/** A summary of the named parameters, as `estimator` finds them. */
function estimatesSummary(
  id: string,
  parameters: readonly string[] | undefined,
  estimator: (n: number, setting: ModelSetting) => (input: SummaryInput) => { values: Values },
): Summary {
  return {
    prepare(n, given) {
      const setting = atSmallestOrder(given);
      const estimate = estimator(n, setting);
      const free = filterParameters(setting.model)
        .map(({ name }) => name)
        .filter((name) => !(name in setting.fixed));
      const variance = varianceParameter(setting.model)?.name;
      const choices = variance ? [...free, variance] : free;
      const unknown = parameters?.find((name) => !choices.includes(name));
      if (unknown)
        throw new InputError(`${id} has no estimate of "${unknown}" for this model. ${suggest(unknown, choices)}`);
      return (input) => {
        const { values } = estimate(input);
        return (parameters ?? free).map((name) => (name === variance ? Math.log(values[name]) : values[name]));
      };
    },
  };
}

export const whittleEstimates: Contribution = defineSummary({
  id: 'whittle-estimates',
  description: "Quick Whittle estimates of the model's parameters",
  options: ESTIMATE_OPTIONS,
  create: ({ parameters }) => estimatesSummary('whittle-estimates', parameters, quickWhittle),
});

/** The input has lost its mean and its differences, so the mean is held at zero and the differences are summed again. */
function exactMaximum(_n: number, { model, fixed }: ModelSetting): (input: SummaryInput) => { values: Values } {
  if (!model.autocovariance)
    throw new InputError('ml-estimates needs a Gaussian model. Use whittle-estimates, or another summary.');
  const { lost, undo } = differencingOf(model);
  const shape = Object.entries(fixed).filter(([name]) =>
    filterParameters(model).some((parameter) => parameter.name === name),
  );
  const held = Object.fromEntries(shape);
  const bare = { ...model, parameters: model.parameters.filter(({ column }) => !column) };
  return (input) =>
    input.once(`ml ${JSON.stringify(held)}`, () => {
      const values = new Float64Array(lost + input.values.length);
      values.set(input.values, lost);
      const profile = profileLikelihood(bare, { name: 'summary', values: undo(values) }, held);
      return { values: profile.at(findMaxima(profile)[0].point)?.values ?? {} };
    });
}

export const mlEstimates: Contribution = defineSummary({
  id: 'ml-estimates',
  description: "Exact maximum-likelihood estimates of the model's parameters: far slower than whittle-estimates",
  citation: 'Cohen Gabor and Grazian, Algorithm 3',
  options: ESTIMATE_OPTIONS,
  create: ({ parameters }) => estimatesSummary('ml-estimates', parameters, exactMaximum),
});

/** How far up its range a memory parameter is held. */
const LOW_MEMORY = 0.15;
/** Log likelihood ratios run to hundreds, but beyond this they all say the same. */
const DECISIVE = 10;

export const whittleContrast: Contribution = defineSummary({
  id: 'whittle-contrast',
  description:
    'How much worse the Whittle fit is with each memory parameter held low, where an AR root near 1 can mimic it',
  create: () => ({
    prepare(n, given) {
      const setting = atSmallestOrder(given);
      const best = quickWhittle(n, setting);
      const rivals = filterParameters(setting.model)
        .filter(({ name, neutral }) => neutral !== undefined && !(name in setting.fixed))
        .map(({ name, support: { lower, upper } }) =>
          quickWhittle(n, { ...setting, fixed: { ...setting.fixed, [name]: lower + LOW_MEMORY * (upper - lower) } }),
        );
      return (input) =>
        rivals.map((rival) => Math.tanh((rival(input).objective() - best(input).objective()) / DECISIVE));
    },
  }),
});

export const meanTerms: Contribution = defineSummary({
  id: 'mean-terms',
  description: "Least-squares coefficients of the model's mean, trend and regressors",
  create: () => ({ prepare: () => (input) => input.coefficients }),
});
