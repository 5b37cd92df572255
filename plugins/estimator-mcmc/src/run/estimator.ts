import {
  InputError,
  type Fit,
  type ModelEstimator,
  type ModelFitRequest,
  type ModelSetting,
  type Series,
} from '@hurstlab/core';
import { Random } from '@hurstlab/numerics';
import type { Likelihood } from '../likelihoods.ts';
import type { ChainOptions } from '../sampler.ts';
import { Session, type ChainRecord, type History, type Recipe } from './session.ts';

/** What a worker needs to open the session of a fit. */
interface Job {
  readonly series: Series;
  readonly level: number;
  readonly seed: string;
}

/** One chain; the fit from all the chains' `records`; or, with neither, everything. */
interface Piece extends Job {
  readonly failed: History;
  readonly chain?: number;
  readonly records?: readonly ChainRecord[];
}

/** Beyond this length most of the time and memory go into what each worker would have to repeat. */
const LONGEST_SPREAD = 100_000;
/** Steps times parameters: so many from tables take about a second, in which a second worker has hardly warmed up. */
const QUICK = 150_000;

function isWorthSpreading(
  { model, series }: ModelFitRequest,
  { chains, draws, thin = 1 }: ChainOptions,
  isTabulated: boolean,
): boolean {
  const isQuick =
    isTabulated &&
    model.whitener &&
    !series.values.some(Number.isNaN) &&
    chains * draws * thin * model.parameters.length <= QUICK;
  return !isQuick && series.values.length <= LONGEST_SPREAD;
}

/** All draws are held, and sorted for the diagnostics. */
const MOST_DRAWS = 1e7;
const MOST_STEPS = 1e10;

function checkSize({ chains, draws, thin = 1 }: ChainOptions): void {
  if (chains * draws > MOST_DRAWS)
    throw new InputError(
      `${chains} chains of ${draws} draws pass the limit of ${MOST_DRAWS} draws in all. Keep fewer, and raise thin.`,
      ['draws'],
    );
  if (chains * draws * thin > MOST_STEPS)
    throw new InputError(
      `chains × draws × thin is ${chains * draws * thin}, and the limit is ${MOST_STEPS} steps. Lower thin or draws.`,
      ['thin'],
    );
}

function jobOf({ series, level, random }: ModelFitRequest): Job {
  return { series, level, seed: `${random.integer(2 ** 32)} ${random.integer(2 ** 32)} ${series.name}` };
}

/** Makes an estimator of a sampling algorithm, whose chains run in turn or on several workers with the same result. */
export function chainEstimator<L extends Likelihood>(
  options: ChainOptions,
  declared: Omit<ModelEstimator, 'fitModel'>,
  recipe: Recipe<L>,
): ModelEstimator {
  checkSize(options);
  const open = ({ series, level, seed }: Job, { model, fixed, priors }: ModelSetting): Session<L> =>
    new Session({ series, level, random: new Random(seed), model, fixed, priors }, options, recipe);

  const fitInTurn = (job: Job, setting: ModelSetting): Fit => {
    const session = open(job, setting);
    const failed: ChainRecord[][] = [];
    for (;;) {
      const records = Array.from({ length: options.chains }, (_, chain) => session.chain(failed, chain));
      const fit = session.finish(failed, records);
      if (fit) return fit;
      failed.push(records);
    }
  };

  let kept: { seed: string; setting: ModelSetting; session: Session<L> } | undefined;
  const piece = (input: unknown, setting: ModelSetting): ChainRecord | Fit | undefined => {
    const { failed, chain, records, ...job } = input as Piece;
    if (chain === undefined && !records) return fitInTurn(job, setting);
    // A session only goes forwards, so one that is past this attempt is opened anew.
    if (kept?.seed !== job.seed || kept.setting !== setting || kept.session.attempt > failed.length)
      kept = { seed: job.seed, setting, session: open(job, setting) };
    return records ? kept.session.finish(failed, records) : kept.session.chain(failed, chain as number);
  };

  const fitModel = (request: ModelFitRequest): Fit => fitInTurn(jobOf(request), request);
  const inPieces: ModelEstimator['inPieces'] = {
    inPlaceOf: fitModel,
    piece,
    fitModel: (request) =>
      fitOnWorkers(request, options.chains, isWorthSpreading(request, options, recipe.isTabulated)),
  };
  return { ...declared, fitModel, inPieces };
}

async function fitOnWorkers(request: ModelFitRequest, chains: number, isSpread: boolean): Promise<Fit> {
  const job = jobOf(request);
  const gather = async <Output>(pieces: readonly Piece[]): Promise<Output[]> => {
    const outputs: Output[] = [];
    await request.spread(
      pieces.length,
      (k) => pieces[k],
      (output, k) => (outputs[k] = output as Output),
    );
    return outputs;
  };
  if (!isSpread) return (await gather<Fit>([{ ...job, failed: [] }]))[0];
  let failed: History = [];
  for (;;) {
    const records = await gather<ChainRecord>(
      Array.from({ length: chains }, (_, chain) => ({ ...job, failed, chain })),
    );
    const [fit] = await gather<Fit | undefined>([{ ...job, failed, records }]);
    if (fit) return fit;
    failed = [...failed, records];
  }
}
