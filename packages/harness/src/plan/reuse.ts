import {
  Faults,
  formatValue,
  InputError,
  isRecord,
  suggest,
  Type,
  validate,
  within,
  type MethodSpec,
  type Model,
  type Registry,
  type Static,
  type Use,
} from '@hurstlab/core';
import { differencingOf, rolesOf } from '@hurstlab/inference';
import { readText } from '@hurstlab/readers';
import { FORMAT_VERSION, type FitResult, type Result } from '../format/document.ts';
import type { Files } from '../services/files.ts';
import type { Defaults } from '../services/release.ts';
import { LARGEST_SPEC } from '../spec/limits.ts';
import { METHOD, REUSE, type CheckedSpec } from '../spec/schema.ts';
import { SpecSource } from '../spec/source.ts';
import { hashOf } from './hash.ts';
import { readDraws, type StoredDraws } from './stored-draws.ts';

type Reuse = Static<typeof REUSE>;

const LARGEST_RESULT = 500e6;
/** At most, with its indentation in spec.yaml. */
const BYTES_PER_NUMBER = 38;
const REUSING = Type.Pick(METHOD, ['reuse', 'timeout']);

interface StoredRun {
  readonly result: Result;
  readonly folder: string;
  /** Its spec.yaml, if that can be read. */
  readonly spec?: Partial<CheckedSpec>;
}

function unlessItFails<Content>(read: () => Content): Content | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function readRun(files: Files, place: string, written: string): StoredRun {
  const file = files.stampOf(place) === undefined ? files.resolve('result.json', place) : place;
  const remedy = 'Give a directory that "hurstlab run SPEC --out DIR" or "hurstlab fit" wrote.';
  if (files.stampOf(file) === undefined)
    throw new InputError(`there is no finished run in ${written}: ${file} does not exist. ${remedy}`, ['run']);
  const result: Result | undefined = unlessItFails(() => JSON.parse(readText(files, file, LARGEST_RESULT)));
  if (!result?.formatVersion) throw new InputError(`${file} is not a result of hurstlab. ${remedy}`, ['run']);
  if (result.formatVersion > FORMAT_VERSION)
    throw new InputError(`${file} was written by a newer hurstlab. Update to reuse it.`, ['run']);
  return {
    result,
    folder: files.folderOf(file),
    spec:
      file === place
        ? undefined
        : unlessItFails(() => SpecSource.fromFile(files, files.resolve('spec.yaml', place)).value),
  };
}

function chosenFit({ fits = [] }: Result, { run, method, series }: Reuse): FitResult {
  if (fits.length === 0)
    throw new InputError(`the run in ${run} has no fits to reuse. Give a run that fitted a model to data.`, ['run']);
  const own = fits.filter((fit) => fit.method === method);
  if (own.length === 0)
    throw new InputError(
      `the run in ${run} has no method "${method}". ${suggest(method, [...new Set(fits.map((fit) => fit.method))])}`,
      ['method'],
    );
  const names = [...new Set(own.map((fit) => fit.series))];
  if (series === undefined && names.length > 1)
    throw new InputError(
      `the run in ${run} fitted ${names.length} series, so say whose fit to take with series. ${suggest('', names)}`,
    );
  const [fit, ...variants] = own.filter((one) => one.series === (series ?? names[0]));
  if (!fit)
    throw new InputError(`the run in ${run} has no series "${series}". ${suggest(series ?? '', names)}`, ['series']);
  if (variants.length > 0)
    throw new InputError(
      `"${method}" has ${variants.length + 1} variants in ${run}. Run the one that you want without each.`,
      ['method'],
    );
  if (fit.status !== 'ok')
    throw new InputError(`"${method}" failed in ${run}, so it has no estimates. Name another method.`, ['method']);
  return fit;
}

/** Release 0.1.0 stored a fit's chosen order, but its model only in the spec. */
function storedModel({ model, method, order }: FitResult, { spec }: StoredRun): Use | undefined {
  const stated = (spec?.methods?.[method] as { model?: Use } | undefined)?.model;
  if (model || !isRecord(stated)) return model;
  return stated.p === 'auto' || stated.q === 'auto'
    ? { ...stated, ...order, maxP: undefined, maxQ: undefined }
    : stated;
}

/**
 * Whether a term of its mean depends on where a series of n values starts. One that is constant once the differences
 * are taken does not, and neither does a regressor, whose values come with the series.
 */
function countsTime(model: Model, n: number): boolean {
  const roles = rolesOf(model);
  const covariates = Object.fromEntries((model.covariates ?? []).map((name) => [name, new Float64Array(n)]));
  return model.parameters.some(({ name, column }) => {
    if (roles[name]?.kind !== 'mean' || !column) return false;
    const term = unlessItFails(() => differencingOf(model).apply(column(n, covariates)));
    return !term?.every((value) => value === term[0]);
  });
}

/** Turns a spec's `reuse` into the method that it stands for. */
export class Reuser {
  /** What a user must know to apply the stored fits rightly. */
  readonly notes: Set<string> = new Set();
  private numbersKept: number = 0;

  constructor(
    private readonly source: SpecSource,
    private readonly files: Files,
    private readonly registry: Registry,
    private readonly defaults: Defaults,
  ) {}

  /** Any other method is given back as it is. */
  expand(name: string, value: unknown): unknown {
    if (!isRecord(value) || value.reuse === undefined) return value;
    const stray = ['model', 'estimator', 'fixed', 'priors'].find((key) => key in value);
    if (stray)
      throw new InputError(
        `reuse brings the model and all its parameters, so ${stray} would have no effect. Remove it.`,
        [stray],
      );
    const { reuse, timeout } = validate(
      { ...REUSING, additionalProperties: false },
      value,
      'key of a method that reuses a fit',
    );
    return { ...within(['reuse'], () => this.methodFrom(name, reuse as Reuse)), timeout };
  }

  private methodFrom(name: string, reuse: Reuse): MethodSpec {
    const { source, files, registry } = this;
    const stored = readRun(files, source.resolveFile(files, reuse.run, ['methods', name, 'reuse', 'run']), reuse.run);
    const fit = chosenFit(stored.result, reuse);
    const refuse = (fault: string): InputError =>
      new InputError(`"${reuse.method}" in ${reuse.run} ${fault}`, ['method']);
    const reference = storedModel(fit, stored);
    if (!reference)
      throw refuse('stored no model, only an estimate. Reuse a method that fits a model, such as one by mle.');
    const model = registry.create('model', reference);
    if (model.jumps)
      throw refuse('averages over orders, so it has no one set of estimates. Reuse a fit of definite orders.');
    const lacking = model.parameters.find((parameter) => !fit.parameters[parameter.name]);
    if (model.choose || model.candidates || lacking)
      throw refuse(
        `did not store ${lacking?.name ?? 'the options that it chose'}. Run it again, or reuse another method.`,
      );
    const { data, simulate } = source.value;
    if (fit.transform && hashOf(this.transformsOf(data ?? simulate) ?? []) !== hashOf(this.transformsOf(fit) ?? null))
      throw refuse(
        `was fitted after transforms that an analysis chose for it, so its estimates are not of this series. Set ${data ? 'data' : 'simulate'}.transform to ${formatValue(fit.transform)}, or reuse another method.`,
      );
    const draws = reuse.draws ? within(['draws'], () => this.drawsOf(fit, model, stored, reuse)) : undefined;
    this.addNotes(name, reuse.run, fit, model, stored);
    return {
      model: reference,
      estimator: registry.resolve('estimator', { use: this.defaults.asGiven, ...(draws && { draws }) }, 'built-in'),
      fixed: Object.fromEntries(
        model.parameters.map((parameter) => [parameter.name, fit.parameters[parameter.name].estimate]),
      ),
    };
  }

  private drawsOf(fit: FitResult, model: Model, { result, folder }: StoredRun, { run, method }: Reuse): StoredDraws {
    // A fit that itself reused draws calls its parameters fixed, but gives their spread.
    const varying = model.parameters
      .map(({ name }) => name)
      .filter((name) => !fit.parameters[name].fixed || fit.parameters[name].sd !== undefined);
    const draws = varying.length > 0 && readDraws(this.files, folder, result.fits!.indexOf(fit), varying);
    if (!draws)
      throw new InputError(
        `"${method}" in ${run} has no posterior draws to keep. Reuse a Bayesian fit, such as one by mcmc, or remove draws.`,
      );
    this.numbersKept += Object.values(draws.columns).flat().length;
    if (this.numbersKept * BYTES_PER_NUMBER > LARGEST_SPEC)
      this.notes.add(
        'With so many reused draws, the spec.yaml of this run may be too large to run. Keep your own spec, and the runs that it reuses.',
      );
    return draws;
  }

  private addNotes(name: string, run: string, { series, transform }: FitResult, model: Model, stored: StoredRun): void {
    const { n = 0, missing = 0 } = stored.result.series?.find((one) => one.name === series) ?? {};
    if (countsTime(model, n + missing))
      this.notes.add(
        `The trend, shifts or seasons that "${name}" reuses count time from the first value, so this series must start when that of ${run} did.`,
      );
    const [before, now] = [stored.spec?.data, this.source.value.data].map((data) => this.transformsOf(data));
    if (!transform && before && now && formatValue(before) !== formatValue(now))
      this.notes.add(
        `The fit that "${name}" reuses was made after the transforms ${formatValue(before)}, and this series has ${formatValue(now)}.`,
      );
  }

  private transformsOf(data: unknown): Use[] | undefined {
    if (!isRecord(data)) return undefined;
    const references = Array.isArray(data.transform) ? data.transform : [];
    return new Faults().attempt(() => references.map((reference) => this.registry.abbreviate('transform', reference)));
  }
}
