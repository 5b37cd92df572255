import { make } from './dom.ts';

/** In every table that has the series in its first column, makes the rows of `names` open their series. */
export function linkSeriesRows(results: HTMLElement, names: readonly string[], onOpen: (name: string) => void): void {
  const known = new Set(names);
  for (const table of results.querySelectorAll('table')) {
    if (table.tHead?.rows[0].cells[0].textContent !== 'series') continue;
    const rows = [...table.tBodies[0].rows].filter(({ cells }) => known.has(cells[0].textContent));
    for (const row of rows) {
      const name = row.cells[0].textContent;
      const link = make('button', { type: 'button', className: 'link', title: 'Open this series' }, name);
      row.cells[0].replaceChildren(link);
      row.classList.add('opens');
      row.onclick = ({ target }) => {
        // A drag that selects some numbers ends in a click too.
        if (target !== link && getSelection()?.isCollapsed === false) return;
        link.focus({ preventScroll: true });
        onOpen(name);
      };
    }
    if (rows.length > 0) table.closest('figure')?.append(make('figcaption', {}, 'Choose a row to open that series.'));
  }
}
