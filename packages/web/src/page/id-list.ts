import type { Listed, Requests } from '../protocol/messages.ts';
import { alertBox, byId, capitalised, make, quiet } from './dom.ts';
import { Engine, faultsIn } from './engine.ts';

function entryOf({ name, description, options }: Listed): HTMLElement {
  const summary = [make('code', {}, name), ` ${description}`];
  if (options.length === 0) return make('p', { className: 'id' }, ...summary);
  const lines = options.map((option) =>
    make('li', {}, make('code', {}, option.name), ` ${option.description} `, quiet(`(${option.accepts})`)),
  );
  return make('details', { className: 'id' }, make('summary', {}, ...summary), make('ul', {}, ...lines));
}

function groupsOf(all: Requests['ids']['output'], wanted: string): HTMLElement[] {
  const groups = all.flatMap(({ title, entries }) => {
    const matching = entries.filter(({ name, description, options }) =>
      [title, name, description, ...options.map((option) => option.name)].join(' ').toLowerCase().includes(wanted),
    );
    if (matching.length === 0) return [];
    const summary = make('summary', {}, `${capitalised(title)} (${matching.length})`);
    return [make('details', { open: wanted !== '' }, summary, ...matching.map(entryOf))];
  });
  return groups.length > 0 ? groups : [make('p', {}, 'Nothing has those words.')];
}

/** Fills the list when it is first opened. It has a worker of its own, so that a run goes on meanwhile. */
export function listIds(): void {
  const [folder, list, search] = [
    byId<HTMLDetailsElement>('ids'),
    byId('id-list'),
    byId<HTMLInputElement>('id-search'),
  ];
  const engine = new Engine(list, () => (folder.open = false));
  folder.ontoggle = async () => {
    if (!folder.open || list.firstChild) return;
    try {
      const all = await engine.ask('ids', undefined, 'Listing…');
      if (!all) return;
      const show = (): void => list.replaceChildren(...groupsOf(all, search.value.trim().toLowerCase()));
      search.oninput = show;
      show();
    } catch (error) {
      list.replaceChildren(
        ...alertBox(
          'The list cannot be made',
          faultsIn(error).map(({ text }) => text),
        ),
      );
    }
  };
}
