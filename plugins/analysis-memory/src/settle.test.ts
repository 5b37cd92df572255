import { expect, it } from 'vitest';
import { simulate } from '../../../packages/library/src/index.ts';
import { judge } from './judge.ts';
import { sentencesOf } from './sentences.ts';
import { settled } from './settle.ts';

const series = { name: 'x', values: simulate({ model: 'arfima', parameters: { d: 0.4 }, n: 2000 }) };
const judgement = judge(series, 0.95);
const parameters = { d: { estimate: judgement.d.estimate } };
const rejected = { parameters, warnings: [{ code: 'misfit', message: 'The residuals are serially correlated.' }] };

it('is never sure on a model that its check rejects', () => {
  expect(settled(judgement, { parameters }).memory).toBe('long');
  const doubted = settled(judgement, rejected);
  expect(doubted.memory).toBe('unclear');
  expect(doubted.probabilities.long).toBeLessThan(0.8);
  expect(Object.values(doubted.probabilities).reduce((a, b) => a + b)).toBeCloseTo(1, 12);
  expect(sentencesOf(series, doubted, 0.95, '', [])[0]).toContain('leaves its residuals correlated');
});

it('keeps an answer that never rested on the fast scales', () => {
  expect(settled({ ...judgement, shortestSpan: 8 }, rejected).memory).toBe('long');
});

it('says that other methods agree only where their intervals overlap its own', () => {
  const comparisonWith = (estimate: number) => {
    const other = { estimate, sd: 0.02, lower: estimate - 0.04, upper: estimate + 0.04 };
    return sentencesOf(series, judgement, 0.95, '', [['gph', other]]).at(-1);
  };
  expect(comparisonWith(judgement.d.upper + 0.03)).toContain('agree');
  expect(comparisonWith(0.7)).not.toContain('agree');
});
