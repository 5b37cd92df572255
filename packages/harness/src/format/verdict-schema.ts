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

const RELATION = Type.Object({
  equation: Type.String(),
  series: Type.String({ description: 'On the left of the equation' }),
  coefficients: Type.Record(Type.String(), INTERVAL, { description: 'Of the series on its right' }),
  constant: Type.Number(),
  slope: Type.Optional(Type.Number({ description: 'For each row' })),
  d: Type.Object(INTERVAL.properties, { description: 'The memory of its error' }),
});

/** What an analysis of several series together may conclude. */
export const JOINT_VERDICT_FIELDS = Type.Object({
  rank: Type.Optional(
    Type.Union([Type.Integer({ minimum: 0 }), Type.Null()], {
      description: 'How many lasting relations there are; null where that is unclear',
    }),
  ),
  d: Type.Optional(Type.Record(Type.String(), INTERVAL, { description: 'By series' })),
  equalMemory: Type.Optional(Type.Boolean({ description: 'The series may all have one d' })),
  relations: Type.Optional(Type.Array(RELATION)),
  conclusion: Type.Array(Type.String(), { description: 'In plain sentences' }),
});
