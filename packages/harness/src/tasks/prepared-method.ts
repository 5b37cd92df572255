import {
  formatValue,
  interpolateGaps,
  checkPlots,
  optionsOf,
  rolesFor,
  trimGaps,
  type Estimator,
  type Model,
  type ModelEstimator,
  type ModelSetting,
  type Registry,
  type Roles,
  type Series,
  type Spread,
  type Use,
} from '@hurstlab/core';
import { centreOf, isOrder, rescaled, rolesOf, unexplainedCount, withJacobian, type Fitted } from '@hurstlab/inference';
import { memoise, type Random } from '@hurstlab/numerics';
import { createTransforms } from '../plan/cases.ts';
import { createSetting } from '../plan/methods.ts';
import type { PlannedMethod } from '../plan/plan.ts';
import { bridgeGaps, checkedOutput, INTERPOLATED, requireEstimates, unusedLikelihood } from './guards.ts';
import type { Occasion } from './occasion.ts';
import { viewed } from './series-view.ts';

/** What a method needs to know of its run. */
export interface Surroundings {
  /** That of a library call's one series. An estimator sees it as the name, since it may seed its draws by that. */
  readonly seedName?: string;
  readonly level: number;
  readonly seed: number;
  readonly seriesCount: number;
}

export interface Estimated extends Fitted {
  /** The options that the model chose for the series, as JSON. */
  readonly chosen: string;
}

const NOTHING_CHOSEN = '{}';

/** A method, ready to fit any series. */
export class PreparedMethod {
  private readonly estimator: Estimator;
  /** An outside estimator might write to its input and spoil other tasks, and a model's tables belong to one fit's copy. */
  private readonly needsCopy: boolean;
  /** By the options that the model chose for a series, as JSON. */
  private readonly settingFor: (chosen: string) => ModelSetting;
  private readonly rolesOfModel: (model: Model) => Roles = memoise(rolesOf, 4);

  constructor(
    private readonly registry: Registry,
    readonly planned: PlannedMethod,
    private readonly surroundings: Surroundings,
  ) {
    this.estimator = registry.create('estimator', planned.estimator);
    this.needsCopy =
      Boolean(this.estimator.needs) || registry.find('estimator', planned.estimator.use).origin !== 'built-in';
    this.settingFor = memoise(
      (chosen: string) => createSetting(registry, { ...planned, model: { ...planned.model, ...JSON.parse(chosen) } }),
      4,
    );
  }

  piece(work: unknown): unknown {
    const { chosen, input } = work as { chosen: string; input: unknown };
    return this.estimator.needs && this.spreading(this.estimator).piece?.(input, this.settingFor(chosen));
  }

  /** With the series as the analysis that asked for this method wants it seen. The run's charts are not of a transformed one. */
  asRequested(given: Occasion): Occasion {
    const { subject } = given;
    const { transform = [] } = this.planned;
    if (transform.length > 0) {
      const pipeline = subject.pipeline.followedBy(createTransforms(this.registry, transform));
      return { ...given, isDrawn: false, subject: { ...subject, pipeline, series: trimGaps(pipeline.output) } };
    }
    const series = viewed(this.registry, subject.series, this.planned);
    // A copy would build the subject's pipeline, which most tasks never need.
    return series === subject.series ? given : { ...given, subject: { ...subject, series } };
  }

  /** For a user who asked for interpolation: the series with however many gaps filled, unless the estimator takes them. */
  bridged(series: Series): Series {
    return this.takesGaps ? series : { ...series, values: interpolateGaps(series.values) };
  }

  /** `stream` is that of the series. Without `spread`, pieces are done here, one after the other. */
  async estimate(given: Series, stream: Random, spread?: Spread): Promise<Estimated> {
    const { estimator, planned } = this;
    const { level, seed, seriesCount } = this.surroundings;
    const who = `estimator "${planned.estimator.use}"`;
    const stated = estimator.needs && this.settingFor(NOTHING_CHOSEN).model;
    const { series: whole, warnings } = this.takesGaps
      ? { series: given, warnings: [] }
      : bridgeGaps(given, who, stated);
    const series = rescaled(stated, whole);
    const request = {
      series: {
        ...series,
        name: this.surroundings.seedName ?? series.name,
        values: this.needsCopy ? series.values.slice() : series.values,
      },
      level,
      random: stream.fork(`method ${planned.name}`),
    };
    const choice = stated?.choose?.(series, request.random.fork('choose'));
    const chosen = JSON.stringify(choice?.options ?? {});
    const fit = await (estimator.needs
      ? (spread ? this.spreading(estimator) : estimator).fitModel({
          ...request,
          ...this.settingFor(chosen),
          spread: (count, inputAt, receive) =>
            (spread ?? this.inTurn)(count, (index) => ({ chosen, input: inputAt(index) }), receive),
          seriesCount,
          commonSeed: `${seed} ${planned.name}${choice ? chosen : ''}`,
        })
      : estimator.fit(request));
    requireEstimates(fit);
    const subtracted = planned.subtract && { subtracted: this.optionsText(planned.subtract) };
    const details =
      (choice?.details ?? subtracted) ? { ...choice?.details, ...fit.details, ...subtracted } : fit.details;
    const [own, plots] = [checkedOutput(fit, who), checkPlots(fit.plots, who)];
    const unused = estimator.needs ? unusedLikelihood(estimator, this.settingFor(chosen).model, who) : [];
    const kept = own.warnings.filter(({ code }) => !planned.dismiss?.includes(code));
    const allWarnings = [...warnings, ...unused, ...(choice?.warnings ?? []), ...kept, ...plots.warnings];
    return {
      fit: {
        ...(estimator.needs ? withJacobian(fit, this.settingFor(chosen).model, whole) : fit),
        ...('plots' in fit && { plots: plots.sound }),
        ...('blocks' in fit && { blocks: own.blocks }),
        details,
        warnings: allWarnings,
      },
      model: estimator.needs && this.settingFor(chosen).model,
      chosen,
    };
  }

  /** Which values the fit's likelihood is a density of. Criteria compare only where this is the same. */
  valuesInLikelihood({ fit, model }: Estimated): string | undefined {
    if (!model || (fit.logLikelihood ?? fit.criteria) === undefined) return undefined;
    const has = (code: string): boolean => fit.warnings?.some((warning) => warning.code === code) ?? false;
    const first = unexplainedCount(centreOf(fit, model).model);
    const omitted = this.planned.omit?.length;
    return [
      first === 0 ? 'all values' : `all values but the first${first > 1 ? ` ${first}` : ''}`,
      omitted && `less ${omitted} taken as gaps`,
      has(INTERPOLATED) && 'with gaps interpolated',
      has('approximate-likelihood') && 'by an approximation',
    ]
      .filter(Boolean)
      .join(', ');
  }

  /** Of the fit's parameters. `asStated` leaves out what only this series decided, such as the period of a pole. */
  rolesOf({ fit, model }: Estimated, asStated: boolean): Roles {
    if (!model) return rolesFor(fit.parameters, this.estimator.needs ? undefined : this.estimator.roles);
    const roles = this.rolesOfModel(model);
    return rolesFor(
      fit.parameters,
      asStated ? { ...roles, ...this.rolesOfModel(this.settingFor(NOTHING_CHOSEN).model) } : roles,
    );
  }

  /** The model that was fitted, without the options that are at their defaults. */
  resolvedModel({ fit, model, chosen }: Estimated): Use | undefined {
    if (!model || !this.planned.model) return undefined;
    const stated = { ...this.planned.model, ...JSON.parse(chosen) };
    const member = model.candidates?.find(({ order }) => isOrder(order, fit.order));
    const { properties } = this.registry.find('model', stated.use).schema;
    const changes = Object.entries(member?.options ?? member?.order ?? {}).filter(([key]) => key in properties);
    try {
      return this.registry.abbreviate('model', { ...stated, ...Object.fromEntries(changes) });
    } catch {
      // A plugin's orders need not be values of its options.
      return this.registry.abbreviate('model', stated);
    }
  }

  private get takesGaps(): boolean {
    return this.estimator.handles?.includes('gaps') ?? false;
  }

  /** A model's stated options, or else its id. */
  private optionsText(model: Use): string {
    const options = optionsOf(this.registry.abbreviate('model', model));
    return Object.keys(options).length > 0 ? formatValue(options).slice(1, -1) : model.use;
  }

  private spreading(estimator: ModelEstimator): Pick<ModelEstimator, 'piece' | 'fitModel'> {
    return (this.planned.spreads === 'when-idle' && estimator.inPieces) || estimator;
  }

  private readonly inTurn: Spread = async (count, inputAt, receive) => {
    for (let index = 0; index < count; index++) receive(this.piece(inputAt(index)), index);
  };
}
