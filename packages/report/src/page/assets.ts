/** The browser itself holds the page to asking for nothing. */
export const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

export const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #1c2530; background: #fff; max-width: 1040px; margin: 0 auto; padding: 8px 16px 48px; overflow-wrap: anywhere }
h1 { font-size: 1.6rem; line-height: 1.25; margin-bottom: 4px }
h2 { font-size: 1.2rem; margin: 32px 0 12px; border-bottom: 1px solid #d8dde3 }
h3 { font-size: 1rem; margin: 0 6px 0 0 }
header p, figcaption { color: #56616e; font-size: .875rem; margin: 4px 0 }
nav { display: flex; flex-wrap: wrap; gap: 0 16px; font-size: .875rem }
a, button { color: #00609a }
button { font: inherit; font-size: .75rem; background: none; border: 1px solid #c5ccd4; border-radius: 4px; padding: 2px 8px; cursor: pointer; flex: none }
aside { border-left: 4px solid #0072b2; background: #eef6fb; padding: 8px 16px; margin: 16px 0 }
aside h2 { font-size: 1rem; margin: 0; border: 0 }
aside p, aside ul { margin: 4px 0 }
ul { padding-left: 20px }
#warnings, aside.warnings { border-color: #d55e00; background: #fdf3ea }
#notes, aside.notes { border-color: #aab; background: #f5f6f8 }
.blocks { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 400px), 1fr)); gap: 24px 40px }
.blocks > p, .table { grid-column: 1 / -1 }
.table.narrow { grid-column: auto }
.blocks > .alert { color: #9a4300; font-size: .875rem; margin-bottom: -12px }
.alert a { color: inherit }
figure, .blocks > p { margin: 0; min-width: 0 }
.bar { display: flex; gap: 6px; align-items: start; margin-bottom: 4px }
svg { display: block; width: 100%; max-width: 520px; height: auto }
.scroll { overflow: auto; max-height: 480px }
table { border-collapse: collapse; font-size: .875rem; font-variant-numeric: tabular-nums; white-space: nowrap; overflow-wrap: normal }
th, .w { white-space: normal }
.w { min-width: 8em }
th, td { text-align: left; padding: 3px 10px; border-bottom: 1px solid #e6e9ed }
th { position: sticky; top: 0; background: #f5f6f8; cursor: pointer }
th[aria-sort=ascending]::after { content: ' ▲' }
th[aria-sort=descending]::after { content: ' ▼' }
.n { text-align: right }
pre { background: #f5f6f8; padding: 12px; overflow: auto; font-size: .8rem }
@media (max-width: 600px) {
  nav { flex-wrap: nowrap; overflow-x: auto; white-space: nowrap }
  h1 { font-size: 1.3rem; margin-top: 8px }
  aside { padding: 8px 10px; line-height: 1.4 }
  th, td { padding: 3px 6px }
}
@media screen and (prefers-color-scheme: dark) {
  :root { color-scheme: dark }
  body { color: #e1e6ec; background: #141414 }
  header p, figcaption { color: #a3adb9 }
  a, button { color: #7cc0ee }
  .blocks > .alert { color: #f0a56b }
  h2, button, th, td { border-color: #3a414a }
  aside { background: #182733 }
  #warnings, aside.warnings { background: #33241a }
  #notes, aside.notes, th, pre { background: #202429 }
  figure svg { filter: invert(.92) hue-rotate(180deg) }
}
@media print { button, nav { display: none } .scroll { max-height: none } .chart { break-inside: avoid } }
`;

/** Sorts a table by a column, leads to the warnings, and saves a chart or the text that a table's button holds. */
export const SCRIPT = `
function sortBy(head) {
  const sign = head.getAttribute('aria-sort') === 'ascending' ? -1 : 1;
  for (const other of head.parentNode.children) other.removeAttribute('aria-sort');
  head.setAttribute('aria-sort', sign > 0 ? 'ascending' : 'descending');
  const body = head.closest('table').tBodies[0];
  const text = (row) => row.cells[head.cellIndex].textContent;
  const number = (row) => parseFloat(text(row).replace('<', ''));
  const order = head.classList.contains('n')
    ? (a, b) => isNaN(number(a)) - isNaN(number(b)) || sign * (number(a) - number(b))
    : (a, b) => sign * text(a).localeCompare(text(b), undefined, { numeric: true });
  body.append(...[...body.rows].sort(order));
}
document.addEventListener('keydown', ({ target, key }) => {
  if (key === 'Enter' && target.matches('th')) sortBy(target);
});
document.addEventListener('click', (event) => {
  const { target } = event;
  if (target.matches('.alert a')) {
    event.preventDefault();
    return document.getElementById('warnings').scrollIntoView();
  }
  if (target.matches('th')) return sortBy(target);
  const { save, text } = target.dataset ?? {};
  if (!save) return;
  const figure = target.closest('figure');
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text ?? new XMLSerializer().serializeToString(figure.querySelector('svg'))]));
  link.download = figure.dataset.name + '.' + save;
  link.click();
});
`;
