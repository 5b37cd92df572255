import { InputError } from '@hurstlab/core';
import { expect, it } from 'vitest';
import { parseYaml } from './yaml.ts';

const SPEC = `name: A study
simulate:
  model: arfima
  parameters: { d: 0.1 }
  n: 500
methods:
  m:
    estimator: mle
tests:
  - gph
  - kpss
seed: 2
`;

it.each([
  [
    '  param',
    '    param',
    '4:5: "parameters" is indented too far. Start it after 2 spaces, level with "model" on line 3.',
  ],
  ['  param', '\n  # Mine\n    param', '6:5: "parameters" is indented too far'],
  ['  param', 'param', '4:1: "parameters" is indented too little. Start it after 2 spaces'],
  ['  n:', '    n:', '5:5: "n" is indented too far'],
  ['  n:', ' n:', '5:2: "n" is indented too little. Start it after 2 spaces'],
  ['  model', '    model', '3:5: "model" is indented too far'],
  ['  model', ' model', '3:2: "model" is indented too little'],
  ['  m:', '      m:', '7:7: "m" is indented too far. Start it after 2 spaces'],
  ['name', ' name', '1:2: "name" is indented too far. Start it at the left margin'],
  ['methods', ' methods', '6:2: "methods" is indented too far. Start it at the left margin'],
  ['seed', '    seed', '12:5: "seed" is indented too far. Start it at the left margin'],
  ['mle', 'mcmc\n      draws: 9', 'write estimator: { use: mcmc, draws: 9 }'],
  ['  - kpss', '- kpss', '11:1: "- kpss" is indented too little'],
  ['  - kpss', '  kpss', '11:3: this line stands in a list'],
  ['  n:', '  - n:', '5:3: a dash starts an item of a list'],
  ['  n:', '\tn:', '5:1: this line is indented with a tab'],
  ['n: 500', 'n 500', '5:3: a colon is missing. Write n: 500'],
  ['methods:', 'methods', '6:1: a colon is missing. Write methods:'],
  ['model: a', 'model:a', '3:3: a space must follow the colon. Write model: arfima'],
  ['n: 500', 'n = 500', '5:3: a key takes a colon, and not =. Write n: 500'],
  ['seed', '// Mine\nseed', '12:1: a comment starts with #'],
  ['0.1 }', '0.1 }# Mine', '4:25: a comment needs a space'],
  ['0.1 }', '0.1', '4:15: this { is not closed'],
  ['seed: 2', 'seed: [2', '12:7: this [ is not closed'],
  ['0.1 }', '[0.1 }', '4:25: a [ is still open at this }. Close it with ].'],
  ['0.1 }', '0.1 }}', '4:25: this } closes nothing'],
  ['{ d', 'd', 'Add the { that is missing'],
  ['0.1 }', '0.1 p: 2 }', '4:20: a comma is missing'],
  ['0.1 }', '0.1,, p: 2 }', '4:24: there is nothing before this comma'],
  ['A study', '"A study', '1:7: the quote that opens here is not closed. Add "'],
  ['A study', '"A study\nlevel: "high"', '1:7: the quote that opens here is not closed'],
  ['A study', "'It's mine'", `in quotes: name: "It's mine"`],
  [
    'A study',
    'Nile: a study',
    'holds a colon, which starts another key. Put the text in quotes: name: "Nile: a study"',
  ],
  ['mle', 'use: mle', 'Write estimator: { use: mle }'],
  ['mle', 'mle, model: fgn', 'Give each key a line of its own'],
  ['A study', '@home', '1:7: YAML gives a leading @ a meaning of its own'],
  ['A study', '*best', '1:7: a leading * repeats'],
  ['seed: 2', 'name: Mine', '12:1: "name" is given twice, first on line 1'],
  ['seed', '---\nseed', '12:1: a line of --- starts a second document'],
])('%j written as %j is told as %j', (right, wrong, message) => {
  const text = SPEC.replace(right, wrong);
  expect(() => parseYaml(text, 'spec')).toThrow(message);
  expect(() => parseYaml(text.replaceAll('\n', '\r\n'), 'spec')).toThrow(message);
});

it('explains any one wrong keystroke, and seldom in the words of the parser', () => {
  const texts = [...SPEC].flatMap((_, at) =>
    ['', ...' \t\n:-#,"\'[]{}'].map((sign) => SPEC.slice(0, at) + sign + SPEC.slice(sign ? at : at + 1)),
  );
  const errors = texts.flatMap((text) => {
    try {
      parseYaml(text, 'spec');
      return [];
    } catch (error) {
      return [error as Error];
    }
  });
  expect(errors.filter((error) => !(error instanceof InputError) || error.message.includes('undefined'))).toEqual([]);
  expect(errors.filter(({ message }) => message.includes('not valid YAML')).length).toBeLessThan(errors.length / 50);
});
