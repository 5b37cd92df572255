import { Type, type TObject } from '@sinclair/typebox';
import { Container } from 'inversify';
import type { Contracts, Kind } from '../contracts/kinds.ts';
import type { Model } from '../contracts/model.ts';
import { optionsOf, type Reference, type Use } from '../contracts/reference.ts';
import { InputError, outsideCodeError, withDetail } from '../errors.ts';
import { mapAll, within } from '../faults.ts';
import { mapReferences } from '../schema/references.ts';
import { isRecord, validate } from '../schema/validate.ts';
import { describeValue, suggest } from '../wording.ts';
import { KINDS, pluralInWords, TOKENS, type Context, type Contribution } from './contribution.ts';
import { API_VERSION, type Plugin } from './plugin.ts';

export interface Entry<K extends Kind = Kind> {
  readonly contribution: Contribution<K>;
  readonly plugin: Plugin;
  /** The options schema, closed to unknown keys. */
  readonly schema: TObject;
  readonly origin: Origin;
}

/** Where a contribution comes from, or who names one. Where both have an id, each side means its own. */
export type Origin = 'built-in' | 'outside';

export interface RegistryOptions {
  /** Plugins whose contributions give way to those of the others. */
  readonly builtIns?: readonly Plugin[];
  readonly directory?: string;
  /** False refuses contributions that run outside code. */
  readonly outsideCode?: boolean;
  /** Derives what a model does not give itself. */
  readonly completeModel?: (model: Model) => Model;
}

export const KEBAB_CASE = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;
/** Before an id, these say whose is meant. No id has a colon, so neither can collide with one. */
const PREFIXES: Readonly<Record<Origin, string>> = { 'built-in': 'hurstlab:', outside: 'plugin:' };
const ORIGINS = ['outside', 'built-in'] as const;

const keyOf = (origin: Origin, kind: Kind, id: string): string => `${origin} ${kind} ${id}`;

/** A schema is compiled once for each object, so every registry uses the same one. */
const closedSchemas = new WeakMap<Contribution, TObject>();

/** The loaded plugins' contributions, by kind and id. */
export class Registry implements Context {
  readonly container: Container = new Container();
  readonly plugins: readonly Plugin[];
  readonly directory: string;
  private readonly entries: Map<string, Entry> = new Map();
  /** The same entries. Every call looks up dozens of ids, and joining a key for each would cost more than the rest. */
  private readonly byId: Map<string, Entry[]> = new Map();
  private readonly builtInContext: Context;

  constructor(
    plugins: readonly Plugin[],
    private readonly options: RegistryOptions = {},
  ) {
    const { builtIns = [], directory = '.' } = options;
    this.directory = directory;
    this.plugins = [...builtIns, ...plugins];
    for (const plugin of builtIns) this.load(plugin, 'built-in');
    for (const plugin of plugins) this.load(plugin, 'outside');
    this.builtInContext = {
      directory,
      container: this.container,
      create: (kind, reference) => this.create(kind, reference, 'built-in'),
      abbreviate: (kind, reference) => this.spell(kind, this.abbreviate(kind, reference, 'built-in'), 'built-in'),
    };
  }

  /** What a spec can name by a plain id. */
  list<K extends Kind>(kind: K): Entry<K>[] {
    return [...this.entries.values()].filter(
      (entry): entry is Entry<K> =>
        entry.contribution.kind === kind && this.lookUp(kind, entry.contribution.id) === entry,
    );
  }

  /** A note for each outside contribution that has taken the place of a built-in. */
  replacements(): string[] {
    if (this.plugins.length === this.options.builtIns?.length) return [];
    return [...this.entries.values()].flatMap(({ contribution: { kind, id }, plugin, origin }) =>
      origin === 'outside' && this.entries.has(keyOf('built-in', kind, id))
        ? `The ${kind} "${id}" of plugin "${plugin.name}" takes the place of the built-in one, which is now ${PREFIXES['built-in']}${id}.`
        : [],
    );
  }

  lookUp<K extends Kind>(kind: K, name: string, asker: Origin = 'outside'): Entry<K> | undefined {
    const at = (origin: Origin, id: string): Entry<K> | undefined =>
      this.byId
        .get(id)
        ?.find((entry): entry is Entry<K> => entry.origin === origin && entry.contribution.kind === kind);
    const stated = ORIGINS.find((origin) => name.startsWith(PREFIXES[origin]));
    if (stated) return at(stated, name.slice(PREFIXES[stated].length));
    return at(asker, name) ?? at('outside', name) ?? at('built-in', name);
  }

  /** The first kind that has a contribution of this name. */
  kindOf(name: string): Kind | undefined {
    return KINDS.find((kind) => this.lookUp(kind, name));
  }

  find<K extends Kind>(kind: K, name: string, asker?: Origin): Entry<K> {
    const entry = this.lookUp(kind, name, asker);
    if (entry) return entry;
    const otherKind = this.kindOf(name);
    const ids = this.list(kind).map(({ contribution }) => contribution.id);
    const aside = otherKind ? ` (it is among the ${pluralInWords(otherKind)})` : '';
    throw new InputError(`unknown ${kind} "${name}"${aside}. ${suggest(name, ids)}`);
  }

  /** Validates a reference, those inside its options too, and spells it out with every default, as a spec would. */
  resolve(kind: Kind, reference: unknown, asker: Origin = 'outside'): Use {
    const { use, ...given } = isRecord(reference) ? reference : { use: reference };
    if (typeof use !== 'string') {
      const fault = new InputError(
        `expected the ${kind}'s id, or { use: id, …options }, but found ${describeValue(reference)}.`,
      );
      const namesSeveral = Array.isArray(use) && use.every((one) => typeof one === 'string' || isRecord(one));
      throw namesSeveral ? withDetail(fault, { listForOne: use }) : fault;
    }
    const entry = this.find(kind, use, asker);
    if (entry.contribution.runsOutsideCode && this.options.outsideCode === false) {
      throw outsideCodeError(`"${use}" runs an outside program`);
    }
    const valid = validate(entry.schema, given, `option of ${kind} "${use}"`);
    const options = mapAll(Object.entries(valid), ([key, value]) => {
      // An id in a default was written by the contribution's author, and means what it does to them.
      const writer = given[key] === undefined ? entry.origin : asker;
      return [key, within([key], () => this.resolveOption(entry, key, value, writer))];
    });
    return { use: this.nameOf(entry, 'outside'), ...Object.fromEntries(options) };
  }

  /** A reference without the options that equal their defaults, so that equal settings have one spelling. */
  abbreviate(kind: Kind, reference: Reference, asker?: Origin): Use {
    const { use, ...options } = this.resolve(kind, reference, asker);
    const entry = this.find(kind, use);
    const { properties } = entry.schema;
    const spelling = (key: string, value: unknown, by?: Origin): unknown =>
      mapReferences(properties[key], value, (inner, nested) => this.abbreviate(inner, nested as Reference, by));
    const stated = Object.keys(options)
      .map((key) => [key, spelling(key, options[key])] as const)
      .filter(
        ([key, value]) =>
          JSON.stringify(value) !== JSON.stringify(spelling(key, properties[key].default, entry.origin)),
      );
    return { use, ...Object.fromEntries(stated) };
  }

  create<K extends Kind>(kind: K, reference: Reference, asker?: Origin): Contracts[K] {
    const resolved = this.resolve(kind, reference, asker);
    const { contribution, origin } = this.find(kind, resolved.use);
    const options = optionsOf(this.spell(kind, resolved, origin));
    const created = contribution.create(options, origin === 'built-in' ? this.builtInContext : this);
    const { completeModel } = this.options;
    return kind === 'model' && completeModel ? (completeModel(created as Model) as Contracts[K]) : created;
  }

  private resolveOption({ schema }: Entry, key: string, value: unknown, asker: Origin): unknown {
    return mapReferences(schema.properties[key], value, (kind, reference) => this.resolve(kind, reference, asker));
  }

  /** Its plain id, unless that would mean another to the reader. */
  private nameOf(entry: Entry, reader: Origin): string {
    const { kind, id } = entry.contribution;
    return this.lookUp(kind, id, reader) === entry ? id : PREFIXES[entry.origin] + id;
  }

  /** A resolved reference, with the names that mean the same contributions to `reader`. */
  private spell(kind: Kind, { use, ...options }: Use, reader: Origin): Use {
    const entry = this.find(kind, use);
    const nested = mapReferences(entry.schema, options, (inner, value) => this.spell(inner, value as Use, reader));
    return { use: this.nameOf(entry, reader), ...(nested as object) };
  }

  private load(plugin: Plugin, origin: Origin): void {
    if (plugin?.apiVersion === undefined || !plugin.module) {
      throw new InputError(`expected a plugin, but found ${describeValue(plugin)}. Make one with definePlugin.`);
    }
    if (plugin.apiVersion !== API_VERSION) {
      throw new InputError(
        `plugin "${plugin.name}" is written for plugin API ${plugin.apiVersion}, and this hurstlab has API ${API_VERSION}. Update the older of the two.`,
      );
    }
    this.container.load(plugin.module);
    for (const kind of KINDS) {
      // The container lists bindings in the order they were made, so this plugin's come after those that are known.
      const known = [...this.entries.values()].filter(({ contribution }) => contribution.kind === kind).length;
      for (const contribution of this.container.getAll<Contribution>(TOKENS[kind]).slice(known))
        this.register(contribution, plugin, origin);
    }
  }

  private register(contribution: Contribution, plugin: Plugin, origin: Origin): void {
    const { kind, id, options } = contribution;
    if (typeof id !== 'string' || !KEBAB_CASE.test(id)) {
      throw new InputError(
        `plugin "${plugin.name}" has the ${kind} id "${id}". Write ids in kebab-case, such as "my-method".`,
      );
    }
    const key = keyOf(origin, kind, id);
    const taken = this.entries.get(key);
    if (taken) {
      throw new InputError(
        `plugins "${taken.plugin.name}" and "${plugin.name}" both define the ${kind} "${id}". Rename one.`,
      );
    }
    const schema = closedSchemas.get(contribution) ?? { ...(options ?? Type.Object({})), additionalProperties: false };
    closedSchemas.set(contribution, schema);
    const entry = { contribution, plugin, schema, origin };
    this.entries.set(key, entry);
    this.byId.set(id, [...(this.byId.get(id) ?? []), entry]);
  }
}
