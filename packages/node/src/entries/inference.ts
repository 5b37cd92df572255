// The public entry point `hurstlab/inference`.
export { interpolateGaps } from '@hurstlab/core';
export {
  bandwidthFor,
  bandwidthOption,
  convergence,
  edgesReached,
  findMaxima,
  freeParameters,
  hasGaussianLikelihood,
  inTurn,
  metropolis,
  oneOf,
  parameterSpace,
  priorLabels,
  priorOf,
  profileLikelihood,
  rangeWarnings,
  requireEnoughData,
  rolesOf,
  runChain,
  samplingVariances,
  StepSize,
  summariseDraws,
  thresholdProbabilities,
  type Kernel,
  type Profile,
} from '@hurstlab/inference';
export { hessian, minimise, minimiseOnInterval, ordinateCount } from '@hurstlab/numerics';
