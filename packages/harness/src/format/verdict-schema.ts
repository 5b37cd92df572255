import { Type } from '@hurstlab/core';

const maybe = Type.Optional(Type.Number());

/** What an analysis may conclude. The same fields stand in a result's `verdicts`. */
export const VERDICT_FIELDS = Type.Object({
  memory: Type.Optional(Type.String({ description: 'The answer in a word' })),
  probabilities: Type.Optional(Type.Record(Type.String(), Type.Number({ minimum: 0, maximum: 1 }))),
  d: Type.Optional(Type.Object({ estimate: Type.Number(), lower: maybe, upper: maybe })),
  findings: Type.Optional(
    Type.Array(
      Type.Object({
        kind: Type.String(),
        row: Type.Optional(Type.Integer({ description: 'From 1. Of a shift, the first row at the new level' })),
        time: Type.Optional(Type.String()),
        period: Type.Optional(Type.Number({ description: 'In rows' })),
        message: Type.String(),
      }),
    ),
  ),
  conclusion: Type.Array(Type.String(), { description: 'In plain sentences' }),
});
