import { InputError, JOINT_KINDS, KINDS, PLURALS, suggest, type Entry, type Kind, type Registry } from '@hurstlab/core';
import { capabilitiesOf, describeInterval } from '@hurstlab/inference';
import { describeText, listText } from '@hurstlab/report';

/** The ids of one kind, or of all, with what each is. */
export function listIds(registry: Registry, wanted?: string): string {
  // followUps may be typed as follow-ups, and likewise the joint kinds.
  const plain = wanted?.replace(/-(\w)/, (_, letter: string) => letter.toUpperCase());
  const kinds = KINDS.filter((kind) =>
    wanted === undefined
      ? registry.list(kind).length > 0
      : kind === plain || PLURALS[kind] === plain || `${kind}s` === plain,
  );
  if (wanted !== undefined && kinds.length === 0)
    throw new InputError(`unknown kind "${wanted}". ${suggest(wanted, KINDS)}`);
  // The keys analysis and simulate.model take the joint kinds too.
  const joint = wanted && (kinds[0] === 'analysis' || kinds[0] === 'model') ? [JOINT_KINDS[kinds[0]]] : [];
  return [...kinds, ...joint].map((kind) => listText(kind, registry.list(kind))).join('\n\n');
}

/** An id may belong to several kinds; all are shown. */
export function describeId(registry: Registry, id: string): string {
  const all = KINDS.flatMap((kind) => registry.list<Kind>(kind));
  const matches = all.filter(({ contribution }) => contribution.id === id);
  if (matches.length === 0)
    throw new InputError(
      `unknown id "${id}". ${suggest(id, [...new Set(all.map(({ contribution }) => contribution.id))])}`,
    );
  return matches.map((entry) => describeText(entry, factsAbout(entry, registry))).join('\n\n');
}

/** What it is at its defaults; nothing, if it has none that work. */
function factsAbout({ contribution: { kind, id } }: Entry, registry: Registry): string[] {
  try {
    if (kind === 'test' || kind === 'jointTest')
      return [`Null hypothesis: ${registry.create(kind, id).nullHypothesis}`];
    if (kind === 'estimator') {
      const { needs, handles = [] } = registry.create(kind, id);
      return [
        needs ? `Needs of a model: ${needs.join(', ')}` : 'Takes no model',
        handles.length > 0 ? `Handles: ${handles.join(', ')}` : '',
      ];
    }
    if (kind !== 'model') return [];
    const model = registry.create(kind, id);
    const parameters = model.parameters.map(({ name, support }) => `${name} in ${describeInterval(support)}`);
    return [`Offers: ${capabilitiesOf(model).join(', ')}`, `Parameters at the defaults: ${parameters.join(', ')}`];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}
