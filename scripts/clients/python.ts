// The typed functions of the Python package, with their docstrings.
import type { Kind, Registry, Schema } from '../../packages/core/src/index.ts';
import { argumentName, snakeCase } from '../../packages/serve/src/languages.ts';
import { argumentsOf, SIGNATURES, type Argument, type Special } from '../../packages/serve/src/signatures.ts';
import { defaultOf, HEADER, helpOf, idsOf, kindIn, wrapped } from './help.ts';
import { TEXTS } from './texts.ts';

const SPECIAL_TYPES: Readonly<Record<Special, string>> = {
  series: 'SeriesLike',
  frame: 'FrameLike',
  times: 'Times',
  rowTimes: 'Times | str',
  covariates: 'Columns',
  fit: 'Fit',
  spec: 'Path | Mapping[str, Any]',
  data: 'SeriesLike | Columns',
  path: 'Path',
  paths: 'Path | Sequence[Path]',
  functions: 'Mapping[str, Estimator]',
  overrides: 'Mapping[str, Any]',
  progress: 'Progress',
};
const PLAIN_TYPES: Readonly<Record<string, string>> = {
  integer: 'int',
  number: 'float',
  string: 'str',
  boolean: 'bool',
};

/** That leaves room on its line for the name and the default. */
const LONGEST_TYPE = 90;

const idType = (kind: Kind): string => `${kind[0].toUpperCase()}${kind.slice(1)}Id`;

function typeOf(schema: Argument): string {
  const { special, contribution, anyOf, items, patternProperties = {}, type = '' } = schema;
  if (special) return SPECIAL_TYPES[special];
  if (contribution) return `${idType(contribution)} | Choice`;
  if (anyOf?.every((arm) => arm.const)) return `Literal[${anyOf.map((arm) => `"${arm.const}"`).join(', ')}]`;
  if (anyOf) return anyOf.map(typeOf).join(' | ');
  // One choice may stand for a list of them.
  if (items) return `${items.contribution ? `${typeOf(items)} | ` : ''}Sequence[${typeOf(items)}]`;
  return PLAIN_TYPES[type] ?? `Mapping[str, ${typeOf(Object.values<Schema>(patternProperties)[0])}]`;
}

const prose = (text: string, indent: number): string => wrapped(text.split(' '), ' '.repeat(indent));

function functionText(call: string, registry: Registry): string {
  const { summary, required, optional } = SIGNATURES[call];
  const { type, returns, example } = TEXTS[call].python;
  const name = (key: string): string => argumentName('python', key);
  const declared = [
    ...Object.entries(required).map(([key, argument]) => `${name(key)}: ${typeOf(argument)}`),
    '*',
    ...Object.entries(optional).map(([key, argument]) => {
      const fallback = defaultOf(argument, 'python');
      const own = `${typeOf(argument)}${fallback === 'None' ? ' | None' : ''}`;
      return `${name(key)}: ${own.length > LONGEST_TYPE ? `(\n        ${own}\n    )` : own} = ${fallback}`;
    }),
  ];
  const all = Object.entries(argumentsOf(call));
  return `def ${snakeCase(call)}(
${declared.map((line) => `    ${line},`).join('\n')}
) -> ${type}:
    """${summary}${summary.endsWith('?') ? '' : '.'}

    Parameters
    ----------
${all.map(([key, argument]) => `    ${name(key)}\n${prose(helpOf(argument, 'python', registry), 8)}`).join('\n')}

    Returns
    -------
    ${type}
${prose(returns, 8)}

    Examples
    --------
    >>> ${example}
    """
    args = {
${all.map(([key]) => `        "${key}": ${name(key)},`).join('\n')}
    }
    return _calls.${snakeCase(call)}(args)
`;
}

export function pythonFunctions(registry: Registry, version: string): string {
  const calls = Object.keys(SIGNATURES);
  const kinds = new Set(calls.flatMap((call) => Object.values(argumentsOf(call)).flatMap((one) => kindIn(one) ?? [])));
  const ids = [...kinds].map(
    (kind) =>
      `${idType(kind)}: TypeAlias = Literal[\n${idsOf(registry, kind)
        .map((id) => `    "${id}",\n`)
        .join('')}]`,
  );
  const head = `"""${HEADER}"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias

import pandas as pd

from . import _calls
from ._fit import Fit
from ._joint import JointFit, JointVerdict
from ._results import HypothesisTest, Result, Verdict
from ._types import Choice, Columns, Estimator, FrameLike, Path, Progress, SeriesLike, Times

__version__ = "${version}"

${ids.join('\n')}
`;
  return [head, ...calls.map((call) => functionText(call, registry))].join('\n\n');
}
