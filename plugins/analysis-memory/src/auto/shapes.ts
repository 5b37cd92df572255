/** A rival: (1 − B)^d and ARMA terms about a level or a line. Where d is 1 or 2, those two only start the series off. */
export interface Shape {
  readonly d: 0 | 1 | 2 | 'free';
  /** `long` is as many as the series asks for. */
  readonly p: number | 'long';
  readonly q: number;
  readonly hasLine: boolean;
  readonly prior: number;
}

export const SHAPES = {
  'long memory': { d: 'free', p: 0, q: 0, hasLine: false, prior: 2 },
  'long memory with AR': { d: 'free', p: 1, q: 0, hasLine: false, prior: 2 },
  'long memory with ARMA': { d: 'free', p: 2, q: 1, hasLine: false, prior: 2 },
  'long memory on a line': { d: 'free', p: 1, q: 0, hasLine: true, prior: 0.5 },
  ARMA: { d: 0, p: 2, q: 1, hasLine: false, prior: 1 },
  'AR(1)': { d: 0, p: 1, q: 0, hasLine: false, prior: 1 },
  'long AR': { d: 0, p: 'long', q: 0, hasLine: false, prior: 1 },
  'ARMA on a line': { d: 0, p: 2, q: 1, hasLine: true, prior: 1 },
  'moving level': { d: 1, p: 0, q: 1, hasLine: false, prior: 1 },
  'damped trend': { d: 1, p: 1, q: 2, hasLine: false, prior: 1 },
  'level with drift': { d: 1, p: 1, q: 1, hasLine: true, prior: 1 },
  'long AR with drift': { d: 1, p: 'long', q: 0, hasLine: true, prior: 1 },
  'moving trend': { d: 2, p: 0, q: 2, hasLine: true, prior: 1.5 },
} as const satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
