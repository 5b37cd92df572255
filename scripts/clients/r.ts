// The functions of the R package, and their help pages.
import type { Registry } from '../../packages/core/src/index.ts';
import { argumentName, snakeCase } from '../../packages/serve/src/languages.ts';
import { SIGNATURES, type Argument } from '../../packages/serve/src/signatures.ts';
import { defaultOf, HEADER, helpOf, wrapped } from './help.ts';
import { TEXTS } from './texts.ts';

/** R's series may have several columns. */
const COLUMN: Argument = { description: 'The name or the position of the values, where `x` has several columns' };
const COLUMNS: Argument = {
  description: 'The names or the positions of the series, in order. By default all but the times',
};
/** They make the series, and the engine never sees them as they are. */
const OF_SERIES = ['values', 'times', 'column'];
/** `R CMD check` asks for this. */
const USAGE_WIDTH = 88;

const isOnFrame = (call: string): boolean => SIGNATURES[call].required.values?.special === 'frame';
const name = (key: string): string => argumentName('r', key);
const commas = (items: readonly string[]): string[] =>
  items.map((item, k) => (k < items.length - 1 ? `${item},` : item));

function argumentsIn(call: string): { all: [string, Argument][]; formals: string[] } {
  const { required, optional: shared } = SIGNATURES[call];
  const optional = Object.entries(
    'values' in required ? { ...shared, column: isOnFrame(call) ? COLUMNS : COLUMN } : shared,
  );
  return {
    all: [...Object.entries(required), ...optional],
    formals: commas([
      ...Object.keys(required).map(name),
      ...optional.map(([key, one]) => `${name(key)} = ${defaultOf(one, 'r')}`),
    ]),
  };
}

function functionText(call: string): string {
  const { all, formals } = argumentsIn(call);
  const isOnSeries = 'values' in SIGNATURES[call].required;
  const passed = all.filter(([key]) => !isOnSeries || !OF_SERIES.includes(key)).map(([key]) => `${key} = ${name(key)}`);
  const columns = 'as_columns(x, times, column)';
  const first = isOnFrame(call) ? `${columns}, ` : isOnSeries ? 'as_series(x, times, column, substitute(x)), ' : '';
  const detour =
    call === 'analyse'
      ? `  if (asks_together(x, args)) {\n    return(call_analyse_joint(${columns}, args))\n  }\n`
      : '';
  return `hl_${snakeCase(call)} <- function(
${wrapped(formals, '  ')}
) {
  args <- list(
${wrapped(commas(passed), '    ')}
  )
${detour}  call_${snakeCase(call)}(${first}args)
}
`;
}

/** From text with `code` and [topics]. */
function rd(text: string): string {
  const marked = text
    .replaceAll('%', '\\%')
    .replace(/`([^`]+)`/g, '\\code{$1}')
    .replace(/\[([\w-]+)\]/g, '\\link{$1}');
  return wrapped(marked.split(' '), '');
}

function helpPage(call: string, registry: Registry): string {
  const { all, formals } = argumentsIn(call);
  const { summary } = SIGNATURES[call];
  const { returns, example } = TEXTS[call].r;
  const own = `hl_${snakeCase(call)}`;
  return `% ${HEADER}
\\name{${own}}
\\alias{${own}}
\\title{${summary}}
\\description{${summary}${summary.endsWith('?') ? '' : '.'} See \\link{hurstlab-package} for the engine, errors and warnings.}
\\usage{
${own}(
${wrapped(formals, '  ', USAGE_WIDTH)}
)
}
\\arguments{
${all.map(([key, argument]) => `\\item{${name(key)}}{${rd(helpOf(argument, 'r', registry))}}`).join('\n')}
}
\\value{
${rd(returns)}
}
\\examples{
${example}
}
`;
}

/** By their paths in the package. */
export function rFiles(registry: Registry): Record<string, string> {
  const calls = Object.keys(SIGNATURES);
  return {
    'R/functions.R': [`# ${HEADER}\n`, ...calls.map(functionText)].join('\n'),
    ...Object.fromEntries(calls.map((call) => [`man/hl_${snakeCase(call)}.Rd`, helpPage(call, registry)])),
  };
}
