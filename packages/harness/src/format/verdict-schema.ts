import { Type } from '@hurstlab/core';

const maybe = Type.Optional(Type.Number());
const INTERVAL = Type.Object({ estimate: Type.Number(), lower: maybe, upper: maybe });

/** What an analysis may conclude. The same fields stand in a result's `verdicts`. */
export const VERDICT_FIELDS = Type.Object({
  subject: Type.Optional(Type.String({ description: 'What was analysed' })),
  memory: Type.Optional(Type.String({ description: 'The answer in a word' })),
  probabilities: Type.Optional(Type.Record(Type.String(), Type.Number({ minimum: 0, maximum: 1 }))),
  d: Type.Optional(INTERVAL),
  reach: Type.Optional(Type.Object({ rows: Type.Number({ description: 'Correlations last at least this long' }) })),
  trend: Type.Optional(
    Type.Object({
      perRow: INTERVAL,
      perYear: Type.Optional(INTERVAL),
      probabilityRising: Type.Number({ minimum: 0, maximum: 1 }),
    }),
  ),
  change: Type.Optional(
    Type.Object({
      probability: Type.Number({ minimum: 0, maximum: 1, description: 'That d changes at all' }),
      points: Type.Array(
        Type.Object({
          row: Type.Integer({ description: 'From 1. The first row with the new d' }),
          time: Type.Optional(Type.String()),
          lowerRow: Type.Integer(),
          upperRow: Type.Integer(),
          before: INTERVAL,
          after: INTERVAL,
        }),
      ),
    }),
  ),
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
