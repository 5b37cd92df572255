// A module written by hand, against an inversify that is not hurstlab's.
import { API_VERSION, defineEstimator, TOKENS } from 'hurstlab/plugin';
import { ContainerModule } from 'inversify';

const GUESS = Symbol('guess');

const estimator = defineEstimator({
  id: 'injected',
  description: 'Answers with a service from the container',
  create: (_, { container }) => ({ fit: () => ({ parameters: { d: { estimate: container.get(GUESS) } } }) }),
});

export default {
  name: 'own-inversify',
  apiVersion: API_VERSION,
  module: new ContainerModule(({ bind }) => {
    bind(GUESS).toConstantValue(0.25);
    bind(TOKENS.estimator).toConstantValue(estimator);
  }),
};
